export interface Word {
  /** In lower case. */
  readonly word: string;
  readonly begin: number;
  readonly end: number;
}

const LETTER_RUNS = /[\p{L}\p{M}]+/gu;
const WRITTEN_WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;

let segmenter: Intl.Segmenter | undefined;

/** The words of a text. The page cuts texts with this too, so it finds the words that were looked up for it. */
export function* wordsOf(text: string): Generator<Word> {
  for (const { 0: run, index: start } of text.matchAll(LETTER_RUNS)) {
    if (!WRITTEN_WITHOUT_SPACES.test(run)) {
      yield { word: run.toLowerCase(), begin: start, end: start + run.length };
      continue;
    }
    segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    for (const { segment, index } of segmenter.segment(run)) {
      yield { word: segment.toLowerCase(), begin: start + index, end: start + index + segment.length };
    }
  }
}
