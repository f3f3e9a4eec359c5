import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';
import { sum } from '../sum.js';
import { UserFunction } from '../user-function/user-function.js';
import type { FunctionOptions } from '../user-function/user-function.js';
import { encodeArgument, invalidArgument, optional, randomSeed, wholeNumber } from './arguments.js';
import type { Mapper, Reducer, Total } from './element-types.js';
import { knownSizes } from './exchange.js';
import { histogramOf } from './histogram.js';
import type { Lineage } from './lineage.js';
import { collectAll, extend, mergeHere, pieceElements, sourceSizes, step } from './pipeline.js';
import type { UserStep } from './pipeline.js';
import { saveAsTextFile } from './save-as-text-file.js';
import { mergeMoments, NO_MOMENTS, StatCounter } from './stat-counter.js';
import { takeSample } from './take-sample.js';

export interface KeyOptions<T> extends FunctionOptions {
  /** Gives what to compare in place of the element. */
  readonly key?: Mapper<T, unknown>;
}

function emptyRdd(method: string): HibanaError {
  return new HibanaError(
    'EMPTY_COLLECTION',
    `${method} needs an element, but the RDD is empty. Check isEmpty() first.`,
  );
}

/** The methods of an RDD that run it and give a result. */
export abstract class RddActions<T> {
  /** @internal */
  readonly lineage: Lineage;

  /** @internal */
  constructor(lineage: Lineage) {
    this.lineage = lineage;
  }

  /** Every element, in order. */
  async collect(): Promise<T[]> {
    return this.run();
  }

  /** The elements one by one, with only a few partitions in memory: `for await (const x of rdd.toLocalIterator())`. */
  async *toLocalIterator(_prefetchPartitions?: boolean): AsyncGenerator<T> {
    for await (const { result } of pieceElements(await this.lineage.pipeline())) yield* result;
  }

  /** The first `num` elements. It reads no further than it must. */
  async take(num: number): Promise<T[]> {
    if (wholeNumber(num, 0, 'take', 'num') === 0) return [];
    const taken: T[] = [];
    for await (const { result: elements } of pieceElements(await this.lineage.pipeline(), num)) {
      for (const element of elements.slice(0, num - taken.length)) taken.push(element);
      if (taken.length === num) break;
    }
    return taken;
  }

  /** The element at the start. An empty RDD throws. */
  async first(): Promise<T> {
    const taken = await this.take(1);
    if (taken.length === 0) throw emptyRdd('first');
    return taken[0];
  }

  /** Whether there is no element. It stops at the first that it finds. */
  async isEmpty(): Promise<boolean> {
    return (await this.take(1)).length === 0;
  }

  /** How many elements there are. */
  async count(): Promise<number> {
    const pipeline = await this.lineage.pipeline();
    // Functions run even where the count is known, as they may fail or add to an accumulator.
    if (pipeline.steps.length > 0) return sum(await collectAll(extend(pipeline, step('count', 'count'))));
    return sum(knownSizes(pipeline) ?? (await sourceSizes(pipeline)));
  }

  /** It is awaited, as the partitions of files and frames are cut by the size of their data. */
  async getNumPartitions(): Promise<number> {
    const pipeline = await this.lineage.pipeline();
    return pipeline.partitionCount ?? (await sourceSizes(pipeline)).length;
  }

  /** Calls a function on each element for its effect, on the workers where it can. */
  async foreach(fn: Mapper<T, unknown>, options?: FunctionOptions): Promise<void> {
    await this.run(step('foreach', 'foreach', undefined, new UserFunction(fn, options, 'foreach')));
  }

  /** Calls a function once for each partition, with its elements in an array. */
  async foreachPartition(fn: Mapper<T[], unknown>, options?: FunctionOptions): Promise<void> {
    const method = 'foreachPartition';
    await this.run(step(method, method, undefined, new UserFunction(fn, options, method)));
  }

  /** Combines the elements of each partition, then those results, in order. */
  async reduce(fn: Reducer<T>, options?: FunctionOptions): Promise<T> {
    return this.single(
      'reduce',
      step('reduce', 'reduce', undefined, new UserFunction(fn, options, 'reduce')),
    );
  }

  /** `reduce`. The depth has no effect, as partial results cross no network. */
  treeReduce(fn: Reducer<T>, options?: FunctionOptions & { depth?: number }): Promise<T>;
  treeReduce(fn: Reducer<T>, depth: number, options?: FunctionOptions): Promise<T>;
  async treeReduce(fn: Reducer<T>, ...rest: unknown[]): Promise<T> {
    return this.reduce(fn, { captures: optional('treeReduce', rest, 'depth').captures });
  }

  /** As in Spark, a copy of `zeroValue` starts each partition, and one more starts the merge. */
  async fold(zeroValue: T, fn: Reducer<T>, options?: FunctionOptions): Promise<T> {
    return this.single('fold', foldStep('fold', zeroValue, fn, options));
  }

  /** `aggregate([0, 0], ([sum, n], x) => [sum + x, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]])`. */
  async aggregate<U>(
    zeroValue: U,
    seqOp: Reducer<Total<U>, T>,
    combOp: Reducer<Total<U>>,
    options?: FunctionOptions,
  ): Promise<Total<U>> {
    const [add, merge] = [seqOp, combOp].map((fn) => foldStep('aggregate', zeroValue, fn, options));
    return this.single('aggregate', add, merge);
  }

