import type { Corpus } from '../corpus/corpus.js';
import { recordBytes } from '../corpus/records.js';
import { MAX_TASKS, NEAR_BYTES } from './layout.js';

const SAMPLED_DOCUMENTS = 256;
const SAMPLED_WORDS = 8192;
/** Each range costs a search in every document, so only documents this long get two for each lane. */
const LONG_ENTRIES = 200;

function meanEntries({ local, floatBytes, filledRows }: Corpus): number {
  return local.store.byteLength / recordBytes(1, floatBytes) / (filledRows.length || 1);
}

/** The words of some entries, spread evenly over the corpus, in rising order. */
function sampleWords({ filledRows, entries, positions, floatBytes, local }: Corpus): Uint32Array {
  const gap = Math.max(1, filledRows.length / SAMPLED_DOCUMENTS);
  const rows = [];
  for (let place = 0; place < filledRows.length; place += gap) rows.push(filledRows[Math.floor(place)]);
  const every = Math.ceil(rows.reduce((total, row) => total + entries[row], 0) / SAMPLED_WORDS);
  const sample = [];
  let entry = 0;
  for (const row of rows) {
    const bytes = new Uint8Array(entries[row] * 4);
    local.store.read(positions[row] + entries[row] * floatBytes, bytes);
    const words = new Uint32Array(bytes.buffer);
    for (; entry < words.length; entry += every) sample.push(words[entry]);
    entry -= words.length;
  }
  return Uint32Array.from(sample).sort();
}

/**
 * Cuts the vocabulary into ranges with about the same number of entries; returns where each starts, and the
 * end. The cuts change only the speed, never a sum, so they may depend on the number of lanes.
 */
export function wordRanges(corpus: Corpus): number[] {
  const { vocabSize } = corpus;
  const { laneCount } = corpus.local;
  if (laneCount === 1) return [0, vocabSize];
  const count = Math.min(MAX_TASKS, meanEntries(corpus) > LONG_ENTRIES ? 2 * laneCount : laneCount);
  const sample = sampleWords(corpus);
  const cuts = Array.from(
    { length: count - 1 },
    (_, cut) => sample[Math.floor(((cut + 1) * sample.length) / count)],
  );
  return [...new Set([0, ...cuts.map((word) => word ?? 0), vocabSize])];
}

/** Cuts ranges further, until each fits a lane's `nearSums`. Empty if that makes more than the documents repay. */
export function nearRanges(corpus: Corpus, stride: number, starts: readonly number[]): number[] {
  const most = Math.floor(NEAR_BYTES / stride);
  const count = starts.length + corpus.vocabSize / most;
  if (count > MAX_TASKS || corpus.vocabSize / most > Math.max(2, meanEntries(corpus) / 8)) return [];
  const cuts = starts.slice(0, -1).flatMap((start, range) => {
    const words = starts[range + 1] - start;
    const pieces = Math.ceil(words / most);
    return Array.from({ length: pieces }, (_, piece) => start + Math.floor((piece * words) / pieces));
  });
  return [...cuts, corpus.vocabSize];
}
