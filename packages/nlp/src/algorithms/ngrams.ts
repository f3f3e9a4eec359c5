import { annotation, sentenceOf, tokensBySentence, type Annotate, type Annotation } from '../annotation.js';

export interface NGramOptions {
  readonly n: number;
  readonly enableCumulative: boolean;
  readonly delimiter: string;
}

function ngramsOf(
  tokens: readonly Annotation[],
  { n, enableCumulative, delimiter }: NGramOptions,
): Annotation[] {
  const words = tokens.map((token) => token.result);
  const ngrams: Annotation[] = [];
  for (let size = enableCumulative ? 1 : n; size <= Math.min(n, tokens.length); size++) {
    for (let start = 0; start + size <= tokens.length; start++) {
      const first = tokens[start];
      const metadata = new Map([
        ['sentence', sentenceOf(first)],
        ['chunk', first.metadata.get('chunk') ?? String(ngrams.length)],
      ]);
      const result = words.slice(start, start + size).join(delimiter);
      ngrams.push(
        annotation('chunk', { result, begin: first.begin, end: tokens[start + size - 1].end }, metadata),
      );
    }
  }
  return ngrams;
}

export function ngramAnnotator(options: NGramOptions): Annotate {
  return (tokens) => tokensBySentence(tokens).flatMap((sentence) => ngramsOf(sentence, options));
}
