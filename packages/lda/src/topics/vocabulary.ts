import { IllegalArgumentException, type Loose, type StructField } from '@hibana/dataframe/internal';
import { vectorSizeOf, vocabularyOf } from '@hibana/ml/internal';
import { invalidValue } from './options.js';

/** The terms by index, or something that has them, such as a `CountVectorizerModel`. */
export type VocabularySource = readonly string[] | { readonly vocabulary: readonly string[] };

export function checkedVocabulary(source: VocabularySource, vocabSize: number): readonly string[] {
  const terms: unknown = Array.isArray(source) ? source : (source as Loose)?.vocabulary;
  // As in Spark, a vectorizer counts null as a term.
  if (!Array.isArray(terms) || !terms.every((term) => typeof term === 'string' || term === null)) {
    throw invalidValue('vocabulary', 'an array of strings or a CountVectorizerModel', source);
  }
  if (terms.length === vocabSize) return Object.isFrozen(terms) ? terms : Object.freeze([...terms]);
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `The vocabulary has ${terms.length} terms, but the model has ${vocabSize}. ` +
      'Give that of the CountVectorizerModel that made its features.',
  );
}

/** The terms behind a column of vectors: a vectorizer's, or the names of Spark's attributes if all have one. */
export function termsOfField(field: StructField): readonly string[] | undefined {
  const known = vocabularyOf(field);
  if (known) return known;
  const attributes = Object.values<Loose>(field.metadata.ml_attr?.attrs ?? {}).flat();
  if (attributes.length === 0 || attributes.length !== vectorSizeOf(field)) return undefined;
  const names = attributes.toSorted((a, b) => a.idx - b.idx).map(({ name }) => name);
  return names.every((name) => typeof name === 'string') ? Object.freeze(names) : undefined;
}

export function noVocabulary(uid: string, purpose: string): Error {
  return new IllegalArgumentException(
    'VOCABULARY_NOT_KNOWN',
    `${uid} needs a vocabulary ${purpose}, and has none: it was saved without one, or its features did not ` +
      'come straight from a CountVectorizerModel. Use model.withVocabulary(vectorizer.vocabulary).',
  );
}

/**
 * Counts the known terms of a text for which there is no pipeline. What stands between spaces is looked up as it
 * is and in lower case; if it is unknown, so are the words in it.
 */
export function countKnownTerms(
  text: string | readonly string[],
  vocabulary: readonly string[],
): Float64Array {
  const indices = new Map(vocabulary.map((term, index) => [term, index]));
  const counts = new Float64Array(vocabulary.length);
  const add = (term: string): boolean => {
    const index = indices.get(term) ?? indices.get(term.toLowerCase());
    if (index !== undefined) counts[index]++;
    return index !== undefined;
  };
  if (typeof text !== 'string') {
    text.forEach(add);
    return counts;
  }
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
  for (const chunk of text.match(/\S+/g) ?? []) {
    if (add(chunk)) continue;
    for (const { segment, isWordLike } of segmenter.segment(chunk)) {
      if (isWordLike && !add(segment)) segment.match(/[\p{L}\p{M}\p{N}]+/gu)?.forEach(add);
    }
  }
  return counts;
}
