// In a short document, a token's own share is much of its topic's count, so plain EM keeps it wherever it
// first fell. Here each token is split by the counts without its own share, as a collapsed sampler would.
import { addProduct, laneSum, VECTOR } from './lanes';

/**
 * How much of its own share a token goes without. With all of it, nothing drives two like topics apart, and on
 * headlines a third of 50 topics end as near copies. With much less, held-out perplexity suffers.
 */
const LEFT_OUT: f32 = 0.85;

/** `theta` less one token's share, and never below the prior's part. `own` is LEFT_OUT / (theta . row). */
function withoutOwn(theta: usize, word: v128, scales: usize, prior: usize, own: v128): v128 {
  const shares = v128.load(theta);
  const scale = v128.load(scales);
  const split = f32x4.mul(f32x4.mul(shares, word), own);
  return f32x4.pmax(f32x4.sub(shares, f32x4.mul(split, scale)), f32x4.mul(v128.load(prior), scale));
}

/** One step as `refine` takes it, with each token left out of its own split. `parts` is a spare row. */
export function refineShort(
  record: usize,
  entries: usize,
  rows: usize,
  stride: usize,
  theta: usize,
  ratios: usize,
  counts: usize,
  prior: usize,
  scales: usize,
  owns: usize,
  parts: usize,
): void {
  const zero = f32x4.splat(0);
  for (let at: usize = 0; at < stride; at += VECTOR) {
    const smoothed = f32x4.add(v128.load(counts + at), v128.load(prior + at));
    v128.store(theta + at, f32x4.mul(smoothed, v128.load(scales + at)));
    v128.store(counts + at, zero);
  }
  for (let place: usize = 0; place < entries * 4; place += 4) {
    const weight = load<f32>(record + place);
    if (weight == 0) {
      store<f32>(ratios + place, 0);
      continue;
    }
    const row = rows + load<usize>(record + entries * 4 + place) * stride;
    let total = zero;
    for (let at: usize = 0; at < stride; at += VECTOR) {
      total = addProduct<f32>(total, v128.load(theta + at), v128.load(row + at));
    }
    store<f32>(owns + place, (LEFT_OUT * min<f32>(weight, 1)) / laneSum<f32>(total));

    const own = v128.load_splat<f32>(owns + place);
    total = zero;
    for (let at: usize = 0; at < stride; at += VECTOR) {
      const word = v128.load(row + at);
      const shares = inline.always(withoutOwn(theta + at, word, scales + at, prior + at, own));
      v128.store(parts + at, f32x4.mul(shares, word));
      total = addProduct<f32>(total, shares, word);
    }
    store<f32>(ratios + place, weight / laneSum<f32>(total));

    const ratio = v128.load_splat<f32>(ratios + place);
    for (let at: usize = 0; at < stride; at += VECTOR) {
      v128.store(counts + at, addProduct<f32>(v128.load(counts + at), ratio, v128.load(parts + at)));
    }
  }
}

/** Adds to a word's row of `sums` what `refineShort` made of one entry. */
export function scatterShort(
  sums: usize,
  row: usize,
  stride: usize,
  theta: usize,
  prior: usize,
  scales: usize,
  ratio: v128,
  own: v128,
): void {
  for (let at: usize = 0; at < stride; at += VECTOR) {
    const word = v128.load(row + at);
    const shares = inline.always(withoutOwn(theta + at, word, scales + at, prior + at, own));
    v128.store(sums + at, addProduct<f32>(v128.load(sums + at), ratio, shares));
  }
}
