import { IllegalArgumentException, vectorBuffers } from '@hibana/dataframe/internal';
import type { Batch, BatchPlace, FixedColumn, StageFactory } from '@hibana/dataframe/internal';
import { cellName, inputWithoutNulls, type KernelArgs } from '../kernels/kernel.js';
import type { Outcomes } from './confusion.js';

/** The columns are the label, the guess and perhaps the weight. */
export interface OutcomeArgs extends KernelArgs {
  /** If the guess is a vector, which of its values to take. */
  readonly pick?: 'second' | 'ofLabel';
}

export function invalidCell(
  args: KernelArgs,
  position: number,
  row: number,
  place: BatchPlace,
  problem: string,
): Error {
  const cell = cellName(args.inputCols[position], row, place);
  return new IllegalArgumentException('INVALID_INPUT_VALUE', `${args.uid} found in ${cell} ${problem}.`);
}

export function doublesAt(batch: Batch, place: BatchPlace, args: KernelArgs, position: number): Float64Array {
  const { values } = inputWithoutNulls<FixedColumn<Float64Array>>(batch, place, args, position);
  return values.slice(0, batch.rowCount);
}

/** The third column, or ones if there is none. */
export function weightsOf(batch: Batch, place: BatchPlace, args: KernelArgs): Float64Array {
  if (args.inputCols.length < 3) return new Float64Array(batch.rowCount).fill(1);
  const weights = doublesAt(batch, place, args, 2);
  const row = weights.findIndex((weight) => !(weight >= 0 && weight < Infinity));
  if (row < 0) return weights;
  throw invalidCell(args, 2, row, place, `the weight ${weights[row]}. Give finite weights from 0`);
}

function picked(batch: Batch, place: BatchPlace, args: OutcomeArgs, labels: Float64Array): Float64Array {
  const vectors = vectorBuffers(inputWithoutNulls(batch, place, args, 1));
  const { indexOffsets, indices, valueOffsets, values } = vectors;
  return labels.map((label, row) => {
    const index = args.pick === 'second' ? 1 : label;
    if (!(Number.isInteger(index) && index >= 0 && index < vectors.sizeOf(row))) {
      const problem = `a vector of size ${vectors.sizeOf(row)}, with no value for the class ${index}. Check the labels`;
      throw invalidCell(args, 1, row, place, problem);
    }
    const at = vectors.isSparse(row)
      ? indices.subarray(indexOffsets[row], indexOffsets[row + 1]).indexOf(index)
      : index;
    return at < 0 ? 0 : values[valueOffsets[row] + at];
  });
}

export const outcomes: StageFactory<OutcomeArgs, Outcomes> = (args) => (batch, place) => {
  const labels = doublesAt(batch, place, args, 0);
  const guesses = args.pick ? picked(batch, place, args, labels) : doublesAt(batch, place, args, 1);
  [labels, guesses].forEach((values, position) => {
    const row = values.findIndex(Number.isNaN);
    if (row >= 0) throw invalidCell(args, position, row, place, 'NaN. Drop such rows');
  });
  return { labels, guesses, weights: weightsOf(batch, place, args) };
};
