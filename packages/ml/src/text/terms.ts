import { asBuffer, bytesColumn, columnFromValues, isValid, STRING } from '@hibana/dataframe/internal';
import type { BytesColumn } from '@hibana/dataframe/internal';
import { ByteStrings } from './byte-strings.js';

/** Spark counts a null term like any other. It stands here as a byte that no UTF-8 text has. */
const NULL_TERM = Uint8Array.of(0xff);

/** The column with `filler` in place of each null. */
export function withNullsAs(column: BytesColumn, filler: Uint8Array = NULL_TERM): BytesColumn {
  if (column.validity === null) return column;
  const { bytes, offsets, length } = column;
  const filled = new ByteStrings(bytes.length, length);
  for (let row = 0; row < length; row++) {
    if (isValid(column, row)) filled.push(bytes, offsets[row], offsets[row + 1]);
    else filled.push(filler, 0, filler.length);
  }
  return filled.toColumn();
}

export function encodeTerms(terms: readonly (string | null)[]): BytesColumn {
  return withNullsAs(columnFromValues(terms, STRING) as BytesColumn);
}

export function decodeTerms({ bytes, offsets, length }: BytesColumn): string[] {
  const buffer = asBuffer(bytes);
  return Array.from({ length }, (_, term) => {
    const [start, end] = [offsets[term], offsets[term + 1]];
    return end > start && bytes[start] === NULL_TERM[0] ? null! : buffer.toString('utf8', start, end);
  });
}

/** A copy that holds no more memory than it needs, and that its builder cannot change. */
export function ownedCopy({ offsets, bytes }: BytesColumn): BytesColumn {
  return bytesColumn(offsets.slice(), bytes.slice());
}
