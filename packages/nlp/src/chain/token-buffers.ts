import type { WordBlock } from './word-block.js';
import { cellsFor, firstTokenOf, Head, Token, tokenAfter, Word } from './word-layout.js';

function grown(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.ceil(length * 1.5));
  larger.set(array);
  return larger;
}

/** Collects the tokens of the words of blocks. */
export class TokenBuffers {
  count = 0;
  offsets = new Int32Array(1);
  text = new DataView(new ArrayBuffer(0));
  begins = new Int32Array(0);
  ends = new Int32Array(0);
  /** The length of `text`, which is slow to ask it for. */
  private room = 0;

  /** Adds the text of the tokens of a block whose entries have been looked up. */
  addResults({ entries, count: words }: WordBlock, cells: Int32Array): void {
    for (let word = 0; word < words; word++) {
      this.reserve(words - word, (words - word) * Head.BYTES);
      word = this.addShortResults(entries, word, words, cells);
      if (word < words) this.addAnyResults(entries[word], cells);
    }
  }

  /**
   * Adds the places of a block's tokens, before their text is added. `shift` turns a byte's position into
   * a UTF-16 place; it falls with each character beyond ASCII, and its last value is returned.
   */
  addPlaces({ entries, bounds, count: words }: WordBlock, cells: Int32Array, firstShift: number): number {
    let shift = firstShift;
    let { count } = this;
    for (let word = 0; word < words; word++) {
      const entry = entries[word];
      const last = count + cells[entry + Word.TOKEN_COUNT];
      if (last > this.begins.length)
        [this.begins, this.ends] = [grown(this.begins, last), grown(this.ends, last)];
      const place = bounds[2 * word] + shift;
      for (let token = firstTokenOf(entry, cells[entry + Word.BYTE_LENGTH]); count < last; count++) {
        this.begins[count] = place + cells[token + Token.BEGIN];
        this.ends[count] = place + cells[token + Token.END];
        token = tokenAfter(cells, token);
      }
      shift += cells[entry + Word.UTF16_LENGTH] - cells[entry + Word.BYTE_LENGTH];
    }
    return shift;
  }

  /**
   * Goes on while words have one short token or none, and returns the first word that does not. A head is
   * written either way, to save a branch; what is not kept is overwritten by the next.
   */
  private addShortResults(entries: Int32Array, first: number, words: number, cells: Int32Array): number {
    const { offsets, text } = this;
    let { count } = this;
    let size = offsets[count];
    let word = first;
    for (; word < words; word++) {
      const entry = entries[word];
      const tokens = cells[entry + Word.TOKEN_COUNT];
      const token = firstTokenOf(entry, cells[entry + Word.BYTE_LENGTH]);
      const length = cells[token + Token.BYTE_LENGTH] & -tokens;
      if (tokens > 1 || length > Head.BYTES) break;
      text.setInt32(size, cells[token + Token.TEXT], true);
      text.setInt32(size + 4, cells[token + Token.TEXT + 1], true);
      text.setInt32(size + 8, cells[token + Token.TEXT + 2], true);
      size += length;
      offsets[count + 1] = size;
      count += tokens;
    }
    this.count = count;
    return word;
  }

  private addAnyResults(entry: number, cells: Int32Array): void {
    let token = firstTokenOf(entry, cells[entry + Word.BYTE_LENGTH]);
    for (let left = cells[entry + Word.TOKEN_COUNT]; left > 0; left--) {
      const length = cells[token + Token.BYTE_LENGTH];
      this.reserve(1, length + 3);
      const { offsets, text } = this;
      const size = offsets[this.count];
      for (let at = 0; at < length; at += 4)
        text.setInt32(size + at, cells[token + Token.TEXT + (at >> 2)], true);
      offsets[++this.count] = size + length;
      token = tokenAfter(cells, token);
    }
  }

  private reserve(tokens: number, bytes: number): void {
    if (this.count + tokens >= this.offsets.length)
      this.offsets = grown(this.offsets, this.count + tokens + 1);
    const size = this.offsets[this.count] + bytes;
    if (size <= this.room) return;
    this.text = new DataView(grown(new Int32Array(this.text.buffer), cellsFor(size)).buffer);
    this.room = this.text.byteLength;
  }
}
