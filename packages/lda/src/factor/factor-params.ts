import { z } from '@hibana/ml';
import type { ZodObject } from 'zod';
import { ldaParams, type Defaulted, type LDAParams } from '../ml/lda-params.js';
import { topicParams, type TopicParams } from '../topics/columns.js';
import type { Start } from './nonnegative.js';

type FactorShape = TopicParams['shape'] &
  Pick<LDAParams['shape'], 'seed' | 'onProgress' | 'signal'> & {
    maxIter: Defaulted<number>;
    tol: Defaulted<number>;
  };

export type FactorParams = ZodObject<FactorShape>;
export type NonNegativeParams = ZodObject<FactorShape & { init: Defaulted<Start> }>;

/** `meaning` says what `tol` is held against. */
export function factorParams(tol: number, meaning: string): FactorParams {
  const { seed, onProgress, signal } = ldaParams().shape;
  return z.object({
    ...topicParams().shape,
    seed,
    onProgress,
    signal,
    maxIter: z.int32().min(1).default(200).describe('the most iterations.'),
    tol: z.number().min(0).default(tol).describe(`it has converged when ${meaning}.`),
  });
}

export function nonNegativeParams(tol: number, meaning: string): NonNegativeParams {
  return z.object({
    ...factorParams(tol, meaning).shape,
    init: z
      .enum(['nndsvda', 'random'])
      .default('nndsvda')
      .describe("how the topics start: 'nndsvda', from the singular vectors, or 'random'."),
  });
}
