import { denseVectorColumn, Heap, planHeap, sum, type StageFactory } from '@hibana/dataframe/internal';
import { packRecords, padded, recordBytes } from '../corpus/records.js';
import { loadKernels } from '../kernels.js';
import { topicsToRows } from '../model-numbers.js';
import type { TopicWeights } from '../topics/topic-weights.js';

/** What a document's weights are: its products with the topics, or those that fit it best by some measure. */
export type Folding = 'products' | 'leastSquares' | 'likelihood';

export interface FoldingArgs {
  readonly model: TopicWeights;
  readonly folding: Folding;
  /** The name of the column of vectors, for errors. */
  readonly column: string;
}

const MOST_STEPS = 1000;
const LEAST_SQUARES_TOL = 1e-9;
/** EM has settled when a step moves less than this share of the document. */
const LIKELIHOOD_TOL = 1e-5;
/** Keeps a share out of the denormals. */
const LEAST_SHARE = 1e-30;

export const foldIn: StageFactory<FoldingArgs> = ({ model, folding, column }) => {
  const { k, vocabSize, signed } = model;
  const width = padded(k);
  const stride = width * 8;
  const single = { target: stride, weights: stride, scratch: stride, prior: stride, scales: stride };
  const { addresses: at, bytes: end } = planHeap({
    rows: vocabSize * stride,
    gram: width * stride,
    tally: 16,
    ...single,
  });
  const heap = Heap.allocate(end);
  const kernels = loadKernels(heap.memory, 8);
  topicsToRows(model, heap.doubles(at.rows, vocabSize * width), width);
  if (folding === 'leastSquares') {
    kernels.multiplyAdd(at.gram, stride, at.rows, 8, stride, at.rows, stride, width, vocabSize, stride);
  }
  heap.doubles(at.prior, k).fill(LEAST_SHARE);
  heap.doubles(at.scales, k).fill(1);
  const [weights, before] = [heap.doubles(at.weights, k), heap.doubles(at.target, k)];
  const tally = heap.doubles(at.tally, 2);

  const folds: Record<Folding, (record: number, entries: number, ratios: number) => void> = {
    products: (record, entries) => kernels.project(record, entries, at.rows, stride, at.weights),

    leastSquares(record, entries) {
      kernels.project(record, entries, at.rows, stride, at.target);
      weights.fill(0);
      const enough = LEAST_SQUARES_TOL * kernels.rowSum(at.target, stride);
      for (let step = 0; step < MOST_STEPS; step++) {
        tally[0] = 0;
        kernels.descend(at.weights, at.target, at.gram, stride, at.scratch, at.tally);
        if (tally[0] <= enough) break;
      }
    },

    likelihood(record, entries, ratios) {
      weights.fill(1 / k);
      for (let step = 0, moved = 1; step < MOST_STEPS && moved > LIKELIHOOD_TOL; step++) {
        kernels.refine(
          record,
          entries,
          at.rows,
          stride,
          at.target,
          ratios,
          at.weights,
          at.prior,
          at.scales,
          1,
          0,
        );
        const total = sum(weights) || 1;
        moved = 0;
        for (let topic = 0; topic < k; topic++) moved += Math.abs((weights[topic] /= total) - before[topic]);
      }
    },
  };

  return ({ rowCount, columns: [vectors] }, { firstRow = NaN }) => {
    const rules = { column, vocabSize, sizeOwner: "the model's vocabulary", floatBytes: 8, signed } as const;
    const { bytes, entries } = packRecords(vectors, firstRow, rules);
    const ratios = end + bytes.length;
    heap.growTo(ratios + 8 * entries.reduce((most, count) => Math.max(most, count), 0));
    heap.bytes(end, bytes.length).set(bytes);
    const mixtures = new Float64Array(rowCount * k);
    for (let row = 0, record = end; row < rowCount; record += recordBytes(entries[row++], 8)) {
      if (entries[row] === 0) continue;
      folds[folding](record, entries[row], ratios);
      mixtures.set(weights, row * k);
    }
    return { rowCount, columns: [denseVectorColumn(rowCount, k, mixtures)] };
  };
};
