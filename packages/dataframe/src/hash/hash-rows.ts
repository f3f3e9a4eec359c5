// Spark's hash of a row: each value that is not null is hashed with the hash so far as its seed.
import { fixedColumn, isValid } from '../batch/batch.js';
import type {
  Batch,
  BytesColumn,
  ColumnData,
  FixedColumn,
  ListColumn,
  StructColumn,
} from '../batch/batch.js';
import { readUnscaled } from '../batch/decimal.js';
import { storageOf } from '../batch/storage.js';
import type { DataType } from '../types/data-type.js';
import { murmurBytes, murmurInt, murmurLong } from './murmur3.js';
import { xxBytes, xxInt, xxLong } from './xxhash64.js';

interface Algorithm<Hash> {
  int(value: number, seed: Hash): Hash;
  long(low: number, high: number, seed: Hash): Hash;
  bytes(bytes: Uint8Array, start: number, end: number, seed: Hash): Hash;
}

type Step<Hash> = (row: number, seed: Hash) => Hash;

const SEED = 42;
const MOST_LONG_DIGITS = 18;
const FLOAT_NAN = 0x7fc00000;
const DOUBLE_NAN_HIGH = 0x7ff80000;

const MURMUR: Algorithm<number> = {
  int: murmurInt,
  long: murmurLong,
  bytes: (bytes, start, end, seed) => murmurBytes(bytes, start, end, seed, true),
};
const XX: Algorithm<bigint> = { int: xxInt, long: xxLong, bytes: xxBytes };

/** Java's `BigInteger.toByteArray`: the fewest bytes that keep the sign, the highest first. */
function twosComplement(value: bigint): Uint8Array {
  let length = 1;
  while (BigInt.asIntN(8 * length, value) !== value) length++;
  return Uint8Array.from({ length }, (_, index) =>
    Number((value >> BigInt(8 * (length - 1 - index))) & 0xffn),
  );
}

/** Both zeros hash alike, and so do all NaNs. */
function fixedStep<Hash>(
  { values }: FixedColumn,
  type: DataType,
  { int, long, bytes }: Algorithm<Hash>,
): Step<Hash> {
  if (values.BYTES_PER_ELEMENT < 4) return (row, seed) => int(values[row] as number, seed);
  const words = new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);
  if (type.kind === 'float')
    return (row, seed) =>
      int(Number.isNaN(values[row]) ? FLOAT_NAN : (values[row] as number) && words[row], seed);
  if (type.kind === 'double') {
    return (row, seed) => {
      if (values[row]) return long(words[2 * row], words[2 * row + 1], seed);
      return long(0, values[row] === 0 ? 0 : DOUBLE_NAN_HIGH, seed);
    };
  }
  if (type.kind === 'decimal') {
    if (type.precision <= MOST_LONG_DIGITS)
      return (row, seed) => long(words[4 * row], words[4 * row + 1], seed);
    return (row, seed) => {
      const digits = twosComplement(readUnscaled(values as BigInt64Array, row));
      return bytes(digits, 0, digits.length, seed);
    };
  }
  if (values.BYTES_PER_ELEMENT === 4) return (row, seed) => int(words[row], seed);
  return (row, seed) => long(words[2 * row], words[2 * row + 1], seed);
}

function fieldsStep<Hash>(
  columns: readonly ColumnData[],
  types: readonly DataType[],
  algorithm: Algorithm<Hash>,
): Step<Hash> {
  const steps = types.map((type, index) => stepFor(columns[index], type, algorithm));
  return (row, seed) => {
    let hash = seed;
    for (const step of steps) hash = step(row, hash);
    return hash;
  };
}

function presentStep<Hash>(column: ColumnData, type: DataType, algorithm: Algorithm<Hash>): Step<Hash> {
  const storage = storageOf(type);
  if (storage.layout === 'fixed') return fixedStep(column as FixedColumn, type, algorithm);
  if (storage.layout === 'struct')
    return fieldsStep((column as StructColumn).fields, storage.fields, algorithm);
  if (storage.layout === 'bytes') {
    const { bytes, offsets } = column as BytesColumn;
    return (row, seed) => algorithm.bytes(bytes, offsets[row], offsets[row + 1], seed);
  }
  const { items, offsets } = column as ListColumn;
  const step = stepFor(items, storage.items, algorithm);
  return (row, seed) => {
    let hash = seed;
    for (let item = offsets[row]; item < offsets[row + 1]; item++) hash = step(item, hash);
    return hash;
  };
}

function stepFor<Hash>(column: ColumnData, type: DataType, algorithm: Algorithm<Hash>): Step<Hash> {
  const step = presentStep(column, type, algorithm);
  return column.validity === null ? step : (row, seed) => (isValid(column, row) ? step(row, seed) : seed);
}

export function murmurRows({ rowCount, columns }: Batch, types: readonly DataType[]): ColumnData {
  const step = fieldsStep(columns, types, MURMUR);
  return fixedColumn(new Int32Array(rowCount).map((_, row) => step(row, SEED)));
}

export function xxRows({ rowCount, columns }: Batch, types: readonly DataType[]): ColumnData {
  const step = fieldsStep(columns, types, XX);
  return fixedColumn(new BigInt64Array(rowCount).map((_, row) => step(row, BigInt(SEED))));
}
