// JavaScript compares arrays and objects by identity. An RDD's keys are equal when their contents are.
import { types } from 'node:util';
import { exactNumber } from '../batch/read-values.js';
import { isVector } from '../linalg/vector.js';
import type { Loose } from '../loose.js';

/** A text that equal values, and only they, share. The order of fields and of entries does not count. */
function canonicalText(value: Loose): string {
  if (typeof value === 'string') return `"${value.length}:${value}`;
  if (typeof value === 'number' && Number.isInteger(value) && !Number.isSafeInteger(value)) {
    return String(BigInt(value));
  }
  if (typeof value !== 'object' || value === null) return String(value ?? null);
  if (Array.isArray(value)) return `[${value.map(canonicalText).join()}]`;
  if (types.isDate(value)) return `date(${value.getTime()})`;
  if (types.isRegExp(value)) return `pattern(${canonicalText(String(value))})`;
  if (isVector(value)) {
    const { size, indices, values } = value.toSparse();
    return `vector(${size};${indices.join()};${values.join()})`;
  }
  if (types.isAnyArrayBuffer(value)) return canonicalText(new Uint8Array(value));
  if (types.isTypedArray(value)) return `numbers(${value.join()})`;
  if (types.isSet(value)) return `set(${Array.from(value, canonicalText).toSorted().join()})`;
  const entries = types.isMap(value) ? [...value] : Object.entries(value);
  return `{${entries.map(canonicalText).toSorted().join()}}`;
}

/** What a `Map` can compare in the place of a key, or undefined for a key that needs its canonical text. */
function primitiveOf(key: unknown): unknown {
  switch (typeof key) {
    case 'string':
    case 'boolean':
      return key;
    case 'number':
      return Number.isInteger(key) && !Number.isSafeInteger(key) ? BigInt(key) : key;
    case 'bigint':
      return exactNumber(key);
    default:
      return key === null || key === undefined ? null : undefined;
  }
}

/** Pairs found by the value of their key, in the order in which the keys first came. */
export class PairTable<Value = Loose> {
  readonly pairs: [Loose, Value][] = [];
  private readonly byPrimitive = new Map<unknown, [Loose, Value]>();
  private readonly byText = new Map<unknown, [Loose, Value]>();

  /** The key's pair, which is added with the value `absent` if the key is new. */
  pairOf(key: unknown, absent: Value): [Loose, Value] {
    const primitive = primitiveOf(key);
    const index = primitive === undefined ? this.byText : this.byPrimitive;
    const identity = primitive === undefined ? canonicalText(key) : primitive;
    let pair = index.get(identity);
    if (pair === undefined) {
      pair = [key, absent];
      index.set(identity, pair);
      this.pairs.push(pair);
    }
    return pair;
  }
}

export function areEqual(left: unknown, right: unknown): boolean {
  return left === right || canonicalText(left) === canonicalText(right);
}

/** FNV-1a, with a last mix so that the low bits depend on every character. */
function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** A whole number is its own hash and null's is 0, so that those keys land where PySpark puts them. */
export function hashKey(key: unknown): number {
  if (typeof key === 'string') return hashText(key);
  const primitive = primitiveOf(key);
  if (primitive === -1) return -2;
  if (primitive === null || typeof primitive === 'boolean' || Number.isInteger(primitive))
    return Number(primitive);
  return hashText(canonicalText(key));
}
