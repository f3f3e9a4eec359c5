// The one scorer for every system. It sees only the topics' weights, topic after topic.
import type { CountedCorpus, CountedDocument } from './corpus-file.js';

export interface Scores {
  /** Of held-out documents, by completion. Lower is better. */
  readonly perplexity: number;
  /** Of each topic's top terms, in the training documents. Higher is better. */
  readonly npmi: number;
}

const UNIFORM_SHARE = 0.001;
const FITTING_STEPS = 50;
const PRIOR_COUNT = 0.1;
const TOP_TERMS = 10;

/** Each topic normalised and mixed with a little of the uniform distribution, word by word. */
function wordProbabilities(topics: Float64Array, k: number, vocabSize: number): Float64Array {
  const rows = new Float64Array(topics.length);
  for (let topic = 0; topic < k; topic++) {
    const weights = topics.subarray(topic * vocabSize, (topic + 1) * vocabSize);
    const scale = (1 - UNIFORM_SHARE) / weights.reduce((total, weight) => total + weight, 0);
    weights.forEach((weight, word) => (rows[word * k + topic] = weight * scale + UNIFORM_SHARE / vocabSize));
  }
  return rows;
}

/** A coin that falls the same way for every system. */
function seededCoin(): () => boolean {
  let state = 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) < 0;
}

function probability(rows: Float64Array, word: number, mixture: Float64Array): number {
  let total = 0;
  for (let topic = 0, at = word * mixture.length; topic < mixture.length; topic++) {
    total += mixture[topic] * rows[at + topic];
  }
  return total;
}

function fitMixture(rows: Float64Array, k: number, { words, counts }: CountedDocument): Float64Array {
  const mixture = new Float64Array(k).fill(1 / k);
  const pull = new Float64Array(k);
  const total = counts.reduce((tokens, count) => tokens + count, k * PRIOR_COUNT);
  for (let step = 0; step < FITTING_STEPS; step++) {
    pull.fill(0);
    for (let entry = 0; entry < words.length; entry++) {
      if (counts[entry] === 0) continue;
      const ratio = counts[entry] / probability(rows, words[entry], mixture);
      for (let topic = 0, at = words[entry] * k; topic < k; topic++) pull[topic] += ratio * rows[at + topic];
    }
    for (let topic = 0; topic < k; topic++)
      mixture[topic] = (mixture[topic] * pull[topic] + PRIOR_COUNT) / total;
  }
  return mixture;
}

/** Splits each document's tokens in two at random, fits its mixture on one half and scores the other. */
function perplexity(topics: Float64Array, { vocabSize, documents }: CountedCorpus): number {
  const k = topics.length / vocabSize;
  const rows = wordProbabilities(topics, k, vocabSize);
  const coin = seededCoin();
  let logLikelihood = 0;
  let tokens = 0;
  for (const { words, counts } of documents) {
    const seen = counts.map((count) => Array.from({ length: count }, coin).filter(Boolean).length);
    const mixture = fitMixture(rows, k, { words, counts: seen });
    words.forEach((word, entry) => {
      const unseen = counts[entry] - seen[entry];
      logLikelihood += unseen * Math.log(probability(rows, word, mixture));
      tokens += unseen;
    });
  }
  return Math.exp(-logLikelihood / tokens);
}

function topTerms(weights: Float64Array): number[] {
  const least = weights.toSorted().at(-Math.min(TOP_TERMS, weights.length))!;
  const heavy = [...weights.keys()].filter((word) => weights[word] >= least);
  return heavy.sort((a, b) => weights[b] - weights[a]).slice(0, TOP_TERMS);
}

/** The mean over all pairs of a topic's top terms; a pair that no document has counts as -1. */
function npmi(topics: Float64Array, { vocabSize, documents }: CountedCorpus): number {
  const tops = Array.from({ length: topics.length / vocabSize }, (_, topic) =>
    topTerms(topics.subarray(topic * vocabSize, (topic + 1) * vocabSize)),
  );
  const holders = new Map(tops.flat().map((word) => [word, new Set<number>()]));
  documents.forEach(({ words }, index) => words.forEach((word) => holders.get(word)?.add(index)));

  const pairScore = (a: Set<number>, b: Set<number>): number => {
    const joint = [...a].filter((index) => b.has(index)).length / documents.length;
    if (joint === 0) return -1;
    if (joint === 1) return 1;
    return Math.log((joint * documents.length ** 2) / (a.size * b.size)) / -Math.log(joint);
  };
  const scores = tops.flatMap((terms) =>
    terms.flatMap((a, rank) => terms.slice(rank + 1).map((b) => pairScore(holders.get(a)!, holders.get(b)!))),
  );
  return scores.reduce((total, score) => total + score, 0) / scores.length;
}

export function score(topics: Float64Array, training: CountedCorpus, heldOut: CountedCorpus): Scores {
  return { perplexity: perplexity(topics, heldOut), npmi: npmi(topics, training) };
}
