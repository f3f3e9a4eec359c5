// The kernels that weigh the values of vectors, and keep their form.
import { fixedColumn, IllegalArgumentException, vectorBuffers } from '@hibana/dataframe/internal';
import type { ColumnData, ListColumn, StageFactory, StructColumn } from '@hibana/dataframe/internal';
import { batchOf, cellName, inputWithoutNulls, type KernelArgs } from './kernel.js';

function withValues(vectors: StructColumn, values: Float64Array): ColumnData {
  const lists = vectors.fields[3] as ListColumn;
  return { ...vectors, fields: vectors.fields.with(3, { ...lists, items: fixedColumn(values) }) };
}

export function sizeMismatch(uid: string, cell: string, found: number, expected: number): Error {
  return new IllegalArgumentException(
    'VECTOR_SIZE_MISMATCH',
    `${uid} needs vectors of one size, ${expected}, but found one of size ${found} in ${cell}. ` +
      'Make all of them with the same vectorizer.',
  );
}

/** What some vectors add to the document frequencies. */
export interface Occurrences {
  readonly documentCount: number;
  readonly size: number;
  /** The index of each value above 0; or, where that is the shorter list, how many there are at each index. */
  readonly found: { readonly indices: Int32Array } | { readonly counts: Int32Array };
}

export const listOccurrences: StageFactory<KernelArgs, Occurrences> = (args) => (batch, place) => {
  const vectors = vectorBuffers(inputWithoutNulls(batch, place, args));
  const { indexOffsets, indices, valueOffsets, values } = vectors;
  const size = batch.rowCount === 0 ? 0 : vectors.sizeOf(0);
  const found = new Int32Array(values.length);
  let count = 0;
  for (let row = 0; row < batch.rowCount; row++) {
    if (vectors.sizeOf(row) !== size) {
      throw sizeMismatch(args.uid, cellName(args.inputCols[0], row, place), vectors.sizeOf(row), size);
    }
    const isSparse = vectors.isSparse(row);
    for (let nth = 0, at = valueOffsets[row]; at < valueOffsets[row + 1]; nth++, at++) {
      if (values[at] > 0) found[count++] = isSparse ? indices[indexOffsets[row] + nth] : nth;
    }
  }
  const documentCount = batch.rowCount;
  if (count <= size) return { documentCount, size, found: { indices: found.slice(0, count) } };
  const counts = new Int32Array(size);
  for (let at = 0; at < count; at++) counts[found[at]]++;
  return { documentCount, size, found: { counts } };
};

export const weighByIndex: StageFactory<KernelArgs & { weights: Float64Array }> =
  (args) => (batch, place) => {
    const { weights } = args;
    const column = inputWithoutNulls<StructColumn>(batch, place, args);
    const { isSparse, sizeOf, indexOffsets, indices, valueOffsets, values } = vectorBuffers(column);
    const weighed = new Float64Array(values.length);
    for (let row = 0; row < batch.rowCount; row++) {
      if (sizeOf(row) !== weights.length) {
        throw sizeMismatch(args.uid, cellName(args.inputCols[0], row, place), sizeOf(row), weights.length);
      }
      const hasIndices = isSparse(row);
      for (let nth = 0, at = valueOffsets[row]; at < valueOffsets[row + 1]; nth++, at++) {
        weighed[at] = values[at] * weights[hasIndices ? indices[indexOffsets[row] + nth] : nth];
      }
    }
    return batchOf(withValues(column, weighed));
  };

function normOf(values: Float64Array, p: number): number {
  let total = 0;
  if (p === Infinity) {
    for (const value of values) if (Math.abs(value) > total) total = Math.abs(value);
    return total;
  }
  for (const value of values) total += p === 2 ? value * value : Math.abs(value) ** p;
  return p === 2 ? Math.sqrt(total) : total ** (1 / p);
}

export const normalize: StageFactory<KernelArgs & { p: number }> = (args) => (batch, place) => {
  const column = inputWithoutNulls<StructColumn>(batch, place, args);
  const { valueOffsets, values } = vectorBuffers(column);
  const scaled = values.slice();
  for (let row = 0; row < batch.rowCount; row++) {
    const norm = normOf(values.subarray(valueOffsets[row], valueOffsets[row + 1]), args.p);
    if (norm === 0) continue;
    for (let at = valueOffsets[row]; at < valueOffsets[row + 1]; at++) scaled[at] /= norm;
  }
  return batchOf(withValues(column, scaled));
};
