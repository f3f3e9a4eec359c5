import { StopWordsCleaner } from '@hibana/nlp';
import { isoStopLists } from '@hibana/nlp/internal';
import { UsageError } from '../failure.js';

/** Where the code of the stop list is not the one that `Intl` gives, and names that `Intl` does not give. */
const ALIASES: Readonly<Record<string, string>> = {
  nb: 'no',
  nn: 'no',
  fil: 'tl',
  zlm: 'ms',
  ckb: 'ku',
  bengali: 'bn',
  farsi: 'fa',
  mandarin: 'zh',
  tagalog: 'tl',
  slovene: 'sl',
};
/** The detector reads no more than this at once. */
const PIECE_LENGTH = 2000;
const PIECES = 5;
const PART_LENGTH = 250;
const CLOSE_SCORE = 0.85;
/** Running text has two to five times this share of stop words. */
const FEWEST_STOP_WORDS = 0.12;

export function languageName(code: string): string {
  return new Intl.DisplayNames('en', { type: 'language' }).of(code) ?? code;
}

/** The two-letter code for `eng`, `en-GB` and the like, if there is a pipeline for it. */
function knownCode(tag: string): string | undefined {
  const [first] = tag.split(/[-_]/);
  const code = /^[a-z]{2,3}$/.test(first) ? new Intl.Locale(first).language : first;
  return [first, ALIASES[code], code].find((each) => each && Object.hasOwn(isoStopLists(), each));
}

/** The code for the value of `--language`. */
export function languageNamed(given: string): string {
  const name = given.trim().toLowerCase();
  const codes = Object.keys(isoStopLists()).toSorted();
  const code = knownCode(name) ?? codes.find((each) => languageName(each).toLowerCase() === name);
  if (code) return code;
  throw new UsageError(
    `--language does not know "${given}". Give an English name, or one of ${codes.join(', ')}.`,
  );
}

/** Parts from all over the texts, as a start may be a header or a licence. */
function piecesOf(texts: readonly string[]): string[] {
  const all = texts
    .map((text) => text.slice(0, 50_000))
    .join(' ')
    .replace(/\s+/g, ' ');
  const step = Math.max(PART_LENGTH, Math.floor((all.length * PART_LENGTH) / (PIECES * PIECE_LENGTH)));
  const pieces = [''];
  for (let start = 0; start < all.length; start += step) {
    if (pieces.at(-1)!.length >= PIECE_LENGTH) pieces.push('');
    pieces[pieces.length - 1] += all.slice(start, start + PART_LENGTH);
  }
  return pieces;
}

function stopWordShare(code: string, words: readonly string[]): number {
  const stopWords = new Set(StopWordsCleaner.pretrained(`stopwords_${code}`).getStopWords());
  return words.filter((word) => word.length > 1 && stopWords.has(word)).length / words.length;
}

/** The texts' main language; undefined if they give too little to go by, as lists of keywords do. */
export async function detectLanguage(texts: readonly string[]): Promise<string | undefined> {
  const { francAll } = await import('franc');
  const pieces = piecesOf(texts);
  const scores = new Map<string, number>();
  for (const piece of pieces) {
    const found = francAll(piece).map(([tag, score]) => [knownCode(tag), score] as const);
    // Of two varieties of a language, the better one counts.
    for (const [code, score] of new Map(found.toReversed())) {
      if (code) scores.set(code, (scores.get(code) ?? 0) + score * piece.length);
    }
  }
  const ranked = [...scores].toSorted(([, left], [, right]) => right - left);
  if (ranked.length === 0) return undefined;
  const [[best, bestScore]] = ranked;
  const close = ranked.filter(([, score]) => score >= CLOSE_SCORE * bestScore).map(([code]) => code);
  if (!scores.has('en') || scores.get('en')! < bestScore / 2) return best;

  // Trigrams confuse neighbours, and short or odd texts; the commonest words then tell more.
  const words =
    pieces
      .join(' ')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? [];
  const [bestShare, englishShare] = [stopWordShare(best, words), stopWordShare('en', words)];
  if (bestShare >= FEWEST_STOP_WORDS && bestShare >= englishShare) return best;
  const shares = [...close.slice(0, 4), 'en'].map((code) => [code, stopWordShare(code, words)] as const);
  const [[likeliest, share]] = shares.toSorted(([, left], [, right]) => right - left);
  if (share >= FEWEST_STOP_WORDS) return likeliest;
  return best === 'en' || close.length === 1 ? best : undefined;
}
