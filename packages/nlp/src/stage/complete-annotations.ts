import type { Annotation } from '../annotation.js';

/** What a user's annotator gives for one annotation. Its type is filled in. */
export interface NewAnnotation {
  readonly begin: number;
  readonly end: number;
  readonly result: string;
  readonly metadata?: ReadonlyMap<string, string> | Readonly<Record<string, string>>;
  readonly embeddings?: readonly number[];
}

/** This goes to the workers as text, with the user's function, so it must use nothing from outside. */
export function completeAnnotations(given: readonly NewAnnotation[], annotatorType: string): Annotation[] {
  if (!Array.isArray(given)) throw new TypeError(`An annotator must return an array, not ${typeof given}.`);
  return given.map((one: NewAnnotation) => {
    if (typeof one?.result !== 'string' || !Number.isInteger(one.begin) || !Number.isInteger(one.end)) {
      throw new TypeError(
        `An annotation needs a result, a begin and an end, but got ${JSON.stringify(one)}.`,
      );
    }
    const { begin, end, result, metadata, embeddings } = one;
    const entries = metadata instanceof Map ? metadata : new Map(Object.entries(metadata ?? {}));
    return { annotatorType, begin, end, result, metadata: entries, embeddings: embeddings ?? [] };
  });
}
