/** The positions of the `count` largest values, largest first; of equal values, the earlier first. */
export function largest(values: ArrayLike<number>, count: number): number[] {
  const byValue = (a: number, b: number): number => values[b] - values[a] || a - b;
  let kept: number[] = [];
  let floor = -Infinity;
  for (let index = 0; index < values.length; index++) {
    if (values[index] <= floor) continue;
    kept.push(index);
    if (kept.length < 2 * count + 64) continue;
    kept = kept.sort(byValue).slice(0, count);
    floor = count > 0 ? values[kept[count - 1]] : Infinity;
  }
  return kept.sort(byValue).slice(0, count);
}
