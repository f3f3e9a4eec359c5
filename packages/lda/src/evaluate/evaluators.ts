import { IllegalArgumentException, type DataFrame } from '@hibana/dataframe';
import { Evaluator, registerStage, z, type EvaluatorClass, type Params } from '@hibana/ml';
import type { ZodDefault, ZodObject, ZodOptional, ZodType } from 'zod';
import { valueIfSet } from '../ml/fit-frame.js';
import { modelBehind, type TopicModel } from '../topics/base-model.js';
import { MEASURE_NAMES, type CoherenceMeasure } from './coherence.js';

type Defaulted<Value> = ZodDefault<ZodType<Value, Value>>;
type Optional<Value> = ZodOptional<ZodType<Value, Value>>;
type ModelShape = { topicDistributionCol: Optional<string> };

function modelShape(): ModelShape {
  return {
    topicDistributionCol: z
      .string()
      .optional()
      .describe('the column of the model to judge. Without it, the last that a topic model added.'),
  };
}

/** The measures judge topics and not rows, so the model is found by the column that it added. */
function judgedModel(evaluator: Params, df: DataFrame): TopicModel {
  const name = valueIfSet(evaluator, 'topicDistributionCol');
  const { fields } = name === undefined ? df.schema : df.select(name).schema;
  const model = fields.map(modelBehind).findLast((found) => found !== undefined);
  if (model) return model;
  throw new IllegalArgumentException(
    'TOPIC_MODEL_NOT_FOUND',
    `${evaluator.uid} found no column of a topic model among ${fields.map((field) => field.name).join(', ')}. ` +
      'Give it what model.transform(df) returns, or call evaluateModel(model, df).',
  );
}

const CoherenceBase: EvaluatorClass<
  ZodObject<
    ModelShape & {
      metricName: Defaulted<CoherenceMeasure>;
      topN: Defaulted<number>;
      tokensCol: Optional<string>;
      windowSize: Optional<number>;
    }
  >
> = Evaluator.withParams(() =>
  z.object({
    ...modelShape(),
    metricName: z.enum(MEASURE_NAMES).default('npmi').describe("the measure: 'umass', 'npmi' or 'cv'."),
    topN: z.int32().min(2).default(10).describe("how many of each topic's heaviest terms are judged."),
    tokensCol: z.string().optional().describe('the documents as lists of terms, for sliding windows.'),
    windowSize: z.int32().min(2).optional().describe('the tokens in a sliding window.'),
  }),
);

/**
 * The mean coherence of the topics of a model, or of the last in a pipeline.
 *
 * ```ts
 * const score = await new CoherenceEvaluator({ metricName: 'cv', tokensCol: 'words' }).evaluate(model.transform(df));
 * ```
 */
export class CoherenceEvaluator extends CoherenceBase {
  protected async _evaluate(df: DataFrame): Promise<number> {
    const { mean } = await judgedModel(this, df).coherence(df, {
      measure: this.getMetricName(),
      topN: this.getTopN(),
      tokensCol: valueIfSet(this, 'tokensCol'),
      windowSize: valueIfSet(this, 'windowSize'),
    });
    return mean;
  }
}

const PerplexityBase: EvaluatorClass<
  ZodObject<ModelShape & { featuresCol: Optional<string>; seed: Defaulted<number> }>
> = Evaluator.withParams(() =>
  z.object({
    ...modelShape(),
    featuresCol: z
      .string()
      .optional()
      .describe("the vectors of counts to score, if not the model's features."),
    seed: z.int().default(0).describe('decides which tokens are held out.'),
  }),
);

/** A topic model's perplexity by document completion. Lower is better. */
export class PerplexityEvaluator extends PerplexityBase {
  /** False: a tuner keeps the model with the lowest perplexity. */
  override isLargerBetter(): boolean {
    return false;
  }

  protected _evaluate(df: DataFrame): Promise<number> {
    const options = { featuresCol: valueIfSet(this, 'featuresCol'), seed: this.getSeed() };
    return judgedModel(this, df).perplexity(df, options);
  }
}

const DiversityBase: EvaluatorClass<ZodObject<ModelShape & { topN: Defaulted<number> }>> =
  Evaluator.withParams(() =>
    z.object({
      ...modelShape(),
      topN: z.int32().min(1).default(25).describe("how many of each topic's heaviest terms are compared."),
    }),
  );

/** The share of distinct terms among the heaviest of a model's topics. */
export class TopicDiversityEvaluator extends DiversityBase {
  protected async _evaluate(df: DataFrame): Promise<number> {
    return judgedModel(this, df).topicDiversity(this.getTopN());
  }
}

registerStage(CoherenceEvaluator, 'hibana.lda.CoherenceEvaluator');
registerStage(PerplexityEvaluator, 'hibana.lda.PerplexityEvaluator');
registerStage(TopicDiversityEvaluator, 'hibana.lda.TopicDiversityEvaluator');
