import { sum } from '@hibana/dataframe/internal';
import { largest, termsByRelevance } from '@hibana/lda/internal';
import { RELEVANCE_STEPS, SHOWN_TERMS, type PageTerms, type TopicTerm } from './page-data.js';
import { rounded } from './rounded.js';
import type { TermUses } from './term-uses.js';

/** The commonest terms can be searched for, besides those that a topic shows. */
const SEARCHABLE_TERMS = 40_000;
const TOPICS_OF_A_TERM = 8;

/** The part of a model's vocabulary that goes into the page, where terms are numbered anew. */
export interface ChosenTerms {
  readonly terms: PageTerms;
  /** The page's number for each chosen index of the model's. */
  readonly numbers: ReadonlyMap<number, number>;
  readonly topicTerms: readonly TopicTerm[][];
}

/** For each topic, the terms that some position of the relevance slider shows. */
function shownTerms({ weights }: TermUses, frequencies: Float64Array): Set<number>[] {
  const shown = Array.from({ length: weights.k }, () => new Set<number>());
  for (let step = RELEVANCE_STEPS; step >= 0; step--) {
    const ranked = termsByRelevance(weights, SHOWN_TERMS, step / RELEVANCE_STEPS, frequencies);
    for (const [topic, [terms]] of ranked.entries()) terms.forEach((term) => shown[topic].add(term));
  }
  return shown;
}

export function chooseTerms(
  uses: TermUses,
  frequencies: Float64Array,
  wordOf: (index: number) => string,
): ChosenTerms {
  const shown = shownTerms(uses, frequencies);
  const common = largest(frequencies, SEARCHABLE_TERMS).filter((index) => frequencies[index] > 0);
  const indices = [...new Set([...common, ...shown.flatMap((terms) => [...terms])])];
  const numbers = new Map(indices.map((index, number) => [index, number]));
  const total = sum(frequencies);
  const usersOf = (index: number): number[] =>
    uses
      .mainTopics(index, TOPICS_OF_A_TERM)
      .flatMap((topic) => [topic, Math.round(100 * uses.part(topic, index)) || 1]);
  return {
    numbers,
    terms: {
      words: indices.map(wordOf),
      frequencies: indices.map((index) => rounded(frequencies[index] / total)),
      topics: indices.map(usersOf),
    },
    topicTerms: shown.map((terms, topic) =>
      [...terms].map((index) => [
        numbers.get(index)!,
        rounded(uses.weight(topic, index)),
        rounded(uses.part(topic, index), 3),
      ]),
    ),
  };
}
