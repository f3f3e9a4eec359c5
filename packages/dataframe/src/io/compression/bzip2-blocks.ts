// A bzip2 file is streams, and a stream is blocks that start at any bit and state no length. This finds them by
// their marks, and wraps each as a stream of its own. So any file decompresses in parallel and in bounded memory.
import { cutOff, damaged } from './broken-data.js';
import { MOST_SYMBOLS } from './burrows-wheeler.js';

const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;
const MARK_BITS = 48;
const MARK_AND_CRC_BITS = MARK_BITS + 32;
const HEADER_BYTES = 4;
/** No code is longer than 20 bits. */
const MOST_BLOCK_BYTES = 3 * MOST_SYMBOLS;
const NOT_A_BLOCK = -1;

/** Wherever a mark starts, it covers five whole bytes. These are the pairs of bytes among them. */
const PAIRS_IN_MARKS = new Uint8Array(1 << 16);
for (const mark of [BLOCK_MARK, END_MARK]) {
  for (let skipped = 0; skipped <= MARK_BITS - 16; skipped++)
    PAIRS_IN_MARKS[Math.floor(mark / 2 ** skipped) % (1 << 16)] = 1;
}

/** Bits past the end are zero. */
function readBits(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let bit = start; bit < start + count; bit++)
    value = value * 2 + ((bytes[Math.floor(bit / 8)] >> (7 - (bit & 7))) & 1);
  return value;
}

function writeBits(bytes: Uint8Array, start: number, count: number, value: number): void {
  for (let index = 0; index < count; index++) {
    const bit = start + index;
    const mask = 0x80 >> (bit & 7);
    if (Math.floor(value / 2 ** (count - 1 - index)) % 2) bytes[bit >> 3] |= mask;
    else bytes[bit >> 3] &= ~mask;
  }
}

export function startsWithBzip2Header(bytes: Uint8Array): boolean {
  return /^BZh[1-9]/.test(String.fromCharCode(...bytes.subarray(0, HEADER_BYTES)));
}

/** Where a block's table selectors end. Reading that far tells a block from data that only looks like its mark. */
function endOfBlockHeader(bytes: Uint8Array, start: number): number {
  let bit = start + MARK_AND_CRC_BITS + 1;
  const take = (count: number): number => readBits(bytes, (bit += count) - count, count);
  const origin = take(24);
  for (let ranges = take(16); ranges > 0; ranges >>= 1) bit += 16 * (ranges & 1);
  const tables = take(3);
  const selectors = take(15);
  if (bit > bytes.length * 8) return bit;
  if (origin > MOST_SYMBOLS || tables < 2 || tables > 6 || selectors === 0) return NOT_A_BLOCK;
  for (let selector = 0; selector < selectors; selector++) {
    for (let table = 1; take(1) === 1; table++) if (table >= tables) return NOT_A_BLOCK;
  }
  return bit;
}

function* marksFrom(bytes: Uint8Array, start: number): Generator<number> {
  for (let at = Math.floor(start / 8); at + 1 < bytes.length; at += 4) {
    if (PAIRS_IN_MARKS[(bytes[at] << 8) | bytes[at + 1]] === 0) continue;
    for (let bit = Math.max(start, (at - 4) * 8 + 1); bit <= at * 8; bit++) {
      const mark = readBits(bytes, bit, MARK_BITS);
      if (mark === BLOCK_MARK || mark === END_MARK) yield bit;
    }
  }
}

function asStream(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const endBit = HEADER_BYTES * 8 + end - start;
  const stream = new Uint8Array(Math.ceil((endBit + MARK_AND_CRC_BITS) / 8));
  stream.set(Buffer.from('BZh9'));
  const source = bytes.subarray(Math.floor(start / 8), Math.ceil(end / 8) + 1);
  const shift = start & 7;
  for (let at = 0; at + 1 < source.length; at++)
    stream[HEADER_BYTES + at] = (source[at] << shift) | (source[at + 1] >> (8 - shift));
  writeBits(stream, endBit, MARK_BITS, END_MARK);
  writeBits(stream, endBit + MARK_BITS, 32, readBits(bytes, start + MARK_BITS, 32));
  return stream;
}

