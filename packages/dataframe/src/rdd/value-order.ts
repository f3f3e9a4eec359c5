import { types } from 'node:util';
import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';

/** Moves surrogates above the rest of UTF-16, which gives the order of code points. */
function codePointRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

function compareTexts(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const leftUnit = left.charCodeAt(index);
    const rightUnit = right.charCodeAt(index);
    if (leftUnit !== rightUnit) return codePointRank(leftUnit) - codePointRank(rightUnit);
  }
  return left.length - right.length;
}

function compareNumbers(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

function compareSequences(left: ArrayLike<unknown>, right: ArrayLike<unknown>): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const order = compareValues(left[index], right[index]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';
}

/** An array's items, or a row's fields in their order. */
function sequenceOf(value: Loose): ArrayLike<unknown> | undefined {
  if (Array.isArray(value) || types.isTypedArray(value)) return value;
  const isRow = typeof value === 'object' && !types.isDate(value) && !(Symbol.iterator in value);
  return isRow ? Object.values(value) : undefined;
}

/** Python's order for numbers, strings, dates and tuples. Null comes first and NaN last, as in a DataFrame. */
export function compareValues(left: Loose, right: Loose): number {
  if (typeof left === 'string' && typeof right === 'string') return compareTexts(left, right);
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  const isLeftNull = left === null || left === undefined;
  const isRightNull = right === null || right === undefined;
  if (isLeftNull || isRightNull) return Number(isRightNull) - Number(isLeftNull);
  const leftItems = sequenceOf(left);
  const rightItems = sequenceOf(right);
  if (leftItems && rightItems) return compareSequences(leftItems, rightItems);
  if (types.isDate(left) && types.isDate(right)) return compareNumbers(left.getTime(), right.getTime());
  throw new HibanaError(
    'CANNOT_COMPARE_VALUES',
    `${describeValue(left)} and ${describeValue(right)} have no order. ` +
      'Give a key function that returns numbers, strings, dates or arrays of those.',
  );
}
