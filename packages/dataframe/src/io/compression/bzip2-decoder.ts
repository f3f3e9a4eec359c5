// The usual block, decoded faster than libbzip2 does it. A result must match its checksum, and the library
// has the last word on any block that gives none.
import { MOST_SYMBOLS, unsort } from './burrows-wheeler.js';
import { BitReader, HuffmanCode } from './bzip2-huffman.js';
import { decompressWithLibrary } from './libbzip2.js';

const SYMBOLS_PER_SELECTOR = 50;
/** After the stream's header and the block's mark. */
const CRC_BIT = 32 + 48;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

/** Room for a sorted block. Made on first use. */
let links: Int32Array | undefined;

function usedBytes(reader: BitReader): Uint8Array {
  const used = [];
  const ranges = reader.take(16);
  for (let range = 0; range < 16; range++) {
    if ((ranges & (0x8000 >> range)) === 0) continue;
    for (let low = 0; low < 16; low++) if (reader.take(1) === 1) used.push(range * 16 + low);
  }
  return Uint8Array.from(used);
}

function moveToFront(items: Uint8Array, place: number): number {
  const item = items[place];
  if (place > 24) items.copyWithin(1, 0, place);
  else for (let at = place; at > 0; at--) items[at] = items[at - 1];
  items[0] = item;
  return item;
}

/** The code for each run of 50 symbols. */
function readCodes(reader: BitReader, symbolCount: number): HuffmanCode[] {
  const order = Uint8Array.from({ length: reader.take(3) }, (_, index) => index);
  const selectors = Array.from({ length: reader.take(15) }, () => {
    let place = 0;
    while (reader.take(1) === 1) place++;
    if (place >= order.length) throw new RangeError('no such table');
    return moveToFront(order, place);
  });
  const codes = Array.from(order, () => new HuffmanCode(reader, symbolCount));
  return selectors.map((selector) => codes[selector]);
}

/** Fills `sorted` and `counts`, and gives the number of bytes. */
function readSymbols(reader: BitReader, sorted: Int32Array, counts: Int32Array): number {
  const recent = usedBytes(reader);
  const endSymbol = recent.length + 1;
  let length = 0;
  let weight = 1;
  for (const code of readCodes(reader, endSymbol + 1)) {
    for (let left = SYMBOLS_PER_SELECTOR; left > 0; left--) {
      const symbol = code.next(reader);
      if (symbol === endSymbol) return length;
      // Symbols 0 and 1 are the digits, lowest first, of how often the last byte comes again.
      const repeats = symbol < 2 ? weight << symbol : 1;
      const byte = symbol < 2 ? recent[0] : moveToFront(recent, symbol - 1);
      weight = symbol < 2 ? weight << 1 : 1;
      if (length + repeats > MOST_SYMBOLS) throw new RangeError('too many bytes');
      counts[byte] += repeats;
      for (const end = length + repeats; length < end; length++) sorted[length] = byte;
    }
  }
  throw new RangeError('no last symbol');
}

/** After four equal bytes comes a count of more. Gives the length, and fills `output` if that is long enough. */
function expandRuns(bytes: Uint8Array, output: Uint8Array): number {
  let length = 0;
  for (let at = 0, last = -1, run = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (run === 4) {
      if (length + byte <= output.length) output.fill(last, length, length + byte);
      length += byte;
      run = 0;
    } else {
      run = byte === last ? run + 1 : 1;
      if (length < output.length) output[length] = byte;
      length++;
      last = byte;
    }
  }
  return length;
}

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ bytes[at]];
  return ~crc;
}

function decode(stream: Uint8Array): Buffer | undefined {
  const reader = new BitReader(stream, CRC_BIT);
  const crc = (reader.take(16) << 16) | reader.take(16);
  // Hadoop still writes such blocks for very repetitive data.
  const isRandomised = reader.take(1) === 1;
  if (isRandomised) return undefined;
  const origin = reader.take(24);
  const counts = new Int32Array(256);
  links ??= new Int32Array(MOST_SYMBOLS);
  const packed = unsort(links, readSymbols(reader, links, counts), counts, origin);
  let output = Buffer.alloc(packed.length + (packed.length >> 3));
  const length = expandRuns(packed, output);
  if (length > output.length) expandRuns(packed, (output = Buffer.alloc(length)));
  output = output.subarray(0, length);
  // Bits that are left over mean that the mark of the next block was damaged.
  const isAtEnd = Math.ceil((reader.bit + 48 + 32) / 8) === stream.length;
  return isAtEnd && crcOf(output) === crc ? output : undefined;
}

/** Undefined for a block that is damaged or unusual. */
export function decodeUsualBlock(stream: Uint8Array): Buffer | undefined {
  try {
    return decode(stream);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The content of a stream of one block, or undefined if it is damaged. */
export function decompressBlock(stream: Uint8Array): Buffer | undefined {
  return decodeUsualBlock(stream) ?? decompressWithLibrary(stream);
}
