// How far a model's topics differ from each other.
import { sum } from '@hibana/dataframe/internal';
import { topicOf } from '../model-numbers.js';
import { heaviestTerms, type TopicWeights } from './topic-weights.js';

/** Two topics that say much the same. */
export interface NearCopy {
  readonly topics: [number, number];
  /** 1 for the same terms with the same weights, and 0 for no heavy term in common. */
  readonly similarity: number;
}

export const NEAR_COPY_SIMILARITY = 0.85;
const COMPARED_TERMS = 30;
const PAIRS_IN_WARNING = 3;

/** The share of distinct terms among all topics' heaviest (Dieng, Ruiz and Blei, 2020). */
export function diversityOf(model: TopicWeights, topN: number): number {
  const terms = heaviestTerms(model, topN).flat();
  return terms.length === 0 ? 0 : new Set(terms).size / terms.length;
}

/**
 * Pairs of topics, the most alike first, by the Bhattacharyya coefficient of their heaviest terms. The cosine
 * of the weights would call any two topics alike that share one dominant term.
 */
export function nearCopiesOf(model: TopicWeights, threshold: number): NearCopy[] {
  const holders = new Map<number, { topic: number; root: number }[]>();
  const copies: NearCopy[] = [];
  for (const [topic, terms] of heaviestTerms(model, COMPARED_TERMS).entries()) {
    const weights = topicOf(model, topic);
    const total = sum(terms.map((term) => Math.abs(weights[term])));
    const overlaps = new Float64Array(topic);
    for (const term of terms) {
      const root = Math.sign(weights[term]) * Math.sqrt(Math.abs(weights[term]) / total);
      const earlier = holders.get(term) ?? [];
      for (const holder of earlier) overlaps[holder.topic] += holder.root * root;
      earlier.push({ topic, root });
      holders.set(term, earlier);
    }
    overlaps.forEach((overlap, other) => {
      // Rounded, so that exact copies reach a threshold of 1.
      const similarity = Math.round(Math.abs(overlap) * 1e12) / 1e12;
      if (similarity >= threshold) copies.push({ topics: [other, topic], similarity });
    });
  }
  return copies.sort((a, b) => b.similarity - a.similarity);
}

export function nearCopyWarning(copies: readonly NearCopy[]): string {
  const listed = copies
    .slice(0, PAIRS_IN_WARNING)
    .map(({ topics, similarity }) => `${topics.join(' and ')} (similarity ${similarity.toFixed(2)})`);
  if (copies.length > listed.length) listed.push(`and ${copies.length - listed.length} more in nearCopies()`);
  return `Topics are near copies: ${listed.join(', ')}. Try a smaller k, more iterations or more stop words.`;
}
