import { javaRegex } from '@hibana/dataframe/internal';
import type { TokenSink } from '../annotation.js';
import { once } from '../once.js';
import { lengthTest, lowerCase, type LengthLimits } from './java-string.js';

/** Passes on what becomes of each token, whatever its neighbours: itself, others, or nothing. */
export type TokenRule = (next: TokenSink) => TokenSink;

export interface NormalizerOptions extends LengthLimits {
  readonly cleanupPatterns: readonly string[];
  readonly lowercase: boolean;
  readonly slangMatchCase: boolean;
  readonly slang: ReadonlyMap<string, string>;
}

export const DEFAULT_CLEANUP = String.raw`[^\pL+]`;

/** Removes all but letters and plus signs. ASCII, which most tokens are, needs no regular expression. */
function defaultCleaner(cleanAny: (word: string) => string): (word: string) => string {
  return (word) => {
    let kept = '';
    let start = 0;
    for (let at = 0; at < word.length; at++) {
      const unit = word.charCodeAt(at);
      const lowered = unit | 0x20;
      if ((lowered >= 0x61 && lowered <= 0x7a) || unit === 0x2b) continue;
      if (unit >= 0x80) return cleanAny(word);
      if (at > start) kept += word.slice(start, at);
      start = at + 1;
    }
    return start === 0 ? word : kept + word.slice(start);
  };
}

function cleaner(cleanupPatterns: readonly string[]): (word: string) => string {
  const patterns = once(() => cleanupPatterns.map((pattern) => javaRegex(pattern, 'g')));
  const clean = (word: string): string =>
    patterns().reduce((left, pattern) => left.replace(pattern, ''), word);
  return cleanupPatterns.length === 1 && cleanupPatterns[0] === DEFAULT_CLEANUP
    ? defaultCleaner(clean)
    : clean;
}

export function normalizerRule(options: NormalizerOptions): TokenRule {
  const { lowercase, slang, slangMatchCase } = options;
  const clean = cleaner(options.cleanupPatterns);
  const fits = lengthTest(options);
  return (next) => {
    const normalize = (word: string, begin: number): void => {
      const result = lowercase ? lowerCase(clean(word)) : clean(word);
      if (fits(result)) next(result, begin, begin + result.length - 1);
    };
    if (slang.size === 0) return normalize;
    return (result, begin) => {
      const phrase = slang.get(slangMatchCase ? result : lowerCase(result));
      for (const word of phrase?.split(' ') ?? [result]) normalize(word, begin);
    };
  };
}

export interface StopWordOptions {
  readonly stopWords: readonly string[];
  readonly caseSensitive: boolean;
  readonly locale: string;
}

function caseFolder({ caseSensitive, locale }: StopWordOptions): (word: string) => string {
  if (caseSensitive) return (word) => word;
  // Only these languages have rules of their own, and Spark NLP misses them if the locale names a country.
  if (['tr', 'az', 'lt'].includes(locale)) return (word) => word.toLocaleLowerCase(locale);
  return lowerCase;
}

function shapeOf(word: string): number {
  return word === '' ? 0 : ((word.charCodeAt(0) & 0xff) << 4) | (word.length & 0xf);
}

export function stopWordRule(options: StopWordOptions): TokenRule {
  const fold = caseFolder(options);
  const stopWords = new Set(options.stopWords.map(fold));
  // Hashing a new string is slow, and its length and first letter rule most words out.
  const shapes = new Uint8Array(1 << 12);
  for (const word of stopWords) shapes[shapeOf(word)] = 1;
  return (next) => (result, begin, end) => {
    const word = fold(result);
    if (shapes[shapeOf(word)] === 0 || !stopWords.has(word)) next(result, begin, end);
  };
}

/** A rule that changes a token's text and keeps its place. */
export function rewritingRule(rewrite: (word: string) => string): TokenRule {
  return (next) => (result, begin, end) => next(rewrite(result), begin, end);
}
