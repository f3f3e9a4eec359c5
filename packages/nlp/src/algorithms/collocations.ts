import { annotation, sentenceOf, type Annotate, type Annotation } from '../annotation.js';

/** Two words that stand together far more often than chance would have it. */
export interface Collocation {
  readonly first: string;
  readonly second: string;
  /** How often they stood together. */
  readonly count: number;
  /** Normalised pointwise mutual information: 0 by chance, and 1 if neither occurs without the other. */
  readonly score: number;
}

export interface JoinOptions {
  /** Strongest first. */
  readonly collocations: readonly Collocation[];
  readonly delimiter: string;
}

/** Values for pairs of words, by the first word and then the second. */
export class PairTable extends Map<string, Map<string, number>> {
  followersOf(first: string): Map<string, number> {
    let followers = this.get(first);
    if (!followers) this.set(first, (followers = new Map()));
    return followers;
  }
}

export function areNeighbours(first: Annotation, second: Annotation): boolean {
  return sentenceOf(first) === sentenceOf(second);
}

export function npmi(together: number, first: number, second: number, total: number): number {
  return Math.log((together * total) / (first * second)) / Math.log(total / together);
}

/** Joins the pairs that are collocations. Where two overlap, the stronger wins. */
export function collocationJoiner({ collocations, delimiter }: JoinOptions): Annotate {
  const ranks = new PairTable();
  collocations.forEach(({ first, second }, rank) => ranks.followersOf(first).set(second, rank));
  return (tokens) => {
    const found = [];
    for (let at = 0; at + 1 < tokens.length; at++) {
      const rank = ranks.get(tokens[at].result)?.get(tokens[at + 1].result);
      if (rank !== undefined && areNeighbours(tokens[at], tokens[at + 1])) found.push({ at, rank });
    }
    const starts = new Set<number>();
    for (const { at } of found.toSorted((left, right) => left.rank - right.rank)) {
      if (!starts.has(at - 1) && !starts.has(at + 1)) starts.add(at);
    }
    const joined = [];
    for (let at = 0; at < tokens.length; at++) {
      const first = tokens[at];
      if (starts.has(at)) {
        const { result, end } = tokens[++at];
        joined.push(
          annotation('token', { ...first, result: first.result + delimiter + result, end }, first.metadata),
        );
      } else {
        joined.push(first);
      }
    }
    return joined;
  };
}
