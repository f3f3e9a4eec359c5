import type { Batch } from '../batch/batch.js';
import { valueReader } from '../batch/read-values.js';
import { areEqual } from '../rdd/key-equality.js';
import { LONG } from '../types/common-types.js';
import { ArrayType, StructField, StructType } from '../types/data-type.js';
import type { DataType } from '../types/data-type.js';

/** A `Date` would hide a difference of microseconds, so timestamps are read as numbers. */
function exactType(type: DataType): DataType {
  if (type.kind === 'timestamp' || type.kind === 'timestamp_ntz') return LONG;
  if (type.kind === 'array') return new ArrayType(exactType(type.elementType));
  if (type.kind !== 'struct') return type;
  return new StructType(
    type.fields.map(({ dataType }, index) => new StructField(`_${index}`, exactType(dataType))),
  );
}

/** Reads what tells a row's group from others. The keys are the first `keyCount` columns. */
export function groupReader(batch: Batch, schema: StructType, keyCount: number): (row: number) => unknown {
  const readers = schema.fields
    .slice(0, keyCount)
    .map(({ dataType }, index) => valueReader(batch.columns[index], exactType(dataType)));
  return keyCount === 1 ? readers[0] : (row) => readers.map((read) => read(row));
}

/** Where the group of the row `start` ends, in rows that are sorted by their keys. */
export function groupEnd(groupOf: (row: number) => unknown, start: number, rowCount: number): number {
  const group = groupOf(start);
  let end = start + 1;
  while (end < rowCount && areEqual(group, groupOf(end))) end++;
  return end;
}
