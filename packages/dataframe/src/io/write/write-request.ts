import type { Batch } from '../../batch/batch.js';
import { AnalysisException } from '../../errors.js';
import type { SparkSession } from '../../session/spark-session.js';
import type { DataType, StructType } from '../../types/data-type.js';
import type { OptionValue, ReadOptions } from '../read/read-options.js';
import type { SaveMode } from '../storage/save-mode.js';

/** All that a `DataFrameWriter` was told, as plain data. */
export interface WriteRequest {
  readonly format: string;
  /** Undefined if the option `path` is to give it. */
  readonly path: string | URL | undefined;
  readonly mode: SaveMode;
  readonly options: readonly (readonly [string, OptionValue])[];
  readonly partitionBy: readonly string[];
  /** One of a cluster's tables, in place of a path. */
  readonly table?: { readonly name: string; readonly method: 'saveAsTable' | 'insertInto' };
}

/** What a format needs to make its writer. */
export interface FormatRequest {
  readonly session: SparkSession;
  readonly options: ReadOptions;
  /** The columns that go into the files, which the partition columns do not. */
  readonly schema: StructType;
}

/** Some rows of a file. The parts of one file come one after another. */
export interface FilePart {
  readonly path: string;
  readonly batch: Batch;
}

export interface FormatWriter {
  /** How the files' names end, such as `.csv.gz`. */
  readonly extension: string;
  write(parts: AsyncIterable<FilePart>): Promise<void>;
}

function typesWithin(type: DataType): DataType[] {
  if (type.kind === 'array') return [type.elementType];
  if (type.kind === 'map') return [type.keyType, type.valueType];
  return type.kind === 'struct' ? type.fields.map(({ dataType }) => dataType) : [];
}

/** Whether a type, or any type inside it, matches. */
export function holdsType(type: DataType, matches: (part: DataType) => boolean): boolean {
  return matches(type) || typesWithin(type).some((part) => holdsType(part, matches));
}

export function refuseTypes(
  { options, schema }: FormatRequest,
  isUnfit: (type: DataType) => boolean,
  remedy = 'Cast it to a string, or drop it.',
): void {
  const unfit = schema.fields.find(({ dataType }) => holdsType(dataType, isUnfit));
  if (unfit === undefined) return;
  throw new AnalysisException(
    'UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE',
    `The ${options.format} writer cannot write the column \`${unfit.name}\` of type ${unfit.dataType}. ${remedy}`,
  );
}
