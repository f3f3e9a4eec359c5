import { IllegalArgumentException, type DataFrame } from '@hibana/dataframe';
import type { Params } from '@hibana/ml';
import { valueIfSet } from '../ml/fit-frame.js';
import type { FitContext, LearnedModel } from '../topics/base-estimator.js';
import { ProgressBar, showsBar, tellProgress, type TrainingProgress } from '../train/progress.js';
import type { FactorSettings } from './nonnegative.js';
import { withTermMatrix, type TermMatrix } from './term-matrix.js';

export interface Factorization<Fitted> {
  readonly name: string;
  readonly optimizer: TrainingProgress['optimizer'];
  /** The features may be negative. */
  readonly signed: boolean;
  learn(matrix: TermMatrix, settings: FactorSettings): Promise<Fitted>;
}

/** Packs the documents and reports the progress for a stage that has the `factorParams`. */
export function fitFactors<Fitted>(
  stage: Params,
  df: DataFrame,
  { curve, packing }: FitContext,
  { name, optimizer, signed, learn }: Factorization<Fitted>,
): Promise<LearnedModel<Fitted>> {
  const [column, k, maxIter, tol, seed] = ['featuresCol', 'k', 'maxIter', 'tol', 'seed'].map((param) =>
    stage.getOrDefault(param),
  );
  const signal = valueIfSet(stage, 'signal');
  const watchers = { curve, signal, onProgress: valueIfSet(stage, 'onProgress') };
  return withTermMatrix(df, { name, column, k, signed, signal, packing }, async (matrix) => {
    if (matrix.squares === 0) {
      const message =
        `${name} has no words to learn from: every vector is all zeros. ` +
        'Lower minDF, or keep more tokens.';
      throw new IllegalArgumentException('EMPTY_CORPUS', message);
    }
    const bar = showsBar(df) ? new ProgressBar(process.stderr, name) : undefined;
    const start = performance.now();
    const report: FactorSettings['report'] = (figures) => {
      const seconds = (performance.now() - start) / 1000;
      return tellProgress(
        { optimizer, iteration: curve.length + 1, maxIter, seconds, ...figures },
        watchers,
        bar,
      );
    };
    try {
      const model = await learn(matrix, { k, maxIter, tol, seed, report });
      const areCounts = matrix.frequencies.every((frequency) => frequency >= 0);
      return { model, termFrequencies: areCounts ? matrix.frequencies : undefined };
    } finally {
      bar?.clear();
    }
  });
}
