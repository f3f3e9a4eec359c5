import { murmurBytes } from '../../hash/murmur3.js';

/** Scala's seed for hashing an array. */
const ARRAY_SEED = 0x3c074a61;

/** Spark's XORShiftRandom, with Java's ways to draw from it. The 64-bit state is kept as two halves. */
export class XorShift {
  private low: number;
  private high: number;
  private spareGaussian: number | undefined;

  constructor(seed: bigint) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigInt64BE(BigInt.asIntN(64, seed));
    this.low = murmurBytes(bytes, 0, 8, ARRAY_SEED, false);
    this.high = murmurBytes(bytes, 0, 8, this.low, false);
  }

  nextInt(): number {
    this.high ^= (this.high << 21) | (this.low >>> 11);
    this.low ^= this.low << 21;
    this.low ^= this.high >>> 3;
    this.high ^= (this.high << 4) | (this.low >>> 28);
    this.low ^= this.low << 4;
    return this.low;
  }

  nextDouble(): number {
    return ((this.nextInt() & 0x3ffffff) * 2 ** 27 + (this.nextInt() & 0x7ffffff)) / 2 ** 53;
  }

  /** The polar method, which draws two at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * factor;
      return x * factor;
    }
  }
}
