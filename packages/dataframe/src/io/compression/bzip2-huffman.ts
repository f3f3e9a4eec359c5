const LOOKUP_BITS = 10;
const LONGEST_CODE = 20;
const LENGTH_BITS = 5;

/** Reads from the highest bit of each byte. Bits past the end are zero. */
export class BitReader {
  private readonly view: DataView;

  constructor(
    bytes: Uint8Array,
    public bit: number,
  ) {
    const padded = new Uint8Array(bytes.length + 4);
    padded.set(bytes);
    this.view = new DataView(padded.buffer);
  }

  /** Up to 25 bits. Throws a `RangeError` beyond the end. */
  peek(count: number): number {
    return (this.view.getInt32(this.bit >>> 3) << (this.bit & 7)) >>> (32 - count);
  }

  take(count: number): number {
    const value = this.peek(count);
    this.bit += count;
    return value;
  }
}

/** A canonical Huffman code. One look-up decodes the short codes, which are nearly all that occur. */
export class HuffmanCode {
  /** For each value of the next bits: a symbol and its code's length, or zero for a longer code. */
  private readonly lookup = new Uint16Array(1 << LOOKUP_BITS);
  private readonly symbols: number[] = [];
  /** For each length: the first code past those in use, and what takes a code to its place in `symbols`. */
  private readonly ends = new Int32Array(LONGEST_CODE + 1);
  private readonly offsets = new Int32Array(LONGEST_CODE + 1);

  /** Reads the codes' lengths, each as steps up or down from the last. */
  constructor(reader: BitReader, symbolCount: number) {
    let last = reader.take(LENGTH_BITS);
    const lengths = Array.from({ length: symbolCount }, () => {
      while (reader.take(1) === 1) last += reader.take(1) === 1 ? -1 : 1;
      return last;
    });
    let code = 0;
    for (let length = 1; length <= LONGEST_CODE; length++, code *= 2) {
      this.offsets[length] = this.symbols.length - code;
      const spare = LOOKUP_BITS - length;
      for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1)) {
        if (spare >= 0)
          this.lookup.fill((symbol << LENGTH_BITS) | length, code << spare, (code + 1) << spare);
        this.symbols.push(symbol);
        code++;
      }
      this.ends[length] = code;
    }
  }

  next(reader: BitReader): number {
    const entry = this.lookup[reader.peek(LOOKUP_BITS)];
    if (entry === 0) return this.nextLong(reader);
    reader.bit += entry & ((1 << LENGTH_BITS) - 1);
    return entry >> LENGTH_BITS;
  }

  private nextLong(reader: BitReader): number {
    for (let length = LOOKUP_BITS + 1; length <= LONGEST_CODE; length++) {
      if (reader.peek(length) < this.ends[length])
        return this.symbols[reader.take(length) + this.offsets[length]];
    }
    throw new RangeError('no such code');
  }
}
