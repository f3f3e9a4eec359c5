import type { DataFrame } from '../frame/data-frame.js';
import { wholeTextFilesFrame } from '../frame/sources.js';
import { listFiles } from '../io/files/list-files.js';
import type { SparkSession } from '../session/spark-session.js';
import { UserFunction } from '../user-function/user-function.js';
import { decodeValue, findObstacle } from '../user-function/value-codec.js';
import { chunkOf } from './chunk.js';
import type { Chunk, Piece } from './chunk.js';
import { evenRanges, withPartitionCount } from './exchange.js';
import { Lineage, once } from './lineage.js';
import { extend, step } from './pipeline.js';
import type { Pipeline } from './pipeline.js';
import { RDD } from './rdd.js';

/** PySpark deals a list out in runs of at most this many elements. */
const LONGEST_RUN = 1024;
const USUAL_SLICES = 16;
const ELEMENTS_PER_SLICE = 50_000;
const NUMBERS_PER_PIECE = 2 ** 16;

const rddsOfFrames = new WeakMap<DataFrame, RDD>();

/** Enough to fill the workers of most machines, but the same on every one. */
function defaultSlices(length: number): number {
  return Math.max(Math.min(length, USUAL_SLICES), Math.ceil(length / ELEMENTS_PER_SLICE), 1);
}

/** The slices that PySpark makes, since `glom` and `mapPartitions` show them. */
function sliced(elements: readonly unknown[], count: number): unknown[][] {
  const run = Math.max(1, Math.min(Math.floor(elements.length / count), LONGEST_RUN));
  const start = (slice: number): number =>
    run * Math.floor((slice * Math.ceil(elements.length / run)) / count);
  return Array.from({ length: count }, (_, slice) => elements.slice(start(slice), start(slice + 1)));
}

function fromChunks(session: SparkSession, chunks: readonly Chunk[]): Pipeline {
  const pieces = (): Piece[] => chunks.map((chunk, partition) => ({ partition, chunks: [chunk] }));
  const sizes = chunks.map(({ count }) => count);
  return { session, source: { form: 'chunks', pieces, sizes }, steps: [], partitionCount: chunks.length };
}

/** Nothing can copy these, so a closure hands them out, which keeps the stage on the driver. */
function handedOut(session: SparkSession, classInstances: readonly unknown[][]): Lineage {
  const method = 'parallelize';
  const handOut = new UserFunction((partition: number) => classInstances[partition], undefined, method);
  const steps = [step('mapPartitions', method, { withIndex: true }, handOut)];
  const nothing = classInstances.map(() => chunkOf([]));
  const build = (): Pipeline => extend(fromChunks(session, nothing), ...steps);
  return new Lineage(session, { method, steps, build, local: () => classInstances.flat() });
}

export function parallelized(
  session: SparkSession,
  elements: readonly unknown[],
  numSlices?: number,
): Lineage {
  const slices = sliced(elements, numSlices ?? defaultSlices(elements.length));
  if (findObstacle(elements)) return handedOut(session, slices);
  const chunks = slices.map(chunkOf);
  const local = numSlices === undefined ? () => chunks.flatMap(({ bytes }) => decodeValue(bytes)) : undefined;
  return new Lineage(session, { method: 'parallelize', build: () => fromChunks(session, chunks), local });
}

/** Each piece starts as its bounds, and a worker counts from one to the other. */
export function counted(
  session: SparkSession,
  start: number,
  end: number,
  stride: number,
  numSlices?: number,
): Lineage {
  const length = Math.max(0, Math.ceil((end - start) / stride));
  const count = numSlices ?? defaultSlices(length);
  const first = (slice: number): number => Math.floor((slice * length) / count);
  function* pieces(): Generator<Piece> {
    for (let partition = 0; partition < count; partition++) {
      let from = first(partition);
      do {
        const size = Math.min(NUMBERS_PER_PIECE, first(partition + 1) - from);
        yield { partition, chunks: [chunkOf([start + from * stride, stride, size])] };
        from += size;
      } while (from < first(partition + 1));
    }
  }
  const source = { form: 'chunks', pieces } as const;
  return new Lineage(session, {
    method: 'range',
    build: () => ({ session, source, steps: [step('range', 'range')], partitionCount: count }),
  });
}

export function emptyLineage(session: SparkSession): Lineage {
  return new Lineage(session, { method: 'emptyRDD', build: () => fromChunks(session, []) });
}

async function withAtLeast(
  given: Pipeline,
  method: string,
  minPartitions: number | undefined,
): Promise<Pipeline> {
  if (minPartitions === undefined || minPartitions === 1) return given;
  const pipeline = await withPartitionCount(given);
  return pipeline.partitionCount! >= minPartitions ? pipeline : evenRanges(pipeline, method, minPartitions);
}

export function wholeFiles(session: SparkSession, paths: readonly string[]): Lineage {
  const source = { form: 'arrays', frame: wholeTextFilesFrame(session, paths) } as const;
  return new Lineage(session, { method: 'wholeTextFiles', build: () => ({ session, source, steps: [] }) });
}

export function linesOfFiles(
  session: SparkSession,
  paths: readonly string[],
  minPartitions?: number,
): Lineage {
  const build = async (): Promise<Pipeline> => {
    // A cluster lists its own files. Commas inside braces belong to a glob.
    const files = session.engine.remote
      ? paths.flatMap((list) => list.split(/,(?![^{]*\})/))
      : (await listFiles(paths, { commaSeparated: true })).map(({ path }) => path);
    const frame = await session.read.text(files);
    return withAtLeast({ session, source: { form: 'values', frame }, steps: [] }, 'textFile', minPartitions);
  };
  return new Lineage(session, { method: 'textFile', build: once(session, build) });
}

/** One RDD for each frame, so that `df.rdd.cache()` lasts. */
export function rddOf(frame: DataFrame): RDD {
  if (!rddsOfFrames.has(frame)) {
    const session = frame.sparkSession;
    const build = (): Pipeline => ({ session, source: { form: 'rows', frame }, steps: [] });
    rddsOfFrames.set(frame, new RDD(new Lineage(session, { method: String(frame), build })));
  }
  return rddsOfFrames.get(frame)!;
}
