// The rows in which anything but a frame's rows travels: bytes, with numbers that say what they are.
import { BINARY, BOOLEAN, bytesColumn, fixedColumn, INT, StructType } from '@hibana/dataframe/internal';
import type { Batch, BytesColumn, ColumnData, FixedColumn } from '@hibana/dataframe/internal';

/** A result is serialised, and cut into rows that are small enough for a message. */
export const RESULT_SCHEMA = new StructType().add('part', BINARY).add('isLast', BOOLEAN);

/**
 * What a stage has kept. `source` is the partition. A result is a row with the `index` -1 and a `KeptHeader`, and then
 * a row for each of its blobs, which are numbered through the partition.
 */
export const KEPT_SCHEMA = new StructType()
  .add('source', INT)
  .add('index', INT)
  .add('header', BINARY)
  .add('blob', BINARY);

/** See `CutInput`. `row` is -1 for the batch itself. */
export const CUT_SCHEMA = new StructType().add('batch', INT).add('row', INT).add('bytes', BINARY);

export interface KeptHeader {
  readonly summary: unknown;
  readonly byteLengths: readonly number[];
}

export const NO_BYTES = new Uint8Array(0);
const PART_BYTES = 2 ** 23;

export function blobColumn(blobs: readonly Uint8Array[]): BytesColumn {
  const offsets = new Int32Array(blobs.length + 1);
  blobs.forEach(({ length }, row) => (offsets[row + 1] = offsets[row] + length));
  return bytesColumn(offsets, blobs.length === 1 ? blobs[0] : Buffer.concat(blobs));
}

export function intColumn(values: readonly number[]): FixedColumn {
  return fixedColumn(Int32Array.from(values));
}

export function blobAt(column: ColumnData, row: number): Uint8Array {
  const { offsets, bytes } = column as BytesColumn;
  return bytes.subarray(offsets[row], offsets[row + 1]);
}

export function intAt(column: ColumnData, row: number): number {
  return (column as FixedColumn<Int32Array>).values[row];
}

/** At least one. */
export function partsOf(bytes: Uint8Array): Uint8Array[] {
  const length = Math.max(1, Math.ceil(bytes.length / PART_BYTES));
  return Array.from({ length }, (_, part) => bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES));
}

export function resultBatches(serialised: Uint8Array): Batch[] {
  return partsOf(serialised).map((part, index, parts) => ({
    rowCount: 1,
    columns: [blobColumn([part]), fixedColumn(Uint8Array.of(Number(index === parts.length - 1)))],
  }));
}
