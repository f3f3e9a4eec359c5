// The variational lower bound on a corpus's log likelihood: a part for each document, and one for the topics.
import { sum } from '@hibana/dataframe/internal';
import { digamma, logGamma } from '../numeric/special.js';
import { topicOf, type ModelNumbers } from '../model-numbers.js';
import type { InferredDocument } from './inference.js';

/** Below this, what the kernels flushed to zero or added to a word's probability may count. */
const LEAST_TRUSTED = 1e-80;

/** Makes the function that gives a document's part. `offsets` are the digammas of the topics' totals. */
export function documentBound(
  model: ModelNumbers,
  offsets: Float64Array,
): (document: InferredDocument) => number {
  const { k, vocabSize, topics, docConcentration: alpha } = model;
  const priorPart = logGamma(sum(alpha)) - sum(alpha.map(logGamma));
  const logTheta = new Float64Array(k);

  function rareLogProbability(word: number): number {
    const logs = logTheta.map(
      (log, topic) => log + digamma(topics[topic * vocabSize + word]) - offsets[topic],
    );
    const peak = logs.reduce((most, log) => (log > most ? log : most), -Infinity);
    // A word that no topic has is left out, as it is from the topics' part.
    return peak === -Infinity ? 0 : peak + Math.log(sum(logs.map((log) => Math.exp(log - peak) || 0)));
  }

  return ({ gamma, words, weights, ratios }) => {
    const total = sum(gamma);
    const offset = digamma(total);
    let bound = priorPart - logGamma(total);
    for (let topic = 0; topic < k; topic++) {
      logTheta[topic] = digamma(gamma[topic]) - offset;
      bound += (alpha[topic] - gamma[topic]) * logTheta[topic] + logGamma(gamma[topic]);
    }
    for (let entry = 0; entry < words.length; entry++) {
      const probability = weights[entry] / ratios[entry];
      bound +=
        weights[entry] *
        (probability > LEAST_TRUSTED ? Math.log(probability) : rareLogProbability(words[entry]));
    }
    return bound;
  };
}

/**
 * E[log p(beta | eta) - log q(beta | lambda)]. EM gives a word that was in no document a weight of 0, for
 * which Spark's bound is NaN; here such weights are left out.
 */
export function topicsBound(model: ModelNumbers): number {
  const eta = model.topicConcentration;
  const logGammaEta = logGamma(eta);
  let bound = 0;
  for (let topic = 0; topic < model.k; topic++) {
    const weights = topicOf(model, topic);
    const total = sum(weights);
    const offset = digamma(total);
    let words = 0;
    for (let word = 0; word < weights.length; word++) {
      const lambda = weights[word];
      if (lambda === 0) continue;
      bound += (eta - lambda) * (digamma(lambda) - offset) + logGamma(lambda) - logGammaEta;
      words++;
    }
    if (words > 0) bound += logGamma(eta * words) - logGamma(total);
  }
  return bound;
}
