import type * as Arrow from 'apache-arrow';
import { fixedColumn, listColumn, structColumn, validityOf } from '../batch/batch.js';
import type { Batch, ColumnData, StructColumn } from '../batch/batch.js';
import { columnToValues } from '../batch/read-values.js';
import { storageOf } from '../batch/storage.js';
import { columnFromValues } from '../batch/write-values.js';
import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';
import { mapEntryType, INTERVAL_STORAGE, MATRIX_STORAGE, VECTOR_STORAGE } from '../types/common-types.js';
import type { ArrayType, DataType, MapType, StructType, TypeKind } from '../types/data-type.js';
import { INTEGRAL_KINDS } from '../types/type-families.js';
import { ArrowId, schemaFromArrow, typeFromArrow } from './arrow-types.js';
import { bytesValues, calendarValues, fixedValues, hasBit, type Picks, type Refuse } from './arrow-values.js';

const NUMBERS: readonly TypeKind[] = [...INTEGRAL_KINDS, 'float', 'double'];

/** For a wanted kind, the other kinds that may fill it. */
const ALSO_FROM: Partial<Record<TypeKind, readonly TypeKind[]>> = {
  ...Object.fromEntries(INTEGRAL_KINDS.map((kind) => [kind, INTEGRAL_KINDS])),
  float: NUMBERS,
  double: NUMBERS,
  timestamp: ['timestamp_ntz'],
  timestamp_ntz: ['timestamp'],
  interval: ['struct'],
  vector: ['struct'],
  matrix: ['struct'],
};

function canFill(wanted: DataType, found: DataType): boolean {
  if (wanted.kind === 'decimal' && found.kind === 'decimal') {
    return wanted.scale === found.scale && wanted.precision >= found.precision;
  }
  return wanted.kind === found.kind || (ALSO_FROM[wanted.kind]?.includes(found.kind) ?? false);
}

function refusal(path: string): Refuse {
  return (problem) => {
    const place = path ? `The Arrow column \`${path}\`` : 'The Arrow table';
    throw new HibanaError(
      'ARROW_TYPE_MISMATCH',
      `${place} does not fit: ${problem}. Correct it or the schema.`,
    );
  };
}

function allRows(length: number): Picks {
  const picks = new Int32Array(length);
  for (let row = 0; row < length; row++) picks[row] = row;
  return picks;
}

function withoutNulls({ nullCount, nullBitmap, offset }: Arrow.Data, picks: Picks): Picks {
  if (nullCount === 0 || !nullBitmap?.length) return picks;
  return picks.map((row) => (row >= 0 && hasBit(nullBitmap, offset + row) ? row : -1));
}

function convertDictionary(data: Arrow.Data, picks: Picks, type: DataType, path: string): ColumnData {
  const entries = picks.map((row) => (row < 0 ? -1 : Number(data.values[row])));
  const chunks = data.dictionary!.data;
  if (chunks.length === 1) return convert(chunks[0], entries, type, path);
  const values = chunks.flatMap((chunk) =>
    columnToValues(convert(chunk, allRows(chunk.length), type, path), type),
  );
  return columnFromValues(
    Array.from(entries, (entry) => values[entry]),
    type,
  );
}

function convertList(data: Arrow.Data, picks: Picks, type: ArrayType | MapType, path: string): ColumnData {
  const { valueOffsets, stride } = data;
  const startOf = (row: number): number => (valueOffsets ? Number(valueOffsets[row]) : row * stride);
  const offsets = new Int32Array(picks.length + 1);
  picks.forEach((row, at) => {
    offsets[at + 1] = offsets[at] + (row < 0 ? 0 : startOf(row + 1) - startOf(row));
  });
  const itemPicks = new Int32Array(offsets[picks.length]);
  picks.forEach((row, at) => {
    let item = row < 0 ? 0 : startOf(row);
    for (let slot = offsets[at]; slot < offsets[at + 1]; slot++) itemPicks[slot] = item++;
  });
  const [child] = data.children;
  if (type.kind === 'map') {
    return listColumn(offsets, convertStruct(child, itemPicks, mapEntryType(type), `${path}[]`, true));
  }
  const items = convert(child, itemPicks, type.elementType, `${path}[]`);
  if (!type.containsNull && items.validity) refusal(path)('it has a null item');
  return listColumn(offsets, items);
}

