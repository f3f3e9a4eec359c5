import type { Batch, BytesColumn, FixedColumn } from '../batch/batch.js';
import { batchToArrays, batchToRows, columnToValues } from '../batch/read-values.js';
import type { Loose } from '../loose.js';
import type { WithBlobs } from '../stage/kept-blobs.js';
import type { BatchFunction, BatchPlace, StageSchemas } from '../stage/partition-stage.js';
import type { StructType } from '../types/data-type.js';
import type { PortableFunction } from '../user-function/portable-function.js';
import { decodeValue } from '../user-function/value-codec.js';
import { chunkOf } from './chunk.js';
import { elementsToBatch } from './output-operations.js';
import { loadChain } from './run-steps.js';
import type { Step } from './run-steps.js';

function decodeChunks(batch: Batch): Loose[][] {
  const { offsets, bytes } = batch.columns[0] as BytesColumn;
  return Array.from({ length: batch.rowCount }, (_, row) =>
    decodeValue(bytes.subarray(offsets[row], offsets[row + 1])),
  );
}

function concatenated(arrays: Loose[][]): Loose[] {
  const [elements = [], ...others] = arrays;
  for (const other of others) for (const element of other) elements.push(element);
  return elements;
}

/** How the rows of a batch become elements. */
const INPUTS = {
  rows: batchToRows,
  arrays: batchToArrays,
  values: (batch, schema) => columnToValues(batch.columns[0], schema.fields[0].dataType),
  size: (batch) => [batch.rowCount],
  chunks: (batch) => concatenated(decodeChunks(batch)),
  /** Each chunk is one element: an array. */
  sides: decodeChunks,
} satisfies Record<string, (batch: Batch, schema: StructType) => Loose[]>;

/** How a partition's elements leave the stage. */
const OUTPUTS = {
  /** As they are, for a stage on the driver. */
  elements: (elements) => elements,
  chunk: chunkOf,
  routed: (routed) => routed.map(([target, elements]) => [target, chunkOf(elements)]),
  rows: elementsToBatch,
} satisfies Record<string, (elements: Loose[], schema: StructType) => unknown>;

export type InputForm = keyof typeof INPUTS;
export type OutputForm = keyof typeof OUTPUTS;

export interface RddStageArgs {
  readonly input: InputForm;
  readonly steps: readonly Step<PortableFunction>[];
  readonly output: OutputForm;
  readonly limit?: number;
  /** Give chunks as blobs for a cluster to keep. */
  readonly keeps?: boolean;
}

/** What the stage gives for a piece of a partition, unless it gives rows. */
export interface PieceResult<Result> {
  readonly partition: number;
  readonly result: Result;
}

/** For each of a piece's blobs, the partition that it is for and the number of its elements. */
export type BlobList = readonly (readonly [target: number, count: number])[];

function asBlobs(routed: [target: number, elements: Loose[]][]): WithBlobs<Uint8Array, BlobList> {
  return {
    summary: routed.map(([target, { length }]) => [target, length]),
    blobs: routed.map(([, elements]) => chunkOf(elements).bytes),
  };
}

/** A batch of chunks says where its elements lie, which the engine cannot know. */
function placeOf(batch: Batch, input: InputForm, given: BatchPlace): BatchPlace {
  if (input !== 'chunks' && input !== 'sides') return given;
  const [partition, firstRow] = batch.columns
    .slice(1)
    .map((column) => (column as FixedColumn<Float64Array>).values[0]);
  return { ...given, partition, firstRow };
}

/** The one stage that runs all the functions between two shuffles. */
export async function rddStage(args: RddStageArgs, schemas: StageSchemas): Promise<BatchFunction<Loose>> {
  const chain = await loadChain(args.steps);
  return async (batch, given) => {
    const place = placeOf(batch, args.input, given);
    const elements = await chain(INPUTS[args.input](batch, schemas.input), place, args.limit);
    if (args.keeps) return asBlobs(args.output === 'chunk' ? [[place.partition, elements]] : elements);
    const result = OUTPUTS[args.output](elements, schemas.output);
    return args.output === 'rows' ? result : { partition: place.partition, result };
  };
}
