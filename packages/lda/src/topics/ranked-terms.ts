import { sum } from '@hibana/dataframe/internal';
import type { TopicTerms } from '../describe-topics.js';
import { topicOf } from '../model-numbers.js';
import { largest } from '../numeric/largest.js';
import { magnitudesOf, type TopicWeights } from './topic-weights.js';

/** Stands in for the terms' frequencies where the model was saved without them. */
function totalsOverTopics(model: TopicWeights): Float64Array {
  const totals = new Float64Array(model.vocabSize);
  for (let topic = 0; topic < model.k; topic++) {
    const magnitudes = magnitudesOf(model, topic);
    for (let term = 0; term < totals.length; term++) totals[term] += magnitudes[term];
  }
  return totals;
}

function withWeights(model: TopicWeights, topic: number, terms: number[]): TopicTerms {
  const weights = topicOf(model, topic);
  const total = model.signed ? 1 : sum(weights) || 1;
  return [terms, terms.map((term) => weights[term] / total)];
}

export function termsByWeight(model: TopicWeights, count: number): TopicTerms[] {
  return Array.from({ length: model.k }, (_, topic) =>
    withWeights(model, topic, largest(magnitudesOf(model, topic), count)),
  );
}

/**
 * Ranks by λ log p(term | topic) + (1 - λ) log(p(term | topic) / p(term)), after Sievert and Shirley (2014).
 * Within a topic, that is the order of weight / frequency ^ (1 - λ). A term that the corpus lacks is left out.
 */
export function termsByRelevance(
  model: TopicWeights,
  count: number,
  lambda: number,
  frequencies: Float64Array = totalsOverTopics(model),
): TopicTerms[] {
  const scales = frequencies.map((frequency) => (frequency > 0 ? frequency ** (lambda - 1) : 0));
  const scores = new Float64Array(model.vocabSize);
  return Array.from({ length: model.k }, (_, topic) => {
    const magnitudes = magnitudesOf(model, topic);
    for (let term = 0; term < scores.length; term++) scores[term] = magnitudes[term] * scales[term];
    const terms = largest(scores, count).filter((term) => scores[term] > 0);
    return withWeights(model, topic, terms);
  });
}
