// Arrow's buffers in plain objects. They cross threads as they are, and need no Arrow library in a worker.
// Offsets start at 0 and a child holds just the rows that its parent refers to.

export type NumberArray = Uint8Array | Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;
export type FixedArray = NumberArray | BigInt64Array;

interface BaseColumn {
  readonly length: number;
  /** A bit for each row, lowest first, set where the row has a value; null if all have. */
  readonly validity: Uint8Array | null;
}

/**
 * Numbers; booleans, a byte each; dates as days, timestamps and day-time intervals as microseconds,
 * year-month intervals as months. A decimal takes two 64-bit words, the low one first.
 */
export interface FixedColumn<Values extends FixedArray = FixedArray> extends BaseColumn {
  readonly layout: 'fixed';
  readonly values: Values;
}

/** Strings, as valid UTF-8, and binary. Row `i` is `bytes[offsets[i]..offsets[i + 1])`. */
export interface BytesColumn extends BaseColumn {
  readonly layout: 'bytes';
  readonly offsets: Int32Array;
  readonly bytes: Uint8Array;
}

/** Arrays, and maps as lists of key and value structs. A null row has no items. */
export interface ListColumn<Items extends ColumnData = ColumnData> extends BaseColumn {
  readonly layout: 'list';
  readonly offsets: Int32Array;
  readonly items: Items;
}

/** Structs, and vectors and matrices in the form that Spark stores them. */
export interface StructColumn extends BaseColumn {
  readonly layout: 'struct';
  readonly fields: readonly ColumnData[];
}

/** One column of a `Batch`, as Arrow lays it out in memory. */
export type ColumnData = FixedColumn | BytesColumn | ListColumn | StructColumn;

/** Some rows of a frame, column by column. Never change a batch that you were given: others may hold it. */
export interface Batch {
  readonly rowCount: number;
  readonly columns: readonly ColumnData[];
}

/** A batch on its way through the engine. Partitions come in order, each as one slice or more. */
export interface Slice {
  readonly partition: number;
  readonly batch: Batch;
}

export function isValid(column: BaseColumn, row: number): boolean {
  return column.validity === null || (column.validity[row >> 3] & (1 << (row & 7))) !== 0;
}

/** The validity of `length` rows, or null if every one has a value. */
export function validityOf(length: number, hasValue: (row: number) => boolean): Uint8Array | null {
  let validity: Uint8Array | null = null;
  for (let row = 0; row < length; row++) {
    if (hasValue(row)) continue;
    validity ??= new Uint8Array((length + 7) >> 3).fill(0xff);
    validity[row >> 3] &= ~(1 << (row & 7));
  }
  return validity;
}

export function fixedColumn<Values extends FixedArray>(
  values: Values,
  validity: Uint8Array | null = null,
): FixedColumn<Values> {
  return { layout: 'fixed', length: values.length, validity, values };
}

export function bytesColumn(
  offsets: Int32Array,
  bytes: Uint8Array,
  validity: Uint8Array | null = null,
): BytesColumn {
  return { layout: 'bytes', length: offsets.length - 1, validity, offsets, bytes };
}

export function listColumn<Items extends ColumnData>(
  offsets: Int32Array,
  items: Items,
  validity: Uint8Array | null = null,
): ListColumn<Items> {
  return { layout: 'list', length: offsets.length - 1, validity, offsets, items };
}

export function structColumn(
  length: number,
  fields: readonly ColumnData[],
  validity: Uint8Array | null = null,
): StructColumn {
  return { layout: 'struct', length, validity, fields };
}

/** The same memory with Buffer's fast text methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
