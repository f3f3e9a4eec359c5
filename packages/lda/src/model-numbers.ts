import { sum } from '@hibana/dataframe/internal';
import type { Floats } from './kernels.js';

/** The numbers of a trained model, whichever API or optimizer they came from. */
export interface ModelNumbers {
  readonly k: number;
  readonly vocabSize: number;
  /** Each topic's weights for the terms, topic after topic. They are not normalised. */
  readonly topics: Float64Array;
  readonly docConcentration: Float64Array;
  readonly topicConcentration: number;
  readonly gammaShape: number;
}

/** The only value that Spark lets users have. */
export const GAMMA_SHAPE = 100;

/** Words that are copied together, so that both sides of a transposition stay in the cache. */
const TILE_WORDS = 64;

/** Workers can read such weights without a copy each. */
export function sharedDoubles(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(length * 8));
}

/** Copies words from the kernels' layout, a row of `width` for each word, into `topics`. */
export function rowsToTopics(
  rows: Floats,
  width: number,
  { k, vocabSize, topics }: Pick<ModelNumbers, 'k' | 'vocabSize' | 'topics'>,
  first: number = 0,
  end: number = vocabSize,
): void {
  for (let tile = first; tile < end; tile += TILE_WORDS) {
    const tileEnd = Math.min(tile + TILE_WORDS, end);
    for (let topic = 0; topic < k; topic++) {
      for (let word = tile; word < tileEnd; word++)
        topics[topic * vocabSize + word] = rows[word * width + topic];
    }
  }
}

/** The reverse of `rowsToTopics`. */
export function topicsToRows(
  { k, vocabSize, topics }: Pick<ModelNumbers, 'k' | 'vocabSize' | 'topics'>,
  rows: Floats,
  width: number,
): void {
  for (let tile = 0; tile < vocabSize; tile += TILE_WORDS) {
    const tileEnd = Math.min(tile + TILE_WORDS, vocabSize);
    for (let topic = 0; topic < k; topic++) {
      for (let word = tile; word < tileEnd; word++)
        rows[word * width + topic] = topics[topic * vocabSize + word];
    }
  }
}

export function topicOf(
  { topics, vocabSize }: Pick<ModelNumbers, 'vocabSize' | 'topics'>,
  topic: number,
): Float64Array {
  return topics.subarray(topic * vocabSize, (topic + 1) * vocabSize);
}

export function topicTotals(model: ModelNumbers): Float64Array {
  return Float64Array.from({ length: model.k }, (_, topic) => sum(topicOf(model, topic)));
}
