// What the page is given, as JSON. A term is a position in `terms`, and a topic one in `topics`.

/** How many terms a topic shows. */
export const SHOWN_TERMS = 20;
/** The relevance slider goes from 0 to 1 in this many steps. */
export const RELEVANCE_STEPS = 20;

/** Sievert and Shirley found that readers name topics best at this relevance. */
export const FIRST_LAMBDA = 0.6;

/** The terms that a topic shows at a relevance of `lambda`, ranked as `describeTopics` ranks them. */
export function rankedTerms(
  terms: readonly TopicTerm[],
  { frequencies }: PageTerms,
  lambda: number,
): TopicTerm[] {
  const score = ([term, weight]: TopicTerm): number => weight / frequencies[term] ** (1 - lambda);
  return terms.toSorted((left, right) => score(right) - score(left)).slice(0, SHOWN_TERMS);
}

export interface PageData {
  readonly title: string;
  /** Tells models apart, so that a browser keeps each one's topic names. */
  readonly fingerprint: string;
  readonly documentCount: number | undefined;
  readonly vocabSize: number;
  readonly terms: PageTerms;
  readonly topics: readonly PageTopic[];
  /** The documents' words, in lower case, that are not spelt as their term is. */
  readonly wordForms: readonly (readonly [word: string, term: number])[];
  readonly breakdowns: readonly Breakdown[];
  readonly training: Curve | undefined;
  readonly choiceOfK: readonly Curve[];
}

/** The commonest first. A large vocabulary's rare terms are left out. */
export interface PageTerms {
  readonly words: readonly string[];
  /** Each term's share of all tokens. */
  readonly frequencies: readonly number[];
  /** The topics that use each term most: a topic, its percentage of the term's uses, the next topic, and so on. */
  readonly topics: readonly (readonly number[])[];
}

export interface PageTopic {
  readonly name: string;
  /** Its mean share of a document. */
  readonly share: number;
  /** Every term that some position of the slider shows. */
  readonly terms: readonly TopicTerm[];
  /** The most similar first; a similarity is from 0 to 1. */
  readonly neighbours: readonly (readonly [topic: number, similarity: number])[];
  readonly documents: readonly PageDocument[];
}

/** `weight` is the term's share of the topic, and `part` the topic's share of the term's uses. */
export type TopicTerm = readonly [term: number, weight: number, part: number];

export interface PageDocument {
  readonly title: string;
  /** Its values in the columns that shares are broken down by. */
  readonly details: readonly string[];
  readonly share: number;
  readonly excerpt: string;
}

/** The topics' shares for each value of a column. */
export interface Breakdown {
  readonly column: string;
  /** For a column of times, the length of a bin. */
  readonly period: 'day' | 'week' | 'month' | 'year' | undefined;
  readonly bins: readonly Bin[];
}

export interface Bin {
  /** A value, or the first day of a period as `2020-01-31`. */
  readonly label: string;
  readonly documents: number;
  readonly shares: readonly number[];
}

export interface Curve {
  readonly measure: string;
  readonly points: readonly (readonly [x: number, y: number])[];
}
