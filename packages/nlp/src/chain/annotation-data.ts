// Annotations to and from Arrow's buffers. The general converters would make a Map for every token.
import {
  ArrayType,
  columnFromValues,
  fixedColumn,
  FLOAT,
  isValid,
  listColumn,
} from '@hibana/dataframe/internal';
import { MapType, STRING, structColumn, valueReader } from '@hibana/dataframe/internal';
import type {
  BytesColumn,
  ColumnData,
  FixedColumn,
  ListColumn,
  StructColumn,
} from '@hibana/dataframe/internal';
import { NO_EMBEDDINGS, type Annotation } from '../annotation.js';

export type AnnotationRows = readonly (readonly Annotation[])[];

export interface AnnotationFields {
  readonly types: BytesColumn;
  readonly begins: FixedColumn<Int32Array>;
  readonly ends: FixedColumn<Int32Array>;
  readonly results: BytesColumn;
  readonly metadata: ListColumn<StructColumn>;
  readonly embeddings: ListColumn;
}

const EMBEDDINGS = new ArrayType(FLOAT, false);

export function fieldsOf(column: ColumnData): AnnotationFields {
  const [types, begins, ends, results, metadata, embeddings] = (column as ListColumn<StructColumn>).items
    .fields;
  return { types, begins, ends, results, metadata, embeddings } as AnnotationFields;
}

export function annotationColumn(offsets: Int32Array, fields: AnnotationFields): ColumnData {
  const { types, begins, ends, results, metadata, embeddings } = fields;
  return listColumn(
    offsets,
    structColumn(results.length, [types, begins, ends, results, metadata, embeddings]),
  );
}

function sameText(column: ColumnData, left: number, right: number): boolean {
  const { offsets, bytes } = column as BytesColumn;
  const length = offsets[left + 1] - offsets[left];
  if (length !== offsets[right + 1] - offsets[right] || isValid(column, left) !== isValid(column, right))
    return false;
  for (let at = 0; at < length; at++)
    if (bytes[offsets[left] + at] !== bytes[offsets[right] + at]) return false;
  return true;
}

function repeatsEntries({ offsets, items }: ListColumn<StructColumn>, index: number): boolean {
  const size = offsets[index + 1] - offsets[index];
  if (size !== offsets[index] - offsets[index - 1]) return false;
  const [keys, values] = items.fields;
  for (let entry = offsets[index]; entry < offsets[index + 1]; entry++) {
    if (!sameText(keys, entry, entry - size) || !sameText(values, entry, entry - size)) return false;
  }
  return true;
}

/** Neighbours share their type and metadata where those are equal. */
function annotationReader(column: ColumnData): (index: number, previous?: Annotation) => Annotation {
  const { types, begins, ends, results, metadata, embeddings } = fieldsOf(column);
  const [readType, readResult] = [valueReader(types, STRING), valueReader(results, STRING)];
  const readMetadata = valueReader(metadata, new MapType(STRING, STRING));
  const readEmbeddings = valueReader(embeddings, EMBEDDINGS);
  return (index, previous) => ({
    annotatorType: previous && sameText(types, index, index - 1) ? previous.annotatorType : readType(index),
    begin: begins.values[index],
    end: ends.values[index],
    result: readResult(index) ?? '',
    metadata:
      previous && repeatsEntries(metadata, index) ? previous.metadata : (readMetadata(index) ?? new Map()),
    embeddings:
      embeddings.offsets[index + 1] > embeddings.offsets[index] ? readEmbeddings(index) : NO_EMBEDDINGS,
  });
}

/** Nulls, which a join or a file can bring, count as empty. */
export function readAnnotations(column: ColumnData): AnnotationRows {
  const { offsets, items, length } = column as ListColumn;
  const read = annotationReader(column);
  let previous: Annotation | undefined;
  return Array.from({ length }, (_, row) => {
    const annotations = [];
    for (let index = offsets[row]; index < offsets[row + 1]; index++) {
      previous = isValid(items, index) ? read(index, previous) : undefined;
      if (previous) annotations.push(previous);
    }
    return annotations;
  });
}

function offsetsOf<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Int32Array {
  const offsets = new Int32Array(items.length + 1);
  for (let index = 0; index < items.length; index++)
    offsets[index + 1] = offsets[index] + sizeOf(items[index]);
  return offsets;
}

function flattened(rows: AnnotationRows): [offsets: Int32Array, all: Annotation[]] {
  const all = [];
  for (const row of rows) for (const one of row) all.push(one);
  return [offsetsOf(rows, (row) => row.length), all];
}

function texts(values: readonly string[]): BytesColumn {
  return columnFromValues(values, STRING) as BytesColumn;
}

export function writeResults(rows: AnnotationRows): ListColumn<BytesColumn> {
  const [offsets, all] = flattened(rows);
  return listColumn(offsets, texts(all.map(({ result }) => result)));
}

export function writeAnnotations(rows: AnnotationRows): ColumnData {
  const [offsets, all] = flattened(rows);
  const keys: string[] = [];
  const values: string[] = [];
  const addEntry = (value: string, key: string): void => {
    keys.push(key);
    values.push(value);
  };
  for (const { metadata } of all) metadata.forEach(addEntry);
  const entries = structColumn(keys.length, [texts(keys), texts(values)]);
  return annotationColumn(offsets, {
    types: texts(all.map(({ annotatorType }) => annotatorType)),
    begins: fixedColumn(new Int32Array(all.map(({ begin }) => begin))),
    ends: fixedColumn(new Int32Array(all.map(({ end }) => end))),
    results: texts(all.map(({ result }) => result)),
    metadata: listColumn(
      offsetsOf(all, ({ metadata }) => metadata.size),
      entries,
    ),
    embeddings: columnFromValues(
      all.map(({ embeddings }) => embeddings),
      EMBEDDINGS,
    ) as ListColumn,
  });
}
