import type { TrainingSet } from './training-set.js';

export interface FeatureScales {
  /** The weight of each class, up to the highest that has any. */
  readonly classWeights: number[];
  readonly weight: number;
  readonly means: Float64Array;
  /** One over each feature's standard deviation; 0 for a feature that never changes. */
  readonly scales: Float64Array;
}

/** A weight this small beside the total is rounding error in a difference of sums. */
const NO_WEIGHT = 1e-12;

export async function featureScalesOf(set: TrainingSet): Promise<FeatureScales> {
  const [weights, means, squares] = [0, 1, 2].map(() => new Float64Array(set.features));
  const merge = (feature: number, weight: number, mean: number, square: number): void => {
    if (weight === 0) return;
    const gap = mean - means[feature];
    const share = weight / (weights[feature] + weight);
    squares[feature] += square + gap * gap * weights[feature] * share;
    means[feature] += gap * share;
    weights[feature] += weight;
  };
  const byClass: number[] = [];
  let squaredWeights = 0;
  await set.spread((part) => {
    for (const [label, weight] of part.classWeights) byClass[label] = (byClass[label] ?? 0) + weight;
    squaredWeights += part.squaredWeights;
    part.weights.forEach((weight, feature) =>
      merge(feature, weight, part.means[feature], part.squares[feature]),
    );
  });
  const classWeights = Array.from(byClass, (weight) => weight ?? 0);
  const weight = classWeights.reduce((total, part) => total + part, 0);
  weights.forEach((present, feature) => {
    if (weight - present > NO_WEIGHT * weight) merge(feature, weight - present, 0, 0);
  });
  const freedom = weight - squaredWeights / weight;
  const scales = squares.map((square) => (square > 0 && freedom > 0 ? Math.sqrt(freedom / square) : 0));
  return { classWeights, weight, means, scales };
}
