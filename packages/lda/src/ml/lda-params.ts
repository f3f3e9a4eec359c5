import { z } from '@hibana/ml';
import type { ZodDefault, ZodObject, ZodOptional, ZodType } from 'zod';
import type { TrainingProgress } from '../train/progress.js';
import { DEFAULT_SEED, SPARK_MAX_ITER } from '../train/settings.js';

export type Defaulted<Value> = ZodDefault<ZodType<Value, Value>>;
type Optional<Value, Given = Value> = ZodOptional<ZodType<Value, Given>>;

export type LDAParams = ZodObject<{
  featuresCol: Defaulted<string>;
  topicDistributionCol: Defaulted<string>;
  k: Defaulted<number>;
  maxIter: Defaulted<number>;
  seed: Defaulted<number | bigint>;
  optimizer: Defaulted<string>;
  docConcentration: Optional<number[], number | readonly number[]>;
  topicConcentration: Optional<number>;
  optimizeDocConcentration: Defaulted<boolean>;
  learningOffset: Defaulted<number>;
  learningDecay: Defaulted<number>;
  subsamplingRate: Defaulted<number>;
  checkpointInterval: Defaulted<number>;
  keepLastCheckpoint: Defaulted<boolean>;
  tol: Optional<number>;
  seedWords: Optional<string[][], readonly (readonly string[])[]>;
  seedWeight: Optional<number>;
  onProgress: Optional<(progress: TrainingProgress) => unknown>;
  signal: Optional<AbortSignal>;
}>;

const OPTIMIZERS = ['online', 'em', 'fast'];

let declared: LDAParams | undefined;

/** The params of `LDA`, which its models have too. */
export function ldaParams(): LDAParams {
  const long = z.union([
    z.int(),
    z
      .bigint()
      .min(-(2n ** 63n))
      .lt(2n ** 63n),
  ]);
  const numbers = z.preprocess(
    (given: number | readonly number[]) => (typeof given === 'number' ? [given] : given),
    z.array(z.number()).min(1),
  );
  declared ??= z.object({
    featuresCol: z.string().default('features').describe('features column name.'),
    topicDistributionCol: z
      .string()
      .default('topicDistribution')
      .describe("output column with each document's share of each topic; all zeros for an empty document."),
    k: z
      .int32()
      .min(2, 'There must be at least 2 topics')
      .default(10)
      .describe('the number of topics (> 1).'),
    maxIter: z
      .int32()
      .min(0)
      .default(SPARK_MAX_ITER)
      .describe(
        "the number of mini-batches for 'online', or of passes. Unless it is set, 'fast' runs until it converges.",
      ),
    seed: long.default(DEFAULT_SEED).describe('random seed.'),
    optimizer: z
      .string()
      .refine((name) => OPTIMIZERS.includes(name.toLowerCase()), `Use one of ${OPTIMIZERS.join(', ')}`)
      .default('online')
      .meta({
        description: "the algorithm: 'online' or 'em' as in Spark, or 'fast'.",
        forSpark: (name: string) => (name.toLowerCase() === 'fast' ? 'online' : name),
      }),
    docConcentration: numbers
      .optional()
      .describe(
        "alpha, the prior on a document's topics: one value, or k. Larger values give more even mixtures.",
      ),
    topicConcentration: z
      .number()
      .optional()
      .describe("beta or eta, the prior on a topic's terms. Larger values give smoother topics."),
    optimizeDocConcentration: z
      .boolean()
      .default(true)
      .describe("whether 'online' and 'fast' learn docConcentration, starting from its value."),
    learningOffset: z
      .number()
      .positive()
      .default(1024)
      .describe("for 'online': larger values make early steps smaller."),
    learningDecay: z
      .number()
      .positive()
      .default(0.51)
      .describe(
        "for 'online': how fast the steps shrink. Above 0.5 and up to 1, training is sure to converge.",
      ),
    subsamplingRate: z
      .number()
      .positive()
      .max(1)
      .default(0.05)
      .describe("for 'online': the share of the documents in each mini-batch."),
    checkpointInterval: z
      .int32()
      .refine((interval) => interval === -1 || interval >= 1, 'Give 1 or more, or -1')
      .default(10)
      .describe(
        'iterations between checkpoints, or -1 for none. There are none until setCheckpointDir is called.',
      ),
    keepLastCheckpoint: z
      .boolean()
      .default(true)
      .describe("for 'em': whether the last checkpoint stays after training."),
    tol: z.number().min(0).optional().meta({
      description:
        "for 'fast': it has converged when a pass adds less than this to the log likelihood of a token.",
      hibana: true,
    }),
    seedWords: z.array(z.array(z.string())).optional().meta({
      description: 'lists of words of the vocabulary: topic i is steered towards list i.',
      hibana: true,
    }),
    seedWeight: z.number().min(0).max(1e6).optional().meta({
      description:
        "a seed word's prior in its topic, as a multiple of its count in the documents; 1 unless set.",
      hibana: true,
    }),
    onProgress: z
      .custom<(progress: TrainingProgress) => unknown>(
        (value) => typeof value === 'function',
        'Give a function',
      )
      .optional()
      .meta({ description: 'called after each iteration.', transient: true }),
    signal: z
      .custom<AbortSignal>((value) => value instanceof AbortSignal, 'Give an AbortSignal')
      .optional()
      .meta({ description: 'stops training, and makes fit reject with its reason.', transient: true }),
  });
  return declared;
}
