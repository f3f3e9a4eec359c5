import { readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { batchBytes } from '../../batch/batch-size.js';
import type { Batch, Slice } from '../../batch/batch.js';
import { compactColumn } from '../../batch/reshape.js';
import type { MemoryBudget } from './memory-budget.js';
import { spillFailure } from './spill-folder.js';
import type { SpillFolder } from './spill-folder.js';

/** Holds slices in memory while the budget lasts, and in files after that. */
export class SliceStore {
  rowCount = 0;
  byteCount = 0;
  partitionCount = 0;
  private readonly entries: { partition: number; content: Batch | string }[] = [];
  private reserved = 0;
  private users = 1;

  private constructor(private readonly memory: MemoryBudget) {}

  static async of(
    slices: AsyncIterable<Slice>,
    memory: MemoryBudget,
    folder: SpillFolder,
  ): Promise<SliceStore> {
    const store = new SliceStore(memory);
    try {
      for await (const slice of slices) await store.add(slice, folder);
      return store;
    } catch (error) {
      store.release();
      throw error;
    }
  }

  async *slices(): AsyncGenerator<Slice> {
    this.users++;
    try {
      for (const { partition, content } of this.entries) {
        yield { partition, batch: typeof content === 'string' ? await readBatch(content) : content };
      }
    } finally {
      this.release();
    }
  }

  /** Frees the slices, once those who are reading them have finished. */
  release(): void {
    if (--this.users > 0) return;
    this.memory.release(this.reserved);
    this.reserved = 0;
    for (const { content } of this.entries.splice(0))
      if (typeof content === 'string') rmSync(content, { force: true });
  }

  private async add({ partition, batch }: Slice, folder: SpillFolder): Promise<void> {
    this.rowCount += batch.rowCount;
    this.partitionCount = partition + 1;
    const bytes = batchBytes(batch);
    this.byteCount += bytes;
    if (this.memory.tryReserve(bytes)) {
      this.reserved += bytes;
      this.entries.push({ partition, content: batch });
      return;
    }
    const path = folder.newPath('batch');
    this.entries.push({ partition, content: path });
    await writeFile(path, serialize(batch)).catch((cause) => Promise.reject(spillFailure(path, cause)));
  }
}

/** In one call: the five steps of an asynchronous read each wait for a core that the workers are using. */
function readSpilled(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw spillFailure(path, error);
  }
}

async function readBatch(path: string): Promise<Batch> {
  // Signals and cancelling get their turn.
  await nextTurn();
  const bytes = readSpilled(path);
  const { rowCount, columns } = deserialize(bytes) as Batch;
  return { rowCount, columns: columns.map(compactColumn) };
}
