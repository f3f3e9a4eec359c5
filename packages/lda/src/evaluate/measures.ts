// Coherence from counts, with gensim's formulas (Röder, Both and Hinneburg, 2015).
import { sum } from '@hibana/dataframe/internal';

const EPSILON = 1e-12;

/** The share of the windows that hold two of a topic's words, by their ranks; with one rank twice, that word. */
type Probability = (a: number, b: number) => number;

function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The mean over each word and each that ranks before it. */
function meanOverPairs(size: number, score: (earlier: number, later: number) => number): number {
  const scores = [];
  for (let later = 1; later < size; later++) {
    for (let earlier = 0; earlier < later; earlier++) scores.push(score(earlier, later));
  }
  return mean(scores);
}

/** `unseen` is the result if a word is in no window, for which gensim divides by zero. */
function npmi(p: Probability, a: number, b: number, unseen: number): number {
  const apart = p(a, a) * p(b, b);
  const together = p(a, b) + EPSILON;
  return apart > 0 ? Math.log(together / apart) / -Math.log(together) : unseen;
}

function cosine(a: readonly number[], b: readonly number[]): number {
  const norms = Math.hypot(...a) * Math.hypot(...b);
  return norms > 0 ? sum(a.map((value, index) => value * b[index])) / norms : 0;
}

const MEASURES = {
  umass: (p: Probability, size: number): number =>
    meanOverPairs(size, (earlier, later) =>
      Math.log((p(earlier, later) + EPSILON) / (p(earlier, earlier) || 1)),
    ),
  npmi: (p: Probability, size: number): number => meanOverPairs(size, (a, b) => npmi(p, a, b, -1)),
  cv(p: Probability, size: number): number {
    const ranks = [...Array(size).keys()];
    const contexts = ranks.map((a) => ranks.map((b) => npmi(p, a, b, 0)));
    const whole = contexts.map(sum);
    return mean(contexts.map((context) => cosine(context, whole)));
  },
};

export type Measure = keyof typeof MEASURES;

/** A topic of fewer than two words has no pair to show that it holds together, and gets the lowest score. */
const LOWEST: Record<Measure, number> = { umass: Math.log(EPSILON), npmi: -1, cv: 0 };

export function topicCoherenceOf(measure: Measure, pairs: Float64Array, windows: number): number {
  const size = Math.round(Math.sqrt(pairs.length));
  if (size < 2) return LOWEST[measure];
  return MEASURES[measure]((a, b) => pairs[Math.min(a, b) * size + Math.max(a, b)] / windows, size);
}
