import { fixedColumn, type Batch, type ColumnData } from '../../batch/batch.js';
import { concatBatches } from '../../batch/reshape.js';
import { denseVectorColumn, sparseVectorColumn } from '../../batch/vector-column.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import { parsePieces, type TextLayout } from '../text/piece.js';
import { RecordError } from '../values/parse-mode.js';
import { parseLibsvm, type LabeledRows } from './parse-libsvm.js';

export interface LibsvmArgs extends TextLayout {
  readonly numFeatures: number;
  readonly dense: boolean;
}

const MAX_DENSE_VALUES = 2 ** 28;

function denseVectors({ labels, offsets, indices, values }: LabeledRows, size: number): ColumnData {
  if (labels.length * size > MAX_DENSE_VALUES) {
    const problem = `${labels.length} dense vectors of size ${size} take over 2 GiB. Use the vectorType sparse.`;
    throw new RecordError('FAILED_READ_FILE.RECORD_TOO_LONG', problem, 0);
  }
  const dense = new Float64Array(labels.length * size);
  for (let row = 0; row < labels.length; row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) dense[row * size + indices[at]] = values[at];
  }
  return denseVectorColumn(labels.length, size, dense);
}

/** Spark leaves out the zeros that a file lists. */
function sparseVectors({ labels, offsets, indices, values }: LabeledRows, size: number): ColumnData {
  const keptOffsets = new Int32Array(offsets.length);
  const keptIndices = new Int32Array(indices.length);
  const keptValues = new Float64Array(values.length);
  let kept = 0;
  for (let row = 0; row < labels.length; row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      if (values[at] === 0) continue;
      keptIndices[kept] = indices[at];
      keptValues[kept++] = values[at];
    }
    keptOffsets[row + 1] = kept;
  }
  return sparseVectorColumn(size, keptOffsets, keptIndices.subarray(0, kept), keptValues.subarray(0, kept));
}

function labeledBatch(bytes: Buffer, { numFeatures, dense, limits }: LibsvmArgs): Batch {
  const rows = parseLibsvm(bytes, numFeatures, limits);
  const features = (dense ? denseVectors : sparseVectors)(rows, numFeatures);
  return { rowCount: rows.labels.length, columns: [fixedColumn(new Float64Array(rows.labels)), features] };
}

export const readLibsvm: StageFactory<LibsvmArgs> = (args) => async (pieces) =>
  concatBatches(await parsePieces(pieces, args, ({ bytes }) => labeledBatch(bytes, args)));

/** Gives the highest index of each piece, counted from 1. */
export const countFeatures: StageFactory<LibsvmArgs, number[]> = (args) => (pieces) =>
  parsePieces(pieces, args, ({ bytes }) =>
    parseLibsvm(bytes, args.numFeatures).indices.reduce((count, index) => Math.max(count, index + 1), 0),
  );
