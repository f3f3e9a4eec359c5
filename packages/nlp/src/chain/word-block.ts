import { asBuffer } from '@hibana/dataframe/internal';

/** So many 32-bit cells of every word are handled without a loop, whose end the processor would mispredict. */
export const HEAD_CELLS = 3;
export const HEAD_BYTES = HEAD_CELLS * 4;

const BLOCK_WORDS = 256;
const MULTIPLIER = 0x9e3779b1 | 0;
/** Random, so that no text collides in every run. Results do not depend on it. */
const SEED = (Math.random() * 2 ** 30) | 0;
/** A batch up to this size is decoded at once, which is far cheaper than word by word. */
const MOST_DECODED_BYTES = 1 << 23;

const IS_WORD_BYTE = new Uint8Array(256).fill(1).fill(0, 0x09, 0x0e).fill(0, 0x20, 0x21);
/** For each length up to `HEAD_BYTES`, the bits of the head's cells that belong to the word. */
const HEAD_MASKS = new Int32Array((HEAD_BYTES + 1) * HEAD_CELLS).map((_, index) =>
  maskOf(Math.floor(index / HEAD_CELLS) - (index % HEAD_CELLS) * 4),
);

function maskOf(byteCount: number): number {
  return byteCount >= 4 ? -1 : (1 << (Math.max(byteCount, 0) * 8)) - 1;
}

function mix(hash: number, cell: number): number {
  const product = Math.imul(hash ^ cell, MULTIPLIER);
  return product ^ (product >>> 15);
}

/** A few hundred words at a time of some UTF-8, cut at Java's white space, with their hashes. */
export class WordBlock {
  count = 0;
  /** Word `i` is the bytes from `bounds[2 * i]` up to `bounds[2 * i + 1]`. */
  readonly bounds = new Int32Array(BLOCK_WORDS * 2 + 1);
  readonly heads = new Int32Array(BLOCK_WORDS * HEAD_CELLS);
  readonly hashes = new Int32Array(BLOCK_WORDS);
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private latin1: string | undefined;

  constructor(bytes: Uint8Array) {
    // Padded, so that the head of the last word can be read whole.
    this.bytes = new Uint8Array(bytes.length + HEAD_BYTES);
    this.bytes.set(bytes);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Takes the next words of `start..end`, and returns where it stopped. */
  read(start: number, end: number): number {
    const { bytes, bounds } = this;
    let found = 0;
    let inWord = 0;
    let at = start;
    // Every position is written, and kept only where a word starts or ends: there is no branch to mispredict.
    for (; at < end && found < BLOCK_WORDS * 2; at++) {
      const isWord = IS_WORD_BYTE[bytes[at]];
      bounds[found] = at;
      found += isWord ^ inWord;
      inWord = isWord;
    }
    bounds[found] = end;
    this.count = (found + 1) >> 1;
    this.hashWords();
    return at;
  }

  /** Four bytes of a word from `at` on, with zeros past its `end`. */
  cellAt(at: number, end: number): number {
    return this.view.getInt32(at, true) & maskOf(end - at);
  }

  textOf(word: number): string {
    const start = this.bounds[2 * word];
    const end = this.bounds[2 * word + 1];
    let bits = 0;
    for (let at = start; at < end; at += 4) bits |= this.cellAt(at, end);
    const isAscii = (bits & 0x80808080) === 0;
    if (!isAscii || this.bytes.length > MOST_DECODED_BYTES)
      return asBuffer(this.bytes).toString('utf8', start, end);
    this.latin1 ??= asBuffer(this.bytes).toString('latin1');
    return this.latin1.slice(start, end);
  }

  private hashWords(): void {
    const { view, bounds, heads, hashes, count } = this;
    for (let word = 0; word < count; word++) {
      const start = bounds[2 * word];
      const end = bounds[2 * word + 1];
      const masks = Math.min(end - start, HEAD_BYTES) * HEAD_CELLS;
      const first = view.getInt32(start, true) & HEAD_MASKS[masks];
      const second = view.getInt32(start + 4, true) & HEAD_MASKS[masks + 1];
      const third = view.getInt32(start + 8, true) & HEAD_MASKS[masks + 2];
      heads[word * HEAD_CELLS] = first;
      heads[word * HEAD_CELLS + 1] = second;
      heads[word * HEAD_CELLS + 2] = third;
      let hash = mix(mix(mix(SEED + end - start, first), second), third);
      for (let at = start + HEAD_BYTES; at < end; at += 4) hash = mix(hash, this.cellAt(at, end));
      hashes[word] = hash;
    }
  }
}
