// The kernels of the matrix factorizations, all in doubles. Their rows are a multiple of four doubles wide.
import { addProduct, VECTOR } from './lanes';
import { firstEntryFrom, SLOT, SLOT_ENTRIES, SLOT_RECORD } from './words';

const TILE: usize = 2 * VECTOR;
/** So many rows of `b` stay in the cache while all of `c` is gone through. */
const INNER_RUN: usize = 64;

/** `project` for rows of one tile, whose sums stay in registers. */
function projectTiles(record: usize, entries: usize, rows: usize, theta: usize): void {
  const words = record + entries * 8;
  let low = i32x4.splat(0);
  let high = low;
  for (let entry: usize = 0; entry < entries; entry += 2) {
    const rowA = rows + load<usize>(words + entry * 4, 0) * TILE;
    const rowB = rows + load<usize>(words + entry * 4, 4) * TILE;
    const a = v128.load64_splat(record + entry * 8, 0);
    const b = v128.load64_splat(record + entry * 8, 8);
    low = f64x2.add(low, addProduct<f64>(f64x2.mul(a, v128.load(rowA)), b, v128.load(rowB)));
    high = f64x2.add(high, addProduct<f64>(f64x2.mul(a, v128.load(rowA, 16)), b, v128.load(rowB, 16)));
  }
  storeTile(theta, low, high);
}

/** `theta` becomes the sum of `weight * row` over a document. */
export function project(record: usize, entries: usize, rows: usize, stride: usize, theta: usize): void {
  if (stride == TILE) return projectTiles(record, entries, rows, theta);
  const words = record + entries * 8;
  for (let at: usize = 0; at < stride; at += VECTOR) v128.store(theta + at, i32x4.splat(0));
  for (let entry: usize = 0; entry < entries; entry += 4) {
    const weights = record + entry * 8;
    const rowA = rows + load<usize>(words + entry * 4, 0) * stride;
    const rowB = rows + load<usize>(words + entry * 4, 4) * stride;
    const rowC = rows + load<usize>(words + entry * 4, 8) * stride;
    const rowD = rows + load<usize>(words + entry * 4, 12) * stride;
    const a = v128.load64_splat(weights, 0);
    const b = v128.load64_splat(weights, 8);
    const c = v128.load64_splat(weights, 16);
    const d = v128.load64_splat(weights, 24);
    for (let at: usize = 0; at < stride; at += VECTOR) {
      const ab = addProduct<f64>(f64x2.mul(a, v128.load(rowA + at)), b, v128.load(rowB + at));
      const cd = addProduct<f64>(f64x2.mul(c, v128.load(rowC + at)), d, v128.load(rowD + at));
      v128.store(theta + at, f64x2.add(v128.load(theta + at), f64x2.add(ab, cd)));
    }
  }
}

/** `scatter` for rows of one tile, with the entries' weights as their ratios. */
export function scatterTiles(
  slots: usize,
  documents: usize,
  thetas: usize,
  sums: usize,
  first: usize,
  end: usize,
): void {
  for (let document: usize = 0; document < documents; document++) {
    const record = load<usize>(slots + document * SLOT, SLOT_RECORD);
    const entries = load<usize>(slots + document * SLOT, SLOT_ENTRIES);
    const words = record + entries * 8;
    const from = firstEntryFrom(words, entries, first);
    const isLast = load<usize>(words + entries * 4 - 4) < end;
    const to = isLast ? entries : firstEntryFrom(words, entries, end);
    const low = v128.load(thetas + document * TILE);
    const high = v128.load(thetas + document * TILE, 16);
    for (let entry = from; entry < to; entry++) {
      const row = sums + load<usize>(words + entry * 4) * TILE;
      const weight = v128.load64_splat(record + entry * 8);
      v128.store(row, addProduct<f64>(v128.load(row), weight, low));
      v128.store(row, addProduct<f64>(v128.load(row, 16), weight, high), 16);
    }
  }
}

/**
 * `c += a b`, for `rows` rows of `c` that are `bytes` wide. `a` has a step in bytes for each direction, so it may
 * be a transpose. Every cell adds its products in order, however the rows are shared out.
 */
