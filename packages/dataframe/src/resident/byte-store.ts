import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import type { MemoryBudget } from '../engine/memory/memory-budget.js';
import { spillFailure } from '../engine/memory/spill-folder.js';
import type { SpillFolder } from '../engine/memory/spill-folder.js';
import { transferBytes, type Move } from '../engine/memory/transfer-bytes.js';

export interface StoreResources {
  readonly memory: MemoryBudget;
  readonly spillFolder: SpillFolder;
}

/** Kept apart from its store, so that it can be given back once the store has been collected. */
interface Holdings {
  readonly budget: MemoryBudget;
  reserved: number;
  file: { path: string; descriptor: number } | undefined;
}

function giveBack(holdings: Holdings): void {
  holdings.budget.release(holdings.reserved);
  holdings.reserved = 0;
  if (!holdings.file) return;
  closeSync(holdings.file.descriptor);
  rmSync(holdings.file.path, { force: true });
  holdings.file = undefined;
}

function openFile(path: string): number {
  try {
    return openSync(path, 'w+');
  } catch (error) {
    throw spillFailure(path, error);
  }
}

const abandoned = new FinalizationRegistry(giveBack);

/** Bytes at known positions: in memory while the budget allows it, and from then on in a temporary file. */
export class ByteStore {
  private chunks: Uint8Array[] = [];
  private readonly starts: number[] = [];
  private readonly holdings: Holdings;
  private length = 0;

  /** For a store that is rewritten often, `evictsCaches`: it is slower on disk than they are. */
  constructor(
    private readonly resources: StoreResources,
    private readonly evictsCaches: boolean = false,
  ) {
    this.holdings = { budget: resources.memory, reserved: 0, file: undefined };
    abandoned.register(this, this.holdings);
  }

  get byteLength(): number {
    return this.length;
  }

  get isSpilled(): boolean {
    return this.holdings.file !== undefined;
  }

  /** Adds bytes at the end. The store keeps the array, which the caller must not use again. */
  append(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (!this.isSpilled && !this.tryReserve(bytes.length)) this.spill();
    if (this.isSpilled) {
      this.transfer(writeSync, this.length, bytes);
    } else {
      this.holdings.reserved += bytes.length;
      this.chunks.push(bytes);
      this.starts.push(this.length);
    }
    this.length += bytes.length;
  }

  read(position: number, into: Uint8Array): void {
    this.checkRange(position, into.length);
    if (this.isSpilled) this.transfer(readSync, position, into);
    else this.forEachPiece(position, into.length, (piece, at) => into.set(piece, at));
  }

  write(position: number, bytes: Uint8Array): void {
    this.checkRange(position, bytes.length);
    if (this.isSpilled) return this.transfer(writeSync, position, bytes);
    this.forEachPiece(position, bytes.length, (piece, at) =>
      piece.set(bytes.subarray(at, at + piece.length)),
    );
  }

  /** Empties the store, and gives back its memory or its file. */
  release(): void {
    giveBack(this.holdings);
    this.chunks = [];
    this.starts.length = 0;
    this.length = 0;
  }

  private tryReserve(bytes: number): boolean {
    const { budget } = this.holdings;
    if (this.evictsCaches) budget.makeRoom(bytes);
    return budget.tryReserve(bytes);
  }

  private checkRange(position: number, length: number): void {
    if (position >= 0 && position + length <= this.length) return;
    throw new RangeError(`Bytes ${position} to ${position + length} are outside a store of ${this.length}.`);
  }

  private forEachPiece(
    position: number,
    length: number,
    visit: (piece: Uint8Array, at: number) => void,
  ): void {
    const { chunks, starts } = this;
    let chunk = 0;
    for (let end = starts.length; end - chunk > 1;) {
      const middle = (chunk + end) >> 1;
      if (starts[middle] <= position) chunk = middle;
      else end = middle;
    }
    for (let at = 0; at < length; chunk++) {
      const from = position + at - starts[chunk];
      const piece = chunks[chunk].subarray(from, from + length - at);
      visit(piece, at);
      at += piece.length;
    }
  }

  private spill(): void {
    const path = this.resources.spillFolder.newPath('resident');
    const descriptor = openFile(path);
    giveBack(this.holdings);
    this.holdings.file = { path, descriptor };
    this.chunks.forEach((chunk, index) => this.transfer(writeSync, this.starts[index], chunk));
    this.chunks = [];
  }

  private transfer(move: Move, position: number, bytes: Uint8Array): void {
    const { path, descriptor } = this.holdings.file!;
    try {
      transferBytes(move, descriptor, position, bytes);
    } catch (error) {
      throw spillFailure(path, error);
    }
  }
}
