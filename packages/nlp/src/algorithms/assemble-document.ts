import { annotation, sentenceMetadata, spanAt, type Annotation } from '../annotation.js';
import { javaTrim, SPACES } from './java-string.js';

const SPACE = `[${SPACES}]`;
/** A line break or a tab that is written out with a backslash. */
const WRITTEN = String.raw`\\r\\n|\\[nt]`;

function replacing(pattern: string, replacement = ' '): (text: string) => string {
  const regex = new RegExp(pattern, 'g');
  return (text) => text.replace(regex, replacement);
}

function trimmed(clean: (text: string) => string): (text: string) => string {
  return (text) => clean(javaTrim(text));
}

const CLEANERS = {
  disabled: (text: string): string => text,
  inplace: replacing(String.raw`[\t-\r]`),
  inplace_full: replacing(`${SPACE}|${WRITTEN}`),
  shrink: trimmed(replacing(String.raw`${SPACE}{2,}|[\t-\r]`)),
  // The look-behind keeps a long run of written returns from being scanned again from each of them.
  shrink_full: trimmed(replacing(String.raw`${SPACE}+|(?<!\\r)(?:\\r)*(?:\\n)+|(?:\\t)+`)),
  each: replacing(String.raw`${SPACE}[\n\t]`),
  each_full: replacing(String.raw`${SPACE}(?:[\n\t]|${WRITTEN})`),
  delete_full: trimmed(replacing(WRITTEN, '')),
};

export type CleanupMode = keyof typeof CLEANERS;

export const CLEANUP_MODES = Object.keys(CLEANERS) as [CleanupMode, ...CleanupMode[]];

const FIRST_SENTENCE = sentenceMetadata(0);

/** The document for one text. A null text gives an empty document. */
export function assembleDocument(
  text: string | null,
  mode: CleanupMode,
  metadata: ReadonlyMap<string, string> = FIRST_SENTENCE,
): Annotation {
  return annotation('document', spanAt(0, CLEANERS[mode](text ?? '')), metadata);
}
