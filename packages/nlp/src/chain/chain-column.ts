import { columnFromValues, columnToValues, listColumn } from '@hibana/dataframe/internal';
import { ArrayType, STRING } from '@hibana/dataframe/internal';
import type {
  BytesColumn,
  ColumnData,
  DataType,
  ListColumn,
  Loose,
  StructColumn,
} from '@hibana/dataframe/internal';
import { ANNOTATIONS_TYPE, type Annotation } from '../annotation.js';
import { once } from '../once.js';

/** The fields of an annotation, by position. */
export const [BEGIN, RESULT, METADATA] = [1, 3, 4];

export type Texts = ListColumn<BytesColumn>;

/** A column of one batch, inside a chain. Each form of it is made only if a step asks for that form. */
export interface ChainColumn {
  /** As a batch holds it. */
  data(): ColumnData;
  /** A JavaScript value for each row. */
  values(): Loose[];
  /** Just the `result` of each annotation. */
  results(): Texts;
  /** Texts that have the same words as the results, once trimmed if need be, and cost less to get. */
  readonly sameWords?: () => { texts: Texts; trims: boolean };
}

/** A column that is first made in Arrow's form. */
export function columnOfData(make: () => ColumnData, type: DataType): ChainColumn {
  const data = once(make);
  return {
    data,
    values: once(() => columnToValues(data(), type)),
    results: () => {
      const { offsets, items } = data() as ListColumn<StructColumn>;
      return listColumn(offsets, items.fields[RESULT] as BytesColumn);
    },
  };
}

/** A column that is first made of JavaScript values. */
export function columnOfValues(make: () => Loose[], type: DataType = ANNOTATIONS_TYPE): ChainColumn {
  const values = once(make);
  const resultsOf = (row: readonly Annotation[]): string[] => row.map(({ result }) => result);
  return {
    values,
    data: once(() => columnFromValues(values(), type)),
    results: once(() => columnFromValues(values().map(resultsOf), new ArrayType(STRING)) as Texts),
  };
}

function isWhole(one: Annotation | null): boolean {
  return one !== null && one.result !== null && one.metadata !== null;
}

/** Each row's annotations from all the columns. Nulls, which a join or a file can bring, count as empty. */
export function annotationRows(columns: readonly ChainColumn[]): (readonly Annotation[])[] {
  const tables: (Annotation[] | null)[][] = columns.map((column) => column.values());
  return tables[0].map((first, row) => {
    const all = tables.length === 1 ? (first ?? []) : tables.flatMap((table) => table[row] ?? []);
    if (all.every(isWhole)) return all;
    return all
      .filter((one) => one !== null)
      .map((one) => ({ ...one, result: one.result ?? '', metadata: one.metadata ?? new Map() }));
  });
}
