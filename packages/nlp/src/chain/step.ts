import type { CleanupMode } from '../algorithms/assemble-document.js';
import { tokenAssembler } from '../algorithms/assemble-tokens.js';
import { collocationJoiner } from '../algorithms/collocations.js';
import type { FinisherOptions } from '../algorithms/finish.js';
import { ngramAnnotator } from '../algorithms/ngrams.js';
import { documentNormalizer } from '../algorithms/normalize-document.js';
import { regexTokenizer } from '../algorithms/regex-tokenize.js';
import { sentenceAnnotator } from '../algorithms/split-sentences.js';
import { normalizerRule, rewritingRule, stopWordRule } from '../algorithms/token-rules.js';
import type { TokenRule } from '../algorithms/token-rules.js';
import { tokenizer } from '../algorithms/tokenize.js';
import { annotation, tokenAnnotator, type Annotate, type Annotation, type Span } from '../annotation.js';
import { lemmaAnnotator, posAnnotator } from '../english/annotate-english.js';
import { wordSegmenter } from '../languages/segment-words.js';
import { stemmerFor } from '../languages/snowball.js';

/** Annotators that treat each token by itself, and so can run once for each distinct word. */
const TOKEN_RULES = {
  normalizer: normalizerRule,
  stopWords: stopWordRule,
  stemmer: ({ language }: { language: string }): TokenRule => rewritingRule(stemmerFor(language)),
  dictionary: ({ lemmas }: { lemmas: ReadonlyMap<string, string> }): TokenRule =>
    rewritingRule((word) => lemmas.get(word) ?? word),
};

/** Annotators that cut each document by itself. */
const TOKENIZERS = { tokenizer, regexTokenizer, segmenter: wordSegmenter };

const ROW_ANNOTATORS = {
  sentences: sentenceAnnotator,
  documentNormalizer,
  ngrams: ngramAnnotator,
  tokenAssembler,
  collocations: collocationJoiner,
  tags: posAnnotator,
  lemmas: (_options: object): Annotate => lemmaAnnotator(),
};

type StepsOf<Table extends Record<string, (options: never) => unknown>> = {
  [Kind in keyof Table]: { readonly kind: Kind } & Parameters<Table[Kind]>[0];
}[keyof Table];

type TokenStep = StepsOf<typeof TOKEN_RULES>;
export type TokenizerStep = StepsOf<typeof TOKENIZERS>;

/** An annotator's work, as plain data that can go to a worker. */
export type AnnotatorStep = TokenizerStep | TokenStep | StepsOf<typeof ROW_ANNOTATORS>;

/** Its inputs are the text, then the id and the metadata if it has them. */
export interface DocumentStep {
  readonly kind: 'document';
  readonly cleanupMode: CleanupMode;
  readonly isArray: boolean;
  readonly hasId: boolean;
  readonly hasMetadata: boolean;
}

export type FinisherStep = { readonly kind: 'finisher' } & FinisherOptions;

/** Every step makes one column. `listOfOne` makes an annotation column of exploded annotations. */
export type Step = DocumentStep | AnnotatorStep | FinisherStep | { readonly kind: 'listOfOne' };

export function isTokenizerStep(step: Step): step is TokenizerStep {
  return step.kind in TOKENIZERS;
}

export function tokenizerOf(step: TokenizerStep): (text: string) => Span[] {
  return TOKENIZERS[step.kind](step as never);
}

export function isTokenStep(step: Step): step is TokenStep {
  return step.kind in TOKEN_RULES;
}

export function tokenRuleOf(step: TokenStep): TokenRule {
  return TOKEN_RULES[step.kind](step as never);
}

/** The plain implementation of a step: the fallback of the fused path, and its oracle. */
export function plainAnnotator(step: AnnotatorStep): Annotate {
  if (isTokenizerStep(step)) return tokenAnnotator(tokenizerOf(step));
  if (!isTokenStep(step)) return ROW_ANNOTATORS[step.kind](step as never);
  const output: Annotation[] = [];
  let source: Annotation;
  const apply = tokenRuleOf(step)((result, begin, end) => {
    output.push(annotation('token', { result, begin, end }, source.metadata));
  });
  return (tokens) => {
    for (source of tokens) apply(source.result, source.begin, source.end);
    return output.splice(0);
  };
}
