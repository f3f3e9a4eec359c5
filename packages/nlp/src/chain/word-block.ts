import { asBuffer } from '@hibana/dataframe/internal';
import { Head } from './word-layout.js';

const BLOCK_WORDS = 512;
/** Random, so that no text collides in every run. Results do not depend on it. */
const SEED = (Math.random() * 2 ** 30) | 0;

const IS_WORD_BYTE = new Uint8Array(256).fill(1).fill(0, 0x09, 0x0e).fill(0, 0x20, 0x21);
/** For each length up to a head's, the bits of the head's cells that belong to the word. */
const HEAD_MASKS = new Int32Array((Head.BYTES + 1) * Head.CELLS).map((_, index) =>
  maskOf(Math.floor(index / Head.CELLS) - (index % Head.CELLS) * 4),
);

function maskOf(byteCount: number): number {
  return byteCount >= 4 ? -1 : (1 << (Math.max(byteCount, 0) * 8)) - 1;
}

function mix(hash: number, cell: number): number {
  const product = Math.imul(hash ^ cell, 0x61c88647);
  return product ^ (product >>> 15);
}

/** A few hundred words at a time of some UTF-8, cut at Java's white space. */
export class WordBlock {
  count = 0;
  /** Word `i` is the bytes from `bounds[2 * i]` up to `bounds[2 * i + 1]`. */
  readonly bounds = new Int32Array(BLOCK_WORDS * 2 + 1);
  readonly heads = new Int32Array(BLOCK_WORDS * Head.CELLS);
  readonly hashes = new Int32Array(BLOCK_WORDS);
  /** For the cache to fill. */
  readonly entries = new Int32Array(BLOCK_WORDS);
  private readonly bytes: Buffer;
  private readonly view: DataView;
  /** The block's bytes as a string: slicing words from it is far cheaper than decoding each. */
  private latin1 = '';

  constructor(bytes: Uint8Array) {
    this.bytes = asBuffer(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Takes the next words of `start..end`, and returns where it stopped. */
  read(start: number, end: number): number {
    const { bytes, view, bounds } = this;
    const [isWordByte, most] = [IS_WORD_BYTE, BLOCK_WORDS * 2];
    let found = 0;
    let inWord = 0;
    let at = start;
    // Every position is written, and kept only where a word starts or ends: there is no branch to mispredict.
    for (; at + 4 <= end && found + 4 <= most; at += 4) {
      const four = view.getInt32(at, true);
      const first = isWordByte[four & 0xff];
      const second = isWordByte[(four >> 8) & 0xff];
      const third = isWordByte[(four >> 16) & 0xff];
      const fourth = isWordByte[four >>> 24];
      bounds[found] = at;
      found += first ^ inWord;
      bounds[found] = at + 1;
      found += second ^ first;
      bounds[found] = at + 2;
      found += third ^ second;
      bounds[found] = at + 3;
      found += fourth ^ third;
      inWord = fourth;
    }
    for (; at < end && found < most; at++) {
      const isWord = isWordByte[bytes[at]];
      bounds[found] = at;
      found += isWord ^ inWord;
      inWord = isWord;
    }
    bounds[found] = end;
    this.count = (found + 1) >> 1;
    this.latin1 = '';
    this.hashWords();
    return at;
  }

  /** Four bytes of a word from `at` on, with zeros past its `end`. */
  cellAt(at: number, end: number): number {
    if (at + 4 <= this.bytes.length) return this.view.getInt32(at, true) & maskOf(end - at);
    let cell = 0;
    for (let from = end - 1; from >= at; from--) cell = (cell << 8) | this.bytes[from];
    return cell;
  }

  textOf(word: number): string {
    const { bytes, bounds, heads } = this;
    const start = bounds[2 * word];
    const end = bounds[2 * word + 1];
    const head = word * Head.CELLS;
    let bits = heads[head] | heads[head + 1] | heads[head + 2];
    for (let at = start + Head.BYTES; at < end; at += 4) bits |= this.cellAt(at, end);
    if ((bits & 0x80808080) !== 0) return bytes.toString('utf8', start, end);
    this.latin1 ||= bytes.toString('latin1', bounds[0], bounds[2 * this.count - 1]);
    return this.latin1.slice(start - bounds[0], end - bounds[0]);
  }

  private hashWords(): void {
    const { view, bounds, heads, hashes, count } = this;
    const [masks, seed, lastWholeHead] = [HEAD_MASKS, SEED, this.bytes.length - Head.BYTES];
    for (let word = 0; word < count; word++) {
      const start = bounds[2 * word];
      const end = bounds[2 * word + 1];
      const head = word * Head.CELLS;
      if (start <= lastWholeHead) {
        const mask = Math.min(end - start, Head.BYTES) * Head.CELLS;
        heads[head] = view.getInt32(start, true) & masks[mask];
        heads[head + 1] = view.getInt32(start + 4, true) & masks[mask + 1];
        heads[head + 2] = view.getInt32(start + 8, true) & masks[mask + 2];
      } else {
        for (let cell = 0; cell < Head.CELLS; cell++) heads[head + cell] = this.cellAt(start + cell * 4, end);
      }
      let hash = mix(mix(mix(seed ^ (end - start), heads[head]), heads[head + 1]), heads[head + 2]);
      for (let at = start + Head.BYTES; at < end; at += 4) hash = mix(hash, this.cellAt(at, end));
      hashes[word] = hash;
    }
  }
}
