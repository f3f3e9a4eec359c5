import { DenseMatrix } from '../linalg/matrix.js';
import { DenseVector, SparseVector } from '../linalg/vector.js';
import type { Loose, Row } from '../loose.js';
import { INTERVAL_STORAGE, MATRIX_STORAGE } from '../types/common-types.js';
import type { DataType, StructType } from '../types/data-type.js';
import { isValid, structColumn } from './batch.js';
import type { Batch, BytesColumn, ColumnData, FixedColumn, ListColumn, StructColumn } from './batch.js';
import { decimalText, readUnscaled } from './decimal.js';
import { textReader } from './text-column.js';
import { vectorBuffers } from './vector-column.js';

export const MILLIS_PER_DAY = 86_400_000;

/** Gives the JavaScript value of a row of one column. */
export type ValueReader = (row: number) => Loose;

/** A number where that is exact, and a bigint beyond. */
export function exactNumber(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

function longReader(values: BigInt64Array): ValueReader {
  // Most values fit their two halves, which is several times faster than making a bigint.
  const halves = new Int32Array(values.buffer, values.byteOffset, values.length * 2);
  return (row) => {
    const number = halves[2 * row + 1] * 2 ** 32 + (halves[2 * row] >>> 0);
    return Number.isSafeInteger(number) ? number : values[row];
  };
}

function millisFromMicros(micros: bigint): number {
  return Number(micros / 1000n) - (micros % 1000n < 0n ? 1 : 0);
}

function listReader({ offsets }: ListColumn, readItem: ValueReader): ValueReader {
  return (row) => {
    const items = [];
    for (let item = offsets[row]; item < offsets[row + 1]; item++) items.push(readItem(item));
    return items;
  };
}

function structReader(column: StructColumn, type: StructType): ValueReader {
  const names = type.fields.map((field) => field.name);
  const readers = type.fields.map((field, index) => valueReader(column.fields[index], field.dataType));
  if (names.includes('__proto__')) {
    return (row) => Object.fromEntries(names.map((name, index) => [name, readers[index](row)]));
  }
  return (row) => {
    const struct: Row = {};
    for (let index = 0; index < names.length; index++) struct[names[index]] = readers[index](row);
    return struct;
  };
}

function vectorReader(column: ColumnData): ValueReader {
  const { isSparse, sizeOf, indexOffsets, indices, valueOffsets, values } = vectorBuffers(column);
  return (row) => {
    const stored = values.slice(valueOffsets[row], valueOffsets[row + 1]);
    if (!isSparse(row)) return new DenseVector(stored);
    return new SparseVector(sizeOf(row), indices.slice(indexOffsets[row], indexOffsets[row + 1]), stored);
  };
}

function matrixReader(column: StructColumn): ValueReader {
  const readStored = structReader(column, MATRIX_STORAGE);
  return (row) => {
    const { type, numRows, numCols, colPtrs, rowIndices, values, isTransposed } = readStored(row);
    if (type === 1) return new DenseMatrix(numRows, numCols, values, isTransposed);
    const dense = new Float64Array(numRows * numCols);
    const lineLength = isTransposed ? numCols : numRows;
    for (let line = 0; line + 1 < colPtrs.length; line++) {
      for (let at = colPtrs[line]; at < colPtrs[line + 1]; at++)
        dense[line * lineLength + rowIndices[at]] = values[at];
    }
    return new DenseMatrix(numRows, numCols, dense, isTransposed);
  };
}

function presentValueReader(column: ColumnData, type: DataType): ValueReader {
  const numbers = (column as FixedColumn<Float64Array>).values;
  const longs = (column as FixedColumn<BigInt64Array>).values;
  switch (type.kind) {
    case 'void':
      return () => null;
    case 'boolean':
      return (row) => numbers[row] !== 0;
    case 'byte':
    case 'short':
    case 'integer':
    case 'float':
    case 'double':
    case 'yearmonth':
      return (row) => numbers[row];
    case 'long':
    case 'daytime':
      return longReader(longs);
    case 'decimal':
      return (row) => decimalText(readUnscaled(longs, row), type.scale);
    case 'date':
      return (row) => new Date(numbers[row] * MILLIS_PER_DAY);
    case 'timestamp':
    case 'timestamp_ntz':
      return (row) => new Date(millisFromMicros(longs[row]));
    case 'string':
      return textReader(column as BytesColumn);
    case 'binary': {
      const { offsets, bytes } = column as BytesColumn;
      return (row) => new Uint8Array(bytes.subarray(offsets[row], offsets[row + 1]));
    }
    case 'array':
      return listReader(column as ListColumn, valueReader((column as ListColumn).items, type.elementType));
    case 'map': {
      const [keys, values] = (column as ListColumn<StructColumn>).items.fields;
      const readKey = valueReader(keys, type.keyType);
      const readValue = valueReader(values, type.valueType);
      const readEntries = listReader(column as ListColumn, (item) => [readKey(item), readValue(item)]);
      return (row) => new Map(readEntries(row));
    }
    case 'struct':
      return structReader(column as StructColumn, type);
    case 'interval':
      return structReader(column as StructColumn, INTERVAL_STORAGE);
    case 'vector':
      return vectorReader(column);
    case 'matrix':
      return matrixReader(column as StructColumn);
  }
}

/** Chooses the accessor once for a column, so that a row costs no switch on the type. */
export function valueReader(column: ColumnData, type: DataType): ValueReader {
  const read = presentValueReader(column, type);
  return column.validity === null ? read : (row) => (isValid(column, row) ? read(row) : null);
}

export function columnToValues(column: ColumnData, type: DataType): Loose[] {
  const read = valueReader(column, type);
  const values = [];
  for (let row = 0; row < column.length; row++) values.push(read(row));
  return values;
}

/** A batch's rows as plain objects. */
export function batchToRows(batch: Batch, schema: StructType): Row[] {
  return columnToValues(structColumn(batch.rowCount, batch.columns), schema);
}

/** A batch's rows as arrays, by position. */
export function batchToArrays(batch: Batch, schema: StructType): Loose[][] {
  const readers = schema.fields.map((field, index) => valueReader(batch.columns[index], field.dataType));
  return Array.from({ length: batch.rowCount }, (_, row) => readers.map((read) => read(row)));
}
