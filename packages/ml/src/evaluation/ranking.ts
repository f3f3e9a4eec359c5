import type { Outcomes } from './confusion.js';

/** What comes of calling all rows positive whose score is at least `threshold`. */
export interface Cut {
  readonly threshold: number;
  readonly precision: number;
  readonly recall: number;
  readonly falsePositiveRate: number;
}

export type CurvePoint = [x: number, y: number];

export const DEFAULT_BINS = 1000;

function distinctFalling(parts: readonly Outcomes[]): Float64Array {
  const scores = new Float64Array(parts.reduce((count, { guesses }) => count + guesses.length, 0));
  let filled = 0;
  for (const { guesses } of parts) {
    scores.set(guesses, filled);
    filled += guesses.length;
  }
  return scores
    .sort()
    .reverse()
    .filter((score, at) => at === 0 || score !== scores[at - 1]);
}

/** A cut at each distinct score, falling; or at every n-th, where that leaves `numBins` or more. */
export function cutsOf(parts: readonly Outcomes[], numBins: number): Cut[] {
  const scores = distinctFalling(parts);
  const run = numBins > 0 ? Math.max(1, Math.floor(scores.length / numBins)) : 1;
  const thresholds = scores.filter((_, at) => (at + 1) % run === 0 || at === scores.length - 1);
  const [positives, negatives] = [0, 1].map(() => new Float64Array(thresholds.length));
  for (const { labels, guesses, weights } of parts) {
    guesses.forEach((score, row) => {
      let low = 0;
      for (let high = thresholds.length - 1; low < high;) {
        const middle = (low + high) >>> 1;
        if (thresholds[middle] <= score) high = middle;
        else low = middle + 1;
      }
      (labels[row] > 0.5 ? positives : negatives)[low] += weights[row];
    });
  }
  for (let at = 1; at < thresholds.length; at++) {
    positives[at] += positives[at - 1];
    negatives[at] += negatives[at - 1];
  }
  return Array.from(thresholds, (threshold, at) => ({
    threshold,
    precision: positives[at] + negatives[at] === 0 ? 1 : positives[at] / (positives[at] + negatives[at]),
    recall: positives[at] / (positives.at(-1) || 1),
    falsePositiveRate: negatives[at] / (negatives.at(-1) || 1),
  }));
}

export function rocCurve(cuts: readonly Cut[]): CurvePoint[] {
  return [[0, 0], ...cuts.map((cut): CurvePoint => [cut.falsePositiveRate, cut.recall]), [1, 1]];
}

export function precisionRecallCurve(cuts: readonly Cut[]): CurvePoint[] {
  return [[0, cuts[0].precision], ...cuts.map((cut): CurvePoint => [cut.recall, cut.precision])];
}

export function areaUnder(curve: readonly CurvePoint[]): number {
  return curve.slice(1).reduce((area, [x, y], at) => area + ((x - curve[at][0]) * (y + curve[at][1])) / 2, 0);
}
