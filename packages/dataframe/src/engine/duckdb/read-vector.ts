// The crossing out of DuckDB: its vectors' memory is copied straight into Arrow's buffers.
import { bytesColumn, isValid, listColumn, structColumn, validityOf } from '../../batch/batch.js';
import type { Batch, ColumnData, FixedArray } from '../../batch/batch.js';
import { writeUnscaled } from '../../batch/decimal.js';
import { storageOf } from '../../batch/storage.js';
import type { FixedArrayClass } from '../../batch/storage.js';
import { HibanaError } from '../../errors.js';
import type { DataType, DecimalType } from '../../types/data-type.js';
import { duckdb } from './bindings.js';
import type { DataChunk, Vector } from './bindings.js';
import { decimalBytes, LIST_ENTRY, STRING_HEADER } from './logical-type.js';

/** Memory between two strings that are less than a page apart is mapped, so one call can fetch both. */
const PAGE_BYTES = 4096;
const NULL_ROW = -1;

/** The rows to read from a vector of `size`. Rows that nothing refers to may hold stale pointers. */
interface Selection {
  readonly size: number;
  readonly length: number;
  /** Null for the first `length` rows. */
  readonly rows: Int32Array | null;
}

function wordsOf(data: Uint8Array): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.byteLength / 4);
}

function withNulls(vector: Vector, selection: Selection): Selection {
  const { size, length, rows } = selection;
  const validity = size > 0 ? duckdb().vector_get_validity(vector, Math.ceil(size / 64) * 8) : null;
  if (!validity) return selection;
  const source = { length: size, validity };
  const present = new Int32Array(length);
  for (let index = 0; index < length; index++) {
    const row = rows ? rows[index] : index;
    present[index] = row !== NULL_ROW && isValid(source, row) ? row : NULL_ROW;
  }
  return { size, length, rows: present };
}

function dataOf(vector: Vector, byteCount: number): Uint8Array {
  return byteCount === 0 ? new Uint8Array(0) : duckdb().vector_get_data(vector, byteCount);
}

function readFixed(
  vector: Vector,
  ArrayClass: FixedArrayClass,
  width: number,
  { size, length, rows }: Selection,
): FixedArray {
  const values = new ArrayClass(length * width);
  const valueBytes = ArrayClass.BYTES_PER_ELEMENT * width;
  const data = dataOf(vector, size * valueBytes);
  const bytes = new Uint8Array(values.buffer);
  if (rows === null) {
    bytes.set(data.subarray(0, bytes.length));
    return values;
  }
  const [source, target] = valueBytes % 4 === 0 ? [wordsOf(data), wordsOf(bytes)] : [data, bytes];
  const step = valueBytes / source.BYTES_PER_ELEMENT;
  for (let index = 0; index < length; index++) {
    if (rows[index] === NULL_ROW) continue;
    for (let part = 0; part < step; part++) target[index * step + part] = source[rows[index] * step + part];
  }
  return values;
}

function readDecimals(vector: Vector, type: DecimalType, selection: Selection): FixedArray {
  const bytes = decimalBytes(type);
  if (bytes === 16) return readFixed(vector, BigInt64Array, 2, selection);
  const narrow = readFixed(
    vector,
    bytes === 8 ? BigInt64Array : bytes === 4 ? Int32Array : Int16Array,
    1,
    selection,
  );
  const words = new BigInt64Array(2 * narrow.length);
  for (let row = 0; row < narrow.length; row++) writeUnscaled(words, row, BigInt(narrow[row]));
  return words;
}

/** Offsets from the lengths at one word of each row's header. */
function offsetsFrom(headers: Uint32Array, lengthWord: number, { length, rows }: Selection): Int32Array {
  const offsets = new Int32Array(length + 1);
  let total = 0;
  for (let index = 0; index < length; index++) {
    const row = rows ? rows[index] : index;
    if (row !== NULL_ROW) total += headers[row * 4 + lengthWord];
    offsets[index + 1] = total;
  }
  if (total >= 2 ** 31)
    throw new HibanaError(
      'PARTITION_TOO_LARGE',
      'A few rows of one column exceed 2 GiB. Split the values first.',
    );
  return offsets;
}

function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, count: number): void {
  // A view costs more than a short loop.
  if (count > 48) target.set(source.subarray(from, from + count), to);
  else for (let index = 0; index < count; index++) target[to + index] = source[from + index];
}

