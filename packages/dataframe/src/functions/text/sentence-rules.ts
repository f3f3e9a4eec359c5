// Where Java's BreakIterator ends sentences and words. Its rules are not Unicode's, so Intl.Segmenter will not do.
import { unsupported } from '../../errors.js';

const CLOSERS = String.raw`\p{Pe}\p{Pf}"'`;
const SPACE = String.raw`[\t\n\f\r\p{Zs}\p{Zl}]`;
const STOPS = '!?。！？';
const PERIODS = '.．';

/** A period ends a sentence unless a small letter or a digit is next, or a letter follows it at once. */
const SENTENCE_END = new RegExp(
  [
    String.raw`[${STOPS}][${STOPS}${PERIODS}${CLOSERS}]*${SPACE}*\u2029?`,
    String.raw`[${PERIODS}][${PERIODS}${CLOSERS}]*${SPACE}+(?=[^\p{Ll}\p{N}\s${STOPS}${PERIODS}])`,
    String.raw`\u2029`,
  ].join('|'),
  'gu',
);

const SCRIPT_RUNS = [String.raw`[\u3005\u4e00-\u9fa5\uf900-\ufa2d]+`, '[ァ-ヺー-ヾ]+', '[ぁ-ゔー゛-ゞ]+'];
const LETTER = String.raw`(?:(?!${SCRIPT_RUNS.join('|').replaceAll('+', '')})[\p{L}\p{Mc}]\p{M}*)`;
const WORD = String.raw`(?:${LETTER}+(?:[\p{Pd}\p{Pc}\u00ad\u2027"'.]${LETTER}+)*)`;
const NUMBER = String.raw`(?:\p{N}+(?:["',\u066b.]\p{N}+)*)`;
const AFTER_START = `(?:${NUMBER}${WORD})*(?:${NUMBER}[%&¢٪‰‱]?)?`;

/** A currency sign or the like starts a token too, which is then no word. */
const TOKEN = new RegExp(
  [...SCRIPT_RUNS, String.raw`(?:${WORD}|(?!¢)[\p{Sc}#.])?${AFTER_START}`].join('|'),
  'gu',
);

function wordsOf(sentence: string): string[] {
  return sentence.match(TOKEN)!.filter((token) => /^[\p{L}\p{Nd}]/u.test(token[0] ?? ''));
}

export function wordsBySentence(whole: string | null, language: string | null): string[][] | null {
  if (whole === null) return null;
  if (language === 'th') throw unsupported('sentences in Thai', 'Use Intl.Segmenter in a UDF.');
  const ends = [...whole.matchAll(SENTENCE_END)].map((end) => end.index + end[0].length);
  if (whole.length > (ends.at(-1) ?? 0)) ends.push(whole.length);
  return ends.map((end, index) => wordsOf(whole.slice(ends[index - 1] ?? 0, end)));
}
