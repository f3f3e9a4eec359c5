import { describeValue } from '@hibana/dataframe/internal';
import { invalidSetting } from '../train/settings.js';

/** Returns the value, or throws what it must be. */
export function required<Value>(name: string, value: Value, isAllowed: boolean, expected: string): Value {
  if (isAllowed) return value;
  throw invalidSetting(`${name} must be ${expected}, not ${describeValue(value)}.`);
}

function positive(name: string, value: number): number {
  return required(name, value, Number.isFinite(value) && value > 0, 'a number above 0');
}

function flag(name: string, value: boolean): boolean {
  return required(name, value, typeof value === 'boolean', 'true or false');
}

/** Expectation maximisation, which gives a `DistributedLDAModel`. */
export class EMLDAOptimizer {
  private keepLastCheckpoint = true;

  /** Whether the last checkpoint stays on disk after training. */
  getKeepLastCheckpoint(): boolean {
    return this.keepLastCheckpoint;
  }

  /** Whether the last checkpoint stays on disk after training. */
  setKeepLastCheckpoint(keep: boolean): this {
    this.keepLastCheckpoint = flag('keepLastCheckpoint', keep);
    return this;
  }
}

/** Online variational Bayes, which gives a `LocalLDAModel`. The step at iteration t is (tau0 + t) ^ -kappa. */
export class OnlineLDAOptimizer {
  private tau0 = 1024;
  private kappa = 0.51;
  private miniBatchFraction = 0.05;
  private optimizeDocConcentration = false;

  /** Larger values make the early steps smaller. */
  getTau0(): number {
    return this.tau0;
  }

  /** Larger values make the early steps smaller. */
  setTau0(tau0: number): this {
    this.tau0 = positive('tau0', tau0);
    return this;
  }

  /** How fast the steps shrink: step t is (tau0 + t) ^ -kappa. */
  getKappa(): number {
    return this.kappa;
  }

  /** How fast the steps shrink: step t is (tau0 + t) ^ -kappa. */
  setKappa(kappa: number): this {
    this.kappa = required('kappa', kappa, Number.isFinite(kappa) && kappa >= 0, 'a number from 0');
    return this;
  }

  /** The share of the documents that each iteration reads. */
  getMiniBatchFraction(): number {
    return this.miniBatchFraction;
  }

  /** The share of the documents that each iteration reads. */
  setMiniBatchFraction(fraction: number): this {
    positive('miniBatchFraction', fraction);
    this.miniBatchFraction = required('miniBatchFraction', fraction, fraction <= 1, 'at most 1');
    return this;
  }

  /** Whether training learns alpha, the prior on a document's topics. */
  getOptimizeDocConcentration(): boolean {
    return this.optimizeDocConcentration;
  }

  /** Whether training learns alpha, the prior on a document's topics. */
  setOptimizeDocConcentration(optimize: boolean): this {
    this.optimizeDocConcentration = flag('optimizeDocConcentration', optimize);
    return this;
  }
}

/** Hibana's own optimizer, which gives a `LocalLDAModel`. */
export class FastLDAOptimizer {
  private optimizeDocConcentration = true;

  /** Whether training learns alpha, the prior on a document's topics. */
  getOptimizeDocConcentration(): boolean {
    return this.optimizeDocConcentration;
  }

  /** Whether training learns alpha, the prior on a document's topics. */
  setOptimizeDocConcentration(optimize: boolean): this {
    this.optimizeDocConcentration = flag('optimizeDocConcentration', optimize);
    return this;
  }
}

/** A training algorithm with its settings, for `setOptimizer`. */
export type LDAOptimizer = EMLDAOptimizer | OnlineLDAOptimizer | FastLDAOptimizer;