function readStrings(vector: Vector, selection: Selection, validity: Uint8Array | null): ColumnData {
  const { size, length, rows } = selection;
  const data = dataOf(vector, size * STRING_HEADER.bytes);
  const headers = wordsOf(data);
  const offsets = offsetsFrom(headers, 0, selection);
  const bytes = new Uint8Array(offsets[length]);
  const headerAt = (index: number): number => (rows ? rows[index] : index) * STRING_HEADER.bytes;
  const sizeOf = (index: number): number => offsets[index + 1] - offsets[index];
  const isInline = (index: number): boolean => sizeOf(index) <= STRING_HEADER.longestInline;
  const addressOf = (index: number): number =>
    headers[headerAt(index) / 4 + 2] + headers[headerAt(index) / 4 + 3] * 2 ** 32;
  /** The memory from one string to the last of those after it that lie close by. */
  const heapFrom = (index: number): Uint8Array => {
    const address = addressOf(index);
    let end = address + sizeOf(index);
    for (let next = index + 1; next < length; next++) {
      if (isInline(next)) continue;
      const nextAddress = addressOf(next);
      if (nextAddress < address || nextAddress - end >= PAGE_BYTES) break;
      end = Math.max(end, nextAddress + sizeOf(next));
    }
    const pointerAt = data.byteOffset + headerAt(index) + STRING_HEADER.pointerOffset;
    return duckdb().get_data_from_pointer(data.buffer as ArrayBuffer, pointerAt, end - address);
  };
  let heap: Uint8Array = new Uint8Array(0);
  let heapStart = 0;
  for (let index = 0; index < length;) {
    const start = offsets[index];
    if (isInline(index)) {
      copyBytes(data, headerAt(index) + 4, bytes, start, sizeOf(index++));
      continue;
    }
    const address = addressOf(index);
    // Strings that lie end to end are copied as one.
    let next = index + 1;
    while (next < length && !isInline(next) && addressOf(next) === address + offsets[next] - start) next++;
    const count = offsets[next] - start;
    if (address < heapStart || address + count > heapStart + heap.length) {
      heap = heapFrom(index);
      heapStart = address;
    }
    copyBytes(heap, address - heapStart, bytes, start, count);
    index = next;
  }
  return bytesColumn(offsets, bytes, validity);
}

function readLists(
  vector: Vector,
  itemType: DataType,
  selection: Selection,
  validity: Uint8Array | null,
): ColumnData {
  const { size, length, rows } = selection;
  const entries = wordsOf(dataOf(vector, size * LIST_ENTRY.bytes));
  const offsets = offsetsFrom(entries, 2, selection);
  const startOf = (index: number): number => entries[(rows ? rows[index] : index) * LIST_ENTRY.words];
  let isContiguous = true;
  for (let index = 0; index < length && isContiguous; index++) {
    isContiguous = offsets[index] === offsets[index + 1] || startOf(index) === offsets[index];
  }
  const itemRows = isContiguous ? null : new Int32Array(offsets[length]);
  for (let index = 0; itemRows && index < length; index++) {
    const shift = startOf(index) - offsets[index];
    for (let item = offsets[index]; item < offsets[index + 1]; item++) itemRows[item] = item + shift;
  }
  const items = { size: duckdb().list_vector_get_size(vector), length: offsets[length], rows: itemRows };
  return listColumn(offsets, readVector(duckdb().list_vector_get_child(vector), itemType, items), validity);
}

function readVector(vector: Vector, type: DataType, given: Selection): ColumnData {
  const selection = withNulls(vector, given);
  const { length, rows } = selection;
  const validity = rows && validityOf(length, (index) => rows[index] !== NULL_ROW);
  const storage = storageOf(type);
  switch (storage.layout) {
    case 'fixed': {
      const values =
        type.kind === 'decimal'
          ? readDecimals(vector, type, selection)
          : readFixed(vector, storage.array, 1, selection);
      return { layout: 'fixed', length, validity, values };
    }
    case 'bytes':
      return readStrings(vector, selection, validity);
    case 'list':
      return readLists(vector, storage.items, selection, validity);
    case 'struct': {
      const fields = storage.fields.map((field, index) =>
        readVector(duckdb().struct_vector_get_child(vector, index), field, selection),
      );
      return structColumn(length, fields, validity);
    }
  }
}

export function readChunk(chunk: DataChunk, types: readonly DataType[]): Batch {
  const rowCount = duckdb().data_chunk_get_size(chunk);
  const all = { size: rowCount, length: rowCount, rows: null };
  return {
    rowCount,
    columns: types.map((type, index) => readVector(duckdb().data_chunk_get_vector(chunk, index), type, all)),
  };
}
