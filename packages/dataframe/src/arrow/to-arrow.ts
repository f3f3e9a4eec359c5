import type * as Arrow from 'apache-arrow';
import { validityOf, type Batch, type ColumnData } from '../batch/batch.js';
import type { Loose } from '../loose.js';
import { mapEntryType, INTERVAL_STORAGE, MATRIX_STORAGE, VECTOR_STORAGE } from '../types/common-types.js';
import { StructField, type DataType, type StructType, type TypeKind } from '../types/data-type.js';
import { ArrowId, METADATA_KEY, TYPE_KEY } from './arrow-types.js';

type Library = typeof Arrow;

/** The kinds that their Arrow type does not tell in full. */
const MARKED = new Set<TypeKind>(['vector', 'matrix', 'daytime', 'yearmonth', 'interval']);

function arrowType(arrow: Library, type: DataType): Arrow.DataType {
  switch (type.kind) {
    case 'void':
      return new arrow.Null();
    case 'boolean':
      return new arrow.Bool();
    case 'byte':
      return new arrow.Int8();
    case 'short':
      return new arrow.Int16();
    case 'integer':
      return new arrow.Int32();
    case 'long':
      return new arrow.Int64();
    case 'float':
      return new arrow.Float32();
    case 'double':
      return new arrow.Float64();
    case 'decimal':
      return new arrow.Decimal(type.scale, type.precision, 128);
    case 'string':
      return new arrow.Utf8();
    case 'binary':
      return new arrow.Binary();
    case 'date':
      return new arrow.DateDay();
    case 'timestamp':
      return new arrow.TimestampMicrosecond('UTC');
    case 'timestamp_ntz':
      return new arrow.TimestampMicrosecond();
    case 'daytime':
      return new arrow.DurationMicrosecond();
    case 'yearmonth':
      return new arrow.IntervalYearMonth();
    case 'array':
      return new arrow.List(
        arrowField(arrow, new StructField('element', type.elementType, type.containsNull)),
      );
    case 'map':
      return new arrow.Map_(arrowField(arrow, new StructField('entries', mapEntryType(type), false)));
    case 'struct':
      return new arrow.Struct(type.fields.map((field) => arrowField(arrow, field)));
    case 'interval':
      return arrowType(arrow, INTERVAL_STORAGE);
    case 'vector':
      return arrowType(arrow, VECTOR_STORAGE);
    case 'matrix':
      return arrowType(arrow, MATRIX_STORAGE);
  }
}

function arrowField(arrow: Library, { name, dataType, nullable, metadata }: StructField): Arrow.Field {
  const marks = new Map<string, string>();
  if (MARKED.has(dataType.kind)) marks.set(TYPE_KEY, dataType.json());
  if (Object.keys(metadata).length > 0) marks.set(METADATA_KEY, JSON.stringify(metadata));
  return new arrow.Field(name, arrowType(arrow, dataType), nullable, marks);
}

function fixedBuffer(values: Loose, type: Arrow.DataType): ArrayBufferView {
  if (type.typeId === ArrowId.decimal)
    return new Uint32Array(values.buffer, values.byteOffset, values.length * 2);
  if (type.typeId !== ArrowId.bool) return values;
  const bits = validityOf(values.length, (row) => values[row] !== 0);
  return bits ?? new Uint8Array((values.length + 7) >> 3).fill(0xff);
}

/**
 * Arrow's `tableToIPC` joins neighbouring buffers that overlap, which garbles a table that has one column twice.
 * So memory that an earlier buffer of the batch may have used is copied. `ends` is how far each has been used.
 */
function unshared<View extends ArrayBufferView | null>(view: View, ends: Map<ArrayBufferLike, number>): View {
  if (!view) return view;
  if (view.byteOffset < (ends.get(view.buffer) ?? 0)) {
    return Object.getPrototypeOf(Uint8Array.prototype).slice.call(view);
  }
  ends.set(view.buffer, view.byteOffset + view.byteLength);
  return view;
}

function arrowData(
  arrow: Library,
  column: ColumnData,
  type: Loose,
  ends = new Map<ArrayBufferLike, number>(),
): Arrow.Data<Loose> {
  const shared = { type, length: column.length, nullBitmap: unshared(column.validity, ends) };
  const childData = (child: ColumnData, index: number): Arrow.Data =>
    arrowData(arrow, child, type.children[index].type, ends);
  switch (column.layout) {
    case 'fixed':
      return arrow.makeData({ ...shared, data: unshared(fixedBuffer(column.values, type), ends) } as Loose);
    case 'bytes':
      return arrow.makeData({
        ...shared,
        valueOffsets: unshared(column.offsets, ends),
        data: unshared(column.bytes, ends),
      } as Loose);
    case 'list':
      return arrow.makeData({
        ...shared,
        valueOffsets: unshared(column.offsets, ends),
        child: childData(column.items, 0),
      } as Loose);
    case 'struct':
      return arrow.makeData({ ...shared, children: column.fields.map(childData) } as Loose);
  }
}

/** An Arrow table that shares the batches' memory, with a record batch for each. Loads Arrow on first use. */
export async function batchesToArrow(batches: readonly Batch[], schema: StructType): Promise<Arrow.Table> {
  const arrow = await import('apache-arrow');
  const type = arrowType(arrow, schema) as Arrow.Struct;
  const arrowSchema = new arrow.Schema(type.children);
  const recordBatches = batches.map(({ rowCount, columns }) => {
    const data = arrowData(
      arrow,
      { layout: 'struct', length: rowCount, validity: null, fields: columns },
      type,
    );
    return new arrow.RecordBatch(arrowSchema, data);
  });
  return new arrow.Table(arrowSchema, recordBatches);
}

/** An IPC stream. */
export async function arrowStreamOf(table: Arrow.Table): Promise<Buffer> {
  const bytes = (await import('apache-arrow')).tableToIPC(table, 'stream');
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
