export interface Eigen {
  /** Falling. */
  readonly values: number[];
  /** For each value, its unit vector's entries from `firstRow` on. */
  readonly vectors: Float64Array[];
}

/** A shifted QR step takes a value to full precision in two or three turns. */
const MOST_TURNS = 100;

/** Householder reflections make `matrix` tridiagonal, and are applied to `columns` too. Returns the subdiagonal. */
function tridiagonalize(matrix: Float64Array[], columns: Float64Array[]): Float64Array {
  const size = matrix.length;
  const beside = new Float64Array(size);
  const pull = new Float64Array(size);
  for (let last = size - 1; last > 0; last--) {
    const normal = matrix[last].slice(0, last);
    const length = Math.hypot(...normal);
    if (length === 0) continue;
    beside[last - 1] = normal[last - 1] > 0 ? -length : length;
    normal[last - 1] -= beside[last - 1];
    const scale = Math.SQRT2 / Math.hypot(...normal);
    for (let at = 0; at < last; at++) normal[at] *= scale;

    let along = 0;
    for (let row = 0; row < last; row++) {
      const cells = matrix[row];
      let total = 0;
      for (let at = 0; at < last; at++) total += cells[at] * normal[at];
      pull[row] = total;
      along += total * normal[row];
    }
    for (let row = 0; row < last; row++) pull[row] -= (along / 2) * normal[row];
    for (let row = 0; row < last; row++) {
      const [cells, a, b] = [matrix[row], normal[row], pull[row]];
      for (let at = 0; at < last; at++) cells[at] -= a * pull[at] + b * normal[at];
    }
    reflect(columns, normal);
  }
  return beside;
}

function reflect(columns: Float64Array[], normal: Float64Array): void {
  const image = new Float64Array(columns[0].length);
  normal.forEach((weight, column) => addMultiple(image, weight, columns[column]));
  normal.forEach((weight, column) => addMultiple(columns[column], -weight, image));
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at];
}

function rotate(left: Float64Array, right: Float64Array, cos: number, sin: number): void {
  for (let at = 0; at < left.length; at++) {
    const value = left[at];
    left[at] = cos * value + sin * right[at];
    right[at] = cos * right[at] - sin * value;
  }
}

/** One implicit QR step with Wilkinson's shift, on the rows from `first` to `last`. */
function chaseBulge(
  diagonal: Float64Array,
  beside: Float64Array,
  columns: Float64Array[],
  first: number,
  last: number,
): void {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const corner = beside[last - 1];
  const shift = diagonal[last] - corner * (corner / (half + (half < 0 ? -1 : 1) * Math.hypot(half, corner)));
  let kept = diagonal[first] - shift;
  let bulge = beside[first];
  for (let row = first; row < last; row++) {
    const length = Math.hypot(kept, bulge);
    if (row > first) beside[row - 1] = length;
    const cos = length === 0 ? 1 : kept / length;
    const sin = length === 0 ? 0 : bulge / length;
    const turn = (diagonal[row + 1] - diagonal[row]) * sin + 2 * cos * beside[row];
    diagonal[row] += sin * turn;
    diagonal[row + 1] -= sin * turn;
    kept = beside[row] = cos * turn - beside[row];
    if (row + 1 < last) {
      bulge = sin * beside[row + 1];
      beside[row + 1] *= cos;
    }
    rotate(columns[row], columns[row + 1], cos, sin);
  }
}

/** Of a symmetric matrix, whose rows it overwrites. It takes far less time if few of the vectors' rows are wanted. */
export function symmetricEigen(matrix: Float64Array[], firstRow: number = 0): Eigen {
  const size = matrix.length;
  const columns = matrix.map((_, column) => {
    const unit = new Float64Array(size - firstRow);
    if (column >= firstRow) unit[column - firstRow] = 1;
    return unit;
  });
  const beside = tridiagonalize(matrix, columns);
  const diagonal = Float64Array.from(matrix, (cells, row) => cells[row]);
  const negligible = (Number.EPSILON / 4) * Math.hypot(...diagonal, ...beside);
  for (let last = size - 1; last > 0; last--) {
    for (let turn = 0; turn < MOST_TURNS && Math.abs(beside[last - 1]) > negligible; turn++) {
      let first = last - 1;
      while (first > 0 && Math.abs(beside[first - 1]) > negligible) first--;
      chaseBulge(diagonal, beside, columns, first, last);
    }
  }
  const order = [...diagonal.keys()].sort((a, b) => diagonal[b] - diagonal[a]);
  return { values: order.map((at) => diagonal[at]), vectors: order.map((at) => columns[at]) };
}
