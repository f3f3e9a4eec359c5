import type { TopicSummary } from '@hibana/lda';
import type { Curve } from './page-data.js';
import { rounded } from './rounded.js';

function curveOf(
  measure: string,
  values: readonly (readonly [number, number | null | undefined])[],
): Curve[] {
  const points = values.filter(([, y]) => Number.isFinite(y)).map(([x, y]) => [x, rounded(y!)] as const);
  return points.length > 1 ? [{ measure, points }] : [];
}

export function trainingCurve({ curve }: TopicSummary): Curve | undefined {
  const likelihoods = curve.map(({ iteration, logLikelihood }) => [iteration, logLikelihood] as const);
  const errors = curve.map(({ iteration, reconstructionError }) => [iteration, reconstructionError] as const);
  return curveOf('Log likelihood of a word', likelihoods)[0] ?? curveOf('Reconstruction error', errors)[0];
}

export function choiceOfKCurves({ kScores = [] }: TopicSummary): Curve[] {
  const scores = kScores.toSorted((left, right) => left.k - right.k);
  return [
    ...curveOf(
      'Overall score (higher is better)',
      scores.map(({ k, score }) => [k, score]),
    ),
    ...curveOf(
      'Coherence (higher is better)',
      scores.map(({ k, coherence }) => [k, coherence]),
    ),
    ...curveOf(
      'Held-out perplexity (lower is better)',
      scores.map(({ k, perplexity }) => [k, perplexity]),
    ),
  ];
}
