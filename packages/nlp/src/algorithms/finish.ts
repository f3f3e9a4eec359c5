import { ArrayType, javaFloat, STRING, StructType, type DataType } from '@hibana/dataframe/internal';
import type { Annotation } from '../annotation.js';

export interface FinisherOptions {
  /** `metadata` is the extra column of keys and values; `detail` is the string form with metadata in it. */
  readonly form: 'array' | 'metadata' | 'string' | 'detail';
  readonly valueSplitSymbol: string;
  readonly annotationSplitSymbol: string;
  readonly parseEmbeddingsVectors: boolean;
}

export type Finish = (annotations: readonly Annotation[]) => string | string[] | [string, string][];

export const FINISHED_TYPES: Record<FinisherOptions['form'], DataType> = {
  array: new ArrayType(STRING),
  metadata: new ArrayType(new StructType().add('_1', STRING).add('_2', STRING)),
  string: STRING,
  detail: STRING,
};

const EMBEDDING_TYPES = new Set(['word_embeddings', 'sentence_embeddings']);

export function finisher(options: FinisherOptions): Finish {
  const { valueSplitSymbol, annotationSplitSymbol, parseEmbeddingsVectors } = options;
  const vectorText = ({ annotatorType, embeddings }: Annotation, separator: string): string | undefined =>
    parseEmbeddingsVectors && EMBEDDING_TYPES.has(annotatorType)
      ? embeddings.map((value) => javaFloat(value)).join(separator)
      : undefined;
  const detail = (one: Annotation): string => {
    const entries = new Map(one.metadata).set('result', one.result);
    const vector = vectorText(one, valueSplitSymbol);
    if (vector !== undefined) entries.set('embeddings', vector);
    const pairs = Array.from(entries, ([key, value]) => `${key} -> ${value}`);
    return pairs.join(valueSplitSymbol).replaceAll(' -> ', '->');
  };
  const forms: Record<FinisherOptions['form'], Finish> = {
    array: (annotations) => annotations.map((one) => vectorText(one, ' ') ?? one.result),
    metadata: (annotations) => annotations.flatMap((one) => [...one.metadata]),
    string: (annotations) =>
      annotations.map((one) => vectorText(one, valueSplitSymbol) ?? one.result).join(annotationSplitSymbol),
    detail: (annotations) => annotations.map(detail).join(annotationSplitSymbol),
  };
  return forms[options.form];
}
