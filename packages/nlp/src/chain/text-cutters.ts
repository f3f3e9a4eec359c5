// The two ways in which a tokenizer and the token rules after it run as one, with no annotation in between.
import { columnToValues, STRING, type BytesColumn } from '@hibana/dataframe/internal';
import type { TokenRule } from '../algorithms/token-rules.js';
import { cutsWordByWord, wordTokenizer } from '../algorithms/tokenize.js';
import type { TokenSink } from '../annotation.js';
import { scanWords, type ScanOptions } from './scan-words.js';
import { tokenizerOf, type TokenizerStep } from './step.js';
import { TokenBuffers, type CutTokens } from './token-buffers.js';
import { WordCache } from './word-cache.js';

export interface TextCutter {
  /** Whether only the words of a text matter, and not the white space between them. */
  readonly isByWord: boolean;
  cut(texts: BytesColumn, options: ScanOptions): CutTokens;
}

type Rules = (last: TokenSink) => TokenSink;

function textByText(step: TokenizerStep, rules: Rules): TextCutter['cut'] {
  const tokenize = tokenizerOf(step);
  return (texts, { textBegins }) => {
    const tokens = new TokenBuffers();
    const add = rules((result, begin, end) => tokens.addToken(result, begin, end));
    const textOffsets = new Int32Array(texts.length + 1);
    columnToValues(texts, STRING).forEach((text, index) => {
      const shift = textBegins?.[index] ?? 0;
      for (const { result, begin, end } of tokenize(text ?? '')) add(result, begin + shift, end + shift);
      textOffsets[index + 1] = tokens.count;
    });
    return tokens.copy(textOffsets, textBegins !== undefined);
  };
}

export function textCutter(step: TokenizerStep, tokenRules: readonly TokenRule[]): TextCutter {
  const rules: Rules = (last) => tokenRules.reduceRight((next, rule) => rule(next), last);
  if (step.kind !== 'tokenizer' || !cutsWordByWord(step))
    return { isByWord: false, cut: textByText(step, rules) };
  const cache = new WordCache((last) => wordTokenizer(step, rules(last)));
  return { isByWord: true, cut: (texts, options) => scanWords(cache, texts, options) };
}
