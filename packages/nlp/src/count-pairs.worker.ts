import { batchFromRows, type Batch, type StageSchemas } from '@hibana/dataframe/internal';
import { areNeighbours, PairTable } from './algorithms/collocations.js';
import { readAnnotations } from './chain/annotation-data.js';

const WORDLIKE = /\p{L}/u;

/**
 * Gives rows of (first, second, count) for a batch's pairs of neighbouring words. A word's own count has
 * no second, and the count of all words has neither.
 */
export function countPairs(_args: undefined, { output }: StageSchemas): (batch: Batch) => Batch {
  return (batch) => {
    const words = new Map<string, number>();
    const pairs = new PairTable();
    let total = 0;
    for (const tokens of readAnnotations(batch.columns[0])) {
      let followsWord = false;
      tokens.forEach((token, at) => {
        const isWord = WORDLIKE.test(token.result);
        if (isWord) {
          total++;
          words.set(token.result, (words.get(token.result) ?? 0) + 1);
        }
        if (isWord && followsWord && areNeighbours(tokens[at - 1], token)) {
          const followers = pairs.followersOf(tokens[at - 1].result);
          followers.set(token.result, (followers.get(token.result) ?? 0) + 1);
        }
        followsWord = isWord;
      });
    }
    const rows: unknown[][] = [[null, null, total]];
    for (const [word, count] of words) rows.push([word, null, count]);
    for (const [first, followers] of pairs) {
      for (const [second, count] of followers) rows.push([first, second, count]);
    }
    return batchFromRows(rows, output);
  };
}
