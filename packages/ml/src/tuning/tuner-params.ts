import type { Loose } from '@hibana/dataframe/internal';
import type { ZodDefault, ZodObject, ZodOptional, ZodType } from 'zod';
import { Evaluator } from '../evaluation/evaluator.js';
import type { ParamMap } from '../params/param.js';
import { z } from '../params/zod.js';
import { Estimator } from '../pipeline/stage.js';

type Defaulted<Value> = ZodDefault<ZodType<Value, Value>>;
type Optional<Value> = ZodOptional<ZodType<Value, Value>>;

type SearchShape = {
  estimator: Optional<Estimator>;
  // They come back as they were given, as Maps or objects, and a port reads them with no cast.
  estimatorParamMaps: ZodOptional<ZodType<Loose[], ParamMap[]>>;
  evaluator: Optional<Evaluator>;
  seed: Defaulted<number | bigint>;
};
type RunShape = { parallelism: Defaulted<number>; collectSubModels: Defaulted<boolean> };
type FoldShape = SearchShape & { numFolds: Defaulted<number>; foldCol: Defaulted<string> };
type SplitShape = SearchShape & { trainRatio: Defaulted<number> };

export type CrossValidatorModelParams = ZodObject<FoldShape>;
export type CrossValidatorParams = ZodObject<FoldShape & RunShape>;
export type SplitModelParams = ZodObject<SplitShape>;
export type SplitParams = ZodObject<SplitShape & RunShape>;

// Spark's defaults, which are the hashes of its classes' names.
const CROSS_VALIDATOR_SEED = -1191137437;
const SPLIT_SEED = -1772833110;

function searchShape(defaultSeed: number): SearchShape {
  const isMap = (map: unknown): boolean => typeof map === 'object' && map !== null && !Array.isArray(map);
  const long = z
    .bigint()
    .min(-(2n ** 63n))
    .lt(2n ** 63n);
  return {
    estimator: z
      .custom<Loose>((value) => value instanceof Estimator, 'Expected an Estimator, such as a Pipeline')
      .optional()
      .meta({ description: 'the estimator to tune.', transient: true }),
    estimatorParamMaps: z
      .array(z.custom<Loose>(isMap, 'Expected a param map'), 'Expected what ParamGridBuilder.build() gives')
      .min(1, 'Give one param map or more')
      .optional()
      .meta({ description: 'the param maps to try.', transient: true }),
    evaluator: z
      .custom<Loose>((value) => value instanceof Evaluator, 'Expected an Evaluator')
      .optional()
      .meta({
        description: 'what scores each model on the rows that it was not fitted to.',
        transient: true,
      }),
    seed: z.union([z.int(), long]).default(defaultSeed).describe('random seed.'),
  };
}

function runShape(): RunShape {
  return {
    parallelism: z.int32().min(1).default(1).describe('how many models are fitted at once (>= 1).'),
    collectSubModels: z.boolean().default(false).describe('whether to keep every model that was tried.'),
  };
}

export function crossValidatorModelParams(): CrossValidatorModelParams {
  return z.object({
    ...searchShape(CROSS_VALIDATOR_SEED),
    numFolds: z.int32().min(2).default(3).describe('the number of folds (>= 2).'),
    foldCol: z
      .string()
      .default('')
      .describe("a column with each row's fold, from 0 to numFolds - 1. Without it, folds are random."),
  });
}

export function crossValidatorParams(): CrossValidatorParams {
  return z.object({ ...crossValidatorModelParams().shape, ...runShape() });
}

export function splitModelParams(): SplitModelParams {
  return z.object({
    ...searchShape(SPLIT_SEED),
    trainRatio: z.number().min(0).max(1).default(0.75).describe('the share of the rows to train on.'),
  });
}

export function splitParams(): SplitParams {
  return z.object({ ...splitModelParams().shape, ...runShape() });
}
