import { bytesColumn, type BytesColumn } from '@hibana/dataframe/internal';
import type { WordBlock } from './word-block.js';
import { cellsFor, firstTokenOf, Head, Token, tokenAfter, Word } from './word-layout.js';
import { writeUtf8 } from './write-utf8.js';

export interface CutTokens {
  /** The tokens of text `i` are those from `textOffsets[i]` up to `textOffsets[i + 1]`. */
  readonly textOffsets: Int32Array;
  readonly results: BytesColumn;
  readonly begins: Int32Array;
  readonly ends: Int32Array;
}

function grown(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.ceil(length * 1.5));
  larger.set(array);
  return larger;
}

/** Collects tokens in Arrow's form, one by one or from the cache's entries for a block of words. */
export class TokenBuffers {
  count = 0;
  /** The bytes that there is room for. */
  room = 0;
  private offsets = new Int32Array(1);
  private bytes = new Uint8Array(0);
  private text = new DataView(this.bytes.buffer);
  private begins = new Int32Array(0);
  private ends = new Int32Array(0);

  addToken(result: string, begin: number, end: number): void {
    this.reserve(1, result.length * 3);
    this.reservePlaces(this.count + 1);
    const { count, offsets } = this;
    this.begins[count] = begin;
    this.ends[count] = end;
    offsets[count + 1] = offsets[count] + writeUtf8(result, this.bytes, offsets[count]);
    this.count++;
  }

  /** What has been collected, in buffers of its own. */
  copy(textOffsets: Int32Array, withPlaces: boolean): CutTokens {
    const { count, offsets } = this;
    const results = bytesColumn(offsets.slice(0, count + 1), this.bytes.slice(0, offsets[count]));
    const places = withPlaces ? count : 0;
    return { textOffsets, results, begins: this.begins.slice(0, places), ends: this.ends.slice(0, places) };
  }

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
      this.reservePlaces(last);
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
    const { buffer } = grown(new Int32Array(this.bytes.buffer), cellsFor(size));
    this.bytes = new Uint8Array(buffer);
    this.text = new DataView(buffer);
    this.room = buffer.byteLength;
  }

  private reservePlaces(count: number): void {
    if (count <= this.begins.length) return;
    this.begins = grown(this.begins, count);
    this.ends = grown(this.ends, count);
  }
}
