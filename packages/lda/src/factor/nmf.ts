import type { DataFrame } from '@hibana/dataframe';
import { registerStage } from '@hibana/ml';
import { topicEstimatorClass, type TopicEstimatorClass } from '../topics/base-estimator.js';
import type { FitContext, LearnedModel } from '../topics/base-estimator.js';
import { NUMBERS } from '../topics/base-model.js';
import { registerTopicModel, topicModelClass, type TopicModelClass } from '../topics/model-kinds.js';
import type { TopicWeights } from '../topics/topic-weights.js';
import { nonNegativeParams, type NonNegativeParams } from './factor-params.js';
import { fitFactors } from './fit-factors.js';
import { withFoldedIn } from './fold-in.js';
import { leastSquaresTopics } from './nonnegative.js';
import { readFactors, writeFactors } from './saved-factors.js';

const params = (): NonNegativeParams =>
  nonNegativeParams(1e-4, 'the slopes have fallen to this share of the first');
const ModelBase: TopicModelClass<NonNegativeParams> = topicModelClass(params);
const EstimatorBase: TopicEstimatorClass<NonNegativeParams> = topicEstimatorClass(params);

/** Topics that `NMF` has learned, each of sum 1. `transform` adds the amounts of them that best rebuild a vector. */
export class NMFModel<Out extends string = string> extends ModelBase<Out> {
  readonly [NUMBERS]: TopicWeights;

  /** Models come from `fit` and `load`. */
  constructor(weights: TopicWeights) {
    super();
    this[NUMBERS] = weights;
  }

  /** @internal */
  protected withMixtures(df: DataFrame, outputCol: string): DataFrame {
    const args = { model: this[NUMBERS], folding: 'leastSquares', column: this.getFeaturesCol() } as const;
    return withFoldedIn(df, 'NMFModel', args, outputCol);
  }
}

/**
 * Non-negative matrix factorization: the topics that rebuild the vectors with the least squared error. Use TF-IDF.
 *
 * ```ts
 * const model = await new NMF({ k: 20 }).fit(weights);
 * ```
 */
export class NMF<Out extends string = 'topicDistribution'> extends EstimatorBase<
  NMFModel<Out>,
  { topicDistributionCol?: Out }
> {
  /** @internal */
  protected learn(df: DataFrame, context: FitContext): Promise<LearnedModel<NMFModel<Out>>> {
    return fitFactors(this, df, context, {
      name: 'NMF',
      optimizer: 'cd',
      signed: false,
      learn: async (matrix, settings) => {
        const topics = await leastSquaresTopics(matrix, settings, this.getInit());
        return new NMFModel<Out>({ k: settings.k, vocabSize: matrix.corpus.vocabSize, topics });
      },
    });
  }
}

registerStage(NMF, 'hibana.lda.NMF');
registerTopicModel<NMFModel>(NMFModel, 'hibana.lda.NMFModel', {
  save: (model, folder) => writeFactors(folder, model[NUMBERS]),
  load: async (folder) => new NMFModel((await readFactors(folder, false)).weights),
});
