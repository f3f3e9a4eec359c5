import { denseVectorColumn, sum, type ColumnData, type StageFactory } from '@hibana/dataframe/internal';
import { seedHalves } from '../numeric/random.js';
import { SparkGammaSampler } from '../numeric/spark-gamma.js';
import type { ModelNumbers } from '../model-numbers.js';
import { documentBound } from './bound.js';
import { Inference } from './inference.js';

export interface InferenceArgs {
  readonly model: ModelNumbers;
  readonly seed: number | bigint;
  /** The name of the column of vectors, for errors. */
  readonly column: string;
}

/** For each row of a batch; 0 for an empty document. */
export interface DocumentBounds {
  readonly bounds: Float64Array;
  readonly lengths: Float64Array;
}

/** Each document's share of each topic. As in Spark, all start from the same draws, and empty ones get zeros. */
export function sharesFunction({
  model,
  seed,
  column: name,
}: InferenceArgs): (column: ColumnData, firstRow: number) => ColumnData {
  const { k } = model;
  const inference = new Inference(model);
  const start = new Float64Array(k);
  new SparkGammaSampler().fill(start, model.gammaShape, ...seedHalves(seed));

  return (column, firstRow) => {
    const shares = new Float64Array(column.length * k);
    inference.forEachDocument(
      { column, name, firstRow },
      (gamma) => gamma.set(start),
      ({ gamma }, row) => {
        const total = sum(gamma) || 1;
        for (let topic = 0; topic < k; topic++) shares[row * k + topic] = gamma[topic] / total;
      },
    );
    return denseVectorColumn(column.length, k, shares);
  };
}

export const topicDistributions: StageFactory<InferenceArgs> = (args) => {
  const sharesOf = sharesFunction(args);
  return ({ rowCount, columns }, { firstRow = NaN }) => ({
    rowCount,
    columns: [sharesOf(columns[0], firstRow)],
  });
};

/** As in Spark, a document starts from the draws for the seed plus its number. */
export const documentBounds: StageFactory<InferenceArgs, DocumentBounds> = ({
  model,
  seed,
  column: name,
}) => {
  const inference = new Inference(model);
  const boundOf = documentBound(model, inference.offsets);
  const sampler = new SparkGammaSampler();
  const [high, low] = seedHalves(seed);

  return ({ rowCount, columns: [column] }, { firstRow = 0 }) => {
    const bounds = new Float64Array(rowCount);
    const lengths = new Float64Array(rowCount);
    inference.forEachDocument(
      { column, name, firstRow },
      (gamma, row) => {
        const lowSum = low + firstRow + row;
        sampler.fill(gamma, model.gammaShape, high + Math.floor(lowSum / 2 ** 32), lowSum);
      },
      (document, row) => {
        bounds[row] = boundOf(document);
        lengths[row] = sum(document.weights);
      },
    );
    return { bounds, lengths };
  };
};
