// XXH64. Each step is cut to 64 bits at once, which lets V8 keep the bigints in registers.

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;

function rotatedTimes(value: bigint, bits: bigint, factor: bigint): bigint {
  const word = BigInt.asUintN(64, value);
  return BigInt.asUintN(64, BigInt.asUintN(64, (word << bits) | (word >> (64n - bits))) * factor);
}

function round(state: bigint, word: bigint): bigint {
  return rotatedTimes(state + BigInt.asUintN(64, word * PRIME_2), 31n, PRIME_1);
}

function withLong(hash: bigint, word: bigint): bigint {
  return BigInt.asUintN(64, rotatedTimes(hash ^ round(0n, word), 27n, PRIME_1) + PRIME_4);
}

function withInt(hash: bigint, word: number): bigint {
  return BigInt.asUintN(64, rotatedTimes(hash ^ (BigInt(word >>> 0) * PRIME_1), 23n, PRIME_2) + PRIME_3);
}

function finished(state: bigint): bigint {
  let hash = BigInt.asUintN(64, state);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 33n)) * PRIME_2);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 29n)) * PRIME_3);
  return hash ^ (hash >> 32n);
}

export function xxInt(value: number, seed: bigint): bigint {
  return finished(withInt(seed + PRIME_5 + 4n, value));
}

export function xxLong(low: number, high: number, seed: bigint): bigint {
  return finished(withLong(seed + PRIME_5 + 8n, (BigInt(high) << 32n) | BigInt(low >>> 0)));
}

/** The state after whole stripes of 32 bytes. */
function afterStripes(view: DataView, end: number, seed: bigint): bigint {
  const lanes = BigUint64Array.of(seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1);
  for (let at = 0; at < end; at += 8) {
    const lane = (at >> 3) & 3;
    lanes[lane] = round(lanes[lane], view.getBigUint64(at, true));
  }
  let hash = [1n, 7n, 12n, 18n].reduce((sum, bits, lane) => sum + rotatedTimes(lanes[lane], bits, 1n), 0n);
  for (const lane of lanes) hash = BigInt.asUintN(64, (hash ^ round(0n, lane)) * PRIME_1 + PRIME_4);
  return hash;
}

export function xxBytes(bytes: Uint8Array, start: number, end: number, seed: bigint): bigint {
  const length = end - start;
  const view = new DataView(bytes.buffer, bytes.byteOffset + start, length);
  let at = length - (length % 32);
  let hash = (at > 0 ? afterStripes(view, at, seed) : seed + PRIME_5) + BigInt(length);
  for (; at + 8 <= length; at += 8) hash = withLong(hash, view.getBigUint64(at, true));
  for (; at + 4 <= length; at += 4) hash = withInt(hash, view.getInt32(at, true));
  for (; at < length; at++) hash = rotatedTimes(hash ^ (BigInt(view.getUint8(at)) * PRIME_5), 11n, PRIME_1);
  return finished(hash);
}
