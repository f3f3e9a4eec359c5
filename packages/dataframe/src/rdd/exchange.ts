// The transformations that move elements between partitions, or regroup the partitions.
import { BATCH_BYTES } from '../batch/batch-size.js';
import { HibanaError } from '../errors.js';
import { sum } from '../sum.js';
import type { UserFunction } from '../user-function/user-function.js';
import { chunkBytes, chunkOf, PIECE_BYTES } from './chunk.js';
import type { Chunk, Piece } from './chunk.js';
import { Lineage } from './lineage.js';
import { collectAll, extend, piecesOf, routedChunks, step } from './pipeline.js';
import type { Pipeline, UserStep } from './pipeline.js';
import { ONE_FOR_ONE } from './run-steps.js';
import { storeAll, StoredPartitions } from './stored-partitions.js';
import { compareValues } from './value-order.js';

/** Where nothing gives a shuffle its number of partitions, it fills this many and merges the small ones. */
const FINE_PARTITIONS = 251;
const MOST_JOINED_PARTITIONS = 64;
const SAMPLED_KEYS_PER_RANGE = 60;

function keepsSizes({ steps }: Pipeline): boolean {
  return steps.every(({ operation }) => ONE_FOR_ONE.includes(operation));
}

/** The sizes of a pipeline's partitions, where they are known without running it. */
export function knownSizes(pipeline: Pipeline): readonly number[] | undefined {
  return 'sizes' in pipeline.source && keepsSizes(pipeline) ? pipeline.source.sizes : undefined;
}

/** A pipeline with the same elements and known sizes. It stores the elements if it must. */
export async function withSizes(pipeline: Pipeline): Promise<Pipeline> {
  return knownSizes(pipeline) ? pipeline : (await storeAll(pipeline)).pipeline();
}

export async function withPartitionCount(pipeline: Pipeline): Promise<Pipeline> {
  return pipeline.partitionCount === undefined ? (await storeAll(pipeline)).pipeline() : pipeline;
}

/** Pairs each element with its number. No function runs twice for that. */
export async function numbered(given: Pipeline, method: string): Promise<Pipeline> {
  const isCounted = 'frame' in given.source && keepsSizes(given);
  return extend(isCounted ? given : await withSizes(given), step('zipWithIndex', method));
}

/** Runs a pipeline that ends in a routing step. A partition gets its elements in the order that they had. */
function shuffle(routed: Pipeline, count: number): Promise<StoredPartitions> {
  return new StoredPartitions(routed.session, count).fill(routedChunks(routed));
}

/** Brings the pairs with one key into one partition. */
export async function shuffleByKey(
  pairs: Pipeline,
  method: string,
  numPartitions: number | undefined,
  ...partitioner: UserFunction[]
): Promise<StoredPartitions> {
  const count = numPartitions ?? (pairs.partitionCount || undefined);
  const routed = extend(pairs, step('routeByKey', method, count ?? FINE_PARTITIONS, ...partitioner));
  const stored = await shuffle(routed, count ?? FINE_PARTITIONS);
  if (count === undefined) stored.mergeUpTo(BATCH_BYTES);
  return stored;
}

/** Up to twice the usual size is not worth another pass over the data. */
function piecesFor(bytes: number): number {
  return bytes > 2 * PIECE_BYTES ? Math.ceil(bytes / PIECE_BYTES) : 1;
}

/** Brings the pairs with one key into one piece. A large partition is shuffled again, into several. */
async function groupedByKey(pairs: Pipeline, method: string, count: number | undefined): Promise<Pipeline> {
  const { session } = pairs;
  const stored = await shuffleByKey(pairs, method, count);
  const counts = stored.byteSizes.map(piecesFor);
  const owners = counts.flatMap((pieces, partition) => Array.from({ length: pieces }, () => partition));
  if (owners.length === counts.length) return stored.groupedPipeline(owners);
  async function* apart(): AsyncGenerator<[number, Chunk][]> {
    for (const [partition, pieceCount] of counts.entries()) {
      const first = owners.indexOf(partition);
      const source = { form: 'chunks', pieces: () => stored.piecesOf(partition) } as const;
      const steps = [step('routeApart', method, { first, count: pieceCount })];
      if (pieceCount > 1) yield* routedChunks({ session, source, steps });
      else yield stored.read(partition).map((chunk) => [first, chunk]);
    }
  }
  try {
    return (await new StoredPartitions(session, owners.length).fill(apart())).groupedPipeline(owners);
  } finally {
    stored.release();
  }
}

