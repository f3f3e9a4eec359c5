// NMF starts with more topics than are wanted, and soon drops those that it would miss least.
import { padded } from '../corpus/records.js';
import type { FactorSpace } from './factor-space.js';

export const TRIAL_ITERATIONS = 10;
const MOST_SPARES = 8;
const LEAST_K = 15;
/** Keeps copies of a topic from making the Gram matrix singular. */
const RIDGE = 1e-9;

/** Few topics, or nearly as many as the matrix's shorter side, leave little to choose from. */
export function spareCount(k: number, side: number): number {
  const spares = Math.min(MOST_SPARES, Math.floor(0.4 * k));
  return k >= LEAST_K && 2 * (k + spares) <= side ? spares : 0;
}

/** A step of Gauss-Jordan. One for each row gives the negated inverse, and a second takes that row out again. */
function pivot(matrix: Float64Array[], at: number): void {
  const own = matrix[at].slice();
  matrix.forEach((cells, row) => {
    const factor = own[row] / own[at];
    for (let column = 0; column < cells.length; column++) cells[column] -= factor * own[column];
    cells[at] = factor;
  });
  matrix[at] = own.map((cell, column) => (column === at ? -1 : cell) / own[at]);
}

/** The `rows` of k topics. It drops the `spares` in turn, each the one whose loss the others can best make up for. */
export async function bestTopics(space: FactorSpace, k: number, spares: number): Promise<Float64Array> {
  const { gram, documentGram, layout } = space;
  const { at, width, vocabSize } = layout;
  await space.measureTopics();
  const inverse = Array.from({ length: k + spares }, (_, topic) => {
    const row = gram.slice(topic * width, topic * width + k + spares);
    row[topic] = row[topic] * (1 + RIDGE) || 1;
    return row;
  });
  const kept = new Set(inverse.keys());
  for (const topic of kept) pivot(inverse, topic);
  const worthOf = (topic: number): number =>
    gram[topic * width + topic] && documentGram[topic * width + topic] / -inverse[topic][topic];

  while (kept.size > k) {
    const topic = [...kept].reduce((least, other) => (worthOf(other) < worthOf(least) ? other : least));
    kept.delete(topic);
    pivot(inverse, topic);
  }

  const [rows, narrow] = [space.matrix(at.rows), padded(k)];
  const best = new Float64Array(vocabSize * narrow);
  [...kept].forEach((topic, place) => {
    for (let word = 0; word < vocabSize; word++) best[word * narrow + place] = rows[word * width + topic];
  });
  return best;
}
