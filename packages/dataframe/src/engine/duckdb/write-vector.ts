// The crossing into DuckDB: Arrow's buffers are copied straight into its vectors' memory.
import type { BytesColumn, ColumnData, FixedColumn, ListColumn, StructColumn } from '../../batch/batch.js';
import { storageOf } from '../../batch/storage.js';
import { HibanaError } from '../../errors.js';
import type { DataType, DecimalType } from '../../types/data-type.js';
import { duckdb } from './bindings.js';
import type { Vector } from './bindings.js';
import { decimalBytes, LIST_ENTRY, STRING_HEADER } from './logical-type.js';

function copyData(vector: Vector, data: ArrayBufferView): void {
  duckdb().copy_data_to_vector(vector, 0, data.buffer as ArrayBuffer, data.byteOffset, data.byteLength);
}

function narrowDecimals({ values, length }: FixedColumn, type: DecimalType): ArrayBufferView {
  const width = decimalBytes(type);
  if (width === 16) return values;
  const wide = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const narrow = new Uint8Array(length * width);
  for (let row = 0; row < length; row++) {
    for (let byte = 0; byte < width; byte++) narrow[row * width + byte] = wide[row * 16 + byte];
  }
  return narrow;
}

/** Has DuckDB copy all the text into the vector's own heap in one call, and gives the address of the copy. */
function storeInHeap(vector: Vector, bytes: Uint8Array): number {
  if (bytes.length <= STRING_HEADER.longestInline) return 0;
  duckdb().vector_assign_string_element_len(vector, 0, bytes);
  const header = duckdb().vector_get_data(vector, STRING_HEADER.bytes);
  const [length, , low, high] = new Uint32Array(header.buffer, header.byteOffset, STRING_HEADER.words);
  if (length === bytes.length) return low + high * 2 ** 32;
  throw new HibanaError(
    'INVALID_UTF8_STRING',
    'A stage made a string column that is not valid UTF-8. Use the type binary for such bytes.',
  );
}

function writeStrings(vector: Vector, { length, offsets, bytes }: BytesColumn): void {
  const heap = storeInHeap(vector, bytes.subarray(0, offsets[length]));
  const words = new Uint32Array(length * STRING_HEADER.words);
  const headers = new Uint8Array(words.buffer);
  for (let row = 0; row < length; row++) {
    const start = offsets[row];
    const count = offsets[row + 1] - start;
    const isInline = count <= STRING_HEADER.longestInline;
    words[row * 4] = count;
    for (let byte = isInline ? count - 1 : 3; byte >= 0; byte--)
      headers[row * 16 + 4 + byte] = bytes[start + byte];
    if (isInline) continue;
    words[row * 4 + 2] = heap + start;
    words[row * 4 + 3] = (heap + start) / 2 ** 32;
  }
  copyData(vector, headers);
}

function writeLists(vector: Vector, { length, offsets, items }: ListColumn, itemType: DataType): void {
  const entries = new Uint32Array(length * LIST_ENTRY.words);
  for (let row = 0; row < length; row++) {
    entries[row * 4] = offsets[row];
    entries[row * 4 + 2] = offsets[row + 1] - offsets[row];
  }
  copyData(vector, entries);
  duckdb().list_vector_reserve(vector, items.length);
  duckdb().list_vector_set_size(vector, items.length);
  writeVector(duckdb().list_vector_get_child(vector), items, itemType);
}

function bothValid(own: Uint8Array | null, parent: Uint8Array | null): Uint8Array | null {
  return own && parent ? own.map((bits, index) => bits & parent[index]) : (own ?? parent);
}

/** DuckDB expects the fields of a null struct to be null, so they get the validity of their `parent` too. */
export function writeVector(
  vector: Vector,
  column: ColumnData,
  type: DataType,
  parent: Uint8Array | null = null,
): void {
  if (column.length === 0) return;
  const validity = bothValid(column.validity, parent);
  const storage = storageOf(type);
  if (storage.layout === 'fixed') {
    const fixed = column as FixedColumn;
    copyData(vector, type.kind === 'decimal' ? narrowDecimals(fixed, type) : fixed.values);
  } else if (storage.layout === 'bytes') {
    writeStrings(vector, column as BytesColumn);
  } else if (storage.layout === 'list') {
    writeLists(vector, column as ListColumn, storage.items);
  } else {
    const { fields } = column as StructColumn;
    storage.fields.forEach((field, index) =>
      writeVector(duckdb().struct_vector_get_child(vector, index), fields[index], field, validity),
    );
    if (fields.length === 0)
      writeValidity(
        duckdb().struct_vector_get_child(vector, 0),
        new Uint8Array((column.length + 7) >> 3),
        column.length,
      );
  }
  if (validity) writeValidity(vector, validity, column.length);
}

function writeValidity(vector: Vector, validity: Uint8Array, length: number): void {
  duckdb().vector_ensure_validity_writable(vector);
  duckdb().copy_data_to_vector_validity(
    vector,
    0,
    validity.buffer as ArrayBuffer,
    validity.byteOffset,
    (length + 7) >> 3,
  );
}
