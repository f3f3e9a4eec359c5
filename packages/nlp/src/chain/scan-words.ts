import { bytesColumn, isValid, type BytesColumn } from '@hibana/dataframe/internal';
import { HEAD_BYTES, WordBlock } from './word-block.js';
import { cellsFor, TOKEN_BEGIN, TOKEN_BYTES, TOKEN_COUNT, TOKEN_END, TOKEN_HEADER } from './word-cache.js';
import { firstTokenOf, WORD_UNITS, type WordCache } from './word-cache.js';

export interface ScanOptions {
  /** Pass over control characters at both ends of a text, as Java's `trim` does. */
  readonly trims?: boolean;
  /** Where each text begins in its document. With these, the tokens' places are worked out too. */
  readonly textBegins?: Int32Array;
}

export interface ScannedTokens {
  /** The tokens of text `i` are those from `textOffsets[i]` up to `textOffsets[i + 1]`. */
  readonly textOffsets: Int32Array;
  readonly results: BytesColumn;
  readonly begins: Int32Array;
  readonly ends: Int32Array;
}

function grown(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

class Scan {
  count = 0;
  offsets: Int32Array = new Int32Array(1);
  begins: Int32Array = new Int32Array(0);
  ends: Int32Array = new Int32Array(0);
  output = new DataView(new ArrayBuffer(0));
  /** The length of `output`, which is slow to ask for. */
  private room = 0;
  private readonly block: WordBlock;

  constructor(
    private readonly cache: WordCache,
    bytes: Uint8Array,
    private readonly keepsPlaces: boolean,
  ) {
    this.block = new WordBlock(bytes);
    this.makeRoom(bytes.length >> 3, bytes.length >> 1);
  }

  /** Adds the tokens of `bytes[start..end)`, a text that begins at `place` in its document. */
  addText(start: number, end: number, place: number): void {
    let shift = place - start;
    for (let at = start; at < end;) {
      at = this.block.read(at, end);
      shift = this.addBlock(shift);
    }
  }

  /** `shift` turns a byte's position into a UTF-16 place. It falls with each character beyond ASCII. */
  private addBlock(firstShift: number): number {
    const { block, cache } = this;
    const { bounds, count } = block;
    let shift = firstShift;
    for (let word = 0; word < count; word++) {
      const entry = cache.entryOf(block, word);
      const { cells } = cache;
      const start = bounds[2 * word];
      const length = bounds[2 * word + 1] - start;
      let token = firstTokenOf(entry, length);
      for (let left = cells[entry + TOKEN_COUNT]; left > 0; left--)
        token = this.addToken(cells, token, start + shift);
      shift += cells[entry + WORD_UNITS] - length;
    }
    return shift;
  }

  /** Returns the cell after the token. */
  private addToken(cells: Int32Array, token: number, place: number): number {
    const { count } = this;
    const size = this.offsets[count];
    const length = cells[token + TOKEN_BYTES];
    if (count + 1 >= this.offsets.length || size + length + HEAD_BYTES > this.room) {
      this.makeRoom(count + 1, size + length + HEAD_BYTES);
    }
    if (this.keepsPlaces) {
      this.begins[count] = place + cells[token + TOKEN_BEGIN];
      this.ends[count] = place + cells[token + TOKEN_END];
    }
    // What is copied past the token's end is overwritten by the next.
    const { output } = this;
    const text = token + TOKEN_HEADER;
    output.setInt32(size, cells[text], true);
    output.setInt32(size + 4, cells[text + 1], true);
    output.setInt32(size + 8, cells[text + 2], true);
    for (let at = HEAD_BYTES; at < length; at += 4) output.setInt32(size + at, cells[text + (at >> 2)], true);
    this.offsets[count + 1] = size + length;
    this.count = count + 1;
    return text + cellsFor(length);
  }

  private makeRoom(tokens: number, bytes: number): void {
    if (tokens >= this.offsets.length) {
      const length = Math.ceil(tokens * 1.5) + 16;
      this.offsets = grown(this.offsets, length);
      if (this.keepsPlaces) [this.begins, this.ends] = [grown(this.begins, length), grown(this.ends, length)];
    }
    if (bytes > this.room) {
      const cells = grown(new Int32Array(this.output.buffer), cellsFor(Math.ceil(bytes * 1.5)));
      this.output = new DataView(cells.buffer);
      this.room = cells.byteLength;
    }
  }
}

/** Cuts texts at white space in one pass over their bytes, and gives each word's tokens from the cache. */
export function scanWords(cache: WordCache, texts: BytesColumn, options: ScanOptions = {}): ScannedTokens {
  const { trims = false, textBegins } = options;
  const bytes = texts.bytes.subarray(0, texts.offsets[texts.length]);
  cache.markUsed();
  const scan = new Scan(cache, bytes, textBegins !== undefined);
  const textOffsets = new Int32Array(texts.length + 1);
  for (let text = 0; text < texts.length; text++) {
    let start = texts.offsets[text];
    let end = isValid(texts, text) ? texts.offsets[text + 1] : start;
    if (trims) {
      while (start < end && bytes[start] <= 0x20) start++;
      while (start < end && bytes[end - 1] <= 0x20) end--;
    }
    scan.addText(start, end, textBegins ? textBegins[text] : 0);
    textOffsets[text + 1] = scan.count;
  }
  const { count, offsets, output, begins, ends } = scan;
  return {
    textOffsets,
    results: bytesColumn(offsets.slice(0, count + 1), new Uint8Array(output.buffer.slice(0, offsets[count]))),
    begins: begins.slice(0, count),
    ends: ends.slice(0, count),
  };
}
