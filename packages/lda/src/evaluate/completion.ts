// Document completion: half of a document's tokens tell its mixture, and that predicts the other half.
import { sum } from '@hibana/dataframe/internal';
import { topicOf } from '../model-numbers.js';
import { hash } from '../numeric/random.js';
import { type TopicWeights } from '../topics/topic-weights.js';

export interface CompletionModel extends TopicWeights {
  /** What is added to each weight before a topic is normalised. */
  readonly smoothing: number;
}

/** So much of each topic is spread over all terms, so that one with no weight has a finite cost. */
const UNIFORM_PART = 1e-3;
const EM_STEPS = 20;
/** Above this count, coins would fall evenly enough not to be tossed. */
const MOST_TOSSES = 4096;

/** The part of a weight that is held out: each token by the toss of a coin, and a fraction as one more. */
function heldOutPart(weight: number, key: number): number {
  if (weight > MOST_TOSSES) return weight / 2;
  let part = 0;
  for (let token = 0; token < weight; token++) {
    if (hash(key, token) & 1) part += Math.min(1, weight - token);
  }
  return part;
}

/** Mixtures are fitted in one way for every model, with one token's worth of an even prior, so scores compare. */
export class Completion {
  private readonly scales: Float64Array;
  private readonly floors: Float64Array;
  private readonly mixture: Float64Array;
  private readonly pull: Float64Array;
  /** For each word of the document in hand, its probability in each topic. */
  private rows = new Float64Array(0);

  constructor(
    private readonly model: CompletionModel,
    private readonly key: number,
  ) {
    const { k, vocabSize, smoothing } = model;
    const totals = Float64Array.from(
      { length: k },
      (_, topic) => sum(topicOf(model, topic)) + vocabSize * smoothing,
    );
    this.scales = totals.map((total) => (total > 0 ? (1 - UNIFORM_PART) / total : 0));
    this.floors = this.scales.map((scale) => (scale > 0 ? UNIFORM_PART : 1) / vocabSize + scale * smoothing);
    this.mixture = new Float64Array(k);
    this.pull = new Float64Array(k);
  }

  score(words: Uint32Array, weights: Float64Array): { logLikelihood: number; tokens: number } {
    // By the document itself and not by its place, so that the order of the rows does not matter.
    const key = words.reduce((mixed, word, entry) => hash(mixed ^ word, weights[entry]), this.key);
    const heldOut = weights.map((weight, entry) => heldOutPart(weight, hash(key, words[entry])));
    const tokens = sum(heldOut);
    if (tokens === 0) return { logLikelihood: 0, tokens };
    this.gatherRows(words);
    this.fitMixture(weights.map((weight, entry) => weight - heldOut[entry]));
    let logLikelihood = 0;
    for (let entry = 0; entry < words.length; entry++) {
      if (heldOut[entry] > 0) logLikelihood += heldOut[entry] * Math.log(this.probabilityOf(entry));
    }
    return { logLikelihood, tokens };
  }

  private gatherRows(words: Uint32Array): void {
    const { k, vocabSize, topics } = this.model;
    if (this.rows.length < words.length * k) this.rows = new Float64Array(words.length * k);
    const { rows, scales, floors } = this;
    for (let topic = 0; topic < k; topic++) {
      for (let entry = 0; entry < words.length; entry++) {
        rows[entry * k + topic] = topics[topic * vocabSize + words[entry]] * scales[topic] + floors[topic];
      }
    }
  }

  private probabilityOf(entry: number): number {
    const { rows, mixture } = this;
    const first = entry * mixture.length;
    let probability = 0;
    for (let topic = 0; topic < mixture.length; topic++) probability += mixture[topic] * rows[first + topic];
    return probability;
  }

  private fitMixture(seen: Float64Array): void {
    const { rows, mixture, pull } = this;
    const k = mixture.length;
    const total = sum(seen) + 1;
    mixture.fill(1 / k);
    for (let step = 0; step < EM_STEPS; step++) {
      pull.fill(0);
      for (let entry = 0; entry < seen.length; entry++) {
        if (!(seen[entry] > 0)) continue;
        const ratio = seen[entry] / this.probabilityOf(entry);
        for (let topic = 0; topic < k; topic++) pull[topic] += ratio * rows[entry * k + topic];
      }
      for (let topic = 0; topic < k; topic++) mixture[topic] = (mixture[topic] * pull[topic] + 1 / k) / total;
    }
  }
}
