// The hashes and buckets of Spark's HashingTF.
import { murmurBytes, murmurInt, murmurLong } from '@hibana/dataframe/internal';

const SEED = 42;

export const NULL_HASH = SEED;

export function hashInt(value: number): number {
  return murmurInt(value, SEED);
}

export function hashLong(low: number, high: number): number {
  return murmurLong(low, high, SEED);
}

export function hashBytes(bytes: Uint8Array, start: number, end: number, asSpark2: boolean): number {
  return murmurBytes(bytes, start, end, SEED, asSpark2);
}

export function bucketOf(hash: number, buckets: number): number {
  const remainder = (hash % buckets) | 0;
  return remainder < 0 ? remainder + buckets : remainder;
}
