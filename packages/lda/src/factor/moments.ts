import type { Corpus } from '../corpus/corpus.js';
import { forEachRecord } from '../corpus/term-frequencies.js';

export interface Moments {
  /** Each term's total weight. */
  readonly frequencies: Float64Array;
  /** The sum of the squares of all weights. */
  squares: number;
}

export function momentsOf(corpus: Corpus): Moments {
  const frequencies = new Float64Array(corpus.vocabSize);
  let squares = 0;
  forEachRecord(corpus, (weights, firstWeight, words, firstWord, count) => {
    let own = 0;
    for (let at = 0; at < count; at++) {
      const weight = weights[firstWeight + at];
      frequencies[words[firstWord + at]] += weight;
      own += weight * weight;
    }
    squares += own;
  });
  return { frequencies, squares };
}
