// What reading and writing have in common: a format's name, its options, and the paths.
import { describeValue } from '../../describe-value.js';
import { AnalysisException } from '../../errors.js';
import type { SparkSession } from '../../session/spark-session.js';
import type { FormatName } from './known-options.js';
import { ReadOptions, type OptionValue } from './read-options.js';

const MARKER_OPTION = 'mapreduce.fileoutputcommitter.marksuccessfuljobs';

/** The session's settings that give an option its default. */
const OPTION_OF_SETTING = {
  'spark.sql.files.ignoreCorruptFiles': 'ignoreCorruptFiles',
  'spark.sql.files.ignoreMissingFiles': 'ignoreMissingFiles',
  'spark.sql.files.ignoreInvalidPartitionPaths': 'ignoreInvalidPartitionPaths',
  'spark.sql.files.maxRecordsPerFile': 'maxRecordsPerFile',
  'spark.sql.sources.partitionOverwriteMode': 'partitionOverwriteMode',
  'spark.sql.parquet.compression.codec': 'parquet.compression',
  'spark.sql.parquet.mergeSchema': 'mergeSchema',
  'spark.sql.parquet.datetimeRebaseModeInRead': 'datetimeRebaseMode',
  'spark.sql.parquet.int96RebaseModeInRead': 'int96RebaseMode',
  [MARKER_OPTION]: MARKER_OPTION,
  [`spark.hadoop.${MARKER_OPTION}`]: MARKER_OPTION,
};

/** Scripts name the packages that give Spark these formats, or gave it them once. */
const PACKAGE_NAMES = new Map([
  ['com.databricks.spark.csv', 'csv'],
  ['com.crealytics.spark.excel', 'excel'],
  ['dev.mauch.spark.excel', 'excel'],
]);

export function sourceName(name: string): string {
  return PACKAGE_NAMES.get(name) ?? String(name).toLowerCase();
}

export function formatNamed<Name extends FormatName>(
  name: string,
  known: readonly Name[],
  verb: 'read' | 'write',
): Name {
  const wanted = sourceName(name);
  const format = known.find((candidate) => candidate === wanted);
  if (format) return format;
  throw new AnalysisException(
    'DATA_SOURCE_NOT_FOUND',
    `Hibana cannot ${verb} the format ${describeValue(name)}. Use one of: ${known.join(', ')}.`,
  );
}

export function sourceOptions(
  { conf }: SparkSession,
  format: FormatName,
  given: readonly (readonly [string, OptionValue])[],
): ReadOptions {
  const defaults = Object.entries(OPTION_OF_SETTING)
    .map(([setting, option]) => [option, conf.get(setting, undefined)] as const)
    .filter(([, value]) => value !== undefined);
  return new ReadOptions(format, [...defaults, ...given]);
}

/** The paths of the call, or else the option `path`. */
export function pathsOf(given: readonly (string | URL)[], options: ReadOptions): string[] {
  const pathOption = options.text('path');
  if (pathOption === undefined) return given.map((path) => (path instanceof URL ? path.href : path));
  if (given.length === 0) return [pathOption];
  throw new AnalysisException(
    'PATH_OPTION_NOT_SET_CORRECTLY',
    `The option path is '${pathOption}', and the call has a path too. Remove one of them.`,
  );
}
