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

  getKeepLastCheckpoint(): boolean {
    return this.keepLastCheckpoint;
  }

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

  getTau0(): number {
    return this.tau0;
  }

  setTau0(tau0: number): this {
    this.tau0 = positive('tau0', tau0);
    return this;
  }

  getKappa(): number {
    return this.kappa;
  }

  setKappa(kappa: number): this {
    this.kappa = required('kappa', kappa, Number.isFinite(kappa) && kappa >= 0, 'a number from 0');
    return this;
  }

  getMiniBatchFraction(): number {
    return this.miniBatchFraction;
  }

  setMiniBatchFraction(fraction: number): this {
    positive('miniBatchFraction', fraction);
    this.miniBatchFraction = required('miniBatchFraction', fraction, fraction <= 1, 'at most 1');
    return this;
  }

  getOptimizeDocConcentration(): boolean {
    return this.optimizeDocConcentration;
  }

  setOptimizeDocConcentration(optimize: boolean): this {
    this.optimizeDocConcentration = flag('optimizeDocConcentration', optimize);
    return this;
  }
}

/** Hibana's own optimizer, which gives a `LocalLDAModel`. */
export class FastLDAOptimizer {
  private optimizeDocConcentration = true;

  getOptimizeDocConcentration(): boolean {
    return this.optimizeDocConcentration;
  }

  setOptimizeDocConcentration(optimize: boolean): this {
    this.optimizeDocConcentration = flag('optimizeDocConcentration', optimize);
    return this;
  }
}

export type LDAOptimizer = EMLDAOptimizer | OnlineLDAOptimizer | FastLDAOptimizer;
