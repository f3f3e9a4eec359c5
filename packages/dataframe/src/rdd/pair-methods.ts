import type { Loose } from '../loose.js';
import { UserFunction } from '../user-function/user-function.js';
import type { FunctionOptions } from '../user-function/user-function.js';
import { encodeArgument, invalidArgument, optional, wholeNumber } from './arguments.js';
import type { ShuffleOptions } from './arguments.js';
import type { Element, KeyOf, Many, Mapper, Reducer, Total, ValueIn } from './element-types.js';
import { cogrouped, combined, shuffleByKey, sorted } from './exchange.js';
import type { JoinKind } from './keyed-operations.js';
import type { Lineage } from './lineage.js';
import { mergeHere, step } from './pipeline.js';
import type { Pipeline, UserStep } from './pipeline.js';
import { RddActions } from './rdd-actions.js';
import type { RDD } from './rdd.js';
import type { OperationName } from './run-steps.js';

/** A number of partitions, or options. */
export type Partitioning = number | ShuffleOptions;

/** An RDD with the keys of `T` and other values. */
type Keyed<T, Value> = RDD<[KeyOf<T>, Value]>;

export interface SortOptions extends ShuffleOptions {
  /** False puts the largest first. */
  readonly ascending?: boolean;
}

export function lineageOf(other: unknown, method: string): Lineage {
  if (other instanceof RddActions) return other.lineage;
  throw invalidArgument(method, 'other', 'an RDD', other);
}

/** The methods of an RDD of `[key, value]` pairs. Keys are compared by their contents. */
export abstract class PairMethods<T> extends RddActions<T> {
  /** The first of each pair, repeats included. */
  keys(): RDD<KeyOf<T>> {
    return this.withSteps(step('keys', 'keys'));
  }

  /** The second of each pair. */
  values(): RDD<ValueIn<T>> {
    return this.withSteps(step('values', 'values'));
  }

  /** Changes each value, and keeps its key. */
  mapValues<U extends Element = Loose>(fn: Mapper<ValueIn<T>, U>, options?: FunctionOptions): Keyed<T, U> {
    return this.withFunction('mapValues', fn, options);
  }

  /** Makes any number of values from each value, and pairs each with its key. */
  flatMapValues<U = Loose>(fn: Mapper<ValueIn<T>, Many<U>>, options?: FunctionOptions): Keyed<T, U> {
    return this.withFunction('flatMapValues', fn, options);
  }

  /** `words.map((word) => [word, 1]).reduceByKey((a, b) => a + b)`. */
  reduceByKey(
    fn: Reducer<ValueIn<T>>,
    numPartitions?: Partitioning,
    options?: FunctionOptions,
  ): Keyed<T, ValueIn<T>> {
    const method = 'reduceByKey';
    const { captures, numPartitions: count } = optional(method, [numPartitions, options], 'numPartitions');
    const reducing = step(method, method, undefined, new UserFunction(fn, { captures }, method));
    return this.wrap(combined(this.lineage, count, reducing, reducing));
  }

  /** Like `reduceByKey`, starting from `zeroValue`, which may be used more than once for a key. */
  foldByKey(
    zeroValue: ValueIn<T>,
    fn: Reducer<ValueIn<T>>,
    numPartitions?: Partitioning,
    options?: FunctionOptions,
  ): Keyed<T, ValueIn<T>> {
    const zero = encodeArgument(zeroValue, 'foldByKey', 'zeroValue');
    return this.combine('foldByKey', 'aggregateByKey', zero, [fn, fn], [numPartitions, options]);
  }

  /** A copy of `zeroValue` starts each key in each partition. */
  aggregateByKey<U>(
    zeroValue: U,
    seqFunc: Reducer<Total<U>, ValueIn<T>>,
    combFunc: Reducer<Total<U>>,
    numPartitions?: Partitioning,
    options?: FunctionOptions,
  ): Keyed<T, Total<U>> {
    const zero = encodeArgument(zeroValue, 'aggregateByKey', 'zeroValue');
    return this.combine(
      'aggregateByKey',
      'aggregateByKey',
      zero,
      [seqFunc, combFunc],
      [numPartitions, options],
    );
  }

