import type { Loose } from '@hibana/dataframe/internal';
import { valueCode } from '../as-code.js';

/** A row's values by position, and the row as the user knows it. */
export interface Entry {
  readonly values: Loose[];
  readonly row: Loose;
}

export interface Pair {
  readonly actual?: Entry;
  readonly expected?: Entry;
  readonly isEqual: boolean;
}

type Equality = (actual: Entry, expected: Entry) => boolean;

/** Looking for a near row among all the others is quadratic, so it is done up to this many comparisons. */
const MOST_COMPARISONS = 1_000_000;

function sortKey(value: unknown): number | bigint | string {
  if (typeof value === 'number') return Number.isNaN(value) ? 'NaN' : value;
  return typeof value === 'bigint' ? value : valueCode(value ?? null);
}

function compareKeys(left: Loose[], right: Loose[]): number {
  for (const [index, key] of left.entries()) {
    const other = right[index];
    const byKind = Number(typeof key === 'string') - Number(typeof other === 'string');
    const order = byKind || Number(key > other) - Number(key < other);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

function sorted(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry) => ({ entry, keys: entry.values.map(sortKey) }))
    .sort((left, right) => compareKeys(left.keys, right.keys))
    .map(({ entry }) => entry);
}

export function pairInOrder(actual: readonly Entry[], expected: readonly Entry[], equal: Equality): Pair[] {
  return Array.from({ length: Math.max(actual.length, expected.length) }, (_, index) => ({
    actual: actual[index],
    expected: expected[index],
    isEqual: index < actual.length && index < expected.length && equal(actual[index], expected[index]),
  }));
}

/** For each actual row that has one, an expected row that is the same or, failing that, near enough. */
function partnersOf(
  actual: readonly Entry[],
  expected: readonly Entry[],
  equal: Equality,
): Map<Entry, Entry> {
  const byCode = new Map<string, Entry[]>();
  for (const entry of expected) {
    const code = valueCode(entry.values);
    if (!byCode.get(code)?.push(entry)) byCode.set(code, [entry]);
  }
  const partners = new Map<Entry, Entry>();
  for (const entry of actual) {
    const twin = byCode.get(valueCode(entry.values))?.pop();
    if (twin) partners.set(entry, twin);
  }
  const [single, free] = [actual.filter((entry) => !partners.has(entry)), [...byCode.values()].flat()];
  if (single.length * free.length > MOST_COMPARISONS) return partners;
  for (const entry of single) {
    const index = free.findIndex((candidate) => equal(entry, candidate));
    if (index >= 0) partners.set(entry, free.splice(index, 1)[0]);
  }
  return partners;
}

/** Pairs equal rows wherever they are, so that one missing row does not make all those after it differ. */
export function pairInAnyOrder(
  actual: readonly Entry[],
  expected: readonly Entry[],
  equal: Equality,
): Pair[] {
  const asGiven = pairInOrder(actual, expected, equal);
  if (asGiven.every(({ isEqual }) => isEqual)) return asGiven;
  const [left, right] = [sorted(actual), sorted(expected)];
  const bySorting = pairInOrder(left, right, equal);
  if (bySorting.every(({ isEqual }) => isEqual)) return bySorting;

  const partners = partnersOf(left, right, equal);
  const taken = new Set(partners.values());
  const free = right.filter((entry) => !taken.has(entry)).values();
  const aligned = left.map((entry) => partners.get(entry) ?? free.next().value);
  const pairs = left.map((entry, index) => {
    const partner = aligned[index];
    return { actual: entry, expected: partner, isEqual: partner !== undefined && equal(entry, partner) };
  });
  return [...pairs, ...Array.from(free, (entry) => ({ expected: entry, isEqual: false }))];
}
