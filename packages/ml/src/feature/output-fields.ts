import { ArrayType, STRING, StructField, VECTOR, type Metadata } from '@hibana/dataframe/internal';

/**
 * The vocabulary behind a column, by its `ml_attr` metadata. It is not in the metadata itself, which is copied
 * to every worker and into the footer of every file that the column is written to.
 */
const vocabularies = new WeakMap<object, () => readonly string[]>();

export function termsField(name: string, metadata?: Metadata): StructField {
  return new StructField(name, new ArrayType(STRING), true, metadata);
}

/** A vector column that tells its size as Spark's do, and perhaps the term that each index stands for. */
export function vectorField(name: string, size?: number, vocabulary?: () => readonly string[]): StructField {
  if (size === undefined) return new StructField(name, VECTOR);
  const attributes = { num_attrs: size };
  if (vocabulary) vocabularies.set(attributes, vocabulary);
  return new StructField(name, VECTOR, true, { ml_attr: attributes });
}

/** A column of the vectors of `source` with other weights, whose indices keep their meaning. */
export function reweighedField(name: string, source: StructField, size = vectorSizeOf(source)): StructField {
  return vectorField(name, size, vocabularies.get(source.metadata.ml_attr));
}

export function vectorSizeOf(field: StructField): number | undefined {
  return field.metadata.ml_attr?.num_attrs;
}

/** The terms of a column that a CountVectorizerModel of this process made, even after IDF or Normalizer. */
export function vocabularyOf(field: StructField): readonly string[] | undefined {
  return vocabularies.get(field.metadata.ml_attr)?.();
}
