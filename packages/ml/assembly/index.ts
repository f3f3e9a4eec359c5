// The kernels that src/classification/log-loss.ts loads. They take the addresses of one row's `values` and `indices`,
// and of a matrix that has `sets` doubles for each feature. Vectors take the sets in fours, and the rest go alone.

/** The bytes in four sets. */
const TILE: usize = 32;

/** `sum + factor * ` the two doubles at an address, rounded twice, so that every processor gives the same bits. */
function addMultiple(sum: v128, factor: v128, address: usize): v128 {
  return f64x2.add(sum, f64x2.mul(factor, v128.load(address)));
}

function addRow(target: usize, factor: v128, source: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += TILE) {
    v128.store(target + at, addMultiple(v128.load(target + at), factor, source + at));
    v128.store(target + at, addMultiple(v128.load(target + at, 16), factor, source + at + 16), 16);
  }
}

/** Adds to `margins` each entry's value times its row of `cells`. */
export function addMargins(
  values: usize,
  indices: usize,
  entries: usize,
  cells: usize,
  sets: usize,
  margins: usize,
): void {
  const stride = sets * 8;
  const tiled = stride & ~(TILE - 1);
  let entry: usize = 0;
  // Four rows at a time have four cache misses under way at once.
  for (; tiled > 0 && entry + 3 < entries; entry += 4) {
    const rowA = cells + load<usize>(indices + entry * 4, 0) * stride;
    const rowB = cells + load<usize>(indices + entry * 4, 4) * stride;
    const rowC = cells + load<usize>(indices + entry * 4, 8) * stride;
    const rowD = cells + load<usize>(indices + entry * 4, 12) * stride;
    const a = v128.load64_splat(values + entry * 8, 0);
    const b = v128.load64_splat(values + entry * 8, 8);
    const c = v128.load64_splat(values + entry * 8, 16);
    const d = v128.load64_splat(values + entry * 8, 24);
    for (let at: usize = 0; at < tiled; at += 16) {
      const half = addMultiple(addMultiple(v128.load(margins + at), a, rowA + at), b, rowB + at);
      v128.store(margins + at, addMultiple(addMultiple(half, c, rowC + at), d, rowD + at));
    }
  }
  for (; tiled > 0 && entry < entries; entry++) {
    const row = cells + load<usize>(indices + entry * 4) * stride;
    inline.always(addRow(margins, v128.load64_splat(values + entry * 8), row, tiled));
  }
  for (let at = tiled; at < stride; at += 8) {
    let margin = load<f64>(margins + at);
    for (let entry: usize = 0; entry < entries; entry++) {
      const cell = cells + at + load<usize>(indices + entry * 4) * stride;
      margin += load<f64>(values + entry * 8) * load<f64>(cell);
    }
    store<f64>(margins + at, margin);
  }
}

/** Adds to each entry's row of `gradient` its value times `errors`. */
export function addErrors(
  values: usize,
  indices: usize,
  entries: usize,
  gradient: usize,
  sets: usize,
  errors: usize,
): void {
  const stride = sets * 8;
  const tiled = stride & ~(TILE - 1);
  for (let entry: usize = 0; tiled > 0 && entry < entries; entry++) {
    const row = gradient + load<usize>(indices + entry * 4) * stride;
    inline.always(addRow(row, v128.load64_splat(values + entry * 8), errors, tiled));
  }
  for (let at = tiled; at < stride; at += 8) {
    const error = load<f64>(errors + at);
    for (let entry: usize = 0; entry < entries; entry++) {
      const cell = gradient + at + load<usize>(indices + entry * 4) * stride;
      store<f64>(cell, load<f64>(cell) + load<f64>(values + entry * 8) * error);
    }
  }
}
