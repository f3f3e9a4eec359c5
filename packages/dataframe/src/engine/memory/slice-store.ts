import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { batchBytes } from '../../batch/batch-size.js';
import type { Batch, Slice } from '../../batch/batch.js';
import { compactColumn } from '../../batch/reshape.js';
import type { Evictable, MemoryBudget } from './memory-budget.js';
import { spillFailure } from './spill-folder.js';
import type { SpillFolder } from './spill-folder.js';

interface Entry {
  readonly partition: number;
  readonly bytes: number;
  /** The batch, or the path of its file. */
  content: Batch | string;
}

/** Holds slices in memory while the budget lasts, and in files after that. */
export class SliceStore implements Evictable {
  rowCount = 0;
  byteCount = 0;
  partitionCount = 0;
  private readonly entries: Entry[] = [];
  private readonly inMemory: Entry[] = [];
  private users = 1;

  private constructor(
    private readonly memory: MemoryBudget,
    private readonly folder: SpillFolder,
  ) {
    memory.evictable.add(this);
  }

  static async of(
    slices: AsyncIterable<Slice>,
    memory: MemoryBudget,
    folder: SpillFolder,
  ): Promise<SliceStore> {
    const store = new SliceStore(memory, folder);
    try {
      for await (const slice of slices) await store.add(slice);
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

  evictOne(): boolean {
    const entry = this.inMemory.at(-1);
    if (!entry) return false;
    const path = this.folder.newPath('batch');
    try {
      writeFileSync(path, serialize(entry.content));
    } catch (error) {
      rmSync(path, { force: true });
      throw spillFailure(path, error);
    }
    entry.content = path;
    this.inMemory.pop();
    this.memory.release(entry.bytes);
    return true;
  }

  /** Frees the slices, once those who are reading them have finished. */
  release(): void {
    if (--this.users > 0) return;
    this.memory.evictable.delete(this);
    for (const { bytes } of this.inMemory.splice(0)) this.memory.release(bytes);
    for (const { content } of this.entries.splice(0))
      if (typeof content === 'string') rmSync(content, { force: true });
  }

  private async add({ partition, batch }: Slice): Promise<void> {
    this.rowCount += batch.rowCount;
    this.partitionCount = partition + 1;
    const bytes = batchBytes(batch);
    this.byteCount += bytes;
    const entry: Entry = { partition, bytes, content: batch };
    this.entries.push(entry);
    if (this.memory.tryReserve(bytes)) {
      this.inMemory.push(entry);
      return;
    }
    const path = this.folder.newPath('batch');
    entry.content = path;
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
