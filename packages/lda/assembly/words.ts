// The phase that is parallel over words. A call writes only the rows of its own range of words, and adds
// documents in the order of the window, so the sums do not depend on how the ranges are cut.
import { addProduct, VECTOR } from './lanes';
import { scatterShort } from './short';

/** A window lists documents in slots of five 32-bit words. src/train/window.ts writes them. */
export const SLOT: usize = 20;
export const SLOT_RECORD: usize = 0;
export const SLOT_ENTRIES: usize = 4;
const SLOT_RATIOS: usize = 8;
export const SLOT_ROW: usize = 12;
/** Where `refineShort` left its `owns`; 0 for a document that it did not see. */
const SLOT_OWNS: usize = 16;

/** The first entry whose word is at least `word`. */
export function firstEntryFrom(words: usize, entries: usize, word: usize): usize {
  if (word == 0) return 0;
  let low: usize = 0;
  let length = entries;
  while (length > 1) {
    const half = length >> 1;
    low += select<usize>(half, 0, load<usize>(words + (low + half - 1) * 4) < word);
    length -= half;
  }
  return low + <usize>(load<usize>(words + low * 4) < word);
}

/** Adds `ratio * theta` to the row of `sums` for each entry whose word is from `first` to `end`. */
export function scatter<T>(
  slots: usize,
  documents: usize,
  thetas: usize,
  sums: usize,
  rows: usize,
  prior: usize,
  scales: usize,
  stride: usize,
  first: usize,
  end: usize,
): void {
  for (let document: usize = 0; document < documents; document++) {
    const slot = slots + document * SLOT;
    const entries = load<usize>(slot, SLOT_ENTRIES);
    const words = load<usize>(slot, SLOT_RECORD) + entries * sizeof<T>();
    const ratios = load<usize>(slot, SLOT_RATIOS);
    const theta = thetas + document * stride;
    let entry = firstEntryFrom(words, entries, first);

    const owns = load<usize>(slot, SLOT_OWNS);
    if (sizeof<T>() == 4 && owns != 0) {
      for (; entry < entries && load<usize>(words + entry * 4) < end; entry++) {
        if (load<f32>(ratios + entry * 4) == 0) continue;
        const row = load<usize>(words + entry * 4) * stride;
        const ratio = v128.load_splat<f32>(ratios + entry * 4);
        const own = v128.load_splat<f32>(owns + entry * 4);
        inline.always(scatterShort(sums + row, rows + row, stride, theta, prior, scales, ratio, own));
      }
      continue;
    }

    // Four rows at a time have four cache misses under way at once.
    for (; entry + 3 < entries && load<usize>(words + entry * 4, 12) < end; entry += 4) {
      const rowA = sums + load<usize>(words + entry * 4, 0) * stride;
      const rowB = sums + load<usize>(words + entry * 4, 4) * stride;
      const rowC = sums + load<usize>(words + entry * 4, 8) * stride;
      const rowD = sums + load<usize>(words + entry * 4, 12) * stride;
      const a = v128.load_splat<T>(ratios + entry * sizeof<T>());
      const b = v128.load_splat<T>(ratios + (entry + 1) * sizeof<T>());
      const c = v128.load_splat<T>(ratios + (entry + 2) * sizeof<T>());
      const d = v128.load_splat<T>(ratios + (entry + 3) * sizeof<T>());
      for (let at: usize = 0; at < stride; at += VECTOR) {
        const shares = v128.load(theta + at);
        const sumA = addProduct<T>(v128.load(rowA + at), a, shares);
        const sumB = addProduct<T>(v128.load(rowB + at), b, shares);
        const sumC = addProduct<T>(v128.load(rowC + at), c, shares);
        const sumD = addProduct<T>(v128.load(rowD + at), d, shares);
        // Padding repeats the last word, so the first of equal rows must be stored last.
        v128.store(rowD + at, sumD);
        v128.store(rowC + at, sumC);
        v128.store(rowB + at, sumB);
        v128.store(rowA + at, sumA);
      }
    }
    for (; entry < entries && load<usize>(words + entry * 4) < end; entry++) {
      const row = sums + load<usize>(words + entry * 4) * stride;
      const ratio = v128.load_splat<T>(ratios + entry * sizeof<T>());
      for (let at: usize = 0; at < stride; at += VECTOR) {
        v128.store(row + at, addProduct<T>(v128.load(row + at), ratio, v128.load(theta + at)));
      }
    }
  }
}

/**
 * Moves `counts` a `step` of the way to `prior + base + gain * sums * rows`, and clears `sums`.
 * `prior` is one row; `base` is a matrix, or 0 for none; `counts` may be `rows`.
 */
export function blend<T>(
  counts: usize,
  rows: usize,
  sums: usize,
  base: usize,
  prior: usize,
  stride: usize,
  step: T,
  gain: T,
  first: usize,
  end: usize,
): void {
  const kept = v128.splat<T>(<T>1 - step);
  const steps = v128.splat<T>(step);
  const gains = v128.splat<T>(gain);
  const zero = i32x4.splat(0);
  for (let row = first * stride; row < end * stride; row += stride) {
    for (let at: usize = 0; at < stride; at += VECTOR) {
      const cell = row + at;
      const expected = v128.mul<T>(v128.load(sums + cell), v128.load(rows + cell));
      let target = addProduct<T>(v128.load(prior + at), gains, expected);
      if (base != 0) target = v128.add<T>(target, v128.load(base + cell));
      v128.store(counts + cell, addProduct<T>(v128.mul<T>(kept, v128.load(counts + cell)), steps, target));
      v128.store(sums + cell, zero);
    }
  }
}

/** `rows = counts + prior` for the words `first` to `end`. */
export function smooth(
  counts: usize,
  rows: usize,
  prior: usize,
  stride: usize,
  first: usize,
  end: usize,
): void {
  for (let row = first * stride; row < end * stride; row += stride) {
    for (let at: usize = 0; at < stride; at += VECTOR) {
      v128.store(rows + row + at, f64x2.add(v128.load(counts + row + at), v128.load(prior + at)));
    }
  }
}
