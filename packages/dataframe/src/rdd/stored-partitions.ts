import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import type { MemoryBudget } from '../engine/memory/memory-budget.js';
import type { SpillFolder } from '../engine/memory/spill-folder.js';
import { HibanaError } from '../errors.js';
import type { SparkSession } from '../session/spark-session.js';
import { chunkOf } from './chunk.js';
import type { Chunk } from './chunk.js';
import { partitionChunks } from './pipeline.js';
import type { Pipeline } from './pipeline.js';

/** A chunk in the spill file. */
interface Spilled {
  readonly position: number;
  readonly length: number;
  readonly count: number;
}

/** The memory and the file that some chunks take. A shuffle has many small ones, so they share one file. */
class Space {
  private reserved = 0;
  private path: string | undefined;
  private fileSize = 0;

  constructor(
    private readonly memory: MemoryBudget,
    private readonly folder: SpillFolder,
  ) {}

  put(chunk: Chunk): Chunk | Spilled {
    const { length } = chunk.bytes;
    if (this.memory.tryReserve(length)) {
      this.reserved += length;
      return chunk;
    }
    try {
      this.path ??= this.folder.newPath('rdd');
      writeFileSync(this.path, chunk.bytes, { flag: 'a' });
    } catch (cause) {
      const remedy = 'Free some disk space, set spark.local.dir, or raise spark.driver.memory.';
      throw new HibanaError('SPILL_FAILED', `Cannot spill an RDD: ${(cause as Error).message}. ${remedy}`, {
        cause,
      });
    }
    this.fileSize += length;
    return { position: this.fileSize - length, length, count: chunk.count };
  }

  get(entry: Chunk | Spilled): Chunk {
    if ('bytes' in entry) return entry;
    const bytes = new Uint8Array(entry.length);
    const file = openSync(this.path!, 'r');
    try {
      for (let filled = 0; filled < bytes.length;) {
        const read = readSync(file, bytes, filled, bytes.length - filled, entry.position + filled);
        if (read === 0) throw new HibanaError('SPILL_FAILED', `${this.path} has been cut short.`);
        filled += read;
      }
    } finally {
      closeSync(file);
    }
    return { bytes, count: entry.count };
  }

  free(): void {
    this.memory.release(this.reserved);
    this.reserved = 0;
    if (this.path !== undefined) rmSync(this.path, { force: true });
  }
}

/** Nobody says when a shuffle is no longer needed: as in Spark, it goes when its RDD is collected as garbage. */
const unreachable = new FinalizationRegistry<Space>((space) => space.free());

/** The partitions of a cache or a shuffle: in memory while the session's budget lasts, and on disk after that. */
export class StoredPartitions {
  private entries: (Chunk | Spilled)[][];
  private readonly space: Space;
  private users = 1;

  constructor(
    private readonly session: SparkSession,
    partitionCount: number,
  ) {
    this.entries = Array.from({ length: partitionCount }, () => []);
    this.space = new Space(session.engine.memory, session.engine.spillFolder);
    unreachable.register(this, this.space);
  }

  /** The number of elements in each partition. */
  get sizes(): number[] {
    return this.entries.map((chunks) => chunks.reduce((size, { count }) => size + count, 0));
  }

  /** Takes the chunks that each source sends to each partition. */
  async fill(sources: AsyncIterable<readonly (readonly [partition: number, chunk: Chunk])[]>): Promise<this> {
    try {
      for await (const sent of sources) {
        for (const [partition, chunk] of sent) (this.entries[partition] ??= []).push(this.space.put(chunk));
      }
      return this;
    } catch (error) {
      this.release();
      throw error;
    }
  }

  /** Joins neighbouring partitions until each has at least so many bytes. */
  mergeUpTo(bytes: number): void {
    const merged: (Chunk | Spilled)[][] = [[]];
    let size = 0;
    for (const chunks of this.entries.filter(({ length }) => length > 0)) {
      if (size >= bytes) {
        merged.push([]);
        size = 0;
      }
      for (const chunk of chunks) {
        merged.at(-1)!.push(chunk);
        size += 'bytes' in chunk ? chunk.bytes.length : chunk.length;
      }
    }
    this.entries = merged;
  }

  read(partition: number): Chunk[] {
    return this.entries[partition].map((entry) => this.space.get(entry));
  }

  *partitions(): Generator<Chunk[]> {
    this.users++;
    try {
      for (const partition of this.entries.keys()) yield this.read(partition);
    } finally {
      this.release();
    }
  }

  pipeline(): Pipeline {
    const { session, sizes } = this;
    const source = { form: 'chunks', partitions: () => this.partitions(), sizes } as const;
    return { session, source, steps: [], partitionCount: sizes.length };
  }

  /** Frees the chunks, once those who are reading them have finished. */
  release(): void {
    if (--this.users === 0) this.space.free();
  }
}

/** Runs a pipeline, and keeps its partitions as they are. */
export async function storeAll(pipeline: Pipeline): Promise<StoredPartitions> {
  async function* inPlace(): AsyncGenerator<[number, Chunk][]> {
    let partition = 0;
    for await (const chunks of partitionChunks(pipeline)) {
      // An empty partition must still take its place.
      yield (chunks.length > 0 ? chunks : [chunkOf([])]).map((chunk) => [partition, chunk]);
      partition++;
    }
  }
  return new StoredPartitions(pipeline.session, 0).fill(inPlace());
}
