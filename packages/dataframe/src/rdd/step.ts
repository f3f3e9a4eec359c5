import { isPlainObject } from '../batch/write-values.js';
import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';
import type { BatchPlace } from '../stage/partition-stage.js';
import type { AnyFunction } from '../user-function/portable-function.js';
import type { PairTable } from './key-equality.js';

/** A user's function. It may return a promise, and its failures are already worded. */
export interface StepFunction extends AnyFunction {
  readonly label: string;
}

export interface StepContext<Args = Loose> {
  /** The RDD method that the step is part of, for messages. */
  readonly method: string;
  readonly functions: readonly StepFunction[];
  readonly args: Args;
  readonly place: BatchPlace;
  /** Empty at first, and kept from one piece of the partition to the next. */
  readonly table: PairTable;
}

/** Turns the elements of a partition into others. It owns the array that it is given. */
export type Operation<Args = Loose> = (
  elements: Loose[],
  context: StepContext<Args>,
) => Loose[] | Promise<Loose[]>;

/** A row of two fields counts as a pair, as it does in PySpark. */
export function asPair(element: unknown, method: string): readonly [Loose, Loose] {
  const pair = Array.isArray(element) || !isPlainObject(element) ? element : Object.values(element);
  if (Array.isArray(pair) && pair.length === 2) return pair as [Loose, Loose];
  throw new HibanaError(
    'NOT_A_PAIR',
    `${method} needs pairs, but an element is ${describeValue(element)}. Map each element to [key, value] first.`,
  );
}
