import { javaRegex, javaSplit } from '@hibana/dataframe/internal';
import type { Span, TokenSink } from '../annotation.js';
import { once } from '../once.js';
import { lengthTest, type LengthLimits } from './java-string.js';

export interface TokenizerOptions extends LengthLimits {
  readonly targetPattern: string;
  readonly contextChars: readonly string[];
  readonly exceptions?: readonly string[];
  readonly caseSensitiveExceptions: boolean;
  readonly prefixPattern?: string;
  readonly infixPatterns?: readonly string[];
  readonly suffixPattern?: string;
  readonly splitPattern?: string;
  readonly splitChars?: readonly string[];
}

export const DEFAULT_TARGET = String.raw`\S+`;

// Spark NLP works with two rare Roman numerals as marks, so a text that has them is cut at the first, and
// a word with the second counts as an exception.
const GAP = 'ↇ';
const GLUE = 'ↈ';
const CANDIDATE = new RegExp(`[^${GAP}]+`, 'g');

/** The pattern of what lies between words. Spark NLP reads the target as a list of characters. */
export function gapsOutside(targetPattern: string): string {
  return `[^(?:${targetPattern})${GLUE}]`;
}

/** Takes a text and the place where it begins. */
type TextSink = (text: string, begin: number) => void;

/** Takes the runs of context characters off both ends of a word that has anything else. */
function peeler(contextChars: readonly string[], add: TextSink): TextSink {
  const isContext = new Uint8Array(0x10000);
  for (const character of contextChars) isContext[character.charCodeAt(0)] = 1;
  return (word, begin) => {
    let start = 0;
    let end = word.length;
    while (start < end && isContext[word.charCodeAt(start)] === 1) start++;
    if (start === end) return add(word, begin);
    while (isContext[word.charCodeAt(end - 1)] === 1) end--;
    if (start > 0) add(word.slice(0, start), begin);
    add(word.slice(start, end), begin + start);
    if (end < word.length) add(word.slice(end), begin + end);
  };
}

function wordRules(options: TokenizerOptions): RegExp[] {
  const context = options.contextChars.map((one) => `\\x{${one.charCodeAt(0).toString(16)}}`).join('');
  const [inner, outer] = context ? [`[^${context}]`, `([${context}]*)`] : [String.raw`[\s\S]`, '()'];
  const prefix = options.prefixPattern ?? `\\A${outer}`;
  const suffix = options.suffixPattern ?? `${outer}\\z`;
  const infixes = options.infixPatterns ?? [String.raw`(${inner}(?:[\s\S]*${inner})?)`];
  return infixes.map((infix) => javaRegex(prefix + infix + suffix));
}

/** Gives the pieces of a part of a word; just the part if it stays whole. */
type Split = (part: string) => string[];

/**
 * Makes a part of each group of the first rule that matches. As in Spark NLP, each part is taken to begin
 * where the last token ended, and the pieces of a split part where their text is next found.
 */
function ruleCutter(rules: readonly RegExp[], split: Split | undefined, add: TextSink): TextSink {
  return (word, begin) => {
    let match: RegExpExecArray | null = null;
    for (const rule of rules) match ??= rule.exec(word);
    if (!match) return add(word, begin);
    let position = match.index;
    for (const part of match.slice(1).filter(Boolean)) {
      for (const piece of split?.(part) ?? [part]) {
        if (piece !== part) position = match[0].indexOf(piece, position);
        add(piece, begin + position);
        position += piece.length;
      }
    }
  };
}

function splitterOf({ splitPattern, splitChars = [] }: TokenizerOptions): Split | undefined {
  const byPattern = splitPattern === undefined ? undefined : javaRegex(splitPattern, 'g');
  const byCharacters = splitChars.length > 0 ? splitCharsPattern(splitChars) : undefined;
  if (!byPattern && !byCharacters) return undefined;
  const characters = splitChars.map((character) => character.slice(-1));
  return (part) => {
    const pieces = byPattern && javaSplit(part, byPattern);
    if (pieces && pieces.length > 1) return pieces;
    const hasCharacter = byCharacters && characters.some((character) => part.includes(character));
    return hasCharacter ? javaSplit(part, byCharacters) : [part];
  };
}

/** Spark NLP reads the characters as patterns, and splits nothing if one is a bare `*`, `+`, `(` or the like. */
function splitCharsPattern(splitChars: readonly string[]): RegExp | undefined {
  try {
    return javaRegex(splitChars.join('|'), 'g');
  } catch {
    return undefined;
  }
}

function wordCutter(options: TokenizerOptions, add: TextSink): TextSink {
  const split = splitterOf(options);
  const isUsual =
    (split ?? options.prefixPattern ?? options.infixPatterns ?? options.suffixPattern) === undefined;
  return isUsual ? peeler(options.contextChars, add) : ruleCutter(wordRules(options), split, add);
}

function keepingLengths(options: TokenizerOptions, next: TokenSink): TextSink {
  const fits = lengthTest(options);
  return (token, begin) => {
    if (fits(token)) next(token, begin, begin + token.length - 1);
  };
}

/** Whether a text's tokens are those of its words, each cut by itself. */
export function cutsWordByWord({ targetPattern, exceptions = [] }: TokenizerOptions): boolean {
  return targetPattern === DEFAULT_TARGET && exceptions.length === 0;
}

function textCutter(options: TokenizerOptions, add: TextSink, cutWord: TextSink): (text: string) => void {
  const { targetPattern, exceptions = [], caseSensitiveExceptions } = options;
  const gaps = javaRegex(gapsOutside(targetPattern), 'g');
  const flags = caseSensitiveExceptions ? 'g' : 'gi';
  const exception = exceptions.length > 0 ? javaRegex(exceptions.join('|'), flags) : undefined;
  return (text) => {
    const found = new Set<string>();
    const glue = (match: string): string => {
      found.add(match);
      return match.replace(gaps, GLUE);
    };
    const marked = (exception ? text.replace(exception, glue) : text).replace(gaps, GAP);
    for (const { 0: word, index } of marked.matchAll(CANDIDATE)) {
      if (exception && (word.includes(GLUE) || found.has(word)))
        add(text.slice(index, index + word.length), index);
      else cutWord(word, index);
    }
  };
}

/** Cuts a text into tokens, as Spark NLP's `Tokenizer` does. */
export function tokenizer(options: TokenizerOptions): (text: string) => Span[] {
  const tokens: Span[] = [];
  const add = keepingLengths(options, (result, begin, end) => tokens.push({ result, begin, end }));
  const cut = textCutter(options, add, wordCutter(options, add));
  return (text) => {
    tokens.length = 0;
    cut(text);
    return tokens.splice(0);
  };
}

/** `tokenizer` for a text with no white space, under options that cut word by word. */
export function wordTokenizer(options: TokenizerOptions, next: TokenSink): (word: string) => void {
  const add = keepingLengths(options, next);
  const cutWord = wordCutter(options, add);
  const cutText = once(() => textCutter(options, add, cutWord));
  return (word) => (word.includes(GAP) ? cutText()(word) : cutWord(word, 0));
}
