// MurmurHash3 (x86, 32 bits), in the forms that Spark uses.

function scrambled(block: number): number {
  const product = Math.imul(block, 0xcc9e2d51);
  return Math.imul((product << 15) | (product >>> 17), 0x1b873593);
}

function mixed(hash: number, block: number): number {
  const sum = hash ^ scrambled(block);
  return (Math.imul((sum << 13) | (sum >>> 19), 5) + 0xe6546b64) | 0;
}

function finished(state: number, length: number): number {
  let hash = state ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export function murmurInt(value: number, seed: number): number {
  return finished(mixed(seed, value), 4);
}

export function murmurLong(low: number, high: number, seed: number): number {
  return finished(mixed(mixed(seed, low), high), 8);
}

/** SQL's `hash`, and HashingTF before Spark 3, mix in each of the last bytes as a signed block: `tailByByte`. */
export function murmurBytes(
  bytes: Uint8Array,
  start: number,
  end: number,
  seed: number,
  tailByByte: boolean,
): number {
  let hash = seed;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    hash = mixed(hash, bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  }
  let tail = 0;
  for (let shift = 0; at < end; at++, shift += 8) {
    if (tailByByte) hash = mixed(hash, (bytes[at] << 24) >> 24);
    else tail |= bytes[at] << shift;
  }
  return finished(hash ^ scrambled(tail), end - start);
}
