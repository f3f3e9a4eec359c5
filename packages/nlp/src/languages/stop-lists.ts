import { loadLibrary } from '../load-library.js';

/** The lists of the stopwords-iso project, by ISO 639-1 code. */
export function isoStopLists(): Readonly<Record<string, readonly string[]>> {
  return loadLibrary('stopwords-iso');
}
