import { DenseVector, type DataFrame } from '@hibana/dataframe';
import { warn } from '@hibana/dataframe/internal';
import { registerStage } from '@hibana/ml';
import { dot } from '@hibana/ml/internal';
import { keyOfSeed } from '../numeric/random.js';
import { topicEstimatorClass, type TopicEstimatorClass } from '../topics/base-estimator.js';
import type { FitContext, LearnedModel } from '../topics/base-estimator.js';
import { NUMBERS } from '../topics/base-model.js';
import { registerTopicModel, topicModelClass, type TopicModelClass } from '../topics/model-kinds.js';
import type { TopicWeights } from '../topics/topic-weights.js';
import { factorParams, type FactorParams } from './factor-params.js';
import { fitFactors } from './fit-factors.js';
import { withFoldedIn } from './fold-in.js';
import { readFactors, writeFactors } from './saved-factors.js';
import type { TermMatrix } from './term-matrix.js';
import { truncatedSvd, type Svd } from './truncated-svd.js';

const params = (): FactorParams =>
  factorParams(1e-4, "each squared singular value's residual is below this share of it");
const ModelBase: TopicModelClass<FactorParams> = topicModelClass(params);
const EstimatorBase: TopicEstimatorClass<FactorParams> = topicEstimatorClass(params);

/** The right singular vectors as topics, with signed weights. `transform` adds a document's product with each. */
export class LSAModel<Out extends string = string> extends ModelBase<Out> {
  readonly [NUMBERS]: TopicWeights;

  /** Models come from `fit` and `load`. */
  constructor(
    weights: TopicWeights,
    /** One for each topic, falling. */
    readonly singularValues: DenseVector,
    /** The share of the training vectors' variance that lies along each topic. */
    readonly explainedVarianceRatio: DenseVector,
  ) {
    super();
    this[NUMBERS] = weights;
  }

  /** @internal */
  protected withMixtures(df: DataFrame, outputCol: string): DataFrame {
    const args = { model: this[NUMBERS], folding: 'products', column: this.getFeaturesCol() } as const;
    return withFoldedIn(df, 'LSAModel', args, outputCol);
  }
}

function varianceRatios(
  { corpus, frequencies, squares }: TermMatrix,
  { singularValues, vectors }: Svd,
): Float64Array {
  const rows = corpus.allRows.length;
  const spread = squares - dot(frequencies, frequencies) / rows;
  return singularValues.map((value, topic) => {
    const start = topic * corpus.vocabSize;
    const along = dot(frequencies, vectors.subarray(start));
    return spread > 1e-12 * squares ? Math.max(0, value ** 2 - along ** 2 / rows) / spread : 0;
  });
}

/**
 * Latent semantic analysis: the truncated singular value decomposition of the vectors, which are not centred.
 *
 * ```ts
 * const model = await new LSA({ k: 100 }).fit(weights);
 * ```
 */
export class LSA<Out extends string = 'topicDistribution'> extends EstimatorBase<
  LSAModel<Out>,
  { topicDistributionCol?: Out }
> {
  /** @internal */
  protected learn(df: DataFrame, context: FitContext): Promise<LearnedModel<LSAModel<Out>>> {
    return fitFactors(this, df, context, {
      name: 'LSA',
      optimizer: 'lanczos',
      signed: true,
      learn: async (matrix, settings) => {
        const { k, seed } = settings;
        const svd = await truncatedSvd(matrix, { ...settings, key: keyOfSeed(seed) });
        const rank = svd.singularValues.indexOf(0);
        if (rank >= 0 && !context.packing) {
          warn(
            `${this.uid} found only ${rank} topics in the documents, so the rest of the ${k} are all zeros. Lower k.`,
          );
        }
        const weights = { k, vocabSize: matrix.corpus.vocabSize, topics: svd.vectors, signed: true };
        return new LSAModel<Out>(
          weights,
          new DenseVector(svd.singularValues),
          new DenseVector(varianceRatios(matrix, svd)),
        );
      },
    });
  }
}

registerStage(LSA, 'hibana.lda.LSA');
registerTopicModel<LSAModel>(LSAModel, 'hibana.lda.LSAModel', {
  save: ({ [NUMBERS]: weights, singularValues, explainedVarianceRatio }, folder) =>
    writeFactors(folder, weights, { singularValues, explainedVarianceRatio }),
  async load(folder) {
    const { weights, vectors } = await readFactors(folder, true, [
      'singularValues',
      'explainedVarianceRatio',
    ]);
    return new LSAModel(weights, vectors[0], vectors[1]);
  },
});
