import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import type { Evictable, MemoryBudget } from '../engine/memory/memory-budget.js';
import { spillFailure } from '../engine/memory/spill-folder.js';
import type { SpillFolder } from '../engine/memory/spill-folder.js';
import { transferBytes, type Move } from '../engine/memory/transfer-bytes.js';
import type { SparkSession } from '../session/spark-session.js';
import { chunkBytes, chunkOf, PIECE_BYTES } from './chunk.js';
import type { Chunk, Piece } from './chunk.js';
import { piecesOf } from './pipeline.js';
import type { Pipeline } from './pipeline.js';

interface Stored {
  readonly count: number;
  readonly length: number;
  /** The chunk, or its position in the spill file. */
  content: Chunk | number;
}

/** The memory and the file that some chunks take. A shuffle has many small ones, so they share one file. */
class Space implements Evictable {
  private readonly inMemory: Stored[] = [];
  private path: string | undefined;
  private fileSize = 0;

  constructor(
    private readonly memory: MemoryBudget,
    private readonly folder: SpillFolder,
  ) {
    memory.evictable.add(this);
  }

  put(chunk: Chunk): Stored {
    const entry = { count: chunk.count, length: chunkBytes(chunk), content: chunk };
    if (chunk.kept) return entry;
    if (this.memory.tryReserve(entry.length)) this.inMemory.push(entry);
    else this.spill(entry);
    return entry;
  }

  get({ count, length, content }: Stored): Chunk {
    if (typeof content !== 'number') return content;
    const bytes = new Uint8Array(length);
    this.transfer(readSync, 'r', content, bytes);
    return { bytes, count };
  }

  evictOne(): boolean {
    const entry = this.inMemory.at(-1);
    if (!entry) return false;
    this.spill(entry);
    this.inMemory.pop();
    this.memory.release(entry.length);
    return true;
  }

  free(): void {
    this.memory.evictable.delete(this);
    for (const { length } of this.inMemory.splice(0)) this.memory.release(length);
    if (this.path !== undefined) rmSync(this.path, { force: true });
  }

  private spill(entry: Stored): void {
    this.transfer(writeSync, this.fileSize === 0 ? 'w' : 'r+', this.fileSize, this.get(entry).bytes);
    entry.content = this.fileSize;
    this.fileSize += entry.length;
  }

  private transfer(move: Move, flags: string, position: number, bytes: Uint8Array): void {
    this.path ??= this.folder.newPath('rdd');
    let file: number | undefined;
    try {
      file = openSync(this.path, flags);
      transferBytes(move, file, position, bytes);
    } catch (cause) {
      throw spillFailure(this.path, cause);
    } finally {
      if (file !== undefined) closeSync(file);
    }
  }
}

/** Nobody says when a shuffle is no longer needed: as in Spark, it goes when its RDD is collected as garbage. */
const unreachable = new FinalizationRegistry<Space>((space) => space.free());

/** The partitions of a cache or a shuffle: in memory while the session's budget lasts, and on disk after that. */
export class StoredPartitions {
  private entries: Stored[][];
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
    return this.entries.map((chunks) => chunks.reduce((size, chunk) => size + chunk.length, 0));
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
    const merged: Stored[][] = [[]];
    let size = 0;
    for (const chunks of this.entries.filter(({ length }) => length > 0)) {
      if (size >= bytes) {
        merged.push([]);
        size = 0;
      }
      for (const chunk of chunks) {
        merged.at(-1)!.push(chunk);
        size += chunk.length;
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
      if (bytes > 0 && bytes + entry.length > PIECE_BYTES) {
        yield { partition, chunks };
        [chunks, bytes] = [[], 0];
      }
      chunks.push(this.space.get(entry));
      bytes += entry.length;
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
