// Between the rows of a RowMatrix and those of a frame.
import { DenseVector, isVector, type Vector } from '@hibana/dataframe/internal';
import { invalidValue } from '../topics/options.js';

export function rowAsVector(row: unknown): Vector {
  if (isVector(row)) return row;
  if (Array.isArray(row) || row instanceof Float64Array) return new DenseVector(row);
  throw invalidValue('A row of a RowMatrix', 'a vector or an array of numbers', row);
}

export function rowAsFields(row: unknown): [Vector] {
  return [rowAsVector(row)];
}

export function rowOfFields({ row }: { row: Vector }): Vector {
  return row;
}
