import { annotation, ofType, sentenceOf, tokensByDocument } from '../annotation.js';
import type { Annotate, Annotation } from '../annotation.js';
import { mapTagged } from './tag-words.js';

function resultsOf(tokens: readonly Annotation[]): string[] {
  return tokens.map(({ result }) => result);
}

export function posAnnotator({ tagSet }: { readonly tagSet: 'penn' | 'universal' }): Annotate {
  return (annotations) => {
    const sentences = tokensByDocument(ofType(annotations, 'document'), ofType(annotations, 'token'));
    // As in Spark NLP, sentences without tokens are not counted.
    return sentences
      .filter((tokens) => tokens.length > 0)
      .flatMap((tokens, sentence) =>
        mapTagged(resultsOf(tokens), ({ word, tag, universalTag }, index) => {
          const metadata = new Map<string, string>().set('word', word).set('sentence', String(sentence));
          return annotation(
            'pos',
            { ...tokens[index], result: tagSet === 'penn' ? tag : universalTag },
            metadata,
          );
        }),
      );
  };
}

/** Tags each sentence's tokens by itself, and so needs no `pos` column. */
export function lemmaAnnotator(): Annotate {
  return (tokens) => {
    const lemmas: Annotation[][] = [];
    for (let start = 0, end = 1; start < tokens.length; start = end++) {
      while (end < tokens.length && sentenceOf(tokens[end]) === sentenceOf(tokens[start])) end++;
      const sentence = tokens.slice(start, end);
      lemmas.push(
        mapTagged(resultsOf(sentence), ({ lemma }, index) => ({ ...sentence[index], result: lemma })),
      );
    }
    return lemmas.flat();
  };
}
