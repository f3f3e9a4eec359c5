import { fixedColumn, listColumn, structColumn, validityOf } from './batch.js';
import type { ColumnData, FixedColumn, ListColumn, StructColumn } from './batch.js';

/** The buffers of a vector column, for loops that make no object for a row. */
export interface VectorBuffers {
  isSparse(row: number): boolean;
  sizeOf(row: number): number;
  /** A sparse row's indices start at `indexOffsets[row]`; a dense row has none. */
  readonly indexOffsets: Int32Array;
  readonly indices: Int32Array;
  readonly valueOffsets: Int32Array;
  readonly values: Float64Array;
}

type VectorFields = readonly [
  FixedColumn<Int8Array>,
  FixedColumn<Int32Array>,
  ListColumn<FixedColumn<Int32Array>>,
  ListColumn<FixedColumn<Float64Array>>,
];

export function vectorBuffers(column: ColumnData): VectorBuffers {
  const [kinds, sizes, indices, values] = (column as StructColumn).fields as VectorFields;
  const isSparse = (row: number): boolean => kinds.values[row] === 0;
  return {
    isSparse,
    sizeOf: (row) => (isSparse(row) ? sizes.values[row] : values.offsets[row + 1] - values.offsets[row]),
    indexOffsets: indices.offsets,
    indices: indices.items.values,
    valueOffsets: values.offsets,
    values: values.items.values,
  };
}

/** Sparse vectors of one size. Row `i` has the indices and values from `offsets[i]` to `offsets[i + 1]`. */
export function sparseVectorColumn(
  size: number,
  offsets: Int32Array,
  indices: Int32Array,
  values: Float64Array,
  validity: Uint8Array | null = null,
): StructColumn {
  const length = offsets.length - 1;
  const fields = [
    fixedColumn(new Int8Array(length)),
    fixedColumn(new Int32Array(length).fill(size)),
    listColumn(offsets, fixedColumn(indices)),
    listColumn(offsets, fixedColumn(values)),
  ];
  return structColumn(length, fields, validity);
}

/** `length` dense vectors of one size, whose values lie row after row. */
export function denseVectorColumn(length: number, size: number, values: Float64Array): StructColumn {
  const allNull = validityOf(length, () => false);
  return structColumn(length, [
    fixedColumn(new Int8Array(length).fill(1)),
    fixedColumn(new Int32Array(length), allNull),
    listColumn(new Int32Array(length + 1), fixedColumn(new Int32Array(0)), allNull),
    listColumn(
      Int32Array.from({ length: length + 1 }, (_, row) => row * size),
      fixedColumn(values),
    ),
  ]);
}
