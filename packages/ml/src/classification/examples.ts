// Labelled rows, packed for training: their weights, labels and feature values, and then where each row's values
// end and which features they are of. Zeros are left out.
import { vectorBuffers, type PackedPartition, type StageFactory } from '@hibana/dataframe/internal';
import { doublesAt, invalidCell, weightsOf } from '../evaluation/outcomes.worker.js';
import { inputWithoutNulls, type KernelArgs } from '../kernels/kernel.js';
import { sizeMismatch } from '../kernels/vector-weights.js';

export interface ExampleCounts {
  readonly rows: number;
  readonly entries: number;
  readonly features: number;
}

export interface Examples {
  readonly weights: Float64Array;
  readonly labels: Float64Array;
  readonly values: Float64Array;
  readonly offsets: Int32Array;
  readonly indices: Int32Array;
}

/** More would be a column of something else, and would take all memory. */
const MOST_CLASSES = 1e6;

/** A multiple of 8, so that partitions can lie end to end. */
export function exampleBytes({ rows, entries }: ExampleCounts): number {
  return 8 * (2 * rows + entries + Math.ceil((rows + 1 + entries) / 2));
}

export function examplesIn(bytes: Uint8Array, { rows, entries }: ExampleCounts): Examples {
  const { buffer, byteOffset } = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  const doubles = new Float64Array(buffer, byteOffset, 2 * rows + entries);
  const integers = new Int32Array(buffer, byteOffset + doubles.byteLength, rows + 1 + entries);
  return {
    weights: doubles.subarray(0, rows),
    labels: doubles.subarray(rows, 2 * rows),
    values: doubles.subarray(2 * rows),
    offsets: integers.subarray(0, rows + 1),
    indices: integers.subarray(rows + 1),
  };
}

/** The columns are the label, the features and perhaps the weight. */
export const packExamples: StageFactory<KernelArgs, PackedPartition<ExampleCounts>> =
  (args) => (batch, place) => {
    const labels = doublesAt(batch, place, args, 0);
    const wrong = labels.findIndex(
      (label) => !(Number.isInteger(label) && label >= 0 && label < MOST_CLASSES),
    );
    if (wrong >= 0) {
      const remedy = `Give whole numbers from 0 to ${MOST_CLASSES - 1}, as StringIndexer does`;
      const problem = `the label ${labels[wrong]}. ${remedy}`;
      throw invalidCell(args, 0, wrong, place, problem);
    }
    const { isSparse, sizeOf, indexOffsets, indices, valueOffsets, values } = vectorBuffers(
      inputWithoutNulls(batch, place, args, 1),
    );
    const rows = batch.rowCount;
    let entries = 0;
    for (let at = 0; at < valueOffsets[rows]; at++) if (values[at] !== 0) entries++;
    const summary = { rows, entries, features: rows > 0 ? sizeOf(0) : 0 };
    const bytes = new Uint8Array(exampleBytes(summary));
    const packed = examplesIn(bytes, summary);
    packed.labels.set(labels);
    packed.weights.set(weightsOf(batch, place, args));
    for (let row = 0, filled = 0; row < rows; packed.offsets[++row] = filled) {
      if (sizeOf(row) !== summary.features) {
        throw sizeMismatch(args.uid, `the column \`${args.inputCols[1]}\``, sizeOf(row), summary.features);
      }
      const hasIndices = isSparse(row);
      for (let nth = 0, at = valueOffsets[row]; at < valueOffsets[row + 1]; nth++, at++) {
        if (values[at] === 0) continue;
        if (!Number.isFinite(values[at]))
          throw invalidCell(args, 1, row, place, `${values[at]}. Fill or drop such rows`);
        packed.values[filled] = values[at];
        packed.indices[filled++] = hasIndices ? indices[indexOffsets[row] + nth] : nth;
      }
    }
    return { bytes, summary };
  };
