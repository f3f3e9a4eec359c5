// EM often ends with one true topic spread over two of its topics, and two others squeezed into one. No small
// step leads out of that, so such a pair is merged, and the topic that it frees takes half of a large one.
import { sum } from '@hibana/dataframe/internal';
import { uniformStream } from '../numeric/random.js';
import type { Workspace } from './workspace.js';

const SAMPLED_ROWS = 1500;
/** Topics with less of a row than this are passed over, which keeps the pairs in a row few. */
const LEAST_SHARE = 0.02;
/**
 * Two parts of one topic tell nothing about which words go with which documents, and then what the documents and
 * what the words leave unknown of the part add up to 1 or more. Distinct topics come to much less.
 */
const REDUNDANT_OVERLAP = 0.8;
/** By how much more a topic must overlap its partner than it does the third most alike. */
const MARGIN = 0.35;

/** The entropy of the choice between two topics, for all their tokens. */
function choiceEntropy(a: number, b: number): number {
  return a * Math.log1p(b / a) + b * Math.log1p(a / b);
}

/** For pairs of topics, by `first * k + second`: the share of `choiceEntropy` that is left once the row is known. */
function overlaps(rows: Iterable<ArrayLike<number>>, k: number): Map<number, number> {
  const entropies = new Map<number, number>();
  const totals = new Float64Array(k);
  for (const row of rows) {
    const least = Math.max(LEAST_SHARE * sum(row), Number.MIN_VALUE);
    const present: number[] = [];
    for (let topic = 0; topic < k; topic++) {
      totals[topic] += row[topic];
      if (row[topic] < least) continue;
      for (const first of present) {
        const pair = first * k + topic;
        entropies.set(pair, (entropies.get(pair) ?? 0) + choiceEntropy(row[first], row[topic]));
      }
      present.push(topic);
    }
  }
  for (const [pair, entropy] of entropies) {
    entropies.set(pair, entropy / choiceEntropy(totals[Math.floor(pair / k)], totals[pair % k]));
  }
  return entropies;
}

function* sampledDocuments(workspace: Workspace): Generator<Float32Array> {
  const { filledRows } = workspace.corpus;
  const gap = Math.ceil(filledRows.length / SAMPLED_ROWS);
  const counts = new Float32Array(workspace.layout.k);
  for (let index = 0; index < filledRows.length; index += gap) {
    workspace.readDocumentCounts(filledRows[index], new Uint8Array(counts.buffer));
    yield counts;
  }
}

/** The words of tokens at even gaps through the matrix, each with its topics' shares times the gaps that it spans. */
function* sampledWords(workspace: Workspace, prior: number): Generator<Float32Array> {
  const { k, width, vocabSize, at } = workspace.layout;
  const matrix = workspace.matrix(at.counts);
  const gap = workspace.corpus.tokens / SAMPLED_ROWS;
  const shares = new Float32Array(k);
  let pending = 0;
  for (let word = 0; word < vocabSize; word++) {
    let tokens = -k * prior;
    for (let topic = 0; topic < k; topic++) tokens += matrix[word * width + topic];
    pending += tokens;
    if (pending < gap) continue;
    const spanned = Math.floor(pending / gap);
    pending -= spanned * gap;
    for (let topic = 0; topic < k; topic++) {
      shares[topic] = (Math.max(0, matrix[word * width + topic] - prior) * spanned) / tokens;
    }
    yield shares;
  }
}

/** Pairs of topics that are better as one, the clearest first. No topic is in two. */
function redundantPairs(workspace: Workspace, prior: number): [number, number][] {
  const { k } = workspace.layout;
  const scores = overlaps(sampledDocuments(workspace), k);
  for (const [pair, overlap] of overlaps(sampledWords(workspace, prior), k)) {
    scores.set(pair, (scores.get(pair) ?? 0) + overlap);
  }
  const ranked = [...scores].sort((a, b) => b[1] - a[1]);
  const topicsOf = (pair: number): [number, number] => [Math.floor(pair / k), pair % k];
  const scoresOf = Array.from({ length: k }, (): number[] => []);
  for (const [pair, score] of ranked) for (const topic of topicsOf(pair)) scoresOf[topic].push(score);
  // Where documents mix many topics, every pair overlaps a good deal, so a pair must also stand out.
  const standsOut = (topic: number, score: number): boolean =>
    score === scoresOf[topic][0] && score - MARGIN > (scoresOf[topic][Math.min(2, k - 2)] ?? 0);

  const taken = new Set<number>();
  const pairs: [number, number][] = [];
  for (const [pair, score] of ranked) {
    const topics = topicsOf(pair);
    if (score < REDUNDANT_OVERLAP || topics.some((topic) => taken.has(topic) || !standsOut(topic, score)))
      continue;
    for (const topic of topics) taken.add(topic);
    pairs.push(topics);
  }
  return pairs;
}

/** `kept` gets all of `freed`, which then gets a random part of each word of `split`. */
export interface Move {
  readonly kept: number;
  readonly freed: number;
  readonly split: number;
}

/** Makes the moves in the 32-bit `counts`, which include `prior`, and returns them. */
export function regroupTopics(
  workspace: Workspace,
  topicTokens: Float64Array,
  prior: number,
  key: number,
): Move[] {
  const uniform = uniformStream(key);
  // A topic with seed words stays where it is.
  const seeded = (workspace.needs.seeds ?? []).map(({ topic }) => topic);
  const pairs = redundantPairs(workspace, prior)
    .map(([kept, freed]) => (seeded.includes(freed) ? [freed, kept] : [kept, freed]))
    .filter(([, freed]) => !seeded.includes(freed));
  const paired = new Set([...pairs.flat(), ...seeded]);
  // A topic that holds two is likely to be large. The chance in this lets a later round try others.
  const sizes = topicTokens.map((tokens) => tokens * (1 + 0.3 * uniform()));
  const large = [...sizes.keys()].filter((topic) => !paired.has(topic)).sort((a, b) => sizes[b] - sizes[a]);
  const moves = pairs
    .slice(0, large.length)
    .map(([kept, freed], rank) => ({ kept, freed, split: large[rank] }));

  const { width, at } = workspace.layout;
  const matrix = workspace.matrix(at.counts);
  for (let row = 0; row < matrix.length; row += width) {
    for (const { kept, freed, split } of moves) {
      matrix[row + kept] += Math.max(0, matrix[row + freed] - prior);
      const count = Math.max(0, matrix[row + split] - prior);
      const part = count * uniform();
      matrix[row + freed] = prior + part;
      matrix[row + split] = prior + (count - part);
    }
  }
  return moves;
}
