import { isValid, validityOf } from './batch.js';
import type { Batch, ColumnData, FixedArray, FixedColumn } from './batch.js';
import type { FixedArrayClass } from './storage.js';

/** Up to this many bytes, a loop is faster than a view and a copy. */
const SHORT_VALUE = 32;

/** A 64-bit integer is moved as two halves, which makes no bigint. */
function wordsOf(values: FixedArray): Exclude<FixedArray, BigInt64Array> {
  if (!(values instanceof BigInt64Array)) return values;
  return new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
}

function takeFixed({ values, length }: FixedColumn, rows: Int32Array): FixedArray {
  const ArrayClass = (values instanceof Uint8Array ? Uint8Array : values.constructor) as FixedArrayClass;
  const taken = new ArrayClass(length === 0 ? 0 : (values.length / length) * rows.length);
  const [source, target] = [wordsOf(values), wordsOf(taken)];
  const width = source.length / length;
  for (let at = 0; at < rows.length; at++) {
    for (let word = 0; word < width; word++) target[at * width + word] = source[rows[at] * width + word];
  }
  return taken;
}

function takeBytes(source: Uint8Array, starts: Int32Array, rows: Int32Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let next = 0;
  for (const row of rows) {
    const end = starts[row + 1];
    if (end - starts[row] <= SHORT_VALUE) {
      for (let at = starts[row]; at < end; at++) bytes[next++] = source[at];
    } else {
      bytes.set(source.subarray(starts[row], end), next);
      next += end - starts[row];
    }
  }
  return bytes;
}

function takeColumn(column: ColumnData, rows: Int32Array): ColumnData {
  const { length } = rows;
  const validity = column.validity && validityOf(length, (at) => isValid(column, rows[at]));
  if (column.layout === 'fixed')
    return { layout: 'fixed', length, validity, values: takeFixed(column, rows) };
  if (column.layout === 'struct') {
    const fields = column.fields.map((field) => takeColumn(field, rows));
    return { layout: 'struct', length, validity, fields };
  }
  const starts = column.offsets;
  const offsets = new Int32Array(length + 1);
  for (let at = 0; at < length; at++) offsets[at + 1] = offsets[at] + starts[rows[at] + 1] - starts[rows[at]];
  if (column.layout === 'bytes') {
    const bytes = takeBytes(column.bytes, starts, rows, offsets[length]);
    return { layout: 'bytes', length, validity, offsets, bytes };
  }
  const items = new Int32Array(offsets[length]);
  let next = 0;
  for (const row of rows) for (let item = starts[row]; item < starts[row + 1]; item++) items[next++] = item;
  return { layout: 'list', length, validity, offsets, items: takeColumn(column.items, items) };
}

/** A copy of these rows, in this order. A row may be named several times. */
export function takeRows(batch: Batch, rows: Int32Array): Batch {
  return { rowCount: rows.length, columns: batch.columns.map((column) => takeColumn(column, rows)) };
}
