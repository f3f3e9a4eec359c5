import { HibanaError } from '../errors.js';
import type { StructType } from '../types/data-type.js';
import { isValid, validityOf } from './batch.js';
import type { Batch, BytesColumn, ColumnData, FixedColumn, ListColumn, StructColumn } from './batch.js';
import type { FixedArrayClass } from './storage.js';
import { batchFromRows } from './write-values.js';

function widthOf(column: FixedColumn): number {
  return column.length === 0 ? 0 : column.values.length / column.length;
}

function rebased(offsets: Int32Array, start: number, end: number): Int32Array {
  const result = offsets.slice(start, end + 1);
  const first = result[0];
  if (first !== 0) for (let index = 0; index < result.length; index++) result[index] -= first;
  return result;
}

/** A copy, not a view: a view would keep the whole buffer alive and send all of it to a worker. */
function sliceColumn(column: ColumnData, start: number, end: number): ColumnData {
  if (start === 0 && end === column.length) return column;
  const length = end - start;
  const validity = column.validity && validityOf(length, (row) => isValid(column, start + row));
  if (column.layout === 'fixed') {
    const width = widthOf(column);
    return { layout: 'fixed', length, validity, values: column.values.slice(start * width, end * width) };
  }
  if (column.layout === 'struct') {
    return {
      layout: 'struct',
      length,
      validity,
      fields: column.fields.map((field) => sliceColumn(field, start, end)),
    };
  }
  const offsets = rebased(column.offsets, start, end);
  const [first, last] = [column.offsets[start], column.offsets[end]];
  if (column.layout === 'list')
    return { layout: 'list', length, validity, offsets, items: sliceColumn(column.items, first, last) };
  return {
    layout: 'bytes',
    length,
    validity,
    offsets,
    bytes: new Uint8Array(column.bytes.subarray(first, last)),
  };
}

export function sliceBatch(batch: Batch, start: number, end: number): Batch {
  return { rowCount: end - start, columns: batch.columns.map((column) => sliceColumn(column, start, end)) };
}

function joinArrays<Values extends FixedColumn['values']>(parts: Values[]): Values {
  const ArrayClass = (parts[0] instanceof Uint8Array ? Uint8Array : parts[0].constructor) as FixedArrayClass;
  const joined = new ArrayClass(parts.reduce((sum, part) => sum + part.length, 0));
  let position = 0;
  for (const part of parts) {
    joined.set(part as never, position);
    position += part.length;
  }
  return joined as Values;
}

function joinOffsets(parts: readonly (BytesColumn | ListColumn)[], length: number): Int32Array {
  const joined = new Int32Array(length + 1);
  let row = 0;
  for (const { offsets } of parts) {
    const base = joined[row];
    if (base + offsets[offsets.length - 1] >= 2 ** 31) {
      throw new HibanaError(
        'PARTITION_TOO_LARGE',
        'A column of one partition exceeds 2 GiB. Use more partitions.',
      );
    }
    for (let index = 1; index < offsets.length; index++) joined[++row] = base + offsets[index];
  }
  return joined;
}

function joinValidity(parts: readonly ColumnData[], length: number): Uint8Array | null {
  if (parts.every((part) => part.validity === null)) return null;
  const joined = new Uint8Array((length + 7) >> 3);
  let position = 0;
  for (const part of parts) {
    for (let row = 0; row < part.length; row++, position++) {
      if (isValid(part, row)) joined[position >> 3] |= 1 << (position & 7);
    }
  }
  return joined;
}

function concatColumns(parts: readonly ColumnData[]): ColumnData {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const validity = joinValidity(parts, length);
  const [first] = parts;
  switch (first.layout) {
    case 'fixed':
      return {
        layout: 'fixed',
        length,
        validity,
        values: joinArrays((parts as FixedColumn[]).map((part) => part.values)),
      };
    case 'bytes': {
      const texts = parts as BytesColumn[];
      const offsets = joinOffsets(texts, length);
      const bytes = joinArrays(texts.map((part) => part.bytes.subarray(0, part.offsets[part.length])));
      return { layout: 'bytes', length, validity, offsets, bytes };
    }
    case 'list': {
      const lists = parts as ListColumn[];
      const offsets = joinOffsets(lists, length);
      return {
        layout: 'list',
        length,
        validity,
        offsets,
        items: concatColumns(lists.map((part) => part.items)),
      };
    }
    case 'struct': {
      const fields = first.fields.map((_, index) =>
        concatColumns((parts as StructColumn[]).map((part) => part.fields[index])),
      );
      return { layout: 'struct', length, validity, fields };
    }
  }
}

/** Joins one or more batches of one schema. */
export function concatBatches(batches: readonly Batch[]): Batch {
  if (batches.length === 1) return batches[0];
  return {
    rowCount: batches.reduce((sum, batch) => sum + batch.rowCount, 0),
    columns: batches[0].columns.map((_, index) =>
      concatColumns(batches.map((batch) => batch.columns[index])),
    ),
  };
}

export function pickColumns(batch: Batch, positions: readonly number[]): Batch {
  return { rowCount: batch.rowCount, columns: positions.map((position) => batch.columns[position]) };
}

export function emptyBatch(schema: StructType): Batch {
  return batchFromRows([], schema);
}

function ownBuffer<Values extends FixedColumn['values']>(values: Values): Values {
  const isOwn =
    values.buffer instanceof ArrayBuffer && values.buffer.byteLength <= 1.25 * values.byteLength + 64;
  return isOwn ? values : joinArrays([values]);
}

/** Copies the arrays that are small views of large or shared buffers, which the stage may use again. */
export function compactColumn(column: ColumnData): ColumnData {
  const validity = column.validity && ownBuffer(column.validity);
  switch (column.layout) {
    case 'fixed':
      return { ...column, validity, values: ownBuffer(column.values) };
    case 'bytes':
      return { ...column, validity, offsets: ownBuffer(column.offsets), bytes: ownBuffer(column.bytes) };
    case 'list':
      return { ...column, validity, offsets: ownBuffer(column.offsets), items: compactColumn(column.items) };
    case 'struct':
      return { ...column, validity, fields: column.fields.map(compactColumn) };
  }
}
