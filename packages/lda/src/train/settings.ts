import { IllegalArgumentException } from '@hibana/dataframe/internal';
import type { OptimizerName, Settings } from './trainer.js';

/** Settings as a user gives them. What is left out depends on the optimizer. */
export type GivenSettings = Omit<Settings, 'docConcentration' | 'topicConcentration' | 'maxIter' | 'tol'> &
  Partial<Settings>;

/** Spark's `ml` default, which is the hash of its class's name. */
export const DEFAULT_SEED = 1435876747;
/** Spark's `ml` models always infer with this, the hash of LocalLDAModel's name, whatever their `seed`. */
export const INFERENCE_SEED = 1421925485;
export const SPARK_MAX_ITER = 20;
const FAST_MAX_ITER = 100;

interface Priors {
  alpha(k: number): number;
  eta(k: number, meanWordCount: number): number;
  allows(concentration: number): boolean;
  readonly range: string;
}

const PRIORS: Record<OptimizerName, Priors> = {
  online: { alpha: (k) => 1 / k, eta: (k) => 1 / k, allows: (value) => value >= 0, range: '0 or more' },
  em: { alpha: (k) => 50 / k + 1, eta: () => 1.1, allows: (value) => value > 1, range: 'above 1' },
  fast: {
    alpha: (k) => Math.max(1e-4, Math.min(0.1, 2 / k)),
    // A prior that outweighs the counts makes all but a few topics the same.
    eta: (k, meanWordCount) => Math.max(1e-4, 0.1 * Math.min(1, meanWordCount / k)),
    // What 32-bit floats can hold the products of.
    allows: (value) => value >= 1e-6 && value <= 1e6,
    range: 'from 1e-6 to 1e6',
  },
};

export function invalidSetting(message: string): Error {
  return new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
}

/**
 * Fills in the defaults, and throws if the settings do not go together. As in Spark, -1 asks for a default.
 * `meanWordCount` is the corpus's tokens over its vocabulary, once that is known.
 */
export function resolveSettings(given: GivenSettings, meanWordCount: number = Infinity): Settings {
  const { optimizer, k, docConcentration = [-1], topicConcentration = -1 } = given;
  const { alpha, eta, allows, range } = PRIORS[optimizer];
  const checked = (name: string, value: number): number => {
    if (allows(value)) return value;
    throw invalidSetting(`With the optimizer '${optimizer}', ${name} must be ${range}, not ${value}.`);
  };

  if (docConcentration.length !== 1 && docConcentration.length !== k) {
    throw invalidSetting(`docConcentration has ${docConcentration.length} values. Give one, or k = ${k}.`);
  }
  if (optimizer === 'em' && docConcentration.some((value) => value !== docConcentration[0])) {
    throw invalidSetting(
      `With the optimizer 'em', all of docConcentration must be equal: [${docConcentration}].`,
    );
  }
  const isDefault = docConcentration.length === 1 && docConcentration[0] === -1;
  if (optimizer !== 'fast' && given.tol !== undefined) {
    throw invalidSetting(
      `tol is for the optimizer 'fast', and '${optimizer}' always runs maxIter iterations.`,
    );
  }
  const converges = optimizer === 'fast' && given.maxIter === undefined;
  return {
    ...given,
    docConcentration: isDefault
      ? [alpha(k)]
      : docConcentration.map((value) => checked('docConcentration', value)),
    topicConcentration:
      topicConcentration === -1 ? eta(k, meanWordCount) : checked('topicConcentration', topicConcentration),
    maxIter: given.maxIter ?? (converges ? FAST_MAX_ITER : SPARK_MAX_ITER),
    tol: given.tol ?? (converges ? undefined : 0),
  };
}
