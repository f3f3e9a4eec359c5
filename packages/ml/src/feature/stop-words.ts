import { describeValue, IllegalArgumentException } from '@hibana/dataframe/internal';
import { STOP_WORD_LISTS } from './stop-word-lists.js';

type StopWordLanguage = keyof typeof STOP_WORD_LISTS;

export function stopWordsOf(language: string): string[] {
  if (Object.hasOwn(STOP_WORD_LISTS, language)) {
    return STOP_WORD_LISTS[language as StopWordLanguage].trim().split(/\s+/);
  }
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `There is no stop list for ${describeValue(language)}. Use one of: ${Object.keys(STOP_WORD_LISTS).join(', ')}.`,
  );
}

/** The 181 words of Spark ML, which Spark NLP uses too. */
export const ENGLISH_STOP_WORDS: readonly string[] = stopWordsOf('english');
