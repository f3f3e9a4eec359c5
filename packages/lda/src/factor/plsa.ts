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
import { likeliestTopics } from './nonnegative.js';
import { readFactors, writeFactors } from './saved-factors.js';

const params = (): NonNegativeParams =>
  nonNegativeParams(1e-4, "an iteration adds less than this to a token's log likelihood");
const ModelBase: TopicModelClass<NonNegativeParams> = topicModelClass(params);
const EstimatorBase: TopicEstimatorClass<NonNegativeParams> = topicEstimatorClass(params);

/** Topics that `PLSA` has learned, as probabilities of terms. `transform` adds each document's share of each. */
export class PLSAModel<Out extends string = string> extends ModelBase<Out> {
  readonly [NUMBERS]: TopicWeights;

  /** Models come from `fit` and `load`. */
  constructor(weights: TopicWeights) {
    super();
    this[NUMBERS] = weights;
  }

  /** @internal */
  protected withMixtures(df: DataFrame, outputCol: string): DataFrame {
    const args = { model: this[NUMBERS], folding: 'likelihood', column: this.getFeaturesCol() } as const;
    return withFoldedIn(df, 'PLSAModel', args, outputCol);
  }
}

/**
 * Probabilistic latent semantic analysis: the likeliest topics and mixtures for vectors of counts, with no priors.
 *
 * ```ts
 * const model = await new PLSA({ k: 20 }).fit(counts);
 * ```
 */
export class PLSA<Out extends string = 'topicDistribution'> extends EstimatorBase<
  PLSAModel<Out>,
  { topicDistributionCol?: Out }
> {
  /** @internal */
  protected learn(df: DataFrame, context: FitContext): Promise<LearnedModel<PLSAModel<Out>>> {
    return fitFactors(this, df, context, {
      name: 'PLSA',
      optimizer: 'em',
      signed: false,
      learn: async (matrix, settings) => {
        const topics = await likeliestTopics(matrix, settings, this.getInit());
        return new PLSAModel<Out>({ k: settings.k, vocabSize: matrix.corpus.vocabSize, topics });
      },
    });
  }
}

registerStage(PLSA, 'hibana.lda.PLSA');
registerTopicModel<PLSAModel>(PLSAModel, 'hibana.lda.PLSAModel', {
  save: (model, folder) => writeFactors(folder, model[NUMBERS]),
  load: async (folder) => new PLSAModel((await readFactors(folder, false)).weights),
});
