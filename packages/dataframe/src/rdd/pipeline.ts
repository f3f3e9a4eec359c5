// An RDD runs as a source frame and one partition stage. This is all that it asks of the engine.
import { refuseRepeatedNames } from '../frame/actions.js';
import type { DataFrame } from '../frame/data-frame.js';
import type { Loose } from '../loose.js';
import type { SparkSession } from '../session/spark-session.js';
import type { AnyStage } from '../stage/partition-stage.js';
import type { StructType } from '../types/data-type.js';
import { functionStage } from '../user-function/function-stage.js';
import type { PortableFunction } from '../user-function/portable-function.js';
import type { UserFunction } from '../user-function/user-function.js';
import { decodeValue } from '../user-function/value-codec.js';
import { chunkFrame } from './chunk-frame.js';
import type { Pieces } from './chunk-frame.js';
import { PIECE_BYTES } from './chunk.js';
import type { Chunk, Piece } from './chunk.js';
import { rddStage } from './rdd.worker.js';
import type { BlobList, OutputForm, PieceResult, RddStageArgs } from './rdd.worker.js';
import { loadChain, takesPieces } from './run-steps.js';
import type { OperationName, Step } from './run-steps.js';

export type UserStep = Step<UserFunction>;

type Source =
  | { readonly form: 'rows' | 'arrays' | 'values' | 'size'; readonly frame: DataFrame }
  | {
      readonly form: 'chunks' | 'sides';
      readonly pieces: () => Pieces;
      /** The number of elements in each partition, if that is known. */
      readonly sizes?: readonly number[];
    };

export interface Pipeline {
  readonly session: SparkSession;
  readonly source: Source;
  readonly steps: readonly UserStep[];
  /** Unknown for a frame or files, whose partitions are cut as the data flows. */
  readonly partitionCount?: number;
}

const CODE = { factory: rddStage, module: new URL('./rdd.worker.js', import.meta.url), export: 'rddStage' };

export function step(
  operation: OperationName,
  method: string,
  args?: Loose,
  ...functions: UserFunction[]
): UserStep {
  return { operation, method, args, functions };
}

export function extend(pipeline: Pipeline, ...steps: UserStep[]): Pipeline {
  return { ...pipeline, steps: [...pipeline.steps, ...steps] };
}

function frameOf({ session, source, steps }: Pipeline): DataFrame {
  if (source.form === 'rows') refuseRepeatedNames(source.frame.columns, 'Rename or drop one.');
  return 'frame' in source ? source.frame : chunkFrame(session, source.pieces, !takesPieces(steps));
}

/** The steps ready to run, and what keeps them on the driver, if anything does. */
function placeSteps(steps: readonly UserStep[]): { placed: Step<PortableFunction>[]; reason?: string } {
  const reasons: string[] = [];
  const placed = steps.map((given) => ({
    ...given,
    functions: given.functions.map((fn) => {
      const { portable, reason } = fn.place();
      if (reason !== undefined) reasons.push(reason);
      return portable;
    }),
  }));
  return { placed, reason: reasons.length > 0 ? reasons.join('; ') : undefined };
}

function stageOf({ source, steps }: Pipeline, output: OutputForm, limit?: number): AnyStage {
  const { placed, reason } = placeSteps(steps);
  // On the driver, elements need not be serialised, and so may be of any class.
  const form = output === 'elements' && reason === undefined ? 'chunk' : output;
  return functionStage<RddStageArgs>(
    CODE,
    { input: source.form, steps: placed, output: form, limit },
    reason,
    {
      name: `RDD[${[...new Set(steps.map(({ method }) => method))].join(', ')}]`,
      wholePartitions: 'frame' in source,
      asCut: !('frame' in source),
      pieceBytes: takesPieces(steps) ? PIECE_BYTES : undefined,
      rowNumbers: 'frame' in source && steps.some(({ operation }) => operation === 'zipWithIndex'),
      light: steps.every(({ functions }) => functions.length === 0),
    },
  );
}

