// What a task adds up over its documents. Tallies are doubles, whatever the rows are.
import { addProduct, laneSum, VECTOR } from './lanes';

function addFloats(tally: usize, floats: v128): void {
  const high = v128.shuffle<f64>(floats, floats, 1, 1);
  v128.store(tally, f64x2.add(v128.load(tally), f64x2.promote_low_f32x4(floats)));
  v128.store(tally, f64x2.add(v128.load(tally, 16), f64x2.promote_low_f32x4(high)), 16);
}

export function clearRow(row: usize, stride: usize): void {
  for (let at: usize = 0; at < stride; at += VECTOR) v128.store(row + at, i32x4.splat(0));
}

export function addRow<T>(tally: usize, row: usize, stride: usize): void {
  for (let at: usize = 0; at < stride; at += VECTOR) {
    if (sizeof<T>() == 4) addFloats(tally + 2 * at, v128.load(row + at));
    else v128.store(tally + at, f64x2.add(v128.load(tally + at), v128.load(row + at)));
  }
}

/** The natural logarithm of four positive floats, to within 1e-4. */
function log(x: v128): v128 {
  // x = 2^power * m, with m between the roots of 1/2 and of 2.
  const power = i32x4.shr_s(i32x4.sub(x, i32x4.splat(0x3f3504f3)), 23);
  const m = i32x4.sub(x, i32x4.shl(power, 23));
  const one = f32x4.splat(1);
  const s = f32x4.div(f32x4.sub(m, one), f32x4.add(m, one));
  const series = addProduct<f32>(f32x4.splat(2), f32x4.mul(s, s), f32x4.splat(0.6766));
  return addProduct<f32>(f32x4.mul(s, series), f32x4.convert_i32x4_s(power), f32x4.splat(<f32>Math.LN2));
}

/**
 * Adds, for each topic, how many times a document drew it from the prior and not from its own earlier
 * tokens: the tables of a Chinese restaurant, to which the prior is in proportion. A count n is an expected
 * one, so the topic is there at all only with the chance 1 - exp(-n).
 */
export function addTables(tally: usize, counts: usize, prior: usize, stride: usize): void {
  const one = f32x4.splat(1);
  for (let at: usize = 0; at < stride; at += VECTOR) {
    const n = v128.load(counts + at);
    const alpha = v128.load(prior + at);
    const capped = f32x4.pmin(n, f32x4.splat(1e4));
    // (exp(n) - 1) / n, by the first terms of its series.
    let growth = addProduct<f32>(f32x4.splat(1.0 / 6), capped, f32x4.splat(1.0 / 16));
    growth = addProduct<f32>(one, capped, addProduct<f32>(f32x4.splat(0.5), capped, growth));
    const whole = addProduct<f32>(one, capped, growth);
    const chance = f32x4.div(f32x4.mul(capped, growth), whole);
    // If it is there, its count is n / chance; the difference of digammas is close to this logarithm.
    const later = f32x4.add(f32x4.sub(n, capped), f32x4.sub(f32x4.div(whole, growth), one));
    const more = log(f32x4.add(one, f32x4.div(later, f32x4.add(alpha, f32x4.splat(0.5)))));
    addFloats(tally + 2 * at, f32x4.mul(chance, addProduct<f32>(one, alpha, more)));
  }
}

/** The sum of `weight * log(theta . row)` over a document, from the ratios of its last sweep in floats. */
export function logLikelihood(record: usize, entries: usize, ratios: usize): f32 {
  let total = f32x4.splat(0);
  for (let at: usize = 0; at < entries * 4; at += VECTOR) {
    const weights = v128.load(record + at);
    // Padding makes 0 / 0, of which `log` makes some finite number.
    total = addProduct<f32>(total, weights, log(f32x4.div(weights, v128.load(ratios + at))));
  }
  return laneSum<f32>(total);
}

/** The natural logarithm of two positive doubles, to within 1e-10. */
function logOfDoubles(x: v128): v128 {
  const power = i64x2.shr_s(i64x2.sub(x, i64x2.splat(reinterpret<i64>(Math.SQRT1_2))), 52);
  const m = i64x2.sub(x, i64x2.shl(power, 52));
  const one = f64x2.splat(1);
  const s = f64x2.div(f64x2.sub(m, one), f64x2.add(m, one));
  const square = f64x2.mul(s, s);
  let series = addProduct<f64>(f64x2.splat(2.0 / 9), square, f64x2.splat(2.0 / 11));
  series = addProduct<f64>(f64x2.splat(2.0 / 7), square, series);
  series = addProduct<f64>(f64x2.splat(2.0 / 5), square, series);
  series = addProduct<f64>(f64x2.splat(2.0 / 3), square, series);
  series = addProduct<f64>(f64x2.splat(2), square, series);
  const powers = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(power, power, 0, 2, 0, 2));
  return addProduct<f64>(f64x2.mul(s, series), powers, f64x2.splat(Math.LN2));
}

/** As `logLikelihood`, in doubles, for a `theta` whose shares add up to `mass`. */
export function documentLikelihood(record: usize, entries: usize, ratios: usize, mass: f64): f64 {
  const masses = f64x2.splat(mass);
  let total = f64x2.splat(0);
  for (let at: usize = 0; at < entries * 8; at += VECTOR) {
    const weights = v128.load(record + at);
    const probabilities = f64x2.div(weights, f64x2.mul(masses, v128.load(ratios + at)));
    total = addProduct<f64>(total, weights, inline.always(logOfDoubles(probabilities)));
  }
  return laneSum<f64>(total);
}

/** The sum of a row of doubles. */
export function rowSum(row: usize, stride: usize): f64 {
  let total = f64x2.splat(0);
  for (let at: usize = 0; at < stride; at += VECTOR) total = f64x2.add(total, v128.load(row + at));
  return laneSum<f64>(total);
}
