import { setImmediate as nextTurn } from 'node:timers/promises';
import { bytesColumn, murmurBytes } from '@hibana/dataframe/internal';
import type { ByteStore, ScratchSpace } from '@hibana/dataframe/internal';
import { TermCounts, type PartialCounts } from './term-counts.js';

const BUCKETS = 64;
/** Fewer terms than this are large because they are long, and dealing them out would not end. */
const FEWEST_TO_DEAL = 2 * BUCKETS;

/** Where some terms lie in the store: their counts, then their offsets, then their bytes. */
interface Run {
  readonly position: number;
  readonly terms: number;
  readonly textBytes: number;
}

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/**
 * The counts of a corpus, however many terms it has. When the table outgrows its memory, its terms are dealt out
 * to buckets by their hash. All the counts of a term are then in one bucket, and buckets are added up one by one.
 */
export class CorpusCounts {
  documentCount = 0;
  /** The number of distinct terms. It is known once `commonest` has run. */
  size = 0;
  private table = new TermCounts();
  private store: ByteStore | undefined;
  private readonly buckets: Run[][] = Array.from({ length: BUCKETS }, () => []);

  /** A bucket that is itself too large is dealt out again, with the next `seed`. */
  constructor(
    private readonly space: ScratchSpace,
    private readonly seed = 0,
  ) {}

  add(partial: PartialCounts): void {
    this.documentCount += partial.documentCount;
    this.table.add(partial);
    if (this.table.byteLength > this.space.workingBytes && this.table.size >= FEWEST_TO_DEAL) this.dealOut();
  }

  /** As `TermCounts.commonest`. */
  async commonest(limit: number, minDocuments: number, maxDocuments: number): Promise<PartialCounts> {
    if (!this.store) {
      this.size = this.table.size;
      return this.table.commonest(limit, minDocuments, maxDocuments);
    }
    this.dealOut();
    let finalists = new TermCounts();
    for (const runs of this.buckets) {
      await nextTurn();
      const bucket = new CorpusCounts(this.space, this.seed + 1);
      try {
        for (const run of runs) bucket.add(this.read(run));
        finalists.add(await bucket.commonest(limit, minDocuments, maxDocuments));
        this.size += bucket.size;
      } finally {
        bucket.release();
      }
      if (finalists.size < 2 * limit) continue;
      const best = finalists.commonest(limit, 0, Infinity);
      finalists = new TermCounts();
      finalists.add(best);
    }
    return finalists.commonest(limit, 0, Infinity);
  }

  release(): void {
    this.store?.release();
  }

  private dealOut(): void {
    const { bytes, offsets, length } = this.table.terms;
    const members: number[][] = this.buckets.map(() => []);
    for (let id = 0; id < length; id++) {
      members[murmurBytes(bytes, offsets[id], offsets[id + 1], this.seed, false) & (BUCKETS - 1)].push(id);
    }
    for (const [bucket, ids] of members.entries()) {
      if (ids.length > 0) this.buckets[bucket].push(this.write(this.table.pick(ids)));
    }
    this.table = new TermCounts();
  }

  private write({ terms, counts }: PartialCounts): Run {
    const store = (this.store ??= this.space.createStore());
    const run = { position: store.byteLength, terms: terms.length, textBytes: terms.bytes.length };
    for (const part of [counts, terms.offsets, terms.bytes]) store.append(bytesOf(part));
    return run;
  }

  private read({ position, terms, textBytes }: Run): PartialCounts {
    const counts = new Float64Array(2 * terms);
    const offsets = new Int32Array(terms + 1);
    const bytes = new Uint8Array(textBytes);
    let at = position;
    for (const part of [counts, offsets, bytes]) {
      this.store!.read(at, bytesOf(part));
      at += part.byteLength;
    }
    return { documentCount: 0, terms: bytesColumn(offsets, bytes), counts };
  }
}
