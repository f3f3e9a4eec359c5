// The eigenvalues of a small symmetric matrix, and the steps on runs of doubles that they and Lanczos need.

/** A shifted QR step takes a value to full precision in two or three turns. */
const MOST_TURNS = 100;

function get(run: usize, index: usize): f64 {
  return load<f64>(run + index * 8);
}

function put(run: usize, index: usize, value: f64): void {
  store<f64>(run + index * 8, value);
}

/** Of two runs of `count` doubles that are `step` bytes apart. */
export function dot(a: usize, b: usize, count: usize, step: usize): f64 {
  let total: f64 = 0;
  for (let at: usize = 0; at < count * step; at += step) total += load<f64>(a + at) * load<f64>(b + at);
  return total;
}

/** `target = kept * target + factor * source`, for such runs. */
export function mix(target: usize, kept: f64, source: usize, factor: f64, count: usize, step: usize): void {
  for (let at: usize = 0; at < count * step; at += step) {
    store<f64>(target + at, kept * load<f64>(target + at) + factor * load<f64>(source + at));
  }
}

/** The squares of its entries may be beyond what doubles hold. */
function lengthOf(run: usize, count: usize): f64 {
  let length: f64 = 0;
  for (let at: usize = 0; at < count; at++) length = Math.hypot(length, get(run, at));
  return length;
}

/** Householder reflections make `matrix` tridiagonal, and are applied to `vectors` too. */
function tridiagonalize(
  matrix: usize,
  size: usize,
  vectors: usize,
  width: usize,
  beside: usize,
  pull: usize,
): void {
  for (let last = size - 1; last > 0; last--) {
    const normal = matrix + last * size * 8;
    const length = lengthOf(normal, last);
    const corner = get(normal, last - 1) > 0 ? -length : length;
    put(beside, last - 1, corner);
    if (length == 0) continue;
    put(normal, last - 1, get(normal, last - 1) - corner);
    mix(normal, Math.SQRT2 / lengthOf(normal, last), normal, 0, last, 8);

    for (let row: usize = 0; row < last; row++) put(pull, row, dot(matrix + row * size * 8, normal, last, 8));
    mix(pull, 1, normal, -dot(pull, normal, last, 8) / 2, last, 8);
    for (let row: usize = 0; row < last; row++) {
      const cells = matrix + row * size * 8;
      const a = get(normal, row);
      const b = get(pull, row);
      for (let at: usize = 0; at < last; at++)
        put(cells, at, get(cells, at) - (a * get(pull, at) + b * get(normal, at)));
    }

    for (let at: usize = 0; at < width; at++) put(pull, at, 0);
    for (let row: usize = 0; row < last; row++)
      mix(pull, 1, vectors + row * width * 8, get(normal, row), width, 8);
    for (let row: usize = 0; row < last; row++)
      mix(vectors + row * width * 8, 1, pull, -get(normal, row), width, 8);
  }
}

/** Turns a vector and the one after it. */
function rotate(left: usize, width: usize, cos: f64, sin: f64): void {
  for (let at: usize = 0; at < width; at++) {
    const a = get(left, at);
    const b = get(left, width + at);
    put(left, at, cos * a + sin * b);
    put(left, width + at, cos * b - sin * a);
  }
}

/** One implicit QR step with Wilkinson's shift, on the rows from `first` to `last`. */
function chaseBulge(
  values: usize,
  beside: usize,
  vectors: usize,
  width: usize,
  first: usize,
  last: usize,
): void {
  const half = (get(values, last - 1) - get(values, last)) / 2;
  const corner = get(beside, last - 1);
  const shift =
    get(values, last) - corner * (corner / (half + copysign<f64>(Math.hypot(half, corner), half)));
  let kept = get(values, first) - shift;
  let bulge = get(beside, first);
  for (let row = first; row < last; row++) {
    const length = Math.hypot(kept, bulge);
    if (row > first) put(beside, row - 1, length);
    const cos = length == 0 ? 1 : kept / length;
    const sin = length == 0 ? 0 : bulge / length;
    const turn = (get(values, row + 1) - get(values, row)) * sin + 2 * cos * get(beside, row);
    put(values, row, get(values, row) + sin * turn);
    put(values, row + 1, get(values, row + 1) - sin * turn);
    kept = cos * turn - get(beside, row);
    put(beside, row, kept);
    if (row + 1 < last) {
      bulge = sin * get(beside, row + 1);
      put(beside, row + 1, cos * get(beside, row + 1));
    }
    rotate(vectors + row * width * 8, width, cos, sin);
  }
}

/**
 * Overwrites a symmetric `matrix`. `values` gets the eigenvalues, in no order, and needs room for three times as
 * many. `vectors` gets the last `width` entries of each one's unit vector; the fewer, the less time it takes.
 */
export function symmetricEigen(
  matrix: usize,
  size: usize,
  values: usize,
  vectors: usize,
  width: usize,
): void {
  const beside = values + size * 8;
  for (let at: usize = 0; at < size * width; at++) put(vectors, at, 0);
  for (let at: usize = 0; at < width; at++) put(vectors, (size - width + at) * width + at, 1);
  tridiagonalize(matrix, size, vectors, width, beside, beside + size * 8);
  for (let row: usize = 0; row < size; row++) put(values, row, get(matrix, row * size + row));

  const negligible = (f64.EPSILON / 4) * lengthOf(values, 2 * size - 1);
  for (let last = size - 1; last > 0; last--) {
    for (let turn = 0; turn < MOST_TURNS && abs<f64>(get(beside, last - 1)) > negligible; turn++) {
      let first = last - 1;
      while (first > 0 && abs<f64>(get(beside, first - 1)) > negligible) first--;
      chaseBulge(values, beside, vectors, width, first, last);
    }
  }
}
