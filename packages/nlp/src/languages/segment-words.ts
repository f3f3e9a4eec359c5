import { spanAt, type Span } from '../annotation.js';
import { regexTokenizer } from '../algorithms/regex-tokenize.js';

export interface SegmenterOptions {
  readonly language: string;
  readonly enableRegexTokenizer: boolean;
  readonly toLowercase: boolean;
  readonly pattern: string;
}

/** Languages that are written without spaces, and whose words `Intl.Segmenter` knows. */
export const SEGMENTED_LANGUAGES = ['zh', 'ja', 'th', 'km', 'lo', 'my'] as const;

// Each segment costs Node a copy of the whole text, so the text is read in windows.
const WINDOW = 256;
/** The words at a window's end may be cut short, and are read again in the next. */
const OVERLAP = 32;

function segment(segmenter: Intl.Segmenter, text: string, offset: number): Span[] {
  const words = [];
  for (let start = 0, size = WINDOW; start < text.length;) {
    const limit = start + size < text.length ? size - OVERLAP : size;
    let read = 0;
    for (const { segment: word, index } of segmenter.segment(text.slice(start, start + size))) {
      if (index + word.length > limit) break;
      if (word.trim() !== '') words.push(spanAt(offset + start + index, word));
      read = index + word.length;
      if (size > WINDOW) break;
    }
    start += read;
    size = read === 0 ? size * 2 : WINDOW;
  }
  return words;
}

/** Cuts a text into words and punctuation marks. */
export function wordSegmenter(options: SegmenterOptions): (text: string) => Span[] {
  const segmenter = new Intl.Segmenter(options.language, { granularity: 'word' });
  if (!options.enableRegexTokenizer) {
    return (text) => {
      const words = segment(segmenter, text, 0);
      return options.toLowercase
        ? words.map((word) => ({ ...word, result: word.result.toLowerCase() }))
        : words;
    };
  }
  const cut = regexTokenizer({ ...options, minLength: 1, trimWhitespace: false, preservePosition: true });
  return (text) =>
    cut(text).flatMap((piece) =>
      /^\p{Script=Latin}/u.test(piece.result) ? piece : segment(segmenter, piece.result, piece.begin),
    );
}
