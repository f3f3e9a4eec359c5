import { largest } from '@hibana/lda/internal';
import type { PageTopic } from './page-data.js';
import { rounded } from './rounded.js';
import type { TermUses } from './term-uses.js';

const NEIGHBOURS = 3;
const USERS_OF_A_TERM = 4;

/**
 * Each topic's nearest, by the Bhattacharyya coefficient of their terms. A term counts only between the few topics
 * that use it most: otherwise the words that all topics use would make the vaguest one everybody's neighbour.
 */
export function neighboursOf(uses: TermUses, terms: readonly number[]): PageTopic['neighbours'][] {
  const { k } = uses.weights;
  const overlaps = Array.from({ length: k }, () => new Float64Array(k));
  for (const term of terms) {
    const users = uses.mainTopics(term, USERS_OF_A_TERM);
    for (const one of users) {
      for (const other of users) {
        if (one !== other)
          overlaps[one][other] += Math.sqrt(uses.weight(one, term) * uses.weight(other, term));
      }
    }
  }
  return overlaps.map((row) =>
    largest(row, NEIGHBOURS)
      .filter((other) => row[other] > 0)
      .map((other) => [other, rounded(row[other], 3)]),
  );
}
