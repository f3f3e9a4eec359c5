import type { DataFrame } from '../frame/data-frame.js';
import type { Loose, Row } from '../loose.js';
import type { StructType } from '../types/data-type.js';
import type { ZodSchema } from '../types/from-zod.js';
import { UserFunction } from '../user-function/user-function.js';
import type { FunctionArgument, FunctionOptions } from '../user-function/user-function.js';
import { encodeArgument, invalidArgument, optional, randomSeed, wholeNumber } from './arguments.js';
import type { Element, KeyOf, Many, Mapper } from './element-types.js';
import {
  coalesced,
  combined,
  evenRanges,
  numbered,
  sideBySide,
  sorted,
  union,
  withPartitionCount,
} from './exchange.js';
import type { Lineage } from './lineage.js';
import { lineageOf, PairMethods } from './pair-methods.js';
import type { Partitioning, SortOptions } from './pair-methods.js';
import { extend, step } from './pipeline.js';
import type { Pipeline } from './pipeline.js';
import type { SparkContext } from './spark-context.js';
import { frameShape, toDataFrame } from './to-data-frame.js';
import type { RowOf } from '../types/value-of.js';

type Seed = number | { readonly seed?: number };

function checkFraction(fraction: unknown, withReplacement: boolean, method: string): void {
  const most = withReplacement ? Number.MAX_VALUE : 1;
  if (typeof fraction === 'number' && fraction >= 0 && fraction <= most) return;
  throw invalidArgument(
    method,
    'fraction',
    withReplacement ? 'a number from 0' : 'a number from 0 to 1',
    fraction,
  );
}

/**
 * Any JavaScript values, in partitions. Transformations are lazy, and actions are awaited.
 *
 * ```ts
 * const words = spark.sparkContext.textFile('books/*.txt').flatMap((line) => line.split(' '));
 * const counts = await words.map((word) => [word, 1]).reduceByKey((a, b) => a + b).collectAsMap();
 * ```
 */
export class RDD<T = Loose> extends PairMethods<T> {
  #name: string | null = null;

  /** The `SparkContext` that made this RDD. */
  get context(): SparkContext {
    return this.lineage.session.sparkContext;
  }

  /** Makes one element from each. The function runs on the workers if `captures` lists its outside variables. */
  map<U extends Element = Loose>(fn: Mapper<T, U>, options?: FunctionOptions): RDD<U> {
    return this.withFunction('map', fn, options);
  }

  /** Makes any number of elements from each: `lines.flatMap((line) => line.split(' '))`. */
  flatMap<U extends Element = Loose>(fn: Mapper<T, Many<U> | Row>, options?: FunctionOptions): RDD<U> {
    return this.withFunction('flatMap', fn, options);
  }

  /** Keeps the elements for which the function gives a truthy value. */
  filter<U extends T>(fn: (element: T) => element is U, options?: FunctionOptions): RDD<U>;
  filter(fn: Mapper<T, unknown>, options?: FunctionOptions): RDD<T>;
  filter(fn: Mapper<T, unknown>, options?: FunctionOptions): RDD<T> {
    return this.withFunction('filter', fn, options);
  }

  /** `fn` gets a partition's elements as an array, and returns any iterable: it may be a generator. */
  mapPartitions<U extends Element = Loose>(
    fn: Mapper<T[], Many<U>>,
    preservesPartitioning?: boolean | FunctionOptions,
    options?: FunctionOptions,
  ): RDD<U> {
    return this.byPartition('mapPartitions', fn, [preservesPartitioning, options]);
  }

  /** Like `mapPartitions`, with the partition's number, from 0, as the first argument. */
  mapPartitionsWithIndex<U extends Element = Loose>(
    fn: FunctionArgument<[index: number, elements: T[]], Many<U>>,
    preservesPartitioning?: boolean | FunctionOptions,
    options?: FunctionOptions,
  ): RDD<U> {
    return this.byPartition('mapPartitionsWithIndex', fn, [preservesPartitioning, options]);
  }

  /** Each partition as one array. */
  glom(): RDD<T[]> {
    return this.withSteps(step('glom', 'glom'));
  }

  /** Turns each element into `[fn(element), element]`. */
  keyBy<Key extends Element = Loose>(fn: Mapper<T, Key>, options?: FunctionOptions): RDD<[Key, T]> {
    return this.withFunction('keyBy', fn, options);
  }

