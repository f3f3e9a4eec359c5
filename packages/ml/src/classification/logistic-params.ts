import { IllegalArgumentException, type Loose } from '@hibana/dataframe/internal';
import type { ZodObject } from 'zod';
import { columnParam, labelParams } from '../evaluation/classification-evaluators.js';
import type { Defaulted, LabelParams, Optional } from '../evaluation/classification-evaluators.js';
import type { Params } from '../params/params.js';
import { z } from '../params/zod.js';

export const BOUNDS = [
  'lowerBoundsOnCoefficients',
  'upperBoundsOnCoefficients',
  'lowerBoundsOnIntercepts',
  'upperBoundsOnIntercepts',
] as const;

export type LogisticParams = ZodObject<
  LabelParams &
    Record<(typeof BOUNDS)[number], Optional<Loose>> & {
      featuresCol: Defaulted<string>;
      predictionCol: Defaulted<string>;
      probabilityCol: Defaulted<string>;
      rawPredictionCol: Defaulted<string>;
      family: Defaulted<string>;
      regParam: Defaulted<number>;
      elasticNetParam: Defaulted<number>;
      maxIter: Defaulted<number>;
      tol: Defaulted<number>;
      threshold: Defaulted<number>;
      aggregationDepth: Defaulted<number>;
      maxBlockSizeInMB: Defaulted<number>;
      fitIntercept: Defaulted<boolean>;
      standardization: Defaulted<boolean>;
      thresholds: Optional<number[]>;
    }
>;

const FAMILIES = ['auto', 'binomial', 'multinomial'];

export function logisticParams(): LogisticParams {
  const bound = z
    .custom<Loose>()
    .optional()
    .meta({ description: 'not supported: fit throws if it is set.', transient: true });
  return z.object({
    ...labelParams(),
    featuresCol: columnParam('features'),
    predictionCol: columnParam('prediction'),
    probabilityCol: columnParam('probability'),
    rawPredictionCol: columnParam('rawPrediction'),
    family: z
      .string()
      .refine((name) => FAMILIES.includes(name.toLowerCase()), `Use one of ${FAMILIES.join(', ')}`)
      .default('auto')
      .describe("'binomial', 'multinomial', or 'auto', which is binomial for up to two classes."),
    regParam: z.number().min(0).default(0).describe('the strength of the penalty on the coefficients.'),
    elasticNetParam: z
      .number()
      .min(0)
      .max(1)
      .default(0)
      .describe("the penalty's share of L1; the rest is L2."),
    maxIter: z.int32().min(0).default(100).describe('the most iterations.'),
    tol: z.number().min(0).default(1e-6).describe('the convergence tolerance.'),
    fitIntercept: z.boolean().default(true).describe('whether to fit an intercept.'),
    standardization: z
      .boolean()
      .default(true)
      .describe('whether the penalty is on the coefficients of scaled features.'),
    threshold: z
      .number()
      .min(0)
      .max(1)
      .default(0.5)
      .describe('binomial: the probability above which it predicts 1.'),
    thresholds: z
      .array(z.number().min(0))
      .refine((values) => values.filter((value) => value === 0).length <= 1, 'At most one may be 0')
      .optional()
      .describe('one for each class: it predicts the class with the largest probability over its threshold.'),
    aggregationDepth: z.int32().min(2).default(2).describe("tunes Spark's speed, and has no effect."),
    maxBlockSizeInMB: z.number().min(0).default(0).describe("tunes Spark's speed, and has no effect."),
    lowerBoundsOnCoefficients: bound,
    upperBoundsOnCoefficients: bound,
    lowerBoundsOnIntercepts: bound,
    upperBoundsOnIntercepts: bound,
  });
}

export function invalidParams(stage: Params, problem: string): Error {
  return new IllegalArgumentException('INVALID_PARAMETER_VALUE', `${stage.uid} ${problem}.`);
}

/** From `thresholds` if they are set. Throws if they are not two, or if `threshold` says otherwise. */
export function binaryThreshold(stage: Params): number {
  const threshold = stage.getOrDefault<number>('threshold');
  if (!stage.isSet('thresholds')) return threshold;
  const pair = stage.getOrDefault<number[]>('thresholds');
  if (pair.length !== 2)
    throw invalidParams(stage, `has ${pair.length} thresholds, and only two make a threshold`);
  const implied = 1 / (1 + pair[0] / pair[1]);
  if (!stage.isSet('threshold') || Math.abs(implied - threshold) < 1e-5) return implied;
  throw invalidParams(
    stage,
    `has the threshold ${threshold}, but its thresholds mean ${implied}. Set only one of them`,
  );
}

/** As in Spark, the setter of `threshold` or `thresholds` clears the other, and a getter can work from the other. */
export function withLinkedThresholds<Base>(base: Base): Base {
  return class extends (base as Loose) {
    setThreshold(value: number): unknown {
      return this.set('threshold', value).clear('thresholds');
    }

    setThresholds(values: number[]): unknown {
      return this.set('thresholds', values).clear('threshold');
    }

    getThreshold(): number {
      return binaryThreshold(this as Loose);
    }

    getThresholds(): number[] {
      if (this.isSet('thresholds') || !this.isSet('threshold')) return this.getOrDefault('thresholds');
      return [1 - this.getThreshold(), this.getThreshold()];
    }
  } as Base;
}
