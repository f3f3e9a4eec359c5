import type { Floats } from '../kernels.js';
import type { Corpus } from './corpus.js';
import { recordBytes } from './records.js';

const READ_BYTES = 2 ** 20;

/** A document has `count` entries, from `firstWeight` in `weights` and from `firstWord` in `words`. */
export type RecordVisitor = (
  weights: Floats,
  firstWeight: number,
  words: Uint32Array,
  firstWord: number,
  count: number,
) => void;

/** Goes through the documents in their order, so the partitions leave no trace in the bits of a sum. */
export function forEachRecord({ local, floatBytes, entries, positions }: Corpus, visit: RecordVisitor): void {
  let buffer = new ArrayBuffer(0);
  for (let row = 0, end = 0; row < entries.length;) {
    while (end < entries.length && positions[end] - positions[row] < READ_BYTES) end++;
    const length = positions[end] - positions[row];
    if (buffer.byteLength < length) buffer = new ArrayBuffer(2 * length);
    if (length > 0) local.store.read(positions[row], new Uint8Array(buffer, 0, length));
    const weights = floatBytes === 8 ? new Float64Array(buffer) : new Float32Array(buffer);
    const words = new Uint32Array(buffer);
    for (let start = 0; row < end; start += recordBytes(entries[row++], floatBytes)) {
      const count = entries[row];
      const firstWeight = (start / floatBytes) | 0;
      const firstWord = ((start + count * floatBytes) / 4) | 0;
      visit(weights, firstWeight, words, firstWord, count);
    }
  }
}

/** Each term's total weight. */
export function termFrequenciesOf(corpus: Corpus): Float64Array {
  const frequencies = new Float64Array(corpus.vocabSize);
  forEachRecord(corpus, (weights, firstWeight, words, firstWord, count) => {
    for (let at = 0; at < count; at++) frequencies[words[firstWord + at]] += weights[firstWeight + at];
  });
  return frequencies;
}