/** Runs `before` on each partition, shuffles by key, and runs `after`. */
export function combined(
  parent: Lineage,
  numPartitions: number | undefined,
  before: UserStep,
  after: UserStep,
): Lineage {
  const build = async (): Promise<Pipeline> =>
    extend(await groupedByKey(extend(await parent.pipeline(), before), before.method, numPartitions), after);
  return parent.derive(before.method, build, { steps: [before, after] });
}

/** Even ranges of the elements, in their order. */
export async function evenRanges(given: Pipeline, method: string, count: number): Promise<Pipeline> {
  const pipeline = await withSizes(given);
  const route = step('routeByIndex', method, { count, total: sum(knownSizes(pipeline)!) });
  return (await shuffle(extend(await numbered(pipeline, method), route), count)).pipeline();
}

/** Sorts by the keys that `keying` gives. Equal elements keep their order. */
export function sorted(
  parent: Lineage,
  keying: UserStep,
  ascending: boolean,
  numPartitions?: number,
): Lineage {
  const { method } = keying;
  const build = async (): Promise<Pipeline> => {
    const keyed = await storeAll(extend(await parent.pipeline(), keying));
    try {
      const partitionCount = numPartitions ?? Math.max(keyed.sizes.length, 1);
      // A large partition is several ranges, each sorted by itself.
      const rangesEach = piecesFor(sum(keyed.byteSizes) / partitionCount);
      const count = partitionCount * rangesEach;
      const stride = Math.ceil(sum(keyed.sizes) / (count * SAMPLED_KEYS_PER_RANGE));
      const keys =
        count === 1 ? [] : await collectAll(extend(keyed.pipeline(), step('spacedKeys', method, stride)));
      // Wrapped, as `sort` moves undefined to the end unasked.
      const ordered = keys.map((key) => [key]).toSorted(compareValues);
      const boundAt = (index: number): unknown =>
        ordered[Math.floor((ordered.length * (index + 1)) / count)][0];
      const bounds = Array.from({ length: keys.length > 0 ? count - 1 : 0 }, (_, index) => boundAt(index));
      const route = step('routeByRange', method, { bounds: chunkOf(bounds).bytes, ascending });
      const ranges = await shuffle(extend(keyed.pipeline(), route), count);
      const owners = Array.from({ length: count }, (_, range) => Math.floor(range / rangesEach));
      return extend(
        ranges.groupedPipeline(owners),
        step('sortByKey', method, ascending),
        step('values', method),
      );
    } finally {
      keyed.release();
    }
  };
  return parent.derive(method, build, { steps: [keying] });
}

async function pipelinesOf(lineages: readonly Lineage[]): Promise<Pipeline[]> {
  const pipelines = [];
  for (const lineage of lineages) pipelines.push(await lineage.pipeline());
  return pipelines;
}

function concatenated(pipelines: readonly Pipeline[]): Pipeline {
  async function* pieces(): AsyncGenerator<Piece> {
    let next = 0;
    for (const pipeline of pipelines) {
      const first = next;
      for await (const { partition, chunks } of piecesOf(pipeline)) {
        yield { partition: first + partition, chunks };
        next = first + partition + 1;
      }
    }
  }
  const counts = pipelines.flatMap((pipeline) => pipeline.partitionCount ?? []);
  const partitionCount = counts.length === pipelines.length ? sum(counts) : undefined;
  return { session: pipelines[0].session, source: { form: 'chunks', pieces }, steps: [], partitionCount };
}

