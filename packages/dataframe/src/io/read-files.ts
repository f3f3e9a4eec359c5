import { basename } from 'node:path';
import { describeValue } from '../describe-value.js';
import { AnalysisException, IllegalArgumentException, unsupported } from '../errors.js';
import type { DataFrame } from '../frame/data-frame.js';
import type { SparkSession } from '../session/spark-session.js';
import { StructType } from '../types/data-type.js';
import { toDataType, type TypeSpec } from '../types/to-type.js';
import { asNullable } from '../types/type-families.js';
import { FORMAT_NAMES, type FormatName } from './known-options.js';
import { readLimits } from './limits.js';
import { listFiles, type FileEntry } from './list-files.js';
import { ReadOptions, type OptionValue } from './read-options.js';
import type { ReadRequest } from './read-request.js';

interface FileFormat {
  load(request: ReadRequest): Promise<DataFrame>;
}

const FORMATS: Record<FormatName, () => Promise<FileFormat>> = {
  arrow: () => import('./arrow/load-arrow.js'),
  csv: () => import('./csv/load-csv.js'),
  excel: () => import('./excel/load-excel.js'),
  json: () => import('./json/load-json.js'),
  text: () => import('./text/load-text.js'),
  wikipedia: () => import('./wikipedia/load-wikipedia.js'),
  libsvm: () => import('./libsvm/load-libsvm.js'),
  parquet: () => import('./parquet/load-parquet.js'),
};

/** Scripts name the packages that give Spark these formats, or gave it them once. */
const PACKAGE_NAMES = new Map([
  ['com.databricks.spark.csv', 'csv'],
  ['com.crealytics.spark.excel', 'excel'],
  ['dev.mauch.spark.excel', 'excel'],
]);

function formatNamed(name: string): FormatName {
  const wanted = PACKAGE_NAMES.get(name) ?? String(name).toLowerCase();
  const format = FORMAT_NAMES.find((known) => known === wanted);
  if (format) return format;
  throw new AnalysisException(
    'DATA_SOURCE_NOT_FOUND',
    `Hibana cannot read the format ${describeValue(name)}. Use one of: ${FORMAT_NAMES.join(', ')}.`,
  );
}

function schemaOf(given: unknown): StructType {
  const schema = toDataType(given as TypeSpec);
  // A file may lack any value, so Spark reads everything as nullable.
  if (schema instanceof StructType) return asNullable(schema);
  throw new IllegalArgumentException(
    'INVALID_SCHEMA.NON_STRUCT_TYPE',
    `${describeValue(given)} is not a schema. Give a StructType, or text such as 'id int, name string'.`,
  );
}

function refusePartition(folder: string): void {
  if (!basename(folder).includes('=')) return;
  throw unsupported(
    `columns in folder names, such as ${folder}`,
    'Set the option recursiveFileLookup to read the files without those columns.',
  );
}

function findFiles(given: readonly (string | URL)[], options: ReadOptions): Promise<FileEntry[]> {
  for (const name of ['modifiedBefore', 'modifiedAfter', 'basePath']) {
    options.refuse(name, 'Choose the files by their paths.');
  }
  for (const name of ['ignoreCorruptFiles', 'ignoreMissingFiles']) {
    options.refuse(name, 'Leave the bad files out, for example with pathGlobFilter.', ['false']);
  }
  const pathOption = options.text('path');
  if (pathOption !== undefined && given.length > 0) {
    throw new AnalysisException(
      'PATH_OPTION_NOT_SET_CORRECTLY',
      `The option path is '${pathOption}', and the call has a path too. Remove one of them.`,
    );
  }
  const paths = pathOption === undefined ? given : [pathOption];
  return listFiles(
    paths.map((path) => (path instanceof URL ? path.href : path)),
    {
      recursive: options.flag('recursiveFileLookup') ?? options.format === 'wikipedia',
      nameGlob: options.text('pathGlobFilter'),
      onSkippedFolder: refusePartition,
    },
  );
}

export async function readFiles(
  session: SparkSession,
  formatName: string,
  paths: readonly (string | URL)[],
  optionEntries: readonly (readonly [string, OptionValue])[],
  userSchema: unknown,
): Promise<DataFrame> {
  const options = new ReadOptions(formatNamed(formatName), optionEntries);
  const schema = userSchema === undefined ? undefined : schemaOf(userSchema);
  const [files, format] = await Promise.all([findFiles(paths, options), FORMATS[options.format]()]);
  if (files.length === 0 && schema === undefined && options.format !== 'text') {
    throw new AnalysisException(
      'UNABLE_TO_INFER_SCHEMA',
      `There is no ${options.format} file in ${describeValue(paths.map(String))} to take the columns from. ` +
        'Check the path, set the option recursiveFileLookup to look in its folders, or give a schema.',
    );
  }
  const timeZone = session.conf.get('spark.sql.session.timeZone', undefined);
  const { caseSensitive } = session.conf.settings;
  const limits = readLimits(options, session.conf);
  return format.load({ session, files, options, schema, timeZone, caseSensitive, limits });
}
