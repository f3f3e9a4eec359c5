import { deserialize, serialize } from 'node:v8';
import type { Batch } from '../../batch/batch.js';
import { compactColumn } from '../../batch/reshape.js';
import { takeRows } from '../../batch/take-rows.js';
import { ByteStore } from '../../resident/byte-store.js';
import type { Runtime } from './operator.js';

/** A pile is worked on in memory, where it is several times for a moment. */
const SHARE_OF_BUDGET = 1 / 32;
const LEAST_BYTES = 2 ** 23;

/** How many piles make each small enough. */
export function pileCountFor(bytes: number, { memory }: Runtime): number {
  return Math.max(1, Math.ceil(bytes / Math.max(LEAST_BYTES, memory.total * SHARE_OF_BUDGET)));
}

/** Rows that are dealt out to numbered piles, and spill. A pile keeps the order in which its rows came. */
export class Piles {
  private readonly store: ByteStore;
  /** For each pile, where its serialised batches lie in the store. */
  private readonly runs: { position: number; length: number }[][] = [];

  constructor(runtime: Runtime) {
    this.store = new ByteStore(runtime);
  }

  deal(batch: Batch, pileOf: (row: number) => number): void {
    const members: number[][] = [];
    for (let row = 0; row < batch.rowCount; row++) (members[pileOf(row)] ??= []).push(row);
    members.forEach((rows, pile) => {
      const bytes = serialize(takeRows(batch, Int32Array.from(rows)));
      (this.runs[pile] ??= []).push({ position: this.store.byteLength, length: bytes.length });
      this.store.append(bytes);
    });
  }

  *read(pile: number): Generator<Batch> {
    for (const { position, length } of this.runs[pile] ?? []) {
      const bytes = new Uint8Array(length);
      this.store.read(position, bytes);
      const { rowCount, columns } = deserialize(bytes) as Batch;
      yield { rowCount, columns: columns.map(compactColumn) };
    }
  }

  release(): void {
    this.store.release();
  }
}