function convertStruct(
  data: Arrow.Data,
  picks: Picks,
  type: StructType,
  path: string,
  inOrder = false,
): StructColumn {
  const names: string[] = data.type.children.map((field: Arrow.Field) => field.name);
  const fields = type.fields.map(({ name, dataType, nullable }, position) => {
    // Names may repeat, so the field at the same place comes first.
    const index = inOrder || names[position] === name ? position : names.indexOf(name);
    if (index < 0) refusal(path)(`it has no \`${name}\`, only ${names.join(', ') || 'no fields'}`);
    const fieldPath = path ? `${path}.${name}` : name;
    const column = convert(data.children[index], picks, dataType, fieldPath);
    const { validity } = column;
    if (!nullable && validity && picks.some((row, at) => row >= 0 && !hasBit(validity, at))) {
      refusal(fieldPath)('it has a null');
    }
    return column;
  });
  return structColumn(picks.length, fields);
}

function convertPresent(data: Arrow.Data, picks: Picks, type: DataType, path: string): ColumnData {
  if (type.kind === 'array' || type.kind === 'map') return convertList(data, picks, type, path);
  if (type.kind === 'struct') return convertStruct(data, picks, type, path);
  if (type.kind === 'interval' && data.typeId === ArrowId.interval) return calendarValues(data, picks);
  if (type.kind === 'interval') return convertStruct(data, picks, INTERVAL_STORAGE, path);
  if (type.kind === 'vector') return convertStruct(data, picks, VECTOR_STORAGE, path);
  if (type.kind === 'matrix') return convertStruct(data, picks, MATRIX_STORAGE, path);
  if (storageOf(type).layout === 'bytes') return bytesValues(data, picks, type, refusal(path));
  return fixedColumn(fixedValues(data, picks, type, refusal(path)));
}

function convert(data: Arrow.Data<Loose>, wanted: Picks, type: DataType, path: string): ColumnData {
  if (data.typeId === ArrowId.null) return columnFromValues({ length: wanted.length }, type);
  const picks = withoutNulls(data, wanted);
  if (data.typeId === ArrowId.dictionary) return convertDictionary(data, picks, type, path);
  const found = typeFromArrow(data.type, path);
  if (!canFill(type, found)) refusal(path)(`it is of the type ${found}, not ${type}`);
  const validity = picks.includes(-1) ? validityOf(picks.length, (at) => picks[at] >= 0) : null;
  return { ...convertPresent(data, picks, type, path), length: picks.length, validity };
}

export type ArrowData = Arrow.Table | Arrow.RecordBatch;

/** By shape, as the user's copy of Arrow may not be Hibana's. */
export function isArrowData(value: Loose): value is ArrowData {
  return Array.isArray(value?.schema?.fields) && typeof value.numRows === 'number';
}

/**
 * Copies Arrow data into batches, one for each record batch that has rows.
 * With a `schema`, its columns are taken by name,
 * and numbers may change their width; without one, the schema is `schemaFromArrow(source.schema)`.
 */
export function batchesFromArrow(
  source: ArrowData,
  schema: StructType = schemaFromArrow(source.schema),
): Batch[] {
  const recordBatches = 'batches' in source ? source.batches : [source];
  return recordBatches
    .filter(({ numRows }) => numRows > 0)
    .map(({ data, numRows }) => ({
      rowCount: numRows,
      columns: convertStruct(data, allRows(numRows), schema, '').fields,
    }));
}
