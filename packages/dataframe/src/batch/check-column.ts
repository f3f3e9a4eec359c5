import type { DataType } from '../types/data-type.js';
import type { ColumnData } from './batch.js';
import { storageOf } from './storage.js';

function offsetsFit(offsets: Int32Array, length: number, limit: number): boolean {
  if (!(offsets instanceof Int32Array) || offsets.length !== length + 1 || offsets[0] !== 0) return false;
  for (let row = 0; row < length; row++) if (offsets[row] > offsets[row + 1]) return false;
  return offsets[length] <= limit;
}

/** Whether a column that a stage built is safe to read as `length` values of the type. */
export function columnFits(column: ColumnData | undefined, type: DataType, length: number): boolean {
  const storage = storageOf(type);
  if (column?.length !== length) return false;
  if (column.validity !== null && !(column.validity?.length * 8 >= length)) return false;
  switch (column.layout) {
    case 'fixed':
      return (
        storage.layout === 'fixed' &&
        column.values instanceof storage.array &&
        column.values.length === length * storage.width
      );
    case 'bytes':
      return storage.layout === 'bytes' && offsetsFit(column.offsets, length, column.bytes.length);
    case 'list':
      return (
        storage.layout === 'list' &&
        offsetsFit(column.offsets, length, column.items.length) &&
        columnFits(column.items, storage.items, column.offsets[length])
      );
    case 'struct':
      return (
        storage.layout === 'struct' &&
        column.fields.length === storage.fields.length &&
        storage.fields.every((field, index) => columnFits(column.fields[index], field, length))
      );
    default:
      return false;
  }
}
