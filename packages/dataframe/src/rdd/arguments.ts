// Checks of what users pass to the methods of an RDD.
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Row } from '../loose.js';
import { isModuleFunction } from '../user-function/user-function.js';
import type { FunctionOptions } from '../user-function/user-function.js';
import { encodeValue } from '../user-function/value-codec.js';

/** The options of a method that shuffles. */
export interface ShuffleOptions extends FunctionOptions {
  /** How many partitions the result has. */
  readonly numPartitions?: number;
}

export function invalidArgument(method: string, name: string, wanted: string, value: unknown): Error {
  return new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `The \`${name}\` of ${method} must be ${wanted}, not ${describeValue(value)}.`,
  );
}

export function wholeNumber(value: unknown, least: number, method: string, name: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw invalidArgument(method, name, `a whole number of at least ${least}`, value);
}

const CHECKS: Record<string, (value: unknown, method: string, name: string) => unknown> = {
  numPartitions: positive,
  numSlices: positive,
  minPartitions: positive,
  seed: (value, method, name) => wholeNumber(value, Number.MIN_SAFE_INTEGER, method, name),
  depth: positive,
  captures(value, method) {
    if (typeof value !== 'object')
      throw invalidArgument(method, 'options', 'like { captures: { vocab } }', value);
  },
  ascending: flag,
  shuffle: flag,
  withReplacement: flag,
  preservesPartitioning: flag,
};

function positive(value: unknown, method: string, name: string): void {
  wholeNumber(value, 1, method, name);
}

function flag(value: unknown, method: string, name: string): void {
  if (typeof value !== 'boolean') throw invalidArgument(method, name, 'true or false', value);
}

/**
 * Reads a method's optional arguments: by position in the order of `names`, then perhaps an object with
 * more of them by name. `captures` is always allowed there.
 */
export function optional(method: string, all: readonly unknown[], ...names: string[]): Row {
  const given = all.slice(0, all.findLastIndex((value) => value !== undefined) + 1);
  // A `{ module, export }` at the end is a function, not the options.
  const closed = isModuleFunction(given.at(-1)) ? [...given, {}] : given;
  const named = Object.entries(keywordArguments<Row>(method, [...names, 'captures'], closed));
  const chosen = named.filter(([, value]) => value !== null);
  for (const [name, value] of chosen) CHECKS[name]?.(value, method, name);
  return Object.fromEntries(chosen);
}

/** A value that goes to the workers beside a function, such as a zero or a key. */
export function encodeArgument(value: unknown, method: string, name: string): Uint8Array {
  return encodeValue(value, ({ what }) =>
    invalidArgument(method, name, `plain data, without ${what}`, value),
  );
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 48);
}