  /** Builds a result for each key: from its first value, by adding a value, and by merging two results. */
  combineByKey<U = Loose>(
    createCombiner: Mapper<ValueIn<T>, U>,
    mergeValue: Reducer<U, ValueIn<T>>,
    mergeCombiners: Reducer<U>,
    numPartitions?: Partitioning,
    options?: FunctionOptions,
  ): Keyed<T, U> {
    const functions = [createCombiner, mergeValue, mergeCombiners];
    return this.combine('combineByKey', 'combineByKey', undefined, functions, [numPartitions, options]);
  }

  /** Each key with an array of its values, in their order. */
  groupByKey(numPartitions?: Partitioning): Keyed<T, ValueIn<T>[]> {
    return this.cogroupThen('groupByKey', [], numPartitions, step('onlySide', 'groupByKey'));
  }

  /** Each key with its values here and its values in `other`. */
  cogroup<U>(other: RDD<U>, numPartitions?: Partitioning): Keyed<T, [ValueIn<T>[], ValueIn<U>[]]> {
    return this.cogroupThen('cogroup', [other], numPartitions);
  }

  /** `cogroup` for any number of RDDs. */
  groupWith(...others: RDD[]): Keyed<T, Loose[][]> {
    return this.cogroupThen('groupWith', others, undefined);
  }

  /** `[key, [left, right]]` for each two pairs with one key. */
  join<U>(other: RDD<U>, numPartitions?: Partitioning): Keyed<T, [ValueIn<T>, ValueIn<U>]> {
    return this.joined('join', 'inner', other, numPartitions);
  }

  /** Like `join`, but keeps this side's unmatched pairs, as `[key, [value, null]]`. */
  leftOuterJoin<U>(other: RDD<U>, numPartitions?: Partitioning): Keyed<T, [ValueIn<T>, ValueIn<U> | null]> {
    return this.joined('leftOuterJoin', 'left', other, numPartitions);
  }

  /** Like `join`, but keeps the other side's unmatched pairs, as `[key, [null, value]]`. */
  rightOuterJoin<U>(other: RDD<U>, numPartitions?: Partitioning): Keyed<T, [ValueIn<T> | null, ValueIn<U>]> {
    return this.joined('rightOuterJoin', 'right', other, numPartitions);
  }

  /** Like `join`, but keeps the keys of both sides, with null for the side that lacks one. */
  fullOuterJoin<U>(
    other: RDD<U>,
    numPartitions?: Partitioning,
  ): Keyed<T, [ValueIn<T> | null, ValueIn<U> | null]> {
    return this.joined('fullOuterJoin', 'full', other, numPartitions);
  }

  /** The pairs whose key `other` lacks. */
  subtractByKey(other: RDD, numPartitions?: Partitioning): RDD<T> {
    return this.cogroupThen('subtractByKey', [other], numPartitions, step('subtractByKey', 'subtractByKey'));
  }

  /** Puts each pair in the partition that its key's hash, or `partitionFunc(key)`, gives. */
  partitionBy(
    numPartitions: number,
    partitionFunc?: Mapper<KeyOf<T>, number>,
    options?: FunctionOptions,
  ): RDD<T> {
    const method = 'partitionBy';
    wholeNumber(numPartitions, 1, method, 'numPartitions');
    const { captures, partitionFunc: given } = optional(method, [partitionFunc, options], 'partitionFunc');
    const functions = given ? [new UserFunction(given, { captures }, method)] : [];
    const build = async (): Promise<Pipeline> =>
      (await shuffleByKey(await this.lineage.pipeline(), method, numPartitions, ...functions)).pipeline();
    return this.wrap(
      this.lineage.derive(method, build, { steps: [step('routeByKey', method, 0, ...functions)] }),
    );
  }

