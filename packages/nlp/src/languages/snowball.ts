import { porterStem } from '../algorithms/porter-stem.js';
import { loadLibrary } from '../load-library.js';

/** The languages that have a stemmer, by their ISO 639-1 codes. */
export const STEMMED_LANGUAGES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ar: 'arabic',
    hy: 'armenian',
    da: 'danish',
    nl: 'dutch',
    en: 'english',
    fi: 'finnish',
    fr: 'french',
    de: 'german',
    el: 'greek',
    hi: 'hindi',
    hu: 'hungarian',
    id: 'indonesian',
    ga: 'irish',
    it: 'italian',
    lt: 'lithuanian',
    no: 'norwegian',
    pt: 'portuguese',
    ro: 'romanian',
    ru: 'russian',
    es: 'spanish',
    sv: 'swedish',
    tr: 'turkish',
  }),
);

/** Snowball's time can grow with the square of a token's length, and no word is longer than this. */
const LONGEST_WORD = 256;

/** Spark NLP's stemmer for English, and Snowball's for the other languages. Stems are in lower case. */
export function stemmerFor(language: string): (word: string) => string {
  if (language === 'english') return porterStem;
  const name = language === 'hindi' ? 'indian' : language;
  const { stemmer } = loadLibrary<{ stemmer: (word: string) => string }>(`@orama/stemmers/${name}`);
  return (word) => {
    const lowered = language === 'turkish' ? word.toLocaleLowerCase('tr') : word.toLowerCase();
    return lowered.length > LONGEST_WORD ? lowered : stemmer(lowered);
  };
}
