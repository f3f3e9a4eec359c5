/** Levenshtein's distance, in code points. */
export function editDistance(left: string, right: string): number {
  const targets = [...right];
  const costs = Int32Array.from({ length: targets.length + 1 }, (_, index) => index);
  for (const character of left) {
    let diagonal = costs[0]++;
    for (let at = 1; at <= targets.length; at++) {
      const swapped = diagonal + (character === targets[at - 1] ? 0 : 1);
      diagonal = costs[at];
      costs[at] = Math.min(swapped, costs[at] + 1, costs[at - 1] + 1);
    }
  }
  return costs[targets.length];
}