export function multiplyAdd(
  c: usize,
  cStride: usize,
  a: usize,
  aRowStep: usize,
  aInnerStep: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  inner: usize,
  bytes: usize,
): void {
  for (let first: usize = 0; first < inner; first += INNER_RUN) {
    const count = min<usize>(INNER_RUN, inner - first);
    for (let row: usize = 0; row < rows; row += 4) {
      // Past the last row, a tile does that row again.
      const second = min<usize>(1, rows - 1 - row);
      const third = min<usize>(2, rows - 1 - row);
      const fourth = min<usize>(3, rows - 1 - row);
      for (let at: usize = 0; at < bytes; at += TILE) {
        const c0 = c + row * cStride + at;
        const c1 = c0 + second * cStride;
        const c2 = c0 + third * cStride;
        const c3 = c0 + fourth * cStride;
        let low0 = v128.load(c0);
        let low1 = v128.load(c1);
        let low2 = v128.load(c2);
        let low3 = v128.load(c3);
        let high0 = v128.load(c0, 16);
        let high1 = v128.load(c1, 16);
        let high2 = v128.load(c2, 16);
        let high3 = v128.load(c3, 16);
        let left = a + row * aRowStep + first * aInnerStep;
        let right = b + first * bStride + at;
        for (let step: usize = 0; step < count; step++) {
          const low = v128.load(right);
          const high = v128.load(right, 16);
          let factor = v128.load64_splat(left);
          low0 = addProduct<f64>(low0, factor, low);
          high0 = addProduct<f64>(high0, factor, high);
          factor = v128.load64_splat(left + second * aRowStep);
          low1 = addProduct<f64>(low1, factor, low);
          high1 = addProduct<f64>(high1, factor, high);
          factor = v128.load64_splat(left + third * aRowStep);
          low2 = addProduct<f64>(low2, factor, low);
          high2 = addProduct<f64>(high2, factor, high);
          factor = v128.load64_splat(left + fourth * aRowStep);
          low3 = addProduct<f64>(low3, factor, low);
          high3 = addProduct<f64>(high3, factor, high);
          left += aInnerStep;
          right += bStride;
        }
        storeTile(c0, low0, high0);
        storeTile(c1, low1, high1);
        storeTile(c2, low2, high2);
        storeTile(c3, low3, high3);
      }
    }
  }
}

/** Copies the first `bytes` of each row from one matrix to another. */
export function copyRows(
  to: usize,
  toStride: usize,
  from: usize,
  fromStride: usize,
  rows: usize,
  bytes: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      v128.store(to + row * toStride + at, v128.load(from + row * fromStride + at));
    }
  }
}

function storeTile(address: usize, low: v128, high: v128): void {
  v128.store(address, low);
  v128.store(address, high, 16);
}

function addMultiple(target: usize, factor: f64, row: usize, stride: usize): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0; at < stride; at += TILE) {
    const low = addProduct<f64>(v128.load(target + at), factors, v128.load(row + at));
    storeTile(
      target + at,
      low,
      addProduct<f64>(v128.load(target + at, 16), factors, v128.load(row + at, 16)),
    );
  }
}

/**
 * One sweep of coordinate descent on `x' gram x - 2 x . target` with no part of `x` below 0. `slopes` is scratch.
 * To the two doubles at `tally` it adds how far `x` was from the optimum, as the sum of the slopes that it could
 * follow, and how far below 0 the objective now is.
 */
export function descend(
  x: usize,
  target: usize,
  gram: usize,
  stride: usize,
  slopes: usize,
  tally: usize,
): void {
  for (let at: usize = 0; at < stride; at += VECTOR) v128.store(slopes + at, v128.load(target + at));
  for (let at: usize = 0, row = gram; at < stride; at += 8, row += stride) {
    const value = load<f64>(x + at);
    if (value != 0) inline.always(addMultiple(slopes, -value, row, stride));
  }
  let violation: f64 = 0;
  for (let at: usize = 0, row = gram; at < stride; at += 8, row += stride) {
    const value = load<f64>(x + at);
    const slope = load<f64>(slopes + at);
    const curvature = load<f64>(row + at);
    if ((value == 0 && slope <= 0) || curvature == 0) continue;
    violation += abs<f64>(slope);
    const moved = value + slope / curvature;
    const next = moved > 0 ? moved : 0;
    store<f64>(x + at, next);
    inline.always(addMultiple(slopes, value - next, row, stride));
  }
  let gain: f64 = 0;
  for (let at: usize = 0; at < stride; at += 8) {
    gain += load<f64>(x + at) * (load<f64>(target + at) + load<f64>(slopes + at));
  }
  store<f64>(tally, load<f64>(tally) + violation);
  store<f64>(tally, load<f64>(tally, 8) + gain, 8);
}
