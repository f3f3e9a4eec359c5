import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import type { MemoryBudget } from '../engine/memory/memory-budget.js';
import { spillFailure } from '../engine/memory/spill-folder.js';
import type { SpillFolder } from '../engine/memory/spill-folder.js';
import type { SparkSession } from '../session/spark-session.js';
import { chunkBytes, chunkOf, PIECE_BYTES } from './chunk.js';
import type { Chunk, Piece } from './chunk.js';
import { piecesOf } from './pipeline.js';
import type { Pipeline } from './pipeline.js';

/** A chunk in the spill file. */
interface Spilled {
  readonly position: number;
  readonly length: number;
  readonly count: number;
}

function bytesOf(entry: Chunk | Spilled): number {
  return 'bytes' in entry ? chunkBytes(entry) : entry.length;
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
    if (chunk.kept) return chunk;
    if (this.memory.tryReserve(length)) {
      this.reserved += length;
      return chunk;
    }
    try {
      this.path ??= this.folder.newPath('rdd');
      writeFileSync(this.path, chunk.bytes, { flag: 'a' });
    } catch (cause) {
      throw spillFailure(this.path ?? this.folder.parent, cause);
    }
    this.fileSize += length;
    return { position: this.fileSize - length, length, count: chunk.count };
  }

  get(entry: Chunk | Spilled): Chunk {
    if ('bytes' in entry) return entry;
    const bytes = new Uint8Array(entry.length);
    let file: number | undefined;
    try {
      file = openSync(this.path!, 'r');
      for (let filled = 0; filled < bytes.length;) {
        const read = readSync(file, bytes, filled, bytes.length - filled, entry.position + filled);
        if (read === 0) throw new Error('it has been cut short');
        filled += read;
      }
    } catch (cause) {
      throw spillFailure(this.path!, cause);
    } finally {
      if (file !== undefined) closeSync(file);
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

  /** The serialised size of each partition. */
  get byteSizes(): number[] {
    return this.entries.map((chunks) => chunks.reduce((size, chunk) => size + bytesOf(chunk), 0));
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
        size += bytesOf(chunk);
      }
    }
    this.entries = merged;
  }

  read(partition: number): Chunk[] {
    return this.entries[partition].map((entry) => this.space.get(entry));
  }

  /** One partition, in pieces of about `PIECE_BYTES`. */
  *piecesOf(partition: number): Generator<Piece> {
    let chunks: Chunk[] = [];
    let bytes = 0;
    for (const entry of this.entries[partition]) {
      if (bytes > 0 && bytes + bytesOf(entry) > PIECE_BYTES) {
        yield { partition, chunks };
        [chunks, bytes] = [[], 0];
      }
      chunks.push(this.space.get(entry));
      bytes += bytesOf(entry);
    }
    yield { partition, chunks };
  }

  /** With `owners`, nothing is cut: each stored partition is one piece of the partition that owns it. */
  *pieces(owners?: readonly number[]): Generator<Piece> {
    this.users++;
    try {
      for (const index of this.entries.keys()) {
        if (owners) yield { partition: owners[index], chunks: this.read(index) };
        else yield* this.piecesOf(index);
      }
    } finally {
      this.release();
    }
  }

  pipeline(): Pipeline {
    const { session, sizes } = this;
    const source = { form: 'chunks', pieces: () => this.pieces(), sizes } as const;
    return { session, source, steps: [], partitionCount: sizes.length };
  }

  /** For steps that need all of a key's elements in one piece. See `pieces`. */
  groupedPipeline(owners: readonly number[]): Pipeline {
    const source = { form: 'chunks', pieces: () => this.pieces(owners) } as const;
    return { session: this.session, source, steps: [], partitionCount: owners.at(-1)! + 1 };
  }

  /** Frees the chunks, once those who are reading them have finished. */
  release(): void {
    if (--this.users === 0) this.space.free();
  }
}

/** Runs a pipeline, and keeps its partitions as they are. */
export async function storeAll(pipeline: Pipeline): Promise<StoredPartitions> {
  async function* inPlace(): AsyncGenerator<[number, Chunk][]> {
    for await (const { partition, chunks } of piecesOf(pipeline)) {
      // An empty partition must still take its place.
      yield (chunks.length > 0 ? chunks : [chunkOf([])]).map((chunk) => [partition, chunk]);
    }
  }
  return new StoredPartitions(pipeline.session, 0).fill(inPlace());
}
