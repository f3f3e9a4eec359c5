import { topicOf } from '../model-numbers.js';
import { largest } from '../numeric/largest.js';

/** What every kind of topic model has learned. */
export interface TopicWeights {
  readonly k: number;
  readonly vocabSize: number;
  /** Each topic's weights for the terms, topic after topic. They need not be normalised. */
  readonly topics: Float64Array;
  /** Weights may be negative, as LSA's are. Terms then rank by magnitude, and weights are shown as they are. */
  readonly signed?: boolean;
}

export function magnitudesOf(model: TopicWeights, topic: number): Float64Array {
  if (!model.signed) return topicOf(model, topic);
  const magnitudes = topicOf(model, topic).slice();
  for (let term = 0; term < magnitudes.length; term++) magnitudes[term] = Math.abs(magnitudes[term]);
  return magnitudes;
}

/** For each topic, the indices of its `count` heaviest terms. A term of no weight is not one of a topic's. */
export function heaviestTerms(model: TopicWeights, count: number): number[][] {
  return Array.from({ length: model.k }, (_, topic) => {
    const magnitudes = magnitudesOf(model, topic);
    return largest(magnitudes, count).filter((term) => magnitudes[term] > 0);
  });
}
