// The steps of actions. Each gives a few partial results for a partition; most serve again on the driver,
// to merge those.
import { exactNumber } from '../batch/read-values.js';
import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';
import { isThenable } from '../user-function/function-failure.js';
import { zeroMaker } from './keyed-operations.js';
import { mapAll } from './narrow-operations.js';
import { momentsOf } from './stat-counter.js';
import type { Operation, StepFunction } from './step.js';
import { compareValues } from './value-order.js';

async function fold(
  start: unknown,
  elements: readonly unknown[],
  from: number,
  fn: StepFunction,
): Promise<Loose[]> {
  let total = start;
  for (let index = from; index < elements.length; index++) {
    total = fn(total, elements[index]);
    if (isThenable(total)) total = await total;
  }
  return [total];
}

function asNumeric(element: unknown, method: string): number | bigint {
  if (typeof element === 'number' || typeof element === 'bigint') return element;
  if (typeof element === 'boolean') return Number(element);
  throw new HibanaError(
    'NOT_NUMERIC',
    `${method} needs numbers, but an element is ${describeValue(element)}. Map or filter the elements first.`,
  );
}

/** Whole numbers add up exactly, as Python's do: past 2^53 the sum is a bigint. */
function add(left: number | bigint, right: number | bigint): number | bigint {
  const sum = Number(left) + Number(right);
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(sum) <= Number.MAX_SAFE_INTEGER)
    return sum;
  const isWhole = (term: unknown): boolean => typeof term === 'bigint' || Number.isSafeInteger(term);
  return isWhole(left) && isWhole(right) ? exactNumber(BigInt(left) + BigInt(right)) : sum;
}

/** The first `count` of the pairs `[sort key, element]` in order; of equal ones, the earliest. */
const firstInOrder: Operation<{ count: number; ascending: boolean }> = (
  pairs,
  { args: { count, ascending } },
) => {
  const compare = (left: Loose, right: Loose): number =>
    (ascending ? 1 : -1) * compareValues(left[0], right[0]);
  let kept: unknown[] = [];
  let cutOff: unknown;
  for (const pair of pairs) {
    if (cutOff !== undefined && compare(pair, cutOff) >= 0) continue;
    if (kept.push(pair) < 2 * count) continue;
    kept = kept.sort(compare).slice(0, count);
    cutOff = kept.at(-1);
  }
  return kept.sort(compare).slice(0, count);
};

/** Each bucket holds its lower edge, and the last one its upper edge too. */
const histogram: Operation<readonly Loose[]> = (elements, { args: edges }) => {
  const counts = edges.slice(1).map(() => 0);
  for (const element of elements) {
    if (element === null || element === undefined || Number.isNaN(element)) continue;
    if (compareValues(element, edges[0]) < 0 || compareValues(element, edges.at(-1)) > 0) continue;
    let [low, high] = [0, counts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (compareValues(edges[middle], element) <= 0) low = middle;
      else high = middle - 1;
    }
    counts[low]++;
  }
  return [counts];
};

export const SUMMARY_OPERATIONS = {
  count: (elements) => [elements.length],
  reduce: (elements, { functions }) =>
    elements.length === 0 ? [] : fold(elements[0], elements, 1, functions[0]),
  fold: (elements, { functions, args }) => fold(zeroMaker(args)(), elements, 0, functions[0]),
  sum: (elements, { method }) => [
    elements.reduce((total, element) => add(total, asNumeric(element, method)), 0),
  ],
  moments: (elements, { method }) => [
    momentsOf(elements.map((element) => Number(asNumeric(element, method)))),
  ],
  presentNumbers: (elements) => elements.filter((value) => (value ?? null) !== null && !Number.isNaN(value)),
  /** Gives `[sort key, element]`; with no function, the element is its own key. */
  async withSortKey(elements, { functions: [fn] }) {
    return (fn ? await mapAll(elements, fn) : elements).map((key, index) => [key, elements[index]]);
  },
  firstInOrder,
  histogram,
} satisfies Record<string, Operation>;