  /** `aggregate` without the zero that starts the merge. The depth has no effect. */
  treeAggregate<U>(
    zeroValue: U,
    seqOp: Reducer<Total<U>, T>,
    combOp: Reducer<Total<U>>,
    depth?: number | (FunctionOptions & { depth?: number }),
    options?: FunctionOptions,
  ): Promise<Total<U>>;
  async treeAggregate(zeroValue: Loose, seqOp: unknown, combOp: unknown, ...rest: unknown[]): Promise<Loose> {
    const method = 'treeAggregate';
    const { captures } = optional(method, rest, 'depth');
    const merge = step('reduce', method, undefined, new UserFunction(combOp, { captures }, method));
    const merged = await mergeHere(await this.run(foldStep(method, zeroValue, seqOp, { captures })), merge);
    return merged.length > 0 ? merged[0] : zeroValue;
  }

  /** A sum of whole numbers is exact: past 2^53 it is a bigint. */
  async sum(): Promise<number> {
    return this.single('sum', step('sum', 'sum'));
  }

  /** The count, mean, variance and range of the elements, from one pass. */
  async stats(): Promise<StatCounter> {
    return new StatCounter((await this.run(step('moments', 'stats'))).reduce(mergeMoments, NO_MOMENTS));
  }

  /** The average of an RDD of numbers. `stats()` gives it with others in one pass. */
  async mean(): Promise<number> {
    return (await this.stats()).mean();
  }

  /** The variance of a population, which divides by n. */
  async variance(): Promise<number> {
    return (await this.stats()).variance();
  }

  /** The standard deviation of a population, which divides by n. */
  async stdev(): Promise<number> {
    return (await this.stats()).stdev();
  }

  /** The variance of a sample, which divides by n - 1. */
  async sampleVariance(): Promise<number> {
    return (await this.stats()).sampleVariance();
  }

  /** The standard deviation of a sample, which divides by n - 1. */
  async sampleStdev(): Promise<number> {
    return (await this.stats()).sampleStdev();
  }

  /** The edges of the buckets and the count in each, from a number of even buckets or from their edges. */
  async histogram(buckets: number | readonly T[]): Promise<[edges: T[], counts: number[]]> {
    return histogramOf(await this.lineage.pipeline(), buckets);
  }

  /** The `num` smallest elements, or those with the smallest keys, in order. */
  async takeOrdered(
    num: number,
    key?: Mapper<T, unknown> | KeyOptions<T>,
    options?: FunctionOptions,
  ): Promise<T[]> {
    return this.extremes('takeOrdered', num, true, [key, options]);
  }

  /** The `num` largest elements, or those with the largest keys, largest first. */
  async top(num: number, key?: Mapper<T, unknown> | KeyOptions<T>, options?: FunctionOptions): Promise<T[]> {
    return this.extremes('top', num, false, [key, options]);
  }

  /** The smallest element, or the one whose `key` is smallest. */
  async min(key?: Mapper<T, unknown> | KeyOptions<T>, options?: FunctionOptions): Promise<T> {
    return onlyOne('min', await this.extremes('min', 1, true, [key, options]));
  }

  /** The largest element, or the one whose `key` is largest. */
  async max(key?: Mapper<T, unknown> | KeyOptions<T>, options?: FunctionOptions): Promise<T> {
    return onlyOne('max', await this.extremes('max', 1, false, [key, options]));
  }

  /** How often each element occurs. Arrays and objects with equal contents are one element. */
  async countByValue(): Promise<Map<T, number>> {
    return this.tally('countByValue');
  }

  /** Exactly `num` elements in a random order; without replacement, no more than there are. */
  async takeSample(withReplacement: boolean, num: number, seed?: number | { seed?: number }): Promise<T[]> {
    const chosen = optional('takeSample', [withReplacement, seed], 'withReplacement', 'seed');
    wholeNumber(num, 0, 'takeSample', 'num');
    return takeSample(await this.lineage.pipeline(), withReplacement, num, chosen.seed ?? randomSeed());
  }

  /** Writes a new folder with a file for each partition and a line for each element. */
  async saveAsTextFile(path: string | URL, compressionCodecClass?: string): Promise<void> {
    if (typeof path !== 'string' && !(path instanceof URL)) {
      throw invalidArgument('saveAsTextFile', 'path', 'a string or a URL', path);
    }
    await saveAsTextFile(this.lineage, path, compressionCodecClass);
  }

  /** @internal */
  protected async run(...steps: UserStep[]): Promise<Loose[]> {
    return collectAll(extend(await this.lineage.pipeline(), ...steps));
  }

  /** @internal */
  protected async tally(method: string, ...before: UserStep[]): Promise<Map<Loose, number>> {
    const summing = step('sumByKey', method);
    return new Map(await mergeHere(await this.run(...before, step('pairWith', method, 1), summing), summing));
  }

  private async single(method: string, partial: UserStep, merge: UserStep = partial): Promise<Loose> {
    return onlyOne(method, await mergeHere(await this.run(partial), merge));
  }

  private async extremes(method: string, count: number, ascending: boolean, rest: unknown[]): Promise<T[]> {
    const { key, captures } = optional(method, rest, 'key');
    if (wholeNumber(count, 0, method, 'num') === 0) return [];
    const keying = key === undefined ? [] : [new UserFunction(key, { captures }, method)];
    const picking = step('firstInOrder', method, { count, ascending });
    const partials = await this.run(step('withSortKey', method, undefined, ...keying), picking);
    return mergeHere(partials, picking, step('values', method));
  }
}

function foldStep(
  method: string,
  zeroValue: unknown,
  fn: unknown,
  options: FunctionOptions | undefined,
): UserStep {
  return step(
    'fold',
    method,
    encodeArgument(zeroValue, method, 'zeroValue'),
    new UserFunction(fn, options, method),
  );
}

function onlyOne<T>(method: string, results: readonly T[]): T {
  if (results.length === 0) throw emptyRdd(method);
  return results[0];
}
