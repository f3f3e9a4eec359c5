// Which k to try next. The score is taken to rise to one peak, with some noise.

const FIRST_K = 4;
/** Below this, a poor fit could pass for the peak, so doubling goes on. */
const SURE_K = 16;
/** A gap beside the best k is halved while it is wider than this share of k, or the score falls this much over it. */
const WIDEST_GAP = 1 / 6;
const LARGEST_FALL = 0.03;

export interface Scored {
  readonly k: number;
  readonly score: number;
}

/** The highest score; of equals, the smallest k. */
export function bestOf<Row extends Scored>(tried: readonly Row[]): Row {
  return tried.toSorted((a, b) => b.score - a.score || a.k - b.k)[0];
}

/** Doubles k while that helps, and then closes in on the best. Undefined when the search is over. */
export function nextK(tried: readonly Scored[], minK: number, maxK: number): number | undefined {
  if (tried.length === 0) return Math.min(Math.max(minK, FIRST_K), maxK);
  const sorted = tried.toSorted((a, b) => a.k - b.k);
  const best = bestOf(sorted);
  const highest = sorted.at(-1)!.k;
  if (highest < maxK && (best.k === highest || highest < SURE_K)) return Math.min(2 * highest, maxK);
  const place = sorted.indexOf(best);
  if (place === 0 && best.k > minK) return Math.max(minK, Math.floor(best.k / 2));
  for (const neighbour of [sorted[place - 1], sorted[place + 1]]) {
    const gap = neighbour ? Math.abs(neighbour.k - best.k) : 0;
    if (gap > 1 && (gap > WIDEST_GAP * best.k || best.score - neighbour.score > LARGEST_FALL)) {
      return Math.floor((neighbour.k + best.k) / 2);
    }
  }
  return undefined;
}
