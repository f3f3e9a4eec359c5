import type { DataFrame } from '@hibana/dataframe';
import { isNumeric } from '@hibana/dataframe/internal';
import type { ZodDefault, ZodObject, ZodOptional, ZodType } from 'zod';
import { inputField, VECTORS, type InputKind } from '../feature/input-field.js';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Confusion } from './confusion.js';
import { Evaluator, type EvaluatorClass } from './evaluator.js';
import { areaUnder, cutsOf, DEFAULT_BINS, precisionRecallCurve, rocCurve } from './ranking.js';
import { NUMBERS, readOutcomes } from './read-outcomes.js';

export type Defaulted<Value> = ZodDefault<ZodType<Value, Value>>;
export type Optional<Value> = ZodOptional<ZodType<Value, Value>>;
export type LabelParams = { labelCol: Defaulted<string>; weightCol: Optional<string> };

export function labelParams(): LabelParams {
  return {
    labelCol: z.string().default('label').describe('label column name.'),
    weightCol: z.string().optional().describe('weight column name. Without it, every row weighs 1.'),
  };
}

export function columnParam(name: string): Defaulted<string> {
  return z.string().default(name).describe(`${name} column name.`);
}

type Metric = (confusion: Confusion, label: number, beta: number) => number;

const recall: Metric = (confusion, label) => confusion.recall(label);
const precision: Metric = (confusion, label) => confusion.precision(label);
const falsePositiveRate: Metric = (confusion, label) => confusion.falsePositiveRate(label);
const fMeasure: Metric = (confusion, label, beta) => confusion.fMeasure(label, beta);

function weighted(metric: Metric, fixedBeta?: number): Metric {
  return (confusion, _, beta) => confusion.weighted((label) => metric(confusion, label, fixedBeta ?? beta));
}

const METRICS: Record<string, Metric> = {
  f1: weighted(fMeasure, 1),
  accuracy: (confusion) => confusion.accuracy(),
  weightedPrecision: weighted(precision),
  weightedRecall: weighted(recall),
  weightedTruePositiveRate: weighted(recall),
  weightedFalsePositiveRate: weighted(falsePositiveRate),
  weightedFMeasure: weighted(fMeasure),
  truePositiveRateByLabel: recall,
  falsePositiveRateByLabel: falsePositiveRate,
  precisionByLabel: precision,
  recallByLabel: recall,
  fMeasureByLabel: fMeasure,
  hammingLoss: (confusion) => confusion.hammingLoss(),
};
const LOSSES = new Set(['weightedFalsePositiveRate', 'falsePositiveRateByLabel', 'logLoss', 'hammingLoss']);

const MulticlassBase: EvaluatorClass<
  ZodObject<
    LabelParams & {
      predictionCol: Defaulted<string>;
      probabilityCol: Defaulted<string>;
      metricName: Defaulted<string>;
      metricLabel: Defaulted<number>;
      beta: Defaulted<number>;
      eps: Defaulted<number>;
    }
  >
> = Evaluator.withParams(() =>
  z.object({
    ...labelParams(),
    predictionCol: columnParam('prediction'),
    probabilityCol: columnParam('probability'),
    metricName: z
      .enum([...Object.keys(METRICS), 'logLoss'])
      .default('f1')
      .describe('the measure.'),
    metricLabel: z.number().min(0).default(0).describe('the class that the measures by label are of.'),
    beta: z
      .number()
      .positive()
      .default(1)
      .describe('how much more recall counts than precision in an F-measure.'),
    eps: z
      .number()
      .positive()
      .lt(0.5)
      .default(1e-15)
      .describe('for logLoss: how near 0 or 1 a probability may be.'),
  }),
);

/**
 * Scores predicted classes against labels.
 *
 * ```ts
 * const accuracy = await new MulticlassClassificationEvaluator({ metricName: 'accuracy' }).evaluate(predictions);
 * ```
 */
export class MulticlassClassificationEvaluator extends MulticlassBase {
  override isLargerBetter(): boolean {
    return !LOSSES.has(this.getMetricName());
  }

  protected async _evaluate(df: DataFrame): Promise<number> {
    if (this.getMetricName() === 'logLoss') return this.logLoss(df);
    inputField(this, df.schema, this.getPredictionCol(), NUMBERS);
    const confusion = new Confusion();
    for await (const part of readOutcomes(this, df, this.getPredictionCol())) confusion.add(part);
    return METRICS[this.getMetricName()](confusion, this.getMetricLabel(), this.getBeta());
  }

  private async logLoss(df: DataFrame): Promise<number> {
    const column = this.getProbabilityCol();
    inputField(this, df.schema, column, { ...VECTORS, remedy: "Give a classifier's probabilities." });
    const eps = this.getEps();
    let loss = 0;
    let total = 0;
    for await (const { guesses, weights } of readOutcomes(this, df, column, 'ofLabel')) {
      guesses.forEach((probability, row) => {
        loss -=
          weights[row] * (probability > 1 - eps ? Math.log1p(-eps) : Math.log(Math.max(probability, eps)));
        total += weights[row];
      });
    }
    return loss / total;
  }
}

const SCORES: InputKind = {
  description: 'vector or double',
  accepts: (type) => type.kind === 'vector' || isNumeric(type),
  remedy: "Give a classifier's raw predictions or probabilities.",
};

const BinaryBase: EvaluatorClass<
  ZodObject<
    LabelParams & {
      rawPredictionCol: Defaulted<string>;
      metricName: Defaulted<'areaUnderROC' | 'areaUnderPR'>;
      numBins: Defaulted<number>;
    }
  >
> = Evaluator.withParams(() =>
  z.object({
    ...labelParams(),
    rawPredictionCol: columnParam('rawPrediction'),
    metricName: z.enum(['areaUnderROC', 'areaUnderPR']).default('areaUnderROC').describe('the measure.'),
    numBins: z
      .int32()
      .min(0)
      .default(DEFAULT_BINS)
      .describe('about how many points the curve is cut to; 0 keeps all.'),
  }),
);

/** Scores how well a number, or a vector's second value, ranks the rows with the label 1 above the others. */
export class BinaryClassificationEvaluator extends BinaryBase {
  protected async _evaluate(df: DataFrame): Promise<number> {
    const column = this.getRawPredictionCol();
    const isVector = inputField(this, df.schema, column, SCORES).dataType.kind === 'vector';
    const parts = [];
    for await (const part of readOutcomes(this, df, column, isVector ? 'second' : undefined))
      parts.push(part);
    const curveOf = this.getMetricName() === 'areaUnderROC' ? rocCurve : precisionRecallCurve;
    return areaUnder(curveOf(cutsOf(parts, this.getNumBins())));
  }
}

registerStage(
  MulticlassClassificationEvaluator,
  'org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator',
);
registerStage(BinaryClassificationEvaluator, 'org.apache.spark.ml.evaluation.BinaryClassificationEvaluator');
