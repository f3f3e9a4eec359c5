// The flat columns of Arrow data. A slice has its own view of `values` and `valueOffsets`, but shares bitmaps.
import { isUtf8 } from 'node:buffer';
import type * as Arrow from 'apache-arrow';
import { bytesColumn, fixedColumn, structColumn } from '../batch/batch.js';
import type { BytesColumn, FixedArray, StructColumn } from '../batch/batch.js';
import { writeUnscaled } from '../batch/decimal.js';
import { MILLIS_PER_DAY } from '../batch/read-values.js';
import { storageOf } from '../batch/storage.js';
import type { Loose } from '../loose.js';
import type { DataType } from '../types/data-type.js';
import { ArrowId, YEAR_MONTH_UNIT } from './arrow-types.js';

/** Rows of some Arrow data, in the order wanted; -1 stands for null. */
export type Picks = Int32Array;

/** Throws the error for a column that cannot be converted. */
export type Refuse = (problem: string) => never;

const HALF_PRECISION = 0;
const DAY_UNIT = 0;
const VIEW_BYTES = 16;
const INLINE_BYTES = 12;

export function hasBit(bitmap: Uint8Array, position: number): boolean {
  return (bitmap[position >> 3] & (1 << (position & 7))) !== 0;
}

function fromHalf(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return exponent === 0 ? sign * 2 ** -14 * fraction : sign * 2 ** (exponent - 15) * (1 + fraction);
}

/** Units count from 0: seconds, milliseconds, microseconds, nanoseconds. */
function toMicros(value: bigint, unit: number): bigint {
  if (unit < 3) return value * 1000n ** BigInt(2 - unit);
  return value / 1000n - (value % 1000n < 0n ? 1n : 0n);
}

function unscaledAt({ values, stride }: Arrow.Data, row: number): bigint {
  let unscaled = 0n;
  for (let word = stride - 1; word >= 0; word--)
    unscaled = (unscaled << 32n) | BigInt(values[row * stride + word]);
  return BigInt.asIntN(32 * stride, unscaled);
}

/** Reads a row in the unit that a batch stores; undefined where Arrow's array holds just that. */
function convertingReader(data: Arrow.Data<Loose>): ((row: number) => number | bigint) | undefined {
  const { type, values, offset } = data;
  switch (type.typeId) {
    case ArrowId.bool:
      return (row) => Number(hasBit(values, offset + row));
    case ArrowId.float:
      return type.precision === HALF_PRECISION ? (row) => fromHalf(values[row]) : undefined;
    case ArrowId.decimal:
      return (row) => unscaledAt(data, row);
    case ArrowId.date:
      return type.unit === DAY_UNIT ? undefined : (row) => Math.floor(Number(values[row]) / MILLIS_PER_DAY);
    case ArrowId.timestamp:
    case ArrowId.duration:
      return (row) => toMicros(values[row], type.unit);
    case ArrowId.interval:
      if (type.unit === YEAR_MONTH_UNIT) return undefined;
      return (row) => BigInt(values[2 * row] * MILLIS_PER_DAY + values[2 * row + 1]) * 1000n;
    default:
      return undefined;
  }
}

export function fixedValues(data: Arrow.Data, picks: Picks, type: DataType, refuse: Refuse): FixedArray {
  const { array, width } = storageOf(type) as ReturnType<typeof storageOf> & { layout: 'fixed' };
  const stored: Loose = new array(picks.length * width);
  const converting = convertingReader(data);
  const { values } = data;
  if (!converting && width === 1 && values instanceof array) {
    for (let at = 0; at < picks.length; at++) if (picks[at] >= 0) stored[at] = values[picks[at]];
    return stored;
  }
  const read = converting ?? ((row: number): number | bigint => values[row]);
  const isFloating = type.kind === 'float' || type.kind === 'double';
  const toStored = stored instanceof BigInt64Array ? BigInt : Number;
  for (let at = 0; at < picks.length; at++) {
    if (picks[at] < 0) continue;
    const value = toStored(read(picks[at]));
    if (type.kind === 'decimal') {
      writeUnscaled(stored, at, value as bigint);
      continue;
    }
    stored[at] = value;
    if (!isFloating && stored[at] !== value) refuse(`${value} is out of the range of ${type}`);
  }
  return stored;
}

/** Arrow has months and days in 32 bits each, and then nanoseconds in 64. */
export function calendarValues({ values }: Arrow.Data, picks: Picks): StructColumn {
  const word = (index: number): Int32Array => picks.map((row) => (row < 0 ? 0 : values[4 * row + index]));
  const [months, days, low, high] = [0, 1, 2, 3].map(word);
  const micros = BigInt64Array.from(
    picks,
    (_, at) => ((BigInt(high[at]) << 32n) | BigInt(low[at] >>> 0)) / 1000n,
  );
  return structColumn(picks.length, [fixedColumn(months), fixedColumn(days), fixedColumn(micros)]);
}

function bytesReader({ type, values, valueOffsets, stride, ...data }: Loose): (row: number) => Uint8Array {
  if (type.typeId === ArrowId.fixedSizeBinary)
    return (row) => values.subarray(row * stride, (row + 1) * stride);
  if (type.typeId !== ArrowId.utf8View && type.typeId !== ArrowId.binaryView) {
    return (row) => values.subarray(Number(valueOffsets[row]), Number(valueOffsets[row + 1]));
  }
  const views = new DataView(values.buffer, values.byteOffset, values.byteLength);
  return (row) => {
    const view = row * VIEW_BYTES;
    const size = views.getInt32(view, true);
    if (size <= INLINE_BYTES) return values.subarray(view + 4, view + 4 + size);
    const start = views.getInt32(view + 12, true);
    return data.variadicBuffers[views.getInt32(view + 8, true)].subarray(start, start + size);
  };
}

/** Whether every row is UTF-8: all the bytes are, and no row starts inside a character. */
export function holdsText({ offsets, bytes }: Pick<BytesColumn, 'offsets' | 'bytes'>): boolean {
  return (
    isUtf8(bytes) && offsets.every((offset) => offset === bytes.length || (bytes[offset] & 0xc0) !== 0x80)
  );
}

export function bytesValues(data: Arrow.Data, picks: Picks, type: DataType, refuse: Refuse): BytesColumn {
  const read = bytesReader(data);
  const offsets = new Int32Array(picks.length + 1);
  for (let at = 0, size = 0; at < picks.length; at++) {
    if (picks[at] >= 0) size += read(picks[at]).length;
    if (size >= 2 ** 31) refuse('one batch holds at most 2 GiB of a column');
    offsets[at + 1] = size;
  }
  const bytes = new Uint8Array(offsets[picks.length]);
  for (let at = 0; at < picks.length; at++) {
    if (offsets[at + 1] > offsets[at]) bytes.set(read(picks[at]), offsets[at]);
  }
  const column = bytesColumn(offsets, bytes);
  if (type.kind === 'string' && !holdsText(column)) refuse('it has text that is not UTF-8');
  return column;
}
