import { holdsText, validUtf8 } from '@hibana/dataframe/engines';
import { asBuffer } from '@hibana/dataframe/internal';
import { DataType, type Data } from 'apache-arrow';

/** Spark's strings may hold any bytes, and a batch's only UTF-8. This puts U+FFFD for the rest, in place. */
export function mendText(data: Data): void {
  data.children.forEach(mendText);
  if (!DataType.isUtf8(data.type) || data.length === 0) return;
  const offsets: Int32Array = data.valueOffsets.subarray(0, data.length + 1);
  const bytes = asBuffer(data.values.subarray(0, offsets[data.length]));
  if (holdsText({ offsets, bytes })) return;
  const rows = Array.from({ length: data.length }, (_, row) =>
    validUtf8(bytes.subarray(offsets[row], offsets[row + 1])),
  );
  const valueOffsets = new Int32Array(data.length + 1);
  for (const [row, { length }] of rows.entries()) valueOffsets[row + 1] = valueOffsets[row] + length;
  Object.assign(data, { valueOffsets, values: Buffer.concat(rows) });
}
