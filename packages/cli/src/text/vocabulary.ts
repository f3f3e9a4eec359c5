import type { Corpus } from './corpus.js';
import { stemOf, type WordRules } from './word-stages.js';

export interface Vocabulary {
  /** Each stem in its commonest spelling, the commonest stem first. */
  readonly terms: readonly string[];
  readonly termOfStem: ReadonlyMap<string, string>;
  readonly indexOfWord: ReadonlyMap<string, number>;
}

/** The words with one stem. */
interface Family {
  readonly stem: string;
  /** The commonest first. */
  readonly words: string[];
  uses: number;
  /** Its words may share passages, so the number that it is in lies between these two. */
  readonly fewestPassages: number;
  mostPassages: number;
}

const MOST_TERMS = 50_000;
/** With fewer terms than this, a theme's own words may well be in half of the passages. */
const RICH_VOCABULARY = 1000;
const FEW_PASSAGES = 10;

function familiesOf({ words }: Corpus, stem: (word: string) => string): Family[] {
  const families = new Map<string, Family>();
  for (const { word, uses, passages } of words) {
    const key = stem(word);
    let family = families.get(key);
    if (!family)
      families.set(
        key,
        (family = { stem: key, words: [], uses: 0, fewestPassages: passages, mostPassages: 0 }),
      );
    family.words.push(word);
    family.uses += uses;
    family.mostPassages += passages;
  }
  return [...families.values()];
}

/** Rare terms are noise and common ones tell no topic from another, but a small corpus can spare few of either. */
function withinBounds(families: readonly Family[], passageCount: number): readonly Family[] {
  if (passageCount < FEW_PASSAGES) return families;
  const least = [50, 500, 2000, 5000].filter((size) => passageCount >= size).length + 1;
  const frequent = families.filter(({ mostPassages }) => mostPassages >= least);
  const most = passageCount * (frequent.length >= RICH_VOCABULARY ? 0.4 : 0.9);
  const kept = frequent.filter(({ fewestPassages }) => fewestPassages <= most);
  return kept.length >= FEW_PASSAGES ? kept : families;
}

export function chooseVocabulary(corpus: Corpus, { language, stopWords }: WordRules): Vocabulary {
  const stem = stemOf(language);
  const lowered = (word: string): string =>
    language === 'tr' ? word.toLocaleLowerCase('tr') : word.toLowerCase();
  // Whoever bans a term that they were shown means all of its spellings.
  const banned = new Set(stopWords.map(lowered).flatMap((word) => [word, stem(word)]));
  const allowed = familiesOf(corpus, stem).filter((family) => !banned.has(family.stem));
  const families = withinBounds(allowed, corpus.passageCount)
    .toSorted((left, right) => right.uses - left.uses)
    .slice(0, MOST_TERMS);

  const terms = families.map(({ words }) => lowered(words[0]));
  const indexOfWord = new Map(
    families.flatMap(({ words }, index) => words.map((word) => [word, index] as const)),
  );
  return {
    terms,
    indexOfWord,
    termOfStem: new Map(families.map((family, index) => [family.stem, terms[index]])),
  };
}