  /** Orders the pairs across all partitions: `sortByKey({ ascending: false })`. */
  sortByKey(options?: SortOptions & { keyfunc?: Mapper<KeyOf<T>, unknown> }): RDD<T>;
  sortByKey(
    ascending: boolean,
    numPartitions?: number | null,
    keyfunc?: Mapper<KeyOf<T>, unknown>,
    options?: FunctionOptions,
  ): RDD<T>;
  sortByKey(...given: unknown[]): RDD<T> {
    const method = 'sortByKey';
    const {
      ascending = true,
      numPartitions,
      keyfunc,
      captures,
    } = optional(method, given, 'ascending', 'numPartitions', 'keyfunc');
    const functions = keyfunc ? [new UserFunction(keyfunc, { captures }, method)] : [];
    return this.wrap(
      sorted(this.lineage, step('keyByKey', method, undefined, ...functions), ascending, numPartitions),
    );
  }

  /** How many pairs each key has, as a `Map` on the driver. */
  async countByKey(): Promise<Map<KeyOf<T>, number>> {
    return this.tally('countByKey', step('keys', 'countByKey'));
  }

  /** A key that comes more than once has its last value. */
  async collectAsMap(): Promise<Map<KeyOf<T>, ValueIn<T>>> {
    const keepingLast = step('lastByKey', 'collectAsMap');
    return new Map(await mergeHere(await this.run(keepingLast), keepingLast));
  }

  /** Like `reduceByKey`, but gives a `Map` on the driver. */
  async reduceByKeyLocally(
    fn: Reducer<ValueIn<T>>,
    options?: FunctionOptions,
  ): Promise<Map<KeyOf<T>, ValueIn<T>>> {
    const method = 'reduceByKeyLocally';
    const reducing = step('reduceByKey', method, undefined, new UserFunction(fn, options, method));
    return new Map(await mergeHere(await this.run(reducing), reducing));
  }

  /** The values of one key. */
  async lookup(key: KeyOf<T>): Promise<ValueIn<T>[]> {
    return this.run(step('lookup', 'lookup', encodeArgument(key, 'lookup', 'key')));
  }

  /** @internal */
  protected abstract wrap(lineage: Lineage): RDD;

  /** @internal */
  protected withSteps(...steps: UserStep[]): RDD {
    return this.wrap(this.lineage.followedBy(...steps));
  }

  /** @internal */
  protected withFunction(method: OperationName, fn: unknown, options: FunctionOptions | undefined): RDD {
    return this.withSteps(step(method, method, undefined, new UserFunction(fn, options, method)));
  }

  /** @internal */
  protected cogroupThen(
    method: string,
    others: readonly RDD[],
    partitioning: unknown,
    ...steps: UserStep[]
  ): RDD {
    const parents = [this.lineage, ...others.map((other) => lineageOf(other, method))];
    const groups = cogrouped(
      parents,
      method,
      optional(method, [partitioning], 'numPartitions').numPartitions,
    );
    return this.wrap(steps.length > 0 ? groups.followedBy(...steps) : groups);
  }

  private joined(method: string, kind: JoinKind, other: RDD, partitioning: unknown): RDD {
    return this.cogroupThen(method, [other], partitioning, step('join', method, kind));
  }

  /** The last function merges the totals that the others make in each partition. */
  private combine(
    method: string,
    operation: OperationName,
    args: unknown,
    given: unknown[],
    rest: unknown[],
  ): RDD {
    const { captures, numPartitions } = optional(method, rest, 'numPartitions');
    const functions = given.map((fn) => new UserFunction(fn, { captures }, method));
    const before = step(operation, method, args, ...functions.slice(0, -1));
    const after = step('reduceByKey', method, undefined, ...functions.slice(-1));
    return this.wrap(combined(this.lineage, numPartitions, before, after));
  }
}
