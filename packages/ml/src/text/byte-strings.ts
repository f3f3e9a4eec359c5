import { asBuffer, bytesColumn, HibanaError, type BytesColumn } from '@hibana/dataframe/internal';

const MAX_BYTES = 2 ** 31 - 1;

/** A growing list of byte strings, laid out as a column. The last one stays open until `end()`. */
export class ByteStrings {
  bytes: Uint8Array;
  /** String `i` is `bytes[offsets[i]..offsets[i + 1])`. */
  offsets: Int32Array;
  count = 0;
  /** The bytes in use, those of the open string included. */
  size = 0;

  constructor(expectedBytes = 1024, expectedCount = 128) {
    this.bytes = new Uint8Array(expectedBytes);
    this.offsets = new Int32Array(expectedCount + 1);
  }

  /** Makes room for `extra` more bytes, and returns the array to write them to. */
  reserve(extra: number): Uint8Array {
    const needed = this.size + extra;
    if (needed <= this.bytes.length) return this.bytes;
    if (needed > MAX_BYTES) {
      throw new HibanaError(
        'EXCEED_LIMIT_LENGTH',
        'The terms take more than 2 GiB. Use shorter or fewer ones.',
      );
    }
    const bytes = new Uint8Array(Math.min(MAX_BYTES, Math.max(needed, 2 * this.bytes.length)));
    bytes.set(this.bytes);
    return (this.bytes = bytes);
  }

  append(source: Uint8Array, start: number, end: number): void {
    const bytes = this.reserve(end - start);
    let size = this.size;
    // A loop beats `set` on words, as it needs no view.
    for (let at = start; at < end; at++) bytes[size++] = source[at];
    this.size = size;
  }

  appendText(text: string): void {
    this.size += asBuffer(this.reserve(Buffer.byteLength(text))).write(text, this.size);
  }

  /** Makes room for the ends of `extra` more strings, and returns the array to write them to. */
  reserveStrings(extra: number): Int32Array {
    const needed = this.count + 1 + extra;
    if (needed <= this.offsets.length) return this.offsets;
    const offsets = new Int32Array(Math.max(needed, 2 * this.offsets.length));
    offsets.set(this.offsets.subarray(0, this.count + 1));
    return (this.offsets = offsets);
  }

  /** Closes the open string. */
  end(): void {
    this.reserveStrings(1)[++this.count] = this.size;
  }

  push(source: Uint8Array, start: number, end: number): void {
    this.append(source, start, end);
    this.end();
  }

  /** Keeps only the first `count` strings. */
  truncate(count: number): void {
    this.count = count;
    this.size = this.offsets[count];
  }

  /** A view of the strings so far. */
  toColumn(validity: Uint8Array | null = null): BytesColumn {
    return bytesColumn(this.offsets.subarray(0, this.count + 1), this.bytes.subarray(0, this.size), validity);
  }
}
