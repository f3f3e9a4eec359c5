/** 32 well-mixed bits for a key and a place: the finalizer of MurmurHash3. */
export function hash(key: number, place: number): number {
  let bits = (key + Math.imul(place, 0x9e3779b9)) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** The key whose places from 0 have the bits of `key`'s places from `first`. */
export function keyFrom(key: number, first: number): number {
  return (key + Math.imul(first, 0x9e3779b9)) >>> 0;
}

/** The high and the low 32 bits of a Java long. */
export function seedHalves(seed: number | bigint): [high: number, low: number] {
  const bits = BigInt.asUintN(64, BigInt(seed));
  return [Number(bits >> 32n), Number(bits & 0xffffffffn)];
}

export function keyOfSeed(seed: number | bigint): number {
  const [high, low] = seedHalves(seed);
  return hash(hash(high, 1), low);
}

/** Numbers above 0 and below 1. A trainer keys a stream by its iteration, and so has no state to save. */
export function uniformStream(key: number): () => number {
  let place = 0;
  return () => (hash(key, place++) + 0.5) / 2 ** 32;
}

/** Takes each item a Poisson number of times, `rate` on average, in order. */
export function sampleWithReplacement(items: Uint32Array, rate: number, key: number): Uint32Array {
  const uniform = uniformStream(key);
  const gap = (): number => -Math.log(uniform()) / rate;
  const taken = [];
  for (let place = gap(); place < items.length; place += gap()) taken.push(items[Math.floor(place)]);
  return Uint32Array.from(taken);
}

export function shuffled(items: Uint32Array, key: number): Uint32Array {
  const uniform = uniformStream(key);
  const result = new Uint32Array(items.length);
  for (let index = 0; index < items.length; index++) {
    const other = Math.floor(uniform() * (index + 1));
    result[index] = result[other];
    result[other] = items[index];
  }
  return result;
}
