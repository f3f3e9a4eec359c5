import { ArrayType, FLOAT, INT, MapType, STRING, StructType } from '@hibana/dataframe/internal';

/** One span of text and what an annotator made of it. An annotation column holds an array of these. */
export interface Annotation {
  /** Such as `document`, `token`, `chunk` or `pos`. */
  readonly annotatorType: string;
  /** In UTF-16 units, as JavaScript's strings count. */
  readonly begin: number;
  /** Inclusive. */
  readonly end: number;
  readonly result: string;
  readonly metadata: ReadonlyMap<string, string>;
  readonly embeddings: readonly number[];
}

/** An annotator's work on one row. It gets the annotations of all its input columns, in their order. */
export type Annotate = (annotations: readonly Annotation[]) => Annotation[];

export interface Span {
  readonly result: string;
  readonly begin: number;
  readonly end: number;
}

/** Takes tokens one at a time, so that handing them on allocates nothing. */
export type TokenSink = (result: string, begin: number, end: number) => void;

export const ANNOTATIONS_TYPE = new ArrayType(
  new StructType()
    .add('annotatorType', STRING)
    .add('begin', INT, false)
    .add('end', INT, false)
    .add('result', STRING)
    .add('metadata', new MapType(STRING, STRING))
    .add('embeddings', new ArrayType(FLOAT, false)),
);

export const NO_EMBEDDINGS: readonly number[] = Object.freeze([]);

export function annotation(
  annotatorType: string,
  { result, begin, end }: Span,
  metadata: ReadonlyMap<string, string>,
): Annotation {
  return { annotatorType, begin, end, result, metadata, embeddings: NO_EMBEDDINGS };
}

export function spanAt(begin: number, result: string): Span {
  return { result, begin, end: begin + result.length - 1 };
}

export function sentenceMetadata(sentence: number | string): ReadonlyMap<string, string> {
  return new Map([['sentence', String(sentence)]]);
}

export function sentenceOf({ metadata }: Annotation): string {
  return metadata.get('sentence') ?? '0';
}

export function ofType(annotations: readonly Annotation[], annotatorType: string): Annotation[] {
  return annotations.filter((candidate) => candidate.annotatorType === annotatorType);
}

/** Makes an annotator of a function that cuts one text into tokens. */
export function tokenAnnotator(cut: (text: string) => readonly Span[]): Annotate {
  return (documents) =>
    documents.flatMap((document) => {
      const metadata = sentenceMetadata(sentenceOf(document));
      const shift = document.begin;
      return cut(document.result).map(({ result, begin, end }) =>
        annotation('token', { result, begin: begin + shift, end: end + shift }, metadata),
      );
    });
}

/** For each document, the tokens that lie inside it, in their order. */
export function tokensByDocument(documents: readonly Span[], tokens: readonly Annotation[]): Annotation[][] {
  const byBegin = Array.from(tokens.keys()).toSorted(
    (left, right) => tokens[left].begin - tokens[right].begin,
  );
  return documents.map((document) => {
    let low = 0;
    for (let high = byBegin.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (tokens[byBegin[middle]].begin < document.begin) low = middle + 1;
      else high = middle;
    }
    const inside = [];
    // An empty token begins one past its end.
    for (let at = low; at < byBegin.length && tokens[byBegin[at]].begin <= document.end + 1; at++) {
      if (tokens[byBegin[at]].end <= document.end) inside.push(byBegin[at]);
    }
    return inside.toSorted((left, right) => left - right).map((index) => tokens[index]);
  });
}

/** The tokens of each sentence, by the sentence number in their metadata. */
export function tokensBySentence(tokens: readonly Annotation[]): Annotation[][] {
  const sentences = new Map<number, Annotation[]>();
  for (const token of tokens) {
    const number = Number(sentenceOf(token));
    const sentence = sentences.get(number);
    if (sentence) sentence.push(token);
    else sentences.set(number, [token]);
  }
  return [...sentences].toSorted(([left], [right]) => left - right).map(([, sentence]) => sentence);
}
