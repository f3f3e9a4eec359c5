import { isValid } from '../../batch/batch.js';
import type { ColumnData } from '../../batch/batch.js';
import { columnFromValues } from '../../batch/write-values.js';
import { STRING } from '../../types/common-types.js';
import type { SqlArg, SqlContext } from '../definition.js';
import { packedText } from './record-args.js';

/** SQL for the text that a writer gives each row of a column; null for null. */
export function writtenSql(
  name: string,
  [given, options]: readonly SqlArg[],
  { script }: SqlContext,
  writerFor: (column: ColumnData) => (row: number) => string | null,
): string {
  return script({
    key: `${name} ${packedText(options)}`,
    args: [given],
    returns: STRING,
    batch: ({ rowCount, columns: [column] }) => {
      const write = writerFor(column);
      const texts = Array.from({ length: rowCount }, (_, row) => (isValid(column, row) ? write(row) : null));
      return columnFromValues(texts, STRING);
    },
  });
}
