import { isoStopLists } from '@hibana/nlp/internal';
import { UsageError } from '../failure.js';
import { builtInStopWords } from './stop-words.js';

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
const PIECE_LENGTH = 1000;
const PIECES = 12;
/** A language with this share of the pieces would have topics of its stop words. */
const NOTABLE_SHARE = 0.2;
/** They have a stop list, but the detector does not know them. */
const WITHOUT_TRIGRAMS = ['ga', 'br', 'eu', 'la'];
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

/** Pieces from all over the texts, as a start may be a header or a licence. */
function piecesOf(texts: readonly string[]): string[] {
  const all = texts.map((text) => text.slice(0, 50_000)).join(' ');
  const count = Math.min(PIECES, Math.max(1, Math.round(all.length / PIECE_LENGTH)));
  return Array.from({ length: count }, (_, piece) => {
    const start = Math.floor((all.length * piece) / count);
    return all.slice(start, start + PIECE_LENGTH).normalize();
  });
}

function stopWordShare(code: string, words: readonly string[]): number {
  const stopWords = new Set(builtInStopWords(code));
  return words.filter((word) => word.length > 1 && stopWords.has(word)).length / words.length;
}

/** `guesses` are the detector's, the best first with the score 1. */
function languageOfPiece(piece: string, guesses: readonly [string, number][]): string | undefined {
  const known = guesses.flatMap(([tag, score]) => {
    const code = knownCode(tag);
    return code ? [{ code, score }] : [];
  });
  const best = known.at(0)?.code;
  const isLatin = known.some(({ code }) => code === 'en');
  if (!best || !isLatin) return best;

  // Trigrams are misled by short or odd texts, and the commonest words then tell more.
  const words = piece.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  if (stopWordShare(best, words) >= Math.max(FEWEST_STOP_WORDS, stopWordShare('en', words))) return best;
  const close = known.filter(({ score }) => score >= CLOSE_SCORE * known[0].score).map(({ code }) => code);
  const shares = ['en', ...close.slice(0, 4), ...WITHOUT_TRIGRAMS].map((code) => ({
    code,
    share: stopWordShare(code, words),
  }));
  const [likeliest] = shares.toSorted((left, right) => right.share - left.share);
  if (likeliest.share >= FEWEST_STOP_WORDS) return likeliest.code;
  return best === 'en' || close.length === 1 ? best : undefined;
}

/** The texts' main language, and any others that are common. None if they tell too little, as keywords do. */
export async function detectLanguages(texts: readonly string[]): Promise<string[]> {
  const { francAll } = await import('franc');
  const found = piecesOf(texts).map((piece) => languageOfPiece(piece, francAll(piece)));
  const shareOf = (code: string): number => found.filter((each) => each === code).length / found.length;
  const codes = [...new Set(found)].filter((code) => code !== undefined);
  return codes.filter((code) => shareOf(code) >= NOTABLE_SHARE).toSorted((a, b) => shareOf(b) - shareOf(a));
}
