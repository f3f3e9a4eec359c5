import { asBuffer } from '@hibana/dataframe/internal';
import type { TokenSink } from '../annotation.js';
import { HEAD_BYTES, HEAD_CELLS, type WordBlock } from './word-block.js';

// An entry is a run of 32-bit cells: the word's header and its bytes, then a header and the bytes of each token.
// Bytes are padded with zeros to whole cells, so they are compared and copied four at a time.
const WORD_BYTES = 0;
/** The word's length in UTF-16 units. */
export const WORD_UNITS = 1;
export const TOKEN_COUNT = 2;
const WORD_HASH = 3;
const WORD_HEADER = 4;
export const TOKEN_BYTES = 0;
export const TOKEN_BEGIN = 1;
export const TOKEN_END = 2;
export const TOKEN_HEADER = 3;

/** Beyond either limit the cache starts afresh, so that endless distinct words take bounded memory. */
const MOST_WORDS = 1 << 20;
const ENTRY_BITS = 0xffffff;

/** A thread keeps the stages of earlier jobs, so their caches together have a limit too. */
const MOST_BYTES_ON_THREAD = 1 << 27;
/** Least recently used first. */
const usedOnThread = new Set<WordCache>();
const [FIRST_CELLS, FIRST_SLOTS] = [1 << 14, 1 << 12];

export function cellsFor(byteLength: number): number {
  return (byteLength + 3) >> 2;
}

export function firstTokenOf(entry: number, wordBytes: number): number {
  return entry + WORD_HEADER + Math.max(cellsFor(wordBytes), HEAD_CELLS);
}

/** Remembers the tokens of each distinct word, as UTF-8, so that they are worked out only once. */
export class WordCache {
  /** The entries. A call of `entryOf` may replace the array. */
  cells = new Int32Array(FIRST_CELLS);
  private cellBytes = new Uint8Array(this.cells.buffer);
  /** No entry is at cell 0, so that 0 can mean no entry. */
  private used = 1;
  /** Open addressing. A slot has an entry's cell in its low bits, and the top of its hash above them. */
  private slots = new Int32Array(FIRST_SLOTS);
  private words = 0;
  private newest = 0;
  private readonly cutWord: (word: string) => void;

  /** `wordCutter` gives the function that hands a word's tokens to a sink. */
  constructor(
    wordCutter: (sink: TokenSink) => (word: string) => void,
    private readonly mostWords: number = MOST_WORDS,
  ) {
    this.cutWord = wordCutter((result, begin, end) => this.addToken(result, begin, end));
  }

  /** Call this before each batch. It empties the caches that have been idle longest, if memory is short. */
  markUsed(): void {
    usedOnThread.delete(this);
    let bytes = 0;
    for (const cache of [...usedOnThread].toReversed()) {
      bytes += cache.cells.byteLength + cache.slots.byteLength;
      if (bytes <= MOST_BYTES_ON_THREAD) continue;
      cache.clear();
      usedOnThread.delete(cache);
    }
    usedOnThread.add(this);
  }

  /** The entry of one of a block's words. It is good until the next call. */
  entryOf(block: WordBlock, word: number): number {
    const { slots, cells } = this;
    const { heads, bounds } = block;
    const hash = block.hashes[word];
    const length = bounds[2 * word + 1] - bounds[2 * word];
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const entry = slots[slot] ^ (hash & ~ENTRY_BITS);
      if ((entry & ~ENTRY_BITS) !== 0) continue;
      const difference =
        (cells[entry + WORD_BYTES] ^ length) |
        (cells[entry + WORD_HEADER] ^ heads[word * HEAD_CELLS]) |
        (cells[entry + WORD_HEADER + 1] ^ heads[word * HEAD_CELLS + 1]) |
        (cells[entry + WORD_HEADER + 2] ^ heads[word * HEAD_CELLS + 2]);
      if (difference === 0 && (length <= HEAD_BYTES || this.hasTail(entry, block, word))) return entry;
    }
    return this.add(block, word);
  }

  private hasTail(entry: number, block: WordBlock, word: number): boolean {
    const end = block.bounds[2 * word + 1];
    let cell = entry + WORD_HEADER + HEAD_CELLS;
    for (let at = block.bounds[2 * word] + HEAD_BYTES; at < end; at += 4) {
      if (this.cells[cell++] !== block.cellAt(at, end)) return false;
    }
    return true;
  }

  private add(block: WordBlock, word: number): number {
    if (this.words >= this.mostWords || this.used > ENTRY_BITS) this.clear();
    const start = block.bounds[2 * word];
    const end = block.bounds[2 * word + 1];
    const text = block.textOf(word);
    const entry = this.used;
    this.newest = entry;
    this.used = firstTokenOf(entry, end - start);
    const cells = this.cellsUpTo(this.used);
    cells[entry + WORD_BYTES] = end - start;
    cells[entry + WORD_UNITS] = text.length;
    cells[entry + WORD_HASH] = block.hashes[word];
    for (let at = start, cell = entry + WORD_HEADER; at < end; at += 4) cells[cell++] = block.cellAt(at, end);
    this.cutWord(text);
    this.place(entry);
    if (++this.words * 2 > this.slots.length) this.growSlots();
    return entry;
  }

  private addToken(result: string, begin: number, end: number): void {
    const header = this.used;
    // A UTF-16 unit takes at most three bytes.
    const cells = this.cellsUpTo(header + TOKEN_HEADER + result.length);
    const { cellBytes } = this;
    const start = (header + TOKEN_HEADER) * 4;
    // Copying ASCII here costs less than the call into Node's encoder.
    let length = 0;
    for (; length < result.length; length++) {
      const unit = result.charCodeAt(length);
      if (unit >= 0x80) break;
      cellBytes[start + length] = unit;
    }
    if (length < result.length) length = asBuffer(cellBytes.subarray(start)).write(result);
    cells[header + TOKEN_BYTES] = length;
    cells[header + TOKEN_BEGIN] = begin;
    cells[header + TOKEN_END] = end;
    cells[this.newest + TOKEN_COUNT]++;
    this.used = header + TOKEN_HEADER + cellsFor(length);
  }

  /** With room to spare, as readers take a few cells past an entry's end. */
  private cellsUpTo(count: number): Int32Array {
    const needed = count + HEAD_CELLS;
    if (needed > this.cells.length) {
      const grown = new Int32Array(Math.max(needed, this.cells.length * 2));
      grown.set(this.cells);
      this.cells = grown;
      this.cellBytes = new Uint8Array(grown.buffer);
    }
    return this.cells;
  }

  private place(entry: number): void {
    const { slots } = this;
    const hash = this.cells[entry + WORD_HASH];
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = (hash & ~ENTRY_BITS) | entry;
  }

  /** Entries are placed oldest first, so the common words, which are seen early, are found at the first try. */
  private growSlots(): void {
    const { cells } = this;
    this.slots = new Int32Array(this.slots.length * 2);
    for (let entry = 1; entry < this.used;) {
      this.place(entry);
      let token = firstTokenOf(entry, cells[entry + WORD_BYTES]);
      for (let left = cells[entry + TOKEN_COUNT]; left > 0; left--) {
        token += TOKEN_HEADER + cellsFor(cells[token + TOKEN_BYTES]);
      }
      entry = token;
    }
  }

  private clear(): void {
    this.slots = new Int32Array(FIRST_SLOTS);
    this.cells = new Int32Array(FIRST_CELLS);
    this.cellBytes = new Uint8Array(this.cells.buffer);
    this.used = 1;
    this.words = 0;
  }
}
