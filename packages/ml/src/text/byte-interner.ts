import { ByteStrings } from './byte-strings.js';

const FIRST_SLOTS = 1024;
const FNV_PRIME = 0x01000193;
/** Ids do not depend on it; it only keeps any one text from colliding in every run. */
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 15);
}

/** Numbers byte strings from 0 in order of first sight, and makes no JavaScript string for any. */
export class ByteInterner {
  /** The strings, by id. */
  readonly strings = new ByteStrings();
  /** Open addressing. A slot is a hash, then the id plus one, so that a miss touches one cache line. */
  private slots = new Int32Array(2 * FIRST_SLOTS);

  get size(): number {
    return this.strings.count;
  }

  get byteLength(): number {
    return this.slots.byteLength + this.strings.bytes.byteLength + this.strings.offsets.byteLength;
  }

  /** The id of `bytes[start..end)`, or -1. */
  find(bytes: Uint8Array, start: number, end: number): number {
    return this.slots[this.slotOf(hashOf(bytes, start, end), bytes, start, end) + 1] - 1;
  }

  /** The id of `bytes[start..end)`, which is added if it is new. */
  intern(bytes: Uint8Array, start: number, end: number): number {
    const hash = hashOf(bytes, start, end);
    const slot = this.slotOf(hash, bytes, start, end);
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1;
    this.strings.push(bytes, start, end);
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.size;
    // At most two slots in three are used.
    if (3 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  /** Forgets every string, and keeps the memory. */
  clear(): void {
    this.strings.truncate(0);
    this.slots.fill(0);
  }

  /** The slot that holds the string, or the empty one where it belongs. */
  private slotOf(hash: number, bytes: Uint8Array, start: number, end: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0) return slot;
      if (slots[slot] !== hash) continue;
      const { bytes: known, offsets } = this.strings;
      let from = offsets[entry - 1];
      if (offsets[entry] - from !== end - start) continue;
      let at = start;
      for (; at < end && known[from] === bytes[at]; at++) from++;
      if (at === end) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}
