import type { DataFrame, Loose, StructType } from '@hibana/dataframe';
import { warn } from '@hibana/dataframe/internal';
import { Estimator } from '@hibana/ml';
import type { EstimatorClass, Loadable, ParamAccessors, ParamOptions } from '@hibana/ml';
import { declareParams, SHARED_FITS, type ParamsSchema, type SharedFits } from '@hibana/ml/internal';
import type { ZodObject } from 'zod';
import { SharedPacking } from '../corpus/shared-packing.js';
import type { TrainingProgress } from '../train/progress.js';
import { FACTS, type TopicModel } from './base-model.js';
import { featuresField, topicParams, withDistributionField, type TopicParams } from './columns.js';
import { nearCopyWarning } from './distinctness.js';
import { termsOfField } from './vocabulary.js';

/** What a fit is given besides its documents. */
export interface FitContext {
  /** For the fit to add each iteration's progress to. */
  readonly curve: TrainingProgress[];
  /** Only when several models are fitted to one frame. */
  readonly packing?: SharedPacking;
}

export interface LearnedModel<Fitted> {
  readonly model: Fitted;
  /** From `termFrequenciesOf`. Without them, relevance goes by the model's own weights. */
  readonly termFrequencies?: Float64Array;
}

export function warnOfNearCopies(model: TopicModel<Loose>): void {
  const copies = model.nearCopies();
  if (copies.length > 0) warn(nearCopyWarning(copies));
}

/** A signal or a callback is for one run, and must not reach the next through the model. */
export function withoutRunParams<Fitted extends TopicModel<Loose>>(model: Fitted): Fitted {
  for (const name of ['signal', 'onProgress']) if (model.hasParam(name)) model.clear(name);
  return model;
}

const EstimatorBase: EstimatorClass<TopicParams> = Estimator.withParams(topicParams);

/** Fits a `TopicModel`, gives it its params, vocabulary and summary, and warns of near copies among its topics. */
export abstract class TopicEstimator<
  Fitted extends TopicModel<Loose> = TopicModel,
> extends EstimatorBase<Fitted> {
  /** @internal */
  protected abstract learn(df: DataFrame, context: FitContext): Promise<LearnedModel<Fitted>>;

  transformSchema(schema: StructType): StructType {
    featuresField(this, schema);
    return withDistributionField(this, schema, this.getK());
  }

  /** Packs the documents once. The models are only candidates, so none is warned of. */
  override async [SHARED_FITS](df: DataFrame): Promise<SharedFits<Fitted>> {
    const packing = new SharedPacking();
    return {
      fit: async (params) => {
        const estimator = this.copy(params);
        estimator.transformSchema(df.schema);
        return Object.assign(await estimator.fitQuietly(df, packing), { parent: estimator });
      },
      release: () => packing.release(),
    };
  }

  protected async _fit(df: DataFrame): Promise<Fitted> {
    const model = await this.fitQuietly(df);
    warnOfNearCopies(model);
    return model;
  }

  private async fitQuietly(df: DataFrame, packing?: SharedPacking): Promise<Fitted> {
    const curve: TrainingProgress[] = [];
    const { model, termFrequencies } = await this.learn(df, { curve, packing });
    const terms = termsOfField(featuresField(this, df.schema));
    const vocabulary = terms?.length === model.vocabSize() ? terms : undefined;
    model[FACTS] = { vocabulary, termFrequencies, summary: { curve } };
    return withoutRunParams(this.copyValues(model));
  }
}

export type TopicEstimatorClass<Schema extends ZodObject> = Loadable &
  (abstract new <Fitted extends TopicModel<Loose>, Named = unknown>(
    options?: ParamOptions<Schema> & Named,
  ) => ParamAccessors<Schema> & TopicEstimator<Fitted>);

/** `TopicEstimator` with these params too, to be extended. */
export function topicEstimatorClass<Schema extends ZodObject>(
  params: ParamsSchema<Schema>,
): TopicEstimatorClass<Schema> {
  return declareParams(TopicEstimator, params);
}
