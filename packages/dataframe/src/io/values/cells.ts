// Builds columns straight from ranges of a text's bytes.
import { bytesColumn, type BytesColumn, type FixedColumn } from '../../batch/batch.js';
import { writeUnscaled } from '../../batch/decimal.js';
import { storageOf, type FixedArrayClass } from '../../batch/storage.js';
import type { DataType } from '../../types/data-type.js';
import { parseLong, plainDouble, shortInteger } from './number-text.js';

export const NULL_CELL = -1;

/** The values of one column as text: row `i` is `bytes[starts[i]..ends[i])`, or null if it starts at NULL_CELL. */
export interface Cells {
  readonly bytes: Buffer;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Gives what is stored for a text, or undefined if the text does not fit. */
export type TextParser = (text: string, row: number) => number | bigint | undefined;

export function grown(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * (array.length < 1 << 20 ? 8 : 2));
  larger.set(array);
  return larger;
}

export function matchesAt(bytes: Uint8Array, at: number, wanted: Uint8Array): boolean {
  for (let index = 0; index < wanted.length; index++) if (bytes[at + index] !== wanted[index]) return false;
  return true;
}

function withNull(validity: Uint8Array | null, row: number, length: number): Uint8Array {
  const bits = validity ?? new Uint8Array((length + 7) >> 3).fill(0xff);
  bits[row >> 3] &= ~(1 << (row & 7));
  return bits;
}

export function stringColumn({ bytes, starts, ends }: Cells): BytesColumn {
  const offsets = new Int32Array(starts.length + 1);
  let validity = null;
  let size = 0;
  for (let row = 0; row < starts.length; row++) {
    if (starts[row] === NULL_CELL) validity = withNull(validity, row, starts.length);
    else size += ends[row] - starts[row];
    offsets[row + 1] = size;
  }
  return bytesColumn(offsets, gather(bytes, starts, offsets), validity);
}

/** Up to this length, a loop copies sooner than a call. */
const SHORT_VALUE = 256;

function gather(source: Buffer, starts: Int32Array, offsets: Int32Array): Uint8Array {
  const target = new Uint8Array(offsets[starts.length]);
  const sourceWords = new DataView(source.buffer, source.byteOffset, source.length);
  const targetWords = new DataView(target.buffer);
  for (let row = 0; row < starts.length; row++) {
    const end = offsets[row + 1];
    let to = offsets[row];
    let from = starts[row];
    if (end - to > SHORT_VALUE) {
      target.set(new Uint8Array(source.buffer, source.byteOffset + from, end - to), to);
      continue;
    }
    for (; to + 4 <= end; to += 4, from += 4)
      targetWords.setInt32(to, sourceWords.getInt32(from, true), true);
    while (to < end) target[to++] = source[from++];
  }
  return target;
}

/** Stores a row's value, and says whether it fitted. */
type CellWriter = (row: number, start: number, end: number) => boolean;

function writtenColumn(
  cells: Cells,
  values: FixedColumn['values'],
  write: CellWriter,
  onBad: OnBad,
): FixedColumn {
  const { starts, ends } = cells;
  const { length } = starts;
  let validity = null;
  for (let row = 0; row < length; row++) {
    if (starts[row] !== NULL_CELL) {
      if (write(row, starts[row], ends[row])) continue;
      onBad(row);
    }
    validity = withNull(validity, row, length);
  }
  return { layout: 'fixed', length, validity, values };
}

/** Told of each row whose text does not fit the type. The row is null. */
export type OnBad = (row: number) => void;

function integerWriter(bytes: Buffer, values: Int32Array): CellWriter {
  return (row, start, end) => {
    let value = shortInteger(bytes, start, end);
    if (Number.isNaN(value)) value = Number(parseLong(bytes.toString('utf8', start, end)));
    values[row] = value;
    return values[row] === value;
  };
}

function longWriter(bytes: Buffer, values: BigInt64Array): CellWriter {
  const halves = new Int32Array(values.buffer);
  return (row, start, end) => {
    const value = shortInteger(bytes, start, end);
    if (Number.isNaN(value)) {
      const long = parseLong(bytes.toString('utf8', start, end));
      values[row] = long ?? 0n;
      return long !== undefined;
    }
    halves[2 * row] = value;
    halves[2 * row + 1] = Math.floor(value / 2 ** 32);
    return true;
  };
}

function parsingWriter(
  bytes: Buffer,
  values: FixedColumn['values'],
  type: DataType,
  parse: TextParser,
): CellWriter {
  const isFloating = type.kind === 'double' || type.kind === 'float';
  return (row, start, end) => {
    const plain = isFloating ? plainDouble(bytes, start, end) : NaN;
    const value = Number.isNaN(plain) ? parse(bytes.toString('utf8', start, end), row) : plain;
    if (value === undefined) return false;
    if (type.kind === 'decimal') writeUnscaled(values as BigInt64Array, row, value as bigint);
    else values[row] = value;
    return true;
  };
}

/** A column of any fixed-width type. Whole numbers and plain fractions never reach `parse`. */
export function parsedColumn(cells: Cells, type: DataType, parse: TextParser, onBad: OnBad): FixedColumn {
  const { array, width } = storageOf(type) as { array: FixedArrayClass; width: number };
  const values = new array(cells.starts.length * width);
  let write: CellWriter;
  if (type.kind === 'long') write = longWriter(cells.bytes, values as BigInt64Array);
  else if (['byte', 'short', 'integer'].includes(type.kind))
    write = integerWriter(cells.bytes, values as Int32Array);
  else write = parsingWriter(cells.bytes, values, type, parse);
  return writtenColumn(cells, values, write, onBad);
}
