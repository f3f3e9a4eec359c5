import { addProduct, pairSums, quadSums, VECTOR } from './lanes';

/** Spark adds this to a word's probability, and so passes over words that no topic can explain. */
const LEAST_PROBABILITY: f64 = 1e-100;

/**
 * The loop that every optimizer spends its time in. For each entry of a document it stores
 * `ratio = weight / (theta . row)`, and it leaves the sum of `ratio * row` in `pull`. The document's
 * expected count of a topic is then `theta * pull`. Four entries go together, to share loads and a division.
 */
export function sweep<T>(
  record: usize,
  entries: usize,
  rows: usize,
  stride: usize,
  theta: usize,
  ratios: usize,
  pull: usize,
): void {
  const words = record + entries * sizeof<T>();
  const zero = i32x4.splat(0);
  const least = f64x2.splat(LEAST_PROBABILITY);
  for (let at: usize = 0; at < stride; at += VECTOR) v128.store(pull + at, zero);

  for (let entry: usize = 0; entry < entries; entry += 4) {
    const rowA = rows + load<usize>(words + entry * 4, 0) * stride;
    const rowB = rows + load<usize>(words + entry * 4, 4) * stride;
    const rowC = rows + load<usize>(words + entry * 4, 8) * stride;
    const rowD = rows + load<usize>(words + entry * 4, 12) * stride;
    let a = zero;
    let b = zero;
    let c = zero;
    let d = zero;
    let at: usize = 0;
    do {
      const shares = v128.load(theta + at);
      a = addProduct<T>(a, shares, v128.load(rowA + at));
      b = addProduct<T>(b, shares, v128.load(rowB + at));
      c = addProduct<T>(c, shares, v128.load(rowC + at));
      d = addProduct<T>(d, shares, v128.load(rowD + at));
      at += VECTOR;
    } while (at < stride);

    const place = entry * sizeof<T>();
    if (sizeof<T>() == 4) {
      const abcd = f32x4.div(v128.load(record + place), quadSums(a, b, c, d));
      v128.store(ratios + place, abcd);
      a = v128.shuffle<f32>(abcd, abcd, 0, 0, 0, 0);
      b = v128.shuffle<f32>(abcd, abcd, 1, 1, 1, 1);
      c = v128.shuffle<f32>(abcd, abcd, 2, 2, 2, 2);
      d = v128.shuffle<f32>(abcd, abcd, 3, 3, 3, 3);
    } else {
      const ab = f64x2.div(v128.load(record + place), f64x2.add(pairSums(a, b), least));
      const cd = f64x2.div(v128.load(record + place, 16), f64x2.add(pairSums(c, d), least));
      v128.store(ratios + place, ab);
      v128.store(ratios + place, cd, 16);
      a = f64x2.splat(f64x2.extract_lane(ab, 0));
      b = f64x2.splat(f64x2.extract_lane(ab, 1));
      c = f64x2.splat(f64x2.extract_lane(cd, 0));
      d = f64x2.splat(f64x2.extract_lane(cd, 1));
    }

    at = 0;
    do {
      const ab = addProduct<T>(v128.mul<T>(a, v128.load(rowA + at)), b, v128.load(rowB + at));
      const cd = addProduct<T>(v128.mul<T>(c, v128.load(rowC + at)), d, v128.load(rowD + at));
      v128.store(pull + at, v128.add<T>(v128.load(pull + at), v128.add<T>(ab, cd)));
      at += VECTOR;
    } while (at < stride);
  }
}

/**
 * EM steps on one document's topic `counts`, each with `theta = (counts + prior) * scales`.
 * A `sharpening` s first turns a count n into n * n / (n + s), so that topics with less than a token die out.
 * `theta` and `ratios` are left as the last step used them.
 */
export function refine<T>(
  record: usize,
  entries: usize,
  rows: usize,
  stride: usize,
  theta: usize,
  ratios: usize,
  counts: usize,
  prior: usize,
  scales: usize,
  steps: i32,
  sharpening: T,
): void {
  for (let step = 0; step < steps; step++) {
    for (let at: usize = 0; at < stride; at += VECTOR) {
      let count = v128.load(counts + at);
      if (sharpening > 0) {
        count = v128.mul<T>(count, v128.div<T>(count, v128.add<T>(count, v128.splat<T>(sharpening))));
      }
      const smoothed = v128.add<T>(count, v128.load(prior + at));
      v128.store(theta + at, v128.mul<T>(smoothed, v128.load(scales + at)));
    }
    sweep<T>(record, entries, rows, stride, theta, ratios, counts);
    for (let at: usize = 0; at < stride; at += VECTOR) {
      v128.store(counts + at, v128.mul<T>(v128.load(counts + at), v128.load(theta + at)));
    }
  }
}
