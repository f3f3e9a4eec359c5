import type { TokenSink } from '../annotation.js';
import type { WordBlock } from './word-block.js';
import { cellsFor, firstTokenOf, Head, Token, tokenAfter, Word } from './word-layout.js';
import { writeUtf8 } from './write-utf8.js';

/** Beyond either limit the cache starts afresh, so that endless distinct words take bounded memory. */
const MOST_WORDS = 1 << 20;
const enum Slot {
  ENTRY_BITS = 0xffffff,
  HASH_BITS = ~ENTRY_BITS,
}

/** A thread keeps the stages of earlier jobs, so their caches together have a limit too. */
const MOST_BYTES_ON_THREAD = 1 << 27;
/** Least recently used first. */
const usedOnThread = new Set<WordCache>();
const [FIRST_CELLS, FIRST_SLOTS] = [1 << 14, 1 << 12];

/** 0 if an entry has a word's length and head. */
function headDifference(
  cells: Int32Array,
  entry: number,
  heads: Int32Array,
  word: number,
  length: number,
): number {
  return (
    (cells[entry + Word.BYTE_LENGTH] ^ length) |
    (cells[entry + Word.TEXT] ^ heads[word * Head.CELLS]) |
    (cells[entry + Word.TEXT + 1] ^ heads[word * Head.CELLS + 1]) |
    (cells[entry + Word.TEXT + 2] ^ heads[word * Head.CELLS + 2])
  );
}

/** Remembers the tokens of each distinct word, as UTF-8, so that they are worked out only once. */
export class WordCache {
  private cells = new Int32Array(FIRST_CELLS);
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

  /** Fills in the entries of a block's words. They are good in the cells that it returns, until the next call. */
  lookUp(block: WordBlock): Int32Array {
    if (this.words >= this.mostWords || this.used > Slot.ENTRY_BITS) this.clear();
    this.tryFirstSlots(block);
    const { entries, count } = block;
    for (let word = 0; word < count; word++) {
      if (entries[word] === 0) entries[word] = this.find(block, word) || this.add(block, word);
    }
    return this.cells;
  }

  /** Finds most words, and gives 0 for the others. With no branch to wait for, its trips to memory overlap. */
  private tryFirstSlots({ entries, hashes, heads, bounds, count }: WordBlock): void {
    const { slots, cells } = this;
    const mask = slots.length - 1;
    for (let word = 0; word < count; word++) entries[word] = slots[hashes[word] & mask] & Slot.ENTRY_BITS;
    for (let word = 0; word < count; word++) {
      const entry = entries[word];
      const length = bounds[2 * word + 1] - bounds[2 * word];
      const isLong = (Head.BYTES - length) >>> 31;
      const difference = headDifference(cells, entry, heads, word, length) | isLong;
      entries[word] = entry & -Number(difference === 0);
    }
  }

  private find(block: WordBlock, word: number): number {
    const { slots, cells } = this;
    const hash = block.hashes[word];
    const length = block.bounds[2 * word + 1] - block.bounds[2 * word];
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (((slots[slot] ^ hash) & Slot.HASH_BITS) !== 0) continue;
      const entry = slots[slot] & Slot.ENTRY_BITS;
      if (headDifference(cells, entry, block.heads, word, length) === 0 && this.hasTail(entry, block, word))
        return entry;
    }
    return 0;
  }

  private hasTail(entry: number, block: WordBlock, word: number): boolean {
    const end = block.bounds[2 * word + 1];
    let cell = entry + Word.TEXT + Head.CELLS;
    for (let at = block.bounds[2 * word] + Head.BYTES; at < end; at += 4) {
      if (this.cells[cell++] !== block.cellAt(at, end)) return false;
    }
    return true;
  }

  private add(block: WordBlock, word: number): number {
    const start = block.bounds[2 * word];
    const end = block.bounds[2 * word + 1];
    const text = block.textOf(word);
    const entry = this.used;
    this.newest = entry;
    this.used = firstTokenOf(entry, end - start);
    const cells = this.cellsUpTo(this.used);
    cells[entry + Word.BYTE_LENGTH] = end - start;
    cells[entry + Word.UTF16_LENGTH] = text.length;
    cells[entry + Word.HASH] = block.hashes[word];
    for (let cell = 0; cell < Head.CELLS; cell++)
      cells[entry + Word.TEXT + cell] = block.heads[word * Head.CELLS + cell];
    for (let at = Head.BYTES; start + at < end; at += 4)
      cells[entry + Word.TEXT + (at >> 2)] = block.cellAt(start + at, end);
    this.cutWord(text);
    this.place(entry);
    if (++this.words * 2 > this.slots.length) this.growSlots();
    return entry;
  }

  private addToken(result: string, begin: number, end: number): void {
    const header = this.used;
    const cells = this.cellsUpTo(header + Token.TEXT + result.length);
    const length = writeUtf8(result, this.cellBytes, (header + Token.TEXT) * 4);
    cells[header + Token.BYTE_LENGTH] = length;
    cells[header + Token.BEGIN] = begin;
    cells[header + Token.END] = end;
    cells[this.newest + Word.TOKEN_COUNT]++;
    this.used = header + Token.TEXT + cellsFor(length);
  }

  /** With room to spare, as readers take a few cells past an entry's end. */
  private cellsUpTo(count: number): Int32Array {
    const needed = count + Token.TEXT + Head.CELLS;
    if (needed > this.cells.length) {
      const grown = new Int32Array(Math.max(needed, this.cells.length * 4));
      grown.set(this.cells);
      this.cells = grown;
      this.cellBytes = new Uint8Array(grown.buffer);
    }
    return this.cells;
  }

  private place(entry: number): void {
    // Huge words can push the rest of a block out of a slot's reach; the next block starts afresh.
    if (entry > Slot.ENTRY_BITS) return;
    const { slots } = this;
    const hash = this.cells[entry + Word.HASH];
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = (hash & Slot.HASH_BITS) | entry;
  }

  /** Entries are placed oldest first, so the common words, which are seen early, are found at the first try. */
  private growSlots(): void {
    const { cells } = this;
    this.slots = new Int32Array(this.slots.length * 2);
    for (let entry = 1; entry < this.used;) {
      this.place(entry);
      let token = firstTokenOf(entry, cells[entry + Word.BYTE_LENGTH]);
      for (let left = cells[entry + Word.TOKEN_COUNT]; left > 0; left--) token = tokenAfter(cells, token);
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
