export interface Bond {
  readonly source: number;
  readonly target: number;
  readonly length: number;
}

export interface Point {
  x: number;
  y: number;
}

const ROUNDS = 30;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The length of the shortest way from each node to each; a little more than the longest where there is none. */
function distancesOf(count: number, bonds: readonly Bond[]): Float64Array[] {
  const rows = Array.from({ length: count }, (_, start) => {
    const row = new Float64Array(count).fill(Infinity);
    row[start] = 0;
    for (let isSettled = false; !isSettled;) {
      isSettled = true;
      for (const { source, target, length } of bonds) {
        const [near, far] = row[source] < row[target] ? [source, target] : [target, source];
        if (!(row[near] + length < row[far])) continue;
        row[far] = row[near] + length;
        isSettled = false;
      }
    }
    return row;
  });
  const longest = Math.max(...rows.map((row) => Math.max(...row.filter(Number.isFinite))));
  return rows.map((row) => row.map((distance) => Math.min(distance, longest + 1)));
}

/**
 * Places nodes so that their distances are those along the bonds, by gradient descent on pairs (Zheng, Pawar and
 * Goodman, 2018). Its first steps are large, which keeps it out of the tangles that forces alone end in.
 */
export function spreadGraph(count: number, bonds: readonly Bond[]): Point[] {
  const distances = distancesOf(count, bonds);
  const points = Array.from({ length: count }, (_, node) => ({
    x: Math.sqrt(node + 0.5) * Math.cos(node * GOLDEN_ANGLE),
    y: Math.sqrt(node + 0.5) * Math.sin(node * GOLDEN_ANGLE),
  }));
  for (let round = 0; round < ROUNDS; round++) {
    const rate = 50 * 0.78 ** round;
    for (let offset = 1; offset < count; offset++) {
      for (const [node, one] of points.entries()) {
        const partner = (node + offset) % count;
        const [other, wanted] = [points[partner], distances[node][partner]];
        const [dx, dy] = [one.x - other.x, one.y - other.y];
        const actual = Math.sqrt(dx * dx + dy * dy) || wanted;
        const move = (Math.min(rate / wanted ** 2, 1) * (actual - wanted)) / actual / 2;
        one.x -= move * dx;
        one.y -= move * dy;
        other.x += move * dx;
        other.y += move * dy;
      }
    }
  }
  return points;
}
