import { AnalysisException } from '../../errors.js';
import type { SparkSession } from '../../session/spark-session.js';
import type { DataType, StructType } from '../../types/data-type.js';
import type { ReadLimits } from './limits.js';
import type { FileEntry } from '../files/list-files.js';
import type { ReadOptions } from './read-options.js';

/** What a format needs to make a frame. */
export interface ReadRequest {
  readonly session: SparkSession;
  readonly files: readonly FileEntry[];
  readonly options: ReadOptions;
  /** The user's, if there is one. */
  readonly schema: StructType | undefined;
  /** Undefined for the system's. */
  readonly timeZone: string | undefined;
  readonly caseSensitive: boolean;
  readonly limits: ReadLimits;
}

export function nameKey(name: string, caseSensitive: boolean): string {
  return caseSensitive ? name : name.toLowerCase();
}

export function checkDistinctNames(type: DataType, caseSensitive: boolean): void {
  if (type.kind === 'array') checkDistinctNames(type.elementType, caseSensitive);
  if (type.kind === 'map') checkDistinctNames(type.valueType, caseSensitive);
  if (type.kind !== 'struct') return;
  const seen = new Set<string>();
  for (const { name, dataType } of type.fields) {
    if (seen.has(nameKey(name, caseSensitive))) {
      throw new AnalysisException(
        'COLUMN_ALREADY_EXISTS',
        `The column \`${name}\` already exists. Give a schema that has it once, ` +
          'or set spark.sql.caseSensitive if the names differ in case.',
      );
    }
    seen.add(nameKey(name, caseSensitive));
    checkDistinctNames(dataType, caseSensitive);
  }
}

export function checkColumnTypes(
  { options }: ReadRequest,
  schema: StructType,
  fits: (type: DataType) => boolean,
): void {
  const unfit = schema.fields.find(({ dataType }) => !fits(dataType));
  if (unfit === undefined) return;
  throw new AnalysisException(
    'UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE',
    `The ${options.format} reader cannot read the column \`${unfit.name}\` as ${unfit.dataType}. ` +
      'Read it as a string, and convert that.',
  );
}