  /** Pairs of each key that the function gives and an array of its elements. */
  groupBy<Key extends Element = Loose>(
    fn: Mapper<T, Key>,
    numPartitions?: Partitioning,
    options?: FunctionOptions,
  ): RDD<[Key, T[]]> {
    const { captures, numPartitions: count } = optional('groupBy', [numPartitions, options], 'numPartitions');
    return this.withSteps(
      step('keyBy', 'groupBy', 0, new UserFunction(fn, { captures }, 'groupBy')),
    ).groupByKey(count);
  }

  /** Each element with its position, from 0. */
  zipWithIndex(): RDD<[T, number]> {
    return this.derive('zipWithIndex', (pipeline) => numbered(pipeline, 'zipWithIndex'));
  }

  /** The elements of partition k of n get k, n + k, 2n + k and so on. */
  zipWithUniqueId(): RDD<[T, number]> {
    return this.derive('zipWithUniqueId', async (given) => {
      const pipeline = await withPartitionCount(given);
      return extend(pipeline, step('zipWithUniqueId', 'zipWithUniqueId', pipeline.partitionCount));
    });
  }

  /** Pairs the elements of two RDDs whose partitions match in number and size. */
  zip<U>(other: RDD<U>): RDD<[T, U]> {
    return this.wrap(sideBySide(this.lineage, lineageOf(other, 'zip'), 'zip'));
  }

  /** Every pair of an element of this RDD and one of the other. */
  cartesian<U>(other: RDD<U>): RDD<[T, U]> {
    return this.wrap(sideBySide(this.lineage, lineageOf(other, 'cartesian'), 'cartesian'));
  }

  /** This RDD's partitions, then the other's. Repeats stay. */
  union<U>(other: RDD<U>): RDD<T | U> {
    return this.wrap(union([this.lineage, lineageOf(other, 'union')]));
  }

  /** Each element once. Arrays and objects are compared by their contents. */
  distinct(numPartitions?: Partitioning): RDD<T> {
    const count = optional('distinct', [numPartitions], 'numPartitions').numPartitions;
    const pairs = combined(this.lineage, count, step('distinct', 'distinct'), step('lastByKey', 'distinct'));
    return this.wrap(pairs.followedBy(step('keys', 'distinct')));
  }

  /** The elements that both have, once each. */
  intersection(other: RDD<T>): RDD<T> {
    const method = 'intersection';
    const [mine, theirs] = this.asKeys(method, other);
    return mine.cogroupThen(method, [theirs], undefined, step('sharedKeys', method));
  }

  /** The elements that `other` lacks, as often as they come. */
  subtract(other: RDD<T>, numPartitions?: Partitioning): RDD<T> {
    const [mine, theirs] = this.asKeys('subtract', other);
    return mine.cogroupThen(
      'subtract',
      [theirs],
      numPartitions,
      step('subtractByKey', 'subtract'),
      step('keys', 'subtract'),
    );
  }

  /** Sorts by numbers, strings, dates or arrays of them. Equal keys keep their order. */
  sortBy(keyfunc: Mapper<T, unknown>, options?: SortOptions): RDD<T>;
  sortBy(
    keyfunc: Mapper<T, unknown>,
    ascending: boolean,
    numPartitions?: Partitioning,
    options?: FunctionOptions,
  ): RDD<T>;
  sortBy(keyfunc: Mapper<T, unknown>, ...rest: unknown[]): RDD<T> {
    const {
      ascending = true,
      numPartitions,
      captures,
    } = optional('sortBy', rest, 'ascending', 'numPartitions');
    const keying = step('keyBy', 'sortBy', undefined, new UserFunction(keyfunc, { captures }, 'sortBy'));
    return this.wrap(sorted(this.lineage, keying, ascending, numPartitions));
  }

  /** Cuts the elements, in their order, into even partitions. */
  repartition(numPartitions: number): RDD<T> {
    wholeNumber(numPartitions, 1, 'repartition', 'numPartitions');
    return this.derive('repartition', (pipeline) => evenRanges(pipeline, 'repartition', numPartitions));
  }

  /** Joins neighbouring partitions until there are at most `numPartitions`. */
  coalesce(numPartitions: number, shuffle?: boolean | { shuffle?: boolean }): RDD<T> {
    wholeNumber(numPartitions, 1, 'coalesce', 'numPartitions');
    if (optional('coalesce', [shuffle], 'shuffle').shuffle) return this.repartition(numPartitions);
    return this.derive('coalesce', (pipeline) => coalesced(pipeline, numPartitions));
  }

  /** Keeps each element with the chance `fraction`; with replacement, that many times on average. */
  sample(withReplacement: boolean, fraction: number, seed?: Seed): RDD<T> {
    checkFraction(fraction, withReplacement, 'sample');
    return this.sampled('sample', withReplacement, fraction, seed);
  }

