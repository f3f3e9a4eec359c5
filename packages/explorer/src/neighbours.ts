import { sum } from '@hibana/dataframe/internal';
import { largest } from '@hibana/lda/internal';
import type { PageTopic } from './page-data.js';
import { rounded } from './rounded.js';
import type { TermUses } from './term-uses.js';

const NEIGHBOURS = 3;
const USERS_OF_A_TERM = 4;

/**
 * Each topic's nearest, by the Bhattacharyya coefficient of their terms. A term counts only between the few topics
 * that use it most, and an overlap is set against all that the two have: else the vaguest topic is near to all.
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
  const totals = overlaps.map((row) => sum(row) || 1);
  return overlaps.map((row, topic) => {
    const similarities = row.map((overlap, other) => overlap / Math.sqrt(totals[topic] * totals[other]));
    const nearest = largest(similarities, NEIGHBOURS).filter((other) => similarities[other] > 0);
    return nearest.map((other) => [other, rounded(similarities[other], 3)]);
  });
}
