// Seed words steer in two ways: their topic starts out leaning to the words that they occur with, and they have a
// larger prior in it throughout.
import { sum } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { forEachRecord } from '../corpus/term-frequencies.js';
import { Rounds } from './rounds/rounds.js';
import type { Workspace } from './workspace.js';

export interface SeedWord {
  readonly topic: number;
  readonly word: number;
  /** What is added to the word's prior in the topic. */
  readonly weight: number;
}

/** Rows of the vocabulary's size: the terms' counts, and then for each seeded topic their counts beside its seeds. */
export type SeedContext = Float64Array[];

/** A word's start in a topic is raised or lowered by at most this factor. */
const MOST_TILT = 20;
/** So many tokens of each word are taken to be spread evenly, as a rare word may be near a seed by chance. */
const DOUBTED_TOKENS = 2;

/** Turns weights that are multiples of the words' counts into counts. */
export function weighedSeeds(seeds: readonly SeedWord[], frequencies: Float64Array): SeedWord[] {
  return seeds.map((seed) => ({ ...seed, weight: seed.weight * frequencies[seed.word] }));
}

/** Completes a `step` of the counts and their `totals` towards a target that lacked the seeds' prior. */
export function addSeedPrior(workspace: Workspace, step: number, totals: Float64Array): void {
  const { at, width } = workspace.layout;
  const counts = workspace.matrix(at.counts);
  for (const { topic, word, weight } of workspace.needs.seeds ?? []) {
    counts[word * width + topic] += step * weight;
    totals[topic] += step * weight;
  }
}

function seededTopics(seeds: readonly SeedWord[]): number[] {
  return [...new Set(seeds.map(({ topic }) => topic))];
}

/** A document counts for a topic by the share of its tokens that are the topic's seeds. */
export function seedContextOf(corpus: Corpus, seeds: readonly SeedWord[]): SeedContext {
  const topics = seededTopics(seeds);
  const context = Array.from({ length: 1 + topics.length }, () => new Float64Array(corpus.vocabSize));
  const rowsByWord = new Map<number, number[]>();
  for (const { topic, word } of seeds) {
    rowsByWord.set(word, [...(rowsByWord.get(word) ?? []), 1 + topics.indexOf(topic)]);
  }
  const tokens = new Float64Array(context.length);
  forEachRecord(corpus, (weights, firstWeight, words, firstWord, count) => {
    tokens.fill(0);
    for (let at = 0; at < count; at++) {
      tokens[0] += weights[firstWeight + at];
      const rows = rowsByWord.get(words[firstWord + at]);
      if (rows) for (const row of rows) tokens[row] += weights[firstWeight + at];
    }
    context.forEach((sums, row) => {
      if (tokens[row] === 0) return;
      const share = tokens[row] / tokens[0];
      for (let at = 0; at < count; at++) sums[words[firstWord + at]] += share * weights[firstWeight + at];
    });
  });
  return context;
}

async function gatherContext({ corpus, needs, signal }: Workspace): Promise<SeedContext> {
  const context = seedContextOf(
    corpus.rounds ? { ...corpus, entries: new Uint32Array(0) } : corpus,
    needs.seeds!,
  );
  const add = (part: SeedContext): void =>
    part.forEach((sums, row) => sums.forEach((value, word) => (context[row][word] += value)));
  if (corpus.rounds) await new Rounds(corpus.rounds, needs).run('seedContext', {}, add, { signal });
  return context;
}

/** Scales each seeded topic's random start by how much commoner each word is beside its seeds than elsewhere. */
export async function tiltToSeeds(workspace: Workspace): Promise<void> {
  const { seeds } = workspace.needs;
  if (!seeds) return;
  const { at, width, vocabSize } = workspace.layout;
  const counts = workspace.matrix(at.counts);
  const [frequencies, ...contexts] = await gatherContext(workspace);
  const tokens = sum(frequencies);
  const doubted = Math.min(DOUBTED_TOKENS, tokens / vocabSize / 10);
  seededTopics(seeds).forEach((topic, row) => {
    const meanShare = sum(contexts[row]) / tokens;
    if (!(meanShare > 0)) return;
    for (let word = 0; word < vocabSize; word++) {
      const lift = (contexts[row][word] / meanShare + doubted) / (frequencies[word] + doubted);
      counts[word * width + topic] *= Math.max(1 / MOST_TILT, Math.min(MOST_TILT, lift));
    }
  });
}
