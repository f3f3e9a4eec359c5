import { describeValue } from '../../describe-value.js';
import { AnalysisException, IllegalArgumentException } from '../../errors.js';
import type { DataFrame } from '../../frame/data-frame.js';
import type { SparkSession } from '../../session/spark-session.js';
import { StructType } from '../../types/data-type.js';
import { toDataType, type TypeSpec } from '../../types/to-type.js';
import { asNullable } from '../../types/type-families.js';
import { findFiles } from '../files/find-files.js';
import { FORMAT_NAMES, type FormatName } from './known-options.js';
import { readLimits } from './limits.js';
import type { OptionValue } from './read-options.js';
import type { ReadRequest } from './read-request.js';
import { loadTable } from '../scan/load-table.js';
import { formatNamed, pathsOf, sourceOptions } from './source-options.js';
import { shownPath } from '../storage/remote-path.js';

interface FileFormat {
  load(request: ReadRequest): Promise<DataFrame>;
}

const FORMATS: Record<FormatName, () => Promise<FileFormat>> = {
  arrow: () => import('../arrow/load-arrow.js'),
  csv: () => import('../csv/load-csv.js'),
  excel: () => import('../excel/load-excel.js'),
  json: () => import('../json/load-json.js'),
  text: () => import('../text/load-text.js'),
  wikipedia: () => import('../wikipedia/load-wikipedia.js'),
  libsvm: () => import('../libsvm/load-libsvm.js'),
  parquet: () => import('../parquet/load-parquet.js'),
};

function schemaOf(given: unknown): StructType {
  const schema = toDataType(given as TypeSpec);
  // A file may lack any value, so Spark reads everything as nullable.
  if (schema instanceof StructType) return asNullable(schema);
  throw new IllegalArgumentException(
    'INVALID_SCHEMA.NON_STRUCT_TYPE',
    `${describeValue(given)} is not a schema. Give a StructType, or text such as 'id int, name string'.`,
  );
}

export async function readFiles(
  session: SparkSession,
  formatName: string,
  paths: readonly (string | URL)[],
  optionEntries: readonly (readonly [string, OptionValue])[],
  userSchema: unknown,
): Promise<DataFrame> {
  const { remote } = session.engine;
  if (remote) {
    const { readOnCluster } = await import('./cluster-files.js');
    const given = userSchema === undefined ? undefined : schemaOf(userSchema);
    return readOnCluster(
      remote,
      { format: formatName, paths, entries: optionEntries, schema: given },
      (client, copies, entries) => readFiles(client, formatName, copies, entries, userSchema),
    );
  }
  const options = sourceOptions(session, formatNamed(formatName, FORMAT_NAMES, 'read'), optionEntries);
  const schema = userSchema === undefined ? undefined : schemaOf(userSchema);
  const [found, format] = await Promise.all([
    findFiles(session, pathsOf(paths, options), options),
    FORMATS[options.format](),
  ]);
  const { files } = found;
  if (files.length === 0 && schema === undefined && options.format !== 'text') {
    throw new AnalysisException(
      'UNABLE_TO_INFER_SCHEMA',
      `There is no ${options.format} file in ${describeValue(paths.map(shownPath))} to take the columns from. ` +
        'Check the path, set the option recursiveFileLookup to look in its folders, or give a schema.',
    );
  }
  const timeZone = session.conf.get('spark.sql.session.timeZone', undefined);
  const { caseSensitive } = session.conf.settings;
  const limits = readLimits(options, session.conf);
  return loadTable({ session, files, options, schema, timeZone, caseSensitive, limits }, found, format.load);
}