/** Takes a bzip2 file in parts, and gives its blocks. It checks each stream's checksum, but not each block's. */
export class BlockCutter {
  private bytes: Uint8Array = new Uint8Array(0);
  private bit = 0;
  private isInStream = false;
  private streamCount = 0;
  private streamCrc = 0;

  *add(chunk: Uint8Array): Generator<Uint8Array> {
    this.bytes = Buffer.concat([this.bytes.subarray(Math.floor(this.bit / 8)), chunk]);
    this.bit &= 7;
    yield* this.blocks(false);
    if (this.bytes.length - this.bit / 8 > MOST_BLOCK_BYTES) throw damaged('bzip2', 'a block has no end');
  }

  *finish(): Generator<Uint8Array> {
    yield* this.blocks(true);
    if (this.isInStream || this.bit < this.bytes.length * 8) throw cutOff('bzip2');
  }

  private *blocks(isLast: boolean): Generator<Uint8Array> {
    const { bytes } = this;
    while ((this.isInStream || this.enterStream()) && this.bit + MARK_AND_CRC_BITS <= bytes.length * 8) {
      const mark = readBits(bytes, this.bit, MARK_BITS);
      const crc = readBits(bytes, this.bit + MARK_BITS, 32);
      if (mark === END_MARK) {
        if (crc !== this.streamCrc) throw damaged('bzip2', "a stream's checksum is wrong");
        this.bit = Math.ceil((this.bit + MARK_AND_CRC_BITS) / 8) * 8;
        this.isInStream = false;
        continue;
      }
      const headerEnd = mark === BLOCK_MARK ? endOfBlockHeader(bytes, this.bit) : NOT_A_BLOCK;
      if (headerEnd === NOT_A_BLOCK) throw damaged('bzip2', 'a block has a wrong header');
      const streamCrc = (((this.streamCrc << 1) | (this.streamCrc >>> 31)) ^ crc) >>> 0;
      const end = this.endOfBlock(headerEnd, streamCrc, isLast);
      if (end === undefined) return;
      yield asStream(bytes, this.bit, end);
      this.bit = end;
      this.streamCrc = streamCrc;
    }
  }

  private enterStream(): boolean {
    // Tapes and some downloads pad a file with zeros.
    while (this.streamCount > 0 && this.bytes[this.bit / 8] === 0) this.bit += 8;
    const rest = this.bytes.subarray(this.bit / 8);
    if (rest.length < HEADER_BYTES) return false;
    if (!startsWithBzip2Header(rest))
      throw damaged(
        'bzip2',
        this.streamCount > 0 ? 'other data follows it' : 'it does not start as bzip2 does',
      );
    this.bit += HEADER_BYTES * 8;
    this.isInStream = true;
    this.streamCount++;
    this.streamCrc = 0;
    return true;
  }

  /** Undefined if it takes more bytes to tell. A large dump can have a mark by chance, so what follows must fit. */
  private endOfBlock(from: number, streamCrc: number, isLast: boolean): number | undefined {
    const { bytes } = this;
    for (const bit of marksFrom(bytes, from)) {
      if (readBits(bytes, bit, MARK_BITS) === BLOCK_MARK) {
        const headerEnd = endOfBlockHeader(bytes, bit);
        if (headerEnd > bytes.length * 8 && !isLast) return undefined;
        if (headerEnd !== NOT_A_BLOCK) return bit;
      } else {
        const next = bytes.subarray(Math.ceil((bit + MARK_AND_CRC_BITS) / 8));
        if (readBits(bytes, bit + MARK_BITS, 32) === streamCrc || startsWithBzip2Header(next)) return bit;
        if (next.length < HEADER_BYTES) return isLast ? bit : undefined;
      }
    }
    return undefined;
  }
}
