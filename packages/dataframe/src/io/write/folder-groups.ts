import { open, rm, type FileHandle } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { BATCH_BYTES, batchBytes } from '../../batch/batch-size.js';
import type { Batch } from '../../batch/batch.js';
import { compactColumn, concatBatches } from '../../batch/reshape.js';
import { takeRows } from '../../batch/take-rows.js';
import type { Engine } from '../../engine/engine.js';
import { spillFailure } from '../../engine/memory/spill-folder.js';

/** Rows are sorted into their folders this much at a time, so that even a rare value's rows come in runs. */
const RUN_BYTES = 16 * BATCH_BYTES;

/** Gives a batch's rows without their partition columns, and each row's folder. */
export type SplitRows = (batch: Batch) => { data: Batch; folderOf: (row: number) => string };

interface Spilled {
  readonly position: number;
  readonly size: number;
}

/** Gathers rows by their folder and keeps their order: in memory while the budget lasts, then in one file. */
export class FolderGroups {
  private readonly groups = new Map<string, (Batch | Spilled)[]>();
  private pending: Batch[] = [];
  private pendingBytes = 0;
  private reserved = 0;
  private spill: { readonly path: string; readonly file: FileHandle; size: number } | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly split: SplitRows,
  ) {}

  async add(batch: Batch): Promise<void> {
    this.pending.push(batch);
    this.pendingBytes += batchBytes(batch);
    if (this.pendingBytes >= RUN_BYTES) await this.sortPending();
  }

  /** All the rows, folder after folder. */
  async *rows(): AsyncGenerator<{ folder: string; batch: Batch }> {
    await this.sortPending();
    for (const [folder, pieces] of this.groups) {
      for (const piece of pieces)
        yield { folder, batch: 'size' in piece ? await this.readBack(piece) : piece };
      this.groups.delete(folder);
    }
  }

  async release(): Promise<void> {
    this.engine.memory.release(this.reserved);
    if (this.spill === undefined) return;
    await this.spill.file.close();
    await rm(this.spill.path, { force: true });
  }

  private async sortPending(): Promise<void> {
    if (this.pending.length === 0) return;
    const { data, folderOf } = this.split(concatBatches(this.pending));
    this.pending = [];
    this.pendingBytes = 0;
    const rowsByFolder = new Map<string, number[]>();
    for (let row = 0; row < data.rowCount; row++) {
      const folder = folderOf(row);
      const rows = rowsByFolder.get(folder);
      if (rows) rows.push(row);
      else rowsByFolder.set(folder, [row]);
    }
    const rowsPerBatch = Math.ceil((data.rowCount * BATCH_BYTES) / batchBytes(data));
    for (const [folder, rows] of rowsByFolder) {
      const pieces = this.groups.get(folder) ?? [];
      this.groups.set(folder, pieces);
      for (let start = 0; start < rows.length; start += rowsPerBatch) {
        pieces.push(await this.keep(takeRows(data, new Int32Array(rows.slice(start, start + rowsPerBatch)))));
      }
    }
  }

  private async keep(batch: Batch): Promise<Batch | Spilled> {
    const bytes = batchBytes(batch);
    if (this.engine.memory.tryReserve(bytes)) {
      this.reserved += bytes;
      return batch;
    }
    if (this.spill === undefined) {
      const path = this.engine.spillFolder.newPath('partitions');
      this.spill = { path, file: await open(path, 'a+'), size: 0 };
    }
    const packed = serialize(batch);
    const { path, file } = this.spill;
    await file.appendFile(packed).catch((error) => Promise.reject(spillFailure(path, error)));
    this.spill.size += packed.length;
    return { position: this.spill.size - packed.length, size: packed.length };
  }

  private async readBack({ position, size }: Spilled): Promise<Batch> {
    const { buffer } = await this.spill!.file.read(Buffer.alloc(size), 0, size, position);
    const { rowCount, columns } = deserialize(buffer) as Batch;
    return { rowCount, columns: columns.map(compactColumn) };
  }
}
