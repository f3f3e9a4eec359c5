import { HibanaError, isValid } from '@hibana/dataframe/internal';
import type { Batch, BatchPlace, BytesColumn, ColumnData, ListColumn } from '@hibana/dataframe/internal';

export type TermLists = ListColumn<BytesColumn>;

/** What every kernel is told, for its errors. */
export interface KernelArgs {
  readonly uid: string;
  readonly inputCols: readonly string[];
}

/** Names a cell for an error. */
export function cellName(column: string, row: number, { firstRow }: BatchPlace): string {
  return `the column \`${column}\`${firstRow === undefined ? '' : ` at row ${firstRow + row}`}`;
}

/** Spark's feature stages fail on a null, and so do these, but they say what to do. */
export function inputWithoutNulls<Column extends ColumnData>(
  batch: Batch,
  place: BatchPlace,
  { uid, inputCols }: KernelArgs,
  position = 0,
): Column {
  const column = batch.columns[position];
  for (let row = 0; column.validity !== null && row < column.length; row++) {
    if (isValid(column, row)) continue;
    const name = inputCols[position];
    throw new HibanaError(
      'FAILED_EXECUTE_UDF',
      `${uid} found null in ${cellName(name, row, place)}. ` +
        `Fill such rows, or drop them with where(F.col('${name}').isNotNull()).`,
    );
  }
  return column as Column;
}

export function batchOf(column: ColumnData): Batch {
  return { rowCount: column.length, columns: [column] };
}
