import { sum } from '@hibana/dataframe/internal';

export const SHARE_DIGITS = 6;
const WHOLE = 10 ** SHARE_DIGITS;

/** The weights' magnitudes as shares of a few digits that still sum to 1. None if all are zero. */
export function roundedShares(weights: Iterable<number>): number[] {
  const sizes = Array.from(weights, Math.abs);
  const total = sum(sizes);
  if (!(total > 0)) return [];
  // Rounding the running total keeps each share within one unit, however many there are.
  let [running, given] = [0, 0];
  return sizes.map((size) => {
    running += size;
    const units = Math.round((WHOLE * running) / total) - given;
    given += units;
    return units / WHOLE;
  });
}

/** The topic with the largest share; null for a document that has no known term. */
export function mainTopic(shares: readonly number[]): number | null {
  return shares.length > 0 ? shares.indexOf(Math.max(...shares)) : null;
}