export function union(parents: readonly Lineage[]): Lineage {
  const build = async (): Promise<Pipeline> => concatenated(await pipelinesOf(parents));
  return new Lineage(parents[0].session, { method: 'union', parents, build });
}

/** The sum of the sides' partitions, as in PySpark, but bounded: a loop of self-joins would double it each time. */
function joinedCount(sides: readonly Pipeline[]): number | undefined {
  const counts = sides.flatMap((side) => side.partitionCount ?? []);
  if (counts.length < sides.length || sum(counts) === 0) return undefined;
  return Math.min(sum(counts), Math.max(MOST_JOINED_PARTITIONS, ...counts));
}

/** Gives `[key, [the first parent's values, the second's, ...]]`. */
export function cogrouped(parents: readonly Lineage[], method: string, numPartitions?: number): Lineage {
  const build = async (): Promise<Pipeline> => {
    const sides = (await pipelinesOf(parents)).map((pipeline, side) =>
      extend(pipeline, step('groupSide', method, side)),
    );
    const pairs = sides.length === 1 ? sides[0] : concatenated(sides);
    const count = numPartitions ?? joinedCount(sides);
    return extend(await groupedByKey(pairs, method, count), step('cogroup', method, parents.length));
  };
  return parents[0].derive(method, build, { parents });
}

/** Joins neighbouring partitions, so that there are at most `count`. */
export async function coalesced(given: Pipeline, count: number): Promise<Pipeline> {
  const pipeline = await withPartitionCount(given);
  const before = pipeline.partitionCount!;
  if (before <= count) return pipeline;
  async function* pieces(): AsyncGenerator<Piece> {
    let joined: Chunk[] = [];
    let [made, bytes] = [0, 0];
    for await (const { partition, chunks } of piecesOf(pipeline)) {
      const isNext = partition >= Math.floor(((made + 1) * before) / count);
      if (isNext || bytes >= PIECE_BYTES) {
        yield { partition: made, chunks: joined };
        [joined, bytes] = [[], 0];
      }
      if (isNext) made++;
      for (const chunk of chunks) {
        joined.push(chunk);
        bytes += chunkBytes(chunk);
      }
    }
    yield { partition: made, chunks: joined };
  }
  return { ...pipeline, source: { form: 'chunks', pieces }, steps: [], partitionCount: count };
}

/** Both sides stored, each partition as one chunk. */
async function storedSides(left: Lineage, right: Lineage, method: string): Promise<StoredPartitions[]> {
  const stored = [];
  for (const side of [left, right])
    stored.push(await storeAll(extend(await side.pipeline(), step('same', method))));
  return stored;
}

/** `zip` puts each left partition beside the right one of its number, and `cartesian` beside every one. */
export function sideBySide(left: Lineage, right: Lineage, method: 'zip' | 'cartesian'): Lineage {
  const build = async (): Promise<Pipeline> => {
    const [lefts, rights] = await storedSides(left, right, method);
    if (method === 'zip' && lefts.sizes.length !== rights.sizes.length) {
      throw new HibanaError(
        'CANNOT_ZIP_RDDS',
        `zip needs the same number of partitions, not ${lefts.sizes.length} and ${rights.sizes.length}. ` +
          'Repartition both to one number.',
      );
    }
    const couples = lefts.sizes.flatMap((_, first) =>
      method === 'zip' ? [[first, first]] : Array.from(rights.sizes.keys(), (second) => [first, second]),
    );
    function* pieces(): Generator<Piece> {
      for (const [partition, [first, second]] of couples.entries())
        yield { partition, chunks: [...lefts.read(first), ...rights.read(second)] };
    }
    const source = { form: 'sides', pieces } as const;
    return { session: left.session, source, steps: [step(method, method)], partitionCount: couples.length };
  };
  return left.derive(method, build, { parents: [left, right] });
}