/** A result for each piece of each partition. */
async function* pieceResults<Result>(
  pipeline: Pipeline,
  output: OutputForm,
  limit?: number,
): AsyncGenerator<PieceResult<Result>> {
  // A frame always has a partition, but an RDD may have none.
  if (pipeline.partitionCount !== 0)
    yield* frameOf(pipeline).partialResults(stageOf(pipeline, output, limit));
}

/** The chunks that each piece makes, each with the partition that it is for. A cluster keeps their bytes. */
async function* madeChunks(
  pipeline: Pipeline,
  output: 'chunk' | 'routed',
): AsyncGenerator<[target: number, chunk: Chunk][]> {
  const { remote } = pipeline.session.engine;
  const stage = remote && pipeline.partitionCount !== 0 ? stageOf(pipeline, output) : undefined;
  if (remote && stage && 'module' in stage) {
    const keeping = { ...stage, args: { ...stage.args, keeps: true } };
    const { plan } = frameOf(pipeline);
    const results = await remote.run((cluster, signal) =>
      cluster.keptResults<BlobList>(plan, keeping, signal),
    );
    for (const { summary, blobs } of results) {
      yield summary.map(([target, count], at) => [
        target,
        { bytes: new Uint8Array(0), count, kept: blobs[at] },
      ]);
    }
    return;
  }
  for await (const { partition, result } of pieceResults<Loose>(pipeline, output)) {
    yield output === 'chunk' ? [[partition, result]] : result;
  }
}

/** The elements of each piece in turn; with a `limit`, no more than that many of each. */
export async function* pieceElements(
  pipeline: Pipeline,
  limit?: number,
): AsyncGenerator<PieceResult<Loose[]>> {
  for await (const { partition, result } of pieceResults<Chunk | Loose[]>(pipeline, 'elements', limit)) {
    yield { partition, result: Array.isArray(result) ? result : decodeValue(result.bytes) };
  }
}

export async function collectAll(pipeline: Pipeline): Promise<Loose[]> {
  const all = [];
  for await (const { result } of pieceElements(pipeline)) for (const element of result) all.push(element);
  return all;
}

/** The number of elements in each partition, before any step. A frame's rows are not converted for that. */
export async function sourceSizes(pipeline: Pipeline): Promise<number[]> {
  const { source } = pipeline;
  const counting: Pipeline =
    'frame' in source
      ? { ...pipeline, source: { ...source, form: 'size' }, steps: [] }
      : { ...pipeline, steps: [step('count', 'count')] };
  const sizes: number[] = [];
  for await (const { partition, result } of pieceElements(counting)) {
    sizes[partition] = (sizes[partition] ?? 0) + result[0];
  }
  return sizes;
}

/** The pieces of each partition in turn. Chunks that need no work are passed on unread. */
export async function* piecesOf(pipeline: Pipeline): AsyncGenerator<Piece> {
  if (pipeline.steps.length === 0 && pipeline.source.form === 'chunks')
    return yield* pipeline.source.pieces();
  for await (const [[partition, chunk]] of madeChunks(pipeline, 'chunk'))
    yield { partition, chunks: [chunk] };
}

/** For a pipeline that ends in a routing step: what each piece sends to each target. */
export function routedChunks(pipeline: Pipeline): AsyncGenerator<[target: number, chunk: Chunk][]> {
  return madeChunks(pipeline, 'routed');
}

export function toFrame(pipeline: Pipeline, schema: StructType): DataFrame {
  return frameOf(pipeline).mapWithStage(stageOf(pipeline, 'rows'), schema);
}

/** `toFrame` for what is kept of another pipeline, so that `explain()` still tells how that one ran. */
export function storedToFrame(stored: Pipeline, origin: Pipeline, schema: StructType): DataFrame {
  const made = stageOf(origin, 'rows');
  const name = `kept result of ${made.name}${'reason' in made ? ` (on the driver: ${made.reason})` : ''}`;
  return frameOf(stored).mapWithStage({ ...stageOf(stored, 'rows'), name }, schema);
}

/** Runs steps on partial results, on the driver. */
export async function mergeHere(partials: Loose[], ...steps: UserStep[]): Promise<Loose[]> {
  const chain = await loadChain(placeSteps(steps).placed);
  return chain(partials, { partition: 0, firstRow: undefined });
}
