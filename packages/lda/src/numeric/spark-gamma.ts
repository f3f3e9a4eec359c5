// Inference starts from random numbers, and a short document can end on another topic from another start.
// So these are the very numbers that Spark draws: Marsaglia and Tsang's gamma from a Mersenne Twister, whose
// doubles and normals are made as Commons Math makes them.

const SIZE = 624;
const SHIFT = 397;

/** The state that seeding by an array starts from, whatever the array. */
function baseState(): Int32Array {
  const state = new Int32Array(SIZE);
  state[0] = 19650218;
  for (let at = 1; at < SIZE; at++)
    state[at] = Math.imul(1812433253, state[at - 1] ^ (state[at - 1] >>> 30)) + at;
  return state;
}

export class SparkGammaSampler {
  private readonly base = baseState();
  private readonly state = new Int32Array(SIZE);
  private position = 0;
  private spareNormal = NaN;

  /** Fills `draws` from Gamma(shape, 1 / shape), for the seed that has these halves. */
  fill(draws: Float64Array, shape: number, high: number, low: number): void {
    this.seed(high | 0, low | 0);
    for (let index = 0; index < draws.length; index++) draws[index] = this.gamma(shape) / shape;
  }

  private seed(high: number, low: number): void {
    const { base, state } = this;
    let last = base[0];
    for (let at = 1; at < SIZE; at++) {
      last = ((base[at] ^ Math.imul(last ^ (last >>> 30), 1664525)) + (at & 1 ? high : low + 1)) | 0;
      state[at] = last;
    }
    state[1] = (state[1] ^ Math.imul(last ^ (last >>> 30), 1664525)) + low + 1;
    last = state[1];
    for (let at = 2; at < SIZE; at++) {
      last = ((state[at] ^ Math.imul(last ^ (last >>> 30), 1566083941)) - at) | 0;
      state[at] = last;
    }
    state[1] = (state[1] ^ Math.imul(last ^ (last >>> 30), 1566083941)) - 1;
    state[0] = 0x80000000;
    this.position = 0;
    this.spareNormal = NaN;
  }

  /** Twists one word at a time, as most seeds give only a few numbers. */
  private nextBits(): number {
    const { state, position } = this;
    this.position = (position + 1) % SIZE;
    const joined = (state[position] & 0x80000000) | (state[this.position] & 0x7fffffff);
    let bits = state[(position + SHIFT) % SIZE] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    state[position] = bits;
    bits ^= bits >>> 11;
    bits ^= (bits << 7) & 0x9d2c5680;
    bits ^= (bits << 15) & 0xefc60000;
    return bits ^ (bits >>> 18);
  }

  private uniform(): number {
    return ((this.nextBits() >>> 6) * 2 ** 26 + (this.nextBits() >>> 6)) / 2 ** 52;
  }

  private normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = NaN;
    if (!Number.isNaN(spare)) return spare;
    const angle = 2 * Math.PI * this.uniform();
    const radius = Math.sqrt(-2 * Math.log(this.uniform()));
    this.spareNormal = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  }

  private gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * this.uniform() ** (1 / shape);
    const centre = shape - 1 / 3;
    const spread = 1 / Math.sqrt(9 * centre);
    for (;;) {
      const normal = this.normal();
      const root = 1 + spread * normal;
      if (root <= 0) continue;
      const cube = root * root * root;
      const square = normal * normal;
      const uniform = this.uniform();
      if (uniform < 1 - 0.0331 * square * square) return centre * cube;
      if (Math.log(uniform) < 0.5 * square + centre * (1 - cube + Math.log(cube))) return centre * cube;
    }
  }
}
