// Random numbers are hashes of the seed and a place, so it does not matter who draws them, or when.
import { addProduct, VECTOR } from './lanes';
import { firstEntryFrom, SLOT, SLOT_ENTRIES, SLOT_RECORD, SLOT_ROW } from './words';

/** The finalizer of MurmurHash3, as `hash` in src/numeric/random.ts. */
function hash(key: u32, place: u32): u32 {
  let bits = key + place * 0x9e3779b9;
  bits = (bits ^ (bits >> 16)) * 0x85ebca6b;
  bits = (bits ^ (bits >> 13)) * 0xc2b2ae35;
  return bits ^ (bits >> 16);
}

/** Fills the words `first` to `end` with draws near Gamma(100, mean / 100). A mean of 1 is Spark's start. */
export function randomTopics<T>(
  counts: usize,
  stride: usize,
  topics: u32,
  seed: u32,
  mean: f64,
  first: u32,
  end: u32,
): void {
  for (let word = first; word < end; word++) {
    const key = hash(seed, word);
    for (let topic: u32 = 0; topic < topics; topic++) {
      // The sum of four bytes is close to normal, and the cube of a normal is close to a gamma.
      const bits = hash(key, topic);
      const pairs = (bits & 0xff00ff) + ((bits >> 8) & 0xff00ff);
      const normal = <f64>(<i32>((pairs & 0xffff) + (pairs >> 16)) - 510) * (1 / 147.8);
      const root = 1 - 1.0 / 900 + normal * (1.0 / 30);
      store<T>(counts + word * stride + topic * sizeof<T>(), <T>(mean * root * root * root));
    }
  }
}

/** Splits an entry's weight among the topics at random, and adds the parts to `target`. */
function addRandomSplit(
  target: usize,
  weight: f64,
  key: u32,
  topics: u32,
  stride: usize,
  shares: usize,
): void {
  let total: u64 = 0;
  for (let topic: u32 = 0; topic < topics; topic++) {
    const share = (hash(key, topic) >> 1) | 1;
    store<f64>(shares + topic * 8, <f64>(<i32>share));
    total += share;
  }
  const scale = f64x2.splat(weight / <f64>(<i64>total));
  for (let at: usize = 0; at < stride; at += VECTOR) {
    v128.store(target + at, addProduct<f64>(v128.load(target + at), scale, v128.load(shares + at)));
  }
}

/** EM's start for one document. `shares` is a spare row whose padding is 0. */
export function splitDocument(
  record: usize,
  entries: usize,
  counts: usize,
  stride: usize,
  topics: u32,
  seed: u32,
  row: u32,
  shares: usize,
): void {
  const key = hash(seed, row);
  memory.fill(counts, 0, stride);
  for (let entry: usize = 0; entry < entries; entry++) {
    const word = load<u32>(record + entries * 8 + entry * 4);
    addRandomSplit(counts, load<f64>(record + entry * 8), hash(key, word), topics, stride, shares);
  }
}

/** EM's start for the words `first` to `end`: the same splits that `splitDocument` makes. */
export function splitWords(
  slots: usize,
  documents: usize,
  counts: usize,
  stride: usize,
  topics: u32,
  seed: u32,
  shares: usize,
  first: u32,
  end: u32,
): void {
  for (let slot = slots; slot < slots + documents * SLOT; slot += SLOT) {
    const record = load<usize>(slot, SLOT_RECORD);
    const entries = load<usize>(slot, SLOT_ENTRIES);
    const words = record + entries * 8;
    const key = hash(seed, load<u32>(slot, SLOT_ROW));
    for (let entry = firstEntryFrom(words, entries, first); entry < entries; entry++) {
      const word = load<u32>(words + entry * 4);
      if (word >= end) break;
      addRandomSplit(
        counts + word * stride,
        load<f64>(record + entry * 8),
        hash(key, word),
        topics,
        stride,
        shares,
      );
    }
  }
}
