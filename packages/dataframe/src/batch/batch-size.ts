import type { Batch, ColumnData } from './batch.js';
import { concatBatches, sliceBatch } from './reshape.js';

/** Large enough that a task's overhead is lost in its work, small enough that a few megabytes fill every worker. */
export const BATCH_BYTES = 1 << 20;

function columnBytes(column: ColumnData, rows: number): number {
  if (rows === 0) return 0;
  switch (column.layout) {
    case 'fixed':
      return (column.values.byteLength / column.length) * rows;
    case 'bytes':
      return 4 * rows + column.offsets[rows];
    case 'list':
      return 4 * rows + columnBytes(column.items, column.offsets[rows]);
    case 'struct':
      return column.fields.reduce((sum, field) => sum + columnBytes(field, rows), 0);
  }
}

/** The size of the first `rows` rows. A row counts a byte even with no columns. */
export function batchBytes(batch: Batch, rows: number = batch.rowCount): number {
  return batch.columns.reduce((sum, column) => sum + columnBytes(column, rows), rows);
}

/**
 * Cuts a flow of rows into batches of about `BATCH_BYTES`. The cuts depend on the rows alone, not on the
 * pieces that they arrive in, and so not on the number of threads that made them.
 */
export class BatchCutter {
  private pending: Batch[] = [];
  private pendingBytes = 0;

  *add(batch: Batch): Generator<Batch> {
    let start = 0;
    while (start < batch.rowCount) {
      const before = batchBytes(batch, start);
      const end = firstRowReaching(batch, start, before + BATCH_BYTES - this.pendingBytes);
      this.pending.push(sliceBatch(batch, start, end));
      this.pendingBytes += batchBytes(batch, end) - before;
      if (this.pendingBytes >= BATCH_BYTES) yield* this.finish();
      start = end;
    }
  }

  *finish(): Generator<Batch> {
    if (this.pending.length === 0) return;
    const batch = concatBatches(this.pending);
    this.pending = [];
    this.pendingBytes = 0;
    yield batch;
  }
}

function firstRowReaching(batch: Batch, start: number, bytes: number): number {
  let [low, high] = [start + 1, batch.rowCount];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (batchBytes(batch, middle) >= bytes) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function cutBySize(batch: Batch): Batch[] {
  const cutter = new BatchCutter();
  return [...cutter.add(batch), ...cutter.finish()];
}
