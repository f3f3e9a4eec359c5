import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';
import { isThenable } from '../user-function/function-failure.js';
import { decodeValue } from '../user-function/value-codec.js';
import { areEqual, hashKey } from './key-equality.js';
import { mapAll } from './narrow-operations.js';
import { uniform } from './random-operations.js';
import { asPair } from './step.js';
import type { Operation, StepContext } from './step.js';
import { compareValues } from './value-order.js';

export type JoinKind = 'inner' | 'left' | 'right' | 'full';

const ABSENT = Symbol('absent');

const itself = (value: unknown): unknown => value;

/** Makes a new copy of a serialised zero for each use, as functions may change theirs. */
export function zeroMaker(encoded: Uint8Array): () => Loose {
  const zero = decodeValue(encoded);
  if (typeof zero !== 'object' || zero === null) return () => zero;
  const isFlatArray = Array.isArray(zero) && zero.every((item) => typeof item !== 'object');
  return isFlatArray ? () => zero.slice() : () => decodeValue(encoded);
}

async function combine(
  elements: readonly unknown[],
  { method, table }: StepContext,
  start: (value: Loose) => Loose,
  merge: (total: Loose, value: Loose) => Loose,
): Promise<Loose[]> {
  for (let index = 0; index < elements.length; index++) {
    const given = asPair(elements[index], method);
    const pair = table.pairOf(given[0], ABSENT);
    const total = pair[1] === ABSENT ? start(given[1]) : merge(pair[1], given[1]);
    pair[1] = isThenable(total) ? await total : total;
  }
  return table.pairs;
}

function group(elements: readonly unknown[], { method, table }: StepContext): [Loose, Loose[]][] {
  for (const element of elements) {
    const given = asPair(element, method);
    (table.pairOf(given[0], undefined)[1] ??= []).push(given[1]);
  }
  return table.pairs;
}

/** Merges `[key, [side, values]]` into `[key, [values of side 0, values of side 1, ...]]`. */
const cogroup: Operation<number> = (elements, { args: sideCount, table }) => {
  for (const [key, [side, values]] of elements) {
    const sides = (table.pairOf(key, undefined)[1] ??= Array.from({ length: sideCount }, () => []));
    for (const value of values) sides[side].push(value);
  }
  return table.pairs;
};

const join: Operation<JoinKind> = (groups, { args: kind }) => {
  const results = [];
  for (const [key, [lefts, rights]] of groups) {
    if (lefts.length === 0 && (kind === 'right' || kind === 'full')) lefts.push(null);
    else if (rights.length === 0 && (kind === 'left' || kind === 'full')) rights.push(null);
    for (const left of lefts) for (const right of rights) results.push([key, [left, right]]);
  }
  return results;
};

/** Gives `[target, elements]` for each partition that gets any. */
function route(elements: readonly unknown[], targetOf: (index: number) => number): Loose[] {
  const routed = new Map<number, unknown[]>();
  for (let index = 0; index < elements.length; index++) {
    const target = targetOf(index);
    const others = routed.get(target);
    if (others) others.push(elements[index]);
    else routed.set(target, [elements[index]]);
  }
  return [...routed];
}

const routeByKey: Operation<number> = async (elements, { args: count, functions: [partitioner], method }) => {
  const keys = elements.map((element) => asPair(element, method)[0]);
  const hashes = partitioner ? await mapAll(keys, partitioner) : keys.map(hashKey);
  return route(elements, (index) => {
    if (Number.isInteger(hashes[index])) return ((hashes[index] % count) + count) % count;
    throw new HibanaError(
      'NOT_INT',
      `The partition function ${partitioner.label} returned ${describeValue(hashes[index])} for the key ` +
        `${describeValue(keys[index])}. Return a whole number.`,
    );
  });
};

/** Deals out keys that `routeByKey` has brought together, to `count` targets from `first` on. */
const routeApart: Operation<{ first: number; count: number }> = (pairs, { args: { first, count } }) =>
  route(pairs, (index) => first + Math.floor(uniform(0, hashKey(pairs[index][0])) * count));

/** The elements are `[sort key, element]`. A key goes to the range of the first bound that is not below it. */
const routeByRange: Operation<{ bounds: Uint8Array; ascending: boolean }> = (elements, { args }) => {
  const bounds = decodeValue(args.bounds);
  return route(elements, (index) => {
    let [low, high] = [0, bounds.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareValues(bounds[middle], elements[index][0]) < 0) low = middle + 1;
      else high = middle;
    }
    return args.ascending ? low : bounds.length - low;
  });
};

/** The elements are `[element, index]`, and each target gets an even range of them. */
const routeByIndex: Operation<{ count: number; total: number }> = (elements, { args: { count, total } }) =>
  route(
    elements.map((pair) => pair[0]),
    (index) => Math.ceil(((elements[index][1] + 1) * count) / total) - 1,
  );

export const KEYED_OPERATIONS = {
  reduceByKey: (elements, context) => combine(elements, context, itself, context.functions[0]),
  combineByKey: (elements, context) => combine(elements, context, context.functions[0], context.functions[1]),
  aggregateByKey(elements, context) {
    const [add] = context.functions;
    const zero = zeroMaker(context.args);
    return combine(elements, context, (value) => add(zero(), value), add);
  },
  sumByKey: (elements, context) => combine(elements, context, itself, (total, count) => total + count),
  lastByKey: (elements, context) => combine(elements, context, itself, (_, value) => value),
  groupSide: (elements, context) =>
    group(elements, context).map(([key, values]) => [key, [context.args, values]]),
  cogroup,
  onlySide: (groups) => groups.map(([key, [values]]) => [key, values]),
  join,
  subtractByKey: (groups) =>
    groups.flatMap(([key, [lefts, rights]]) =>
      rights.length > 0 ? [] : lefts.map((left: unknown) => [key, left]),
    ),
  sharedKeys: (groups) =>
    groups.filter(([, [lefts, rights]]) => lefts.length > 0 && rights.length > 0).map(([key]) => key),
  distinct(elements, { table }) {
    for (const element of elements) table.pairOf(element, null);
    return table.pairs;
  },
  lookup(elements, { args, method }) {
    const wanted = decodeValue(args);
    const pairs = elements.map((element) => asPair(element, method));
    return pairs.filter(([key]) => areEqual(key, wanted)).map((pair) => pair[1]);
  },
  /** Gives `[sort key, pair]`. */
  async keyByKey(elements, { functions: [fn], method }) {
    const keys = elements.map((element) => asPair(element, method)[0]);
    return (fn ? await mapAll(keys, fn) : keys).map((key, index) => [key, elements[index]]);
  },
  sortByKey: (elements, { args: ascending }) =>
    elements.sort((left, right) => (ascending ? 1 : -1) * compareValues(left[0], right[0])),
  routeByKey,
  routeApart,
  routeByRange,
  routeByIndex,
} satisfies Record<string, Operation>;
