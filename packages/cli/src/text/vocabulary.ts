import type { Corpus } from './corpus.js';
import { stemOf, type WordRules } from './word-stages.js';

export interface Vocabulary {
  /** Each stem in its commonest spelling, the commonest stem first. */
  readonly terms: readonly string[];
  readonly indexOfWord: ReadonlyMap<string, number>;
}

/** The words with one stem. */
interface Family {
  readonly words: string[];
  /** The commonest, and of equally common ones the first in the alphabet. */
  spelling: string;
  spellingUses: number;
  uses: number;
  /** Its words may share passages, so the number that it is in lies between these two. */
  fewestPassages: number;
  mostPassages: number;
}

const MOST_TERMS = 50_000;
/** With fewer terms than this, a theme's own words may well be in half of the passages. */
const RICH_VOCABULARY = 1000;
const FEW_PASSAGES = 10;

/** By stem. */
function familiesOf({ words }: Corpus, stem: (word: string) => string): Map<string, Family> {
  const families = new Map<string, Family>();
  for (const { word, uses, passages } of words) {
    const spelling = word.normalize();
    const key = stem(spelling);
    let family = families.get(key);
    if (!family) {
      family = { words: [], spelling, spellingUses: uses, uses: 0, fewestPassages: 0, mostPassages: 0 };
      families.set(key, family);
    }
    if (uses === family.spellingUses && spelling < family.spelling) family.spelling = spelling;
    family.words.push(word);
    family.uses += uses;
    family.fewestPassages = Math.max(family.fewestPassages, passages);
    family.mostPassages += passages;
  }
  return families;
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
  const allowed = familiesOf(corpus, stem);
  // Whoever bans a term that they were shown means all of its spellings.
  for (const word of stopWords.map((each) => lowered(each.normalize()))) {
    allowed.delete(word);
    allowed.delete(stem(word));
  }
  const families = withinBounds([...allowed.values()], corpus.passageCount)
    .toSorted((left, right) => right.uses - left.uses || (left.spelling < right.spelling ? -1 : 1))
    .slice(0, MOST_TERMS);
  return {
    terms: families.map(({ spelling }) => lowered(spelling)),
    indexOfWord: new Map(families.flatMap(({ words }, index) => words.map((word) => [word, index] as const))),
  };
}
