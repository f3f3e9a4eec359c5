import type { Batch } from '../../batch/batch.js';
import { takeRows } from '../../batch/take-rows.js';

/** Adds to each row the values of one row of `files`. */
export function withFileValues({ rowCount, columns }: Batch, files: Batch, file: number): Batch {
  return { rowCount, columns: [...columns, ...takeRows(files, new Int32Array(rowCount).fill(file)).columns] };
}
