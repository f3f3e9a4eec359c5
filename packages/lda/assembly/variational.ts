import { addProduct, laneSum, VECTOR } from './lanes';
import { digamma, expDigamma } from './special';
import { sweep } from './sweep';

/** Spark stops when the mean change in gamma is no more than this. */
const TOLERANCE: f64 = 1e-3;

/**
 * `rows = exp(digamma(counts) - offsets)` for the words `first` to `end`: exp(E[log beta]), when each
 * offset is digamma of its topic's total. A count of 0, as padding has, gives 0.
 */
export function expectTopics(
  counts: usize,
  rows: usize,
  stride: usize,
  offsets: usize,
  first: usize,
  end: usize,
): void {
  for (let row = first * stride; row < end * stride; row += stride) {
    for (let at: usize = 0; at < stride; at += VECTOR) {
      v128.store(
        rows + row + at,
        inline.always(expDigamma(v128.load(counts + row + at), v128.load(offsets + at))),
      );
    }
  }
}

/**
 * Fits a document's variational `gamma`, from the value that it holds, until it settles.
 * `theta`, `ratios` and `pull` are left as a sweep with the final gamma gives them.
 */
export function infer(
  record: usize,
  entries: usize,
  rows: usize,
  stride: usize,
  theta: usize,
  ratios: usize,
  pull: usize,
  gamma: usize,
  alpha: usize,
  topics: f64,
  maxSteps: i32,
): void {
  let total = f64x2.splat(0);
  for (let at: usize = 0; at < stride; at += VECTOR) total = f64x2.add(total, v128.load(gamma + at));
  let isSettled = false;
  for (let step = 0; ; step++) {
    const offset = f64x2.splat(digamma(laneSum<f64>(total)));
    for (let at: usize = 0; at < stride; at += VECTOR) {
      v128.store(theta + at, inline.always(expDigamma(v128.load(gamma + at), offset)));
    }
    sweep<f64>(record, entries, rows, stride, theta, ratios, pull);
    if (isSettled || step == maxSteps) return;

    let change = f64x2.splat(0);
    total = change;
    for (let at: usize = 0; at < stride; at += VECTOR) {
      const next = addProduct<f64>(v128.load(alpha + at), v128.load(theta + at), v128.load(pull + at));
      change = f64x2.add(change, f64x2.abs(f64x2.sub(next, v128.load(gamma + at))));
      total = f64x2.add(total, next);
      v128.store(gamma + at, next);
    }
    isSettled = !(laneSum<f64>(change) > TOLERANCE * topics);
  }
}