  /** `sample` for pairs, with a fraction for each key. */
  sampleByKey(
    withReplacement: boolean,
    fractions: ReadonlyMap<KeyOf<T>, number> | Readonly<Record<string, number>>,
    seed?: Seed,
  ): RDD<T> {
    const entries = fractions instanceof Map ? [...fractions] : Object.entries(fractions);
    for (const [, fraction] of entries) checkFraction(fraction, withReplacement, 'sampleByKey');
    return this.sampled(
      'sampleByKey',
      withReplacement,
      encodeArgument(entries, 'sampleByKey', 'fractions'),
      seed,
    );
  }

  /** Deals each element to one of the results, with chances in proportion to `weights`. */
  randomSplit(weights: readonly number[], seed?: Seed): RDD<T>[] {
    const isWeight = (weight: number): boolean => Number.isFinite(weight) && weight >= 0;
    if (!Array.isArray(weights) || !weights.every(isWeight) || !weights.some((weight) => weight > 0)) {
      throw invalidArgument('randomSplit', 'weights', 'numbers from 0 with a sum above 0', weights);
    }
    const chosen = optional('randomSplit', [seed], 'seed').seed ?? randomSeed();
    const indexed = this.zipWithIndex();
    let sum = 0;
    const ends = weights.map((weight) => (sum += weight));
    return ends.map((end, index) => {
      const range = { seed: chosen, low: (ends[index - 1] ?? 0) / sum, high: end / sum };
      return indexed.withSteps(step('drawsBetween', 'randomSplit', range));
    });
  }

  /** Keeps the elements after the next action: in memory within the budget, and on disk past it. */
  cache(): this {
    this.lineage.persist();
    return this;
  }

  /** `cache()`, whatever the storage level. */
  persist(_storageLevel?: unknown): this {
    return this.cache();
  }

  /** Frees what `cache` kept. The next action computes the elements again. */
  unpersist(_blocking?: boolean): this {
    this.lineage.unpersist();
    return this;
  }

  /** Whether `cache` or `persist` is in force. */
  get is_cached(): boolean {
    return this.lineage.isCached;
  }

  /** `cache()`: one process has no lost executor to recover from. */
  checkpoint(): void {
    this.cache();
  }

  /** Keeps the elements once they are computed, as `cache()` does. */
  localCheckpoint(): void {
    this.cache();
  }

  /** The label that `setName` gave it. */
  name(): string | null {
    return this.#name;
  }

  /** Gives it a label, which changes no result. */
  setName(name: string): this {
    this.#name = name;
    return this;
  }

  /** The transformations that make this RDD, last first, and why any of their functions stays on the driver. */
  toDebugString(): string {
    return this.lineage.describe().join('\n');
  }

  /**
   * A frame of the elements: objects, arrays by position, or single values. Without a schema, every element
   * has a say in the types. `await pairs.toDF('word', 'count')`, `await pairs.toDF('word string, count int')`.
   */
  toDF<Fields extends Row>(schema: ZodSchema<Fields>): Promise<DataFrame<RowOf<Fields>>>;
  toDF(schema: StructType | readonly string[], sampleRatio?: number): Promise<DataFrame>;
  toDF(...names: string[]): Promise<DataFrame>;
  async toDF(...given: unknown[]): Promise<DataFrame> {
    return toDataFrame(this.lineage, frameShape(given));
  }

  /** @internal */
  protected wrap(lineage: Lineage): RDD {
    return new RDD(lineage);
  }

  private derive(method: string, build: (pipeline: Pipeline) => Promise<Pipeline>): RDD {
    return this.wrap(this.lineage.derive(method, async () => build(await this.lineage.pipeline())));
  }

  private byPartition(method: string, fn: unknown, rest: unknown[]): RDD {
    const { captures } = optional(method, rest, 'preservesPartitioning');
    const withIndex = method === 'mapPartitionsWithIndex';
    return this.withSteps(
      step('mapPartitions', method, { withIndex }, new UserFunction(fn, { captures }, method)),
    );
  }

  private asKeys(method: string, other: RDD): RDD[] {
    const lineages = [this.lineage, lineageOf(other, method)];
    return lineages.map((lineage) => this.wrap(lineage.followedBy(step('pairWith', method, null))));
  }

  private sampled(
    method: string,
    withReplacement: boolean,
    fraction: number | Uint8Array,
    seed: unknown,
  ): RDD {
    const chosen = optional(method, [withReplacement, seed], 'withReplacement', 'seed').seed ?? randomSeed();
    return this.zipWithIndex().withSteps(step('sample', method, { seed: chosen, withReplacement, fraction }));
  }
}
