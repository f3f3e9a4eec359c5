import {
  columnFromValues,
  DenseVector,
  HibanaError,
  isVector,
  SparseVector,
} from '@hibana/dataframe/internal';
import { valueReader, VECTOR, type StageFactory, type Vector } from '@hibana/dataframe/internal';
import { batchOf, cellName, type KernelArgs } from './kernel.js';
import type { InvalidHandling } from './labels.js';

interface AssemblyRule {
  readonly handleInvalid: InvalidHandling;
  /** For each input, how many NaNs stand for a null. Known at least where `handleInvalid` is `keep`. */
  readonly sizes: readonly (number | undefined)[];
}

/** Joins numbers and vectors, and picks the form that Spark 4 does: whichever takes less of its memory. */
function joined(parts: readonly (number | Vector)[]): Vector {
  const indices: number[] = [];
  const values: number[] = [];
  let size = 0;
  const add = (index: number, value: number): void => {
    if (value === 0) return;
    indices.push(size + index);
    values.push(value);
  };
  for (const part of parts) {
    if (typeof part === 'number') add(0, part);
    else part.values.forEach((value, at) => add(part instanceof SparseVector ? part.indices[at] : at, value));
    size += typeof part === 'number' ? 1 : part.size;
  }
  const sparse = new SparseVector(size, indices, values);
  return 1.5 * values.length + 2 < size ? sparse : new DenseVector(sparse.toArray());
}

/** A row that is to be skipped gets null. */
export const assemble: StageFactory<KernelArgs & AssemblyRule> =
  ({ uid, inputCols, handleInvalid, sizes }, { input }) =>
  (batch, place) => {
    const readers = batch.columns.map((column, position) =>
      valueReader(column, input.fields[position].dataType),
    );
    const vectorOf = (row: number): Vector | null => {
      const parts = [];
      for (const [position, read] of readers.entries()) {
        const value = read(row);
        const part = value === null || isVector(value) ? value : Number(value);
        if (part !== null && !Number.isNaN(part)) parts.push(part);
        else if (handleInvalid === 'keep')
          parts.push(new DenseVector(new Float64Array(sizes[position]!).fill(NaN)));
        else if (handleInvalid === 'skip') return null;
        else {
          throw new HibanaError(
            'FAILED_EXECUTE_UDF',
            `${uid} found ${part} in ${cellName(inputCols[position], row, place)}. ` +
              "Fill such rows, or set handleInvalid to 'keep' or 'skip'.",
          );
        }
      }
      return joined(parts);
    };
    const vectors = Array.from({ length: batch.rowCount }, (_, row) => vectorOf(row));
    return batchOf(columnFromValues(vectors, VECTOR));
  };
