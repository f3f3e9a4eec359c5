import { listColumn, type BytesColumn, type ColumnData, type ListColumn } from '@hibana/dataframe/internal';
import { once } from '../once.js';
import {
  fieldsOf,
  readAnnotations,
  writeAnnotations,
  writeResults,
  type AnnotationRows,
} from './annotation-data.js';

export type Texts = ListColumn<BytesColumn>;

/** A column of one batch, inside a chain. Each form of it is made only if a step asks for that form. */
export interface ChainColumn {
  /** As a batch holds it. A column that does not hold annotations has no other form. */
  data(): ColumnData;
  annotations(): AnnotationRows;
  /** Just the `result` of each annotation. */
  results(): Texts;
  /** Texts that have the same words as the results, once trimmed if need be, and cost less to get. */
  readonly sameWords?: () => { texts: Texts; trims: boolean };
}

/** A column that is first made in Arrow's form. */
export function columnOfData(make: () => ColumnData): ChainColumn {
  const data = once(make);
  return {
    data,
    annotations: once(() => readAnnotations(data())),
    results: () => listColumn((data() as ListColumn).offsets, fieldsOf(data()).results),
  };
}

/** A column that is first made of JavaScript objects. */
export function columnOfAnnotations(make: () => AnnotationRows): ChainColumn {
  const annotations = once(make);
  return {
    annotations,
    data: once(() => writeAnnotations(annotations())),
    results: once(() => writeResults(annotations())),
  };
}

/** Each row's annotations from all the columns. */
export function annotationRows([first, ...others]: readonly ChainColumn[]): AnnotationRows {
  if (others.length === 0) return first.annotations();
  return first
    .annotations()
    .map((row, index) => row.concat(...others.map((other) => other.annotations()[index])));
}
