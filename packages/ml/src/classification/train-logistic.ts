// As in Spark, the search is over the coefficients of features that are scaled to a deviation of 1 and, if there
// is an intercept, centred. The rows stay as they are, so sparse ones stay sparse.
import { minimize, type Problem } from '../optimize/minimize.js';
import type { FeatureScales } from './feature-scales.js';
import type { LinearModel } from './linear-model.js';
import type { LossFunction, TrainingSet } from './training-set.js';

export interface LogisticSettings {
  readonly numClasses: number;
  readonly isMultinomial: boolean;
  readonly regParam: number;
  readonly elasticNetParam: number;
  readonly standardization: boolean;
  readonly fitIntercept: boolean;
  readonly maxIter: number;
  readonly tol: number;
}

function centre(values: Float64Array): void {
  const mean = values.reduce((total, value) => total + value, 0) / values.length;
  for (let at = 0; at < values.length; at++) values[at] -= mean;
}

/** The cells for the features as they are. */
function plainCells(
  x: Float64Array,
  sets: number,
  { means, scales }: FeatureScales,
  isCentred: boolean,
  cells: Float64Array = new Float64Array(x.length),
): Float64Array {
  const intercepts = cells.length - sets;
  cells.set(x.subarray(intercepts), intercepts);
  for (let feature = 0, cell = 0; feature < scales.length; feature++) {
    const mean = isCentred ? means[feature] : 0;
    for (let set = 0; set < sets; set++, cell++) {
      cells[cell] = x[cell] * scales[feature];
      cells[intercepts + set] -= cells[cell] * mean;
    }
  }
  return cells;
}

function problemOf(
  loss: LossFunction,
  sets: number,
  spread: FeatureScales,
  settings: LogisticSettings,
): Problem {
  const { regParam, elasticNetParam, standardization, fitIntercept, maxIter, tol } = settings;
  const { means, scales, weight } = spread;
  const intercepts = scales.length * sets;
  const units = scales.map((scale) => (standardization ? 1 : scale));
  const [lasso, ridge] = [regParam * elasticNetParam, regParam * (1 - elasticNetParam)];
  const priceOf = (_: number, cell: number): number => lasso * (units[Math.floor(cell / sets)] ?? 0);
  const plain = new Float64Array(intercepts + sets);

  async function evaluate(x: Float64Array): ReturnType<Problem['evaluate']> {
    const sums = await loss(plainCells(x, sets, spread, fitIntercept, plain));
    const gradient = new Float64Array(x.length);
    let value = sums[x.length] / weight;
    for (let feature = 0, cell = 0; feature < scales.length; feature++) {
      const mean = fitIntercept ? means[feature] : 0;
      const scale = scales[feature] / weight;
      const stiffness = ridge * units[feature] * units[feature];
      for (let set = 0; set < sets; set++, cell++) {
        gradient[cell] = (sums[cell] - mean * sums[intercepts + set]) * scale + stiffness * x[cell];
        value += 0.5 * stiffness * x[cell] * x[cell];
      }
    }
    for (let cell = intercepts; fitIntercept && cell < x.length; cell++) gradient[cell] = sums[cell] / weight;
    return { value, gradient };
  }

  const l1 = lasso > 0 ? new Float64Array(intercepts + sets).map(priceOf) : undefined;
  return { evaluate, l1, maxIter, tol };
}

/**
 * Leaves out of the search the features that never change, whose coefficients stay 0. Of a hashed vocabulary, that is
 * most. `widen` and `narrow` turn cells for the other features into cells for all, and back.
 */
function changingFeatures(
  spread: FeatureScales,
  sets: number,
): {
  narrowed: FeatureScales;
  widen(cells: Float64Array): Float64Array;
  narrow(sums: Float64Array): Float64Array;
} {
  const { means, scales } = spread;
  const isKept = (_: number, feature: number): boolean => scales[feature] > 0;
  const kept = Int32Array.from(scales.keys()).filter(isKept);
  if (kept.length === scales.length)
    return { narrowed: spread, widen: (cells) => cells, narrow: (sums) => sums };
  const wide = new Float64Array((scales.length + 1) * sets);
  const few = new Float64Array((kept.length + 1) * sets + 1);
  return {
    narrowed: { ...spread, means: means.filter(isKept), scales: scales.filter(isKept) },
    widen(cells) {
      kept.forEach((feature, at) => {
        for (let set = 0; set < sets; set++) wide[feature * sets + set] = cells[at * sets + set];
      });
      wide.set(cells.subarray(-sets), scales.length * sets);
      return wide;
    },
    narrow(sums) {
      kept.forEach((feature, at) => {
        for (let set = 0; set < sets; set++) few[at * sets + set] = sums[feature * sets + set];
      });
      few.set(sums.subarray(scales.length * sets), kept.length * sets);
      return few;
    },
  };
}

export async function trainLogistic(
  set: TrainingSet,
  spread: FeatureScales,
  settings: LogisticSettings,
): Promise<{ model: LinearModel; history: number[] }> {
  const { isMultinomial, fitIntercept, regParam } = settings;
  const { classWeights } = spread;
  const sets = isMultinomial ? settings.numClasses : 1;
  const { narrowed, widen, narrow } = changingFeatures(spread, sets);
  const start = new Float64Array((narrowed.scales.length + 1) * sets);
  const intercepts = start.subarray(-sets);

  if (fitIntercept && classWeights.filter((weight) => weight > 0).length === 1) {
    const only = classWeights.length - 1;
    if (isMultinomial) intercepts[only] = Infinity;
    else intercepts[0] = only === 1 ? Infinity : -Infinity;
    return { model: { sets, cells: widen(start) }, history: [0] };
  }
  if (fitIntercept && isMultinomial) {
    intercepts.set(classWeights.map(Math.log1p));
    centre(intercepts);
  } else if (fitIntercept) {
    intercepts[0] = Math.log(classWeights[1] / classWeights[0]);
  }

  const { x, history } = await set.withLoss({ sets, isMultinomial }, (loss) =>
    minimize(
      problemOf(async (cells) => narrow(await loss(widen(cells))), sets, narrowed, settings),
      start,
    ),
  );
  const cells = plainCells(x, sets, narrowed, fitIntercept);
  // The same number can be added to every class's coefficient, unless a penalty decides it.
  const firstFree = regParam === 0 ? 0 : cells.length - sets;
  for (let cell = firstFree; isMultinomial && cell < cells.length; cell += sets)
    centre(cells.subarray(cell, cell + sets));
  return { model: { sets, cells: widen(cells) }, history };
}
