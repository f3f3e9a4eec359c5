// Special functions on pairs of doubles, good to about nine digits.

/** Smaller results become 0: the product of two is then never a denormal, which is many times slower. */
const LEAST_EXPONENT: f64 = -345;

function plus(a: v128, b: f64): v128 {
  return f64x2.add(a, f64x2.splat(b));
}

function times(a: v128, b: f64): v128 {
  return f64x2.mul(a, f64x2.splat(b));
}

function exp(power: v128): v128 {
  const least = f64x2.splat(LEAST_EXPONENT);
  const x = f64x2.pmax(least, power);
  // Adding 1.5 * 2^52 rounds to a whole number and leaves it in the low bits.
  const rounded = plus(times(x, Math.LOG2E), 6755399441055744.0);
  const r = f64x2.sub(x, times(plus(rounded, -6755399441055744.0), Math.LN2));
  const r2 = f64x2.mul(r, r);
  const r4 = f64x2.mul(r2, r2);
  const low = f64x2.add(plus(r, 1), f64x2.mul(r2, plus(times(r, 1.0 / 6), 1.0 / 2)));
  const middle = f64x2.add(
    plus(times(r, 1.0 / 120), 1.0 / 24),
    f64x2.mul(r2, plus(times(r, 1.0 / 5040), 1.0 / 720)),
  );
  const high = plus(times(r, 1.0 / 362880), 1.0 / 40320);
  const series = f64x2.add(low, f64x2.mul(r4, f64x2.add(middle, f64x2.mul(r4, high))));
  return v128.and(i64x2.add(series, i64x2.shl(rounded, 52)), f64x2.gt(power, least));
}

/**
 * `exp(digamma(x) - offset)`. The recurrence moves x up by 6, where exp(digamma) has a short series,
 * so no logarithm is needed; its six reciprocals pair up into one fraction.
 */
export function expDigamma(x: v128, offset: v128): v128 {
  const u = f64x2.mul(x, plus(x, 5));
  const above = f64x2.mul(plus(f64x2.add(x, x), 5), plus(f64x2.mul(u, plus(times(u, 3), 20)), 24));
  const below = f64x2.mul(u, f64x2.mul(plus(u, 4), plus(u, 6)));
  const z = plus(x, 5.5);
  const inverse = f64x2.div(f64x2.splat(1), z);
  const square = f64x2.mul(inverse, inverse);
  let series = plus(times(square, -5509121.0 / 1393459200), 10313.0 / 2903040);
  series = plus(f64x2.mul(series, square), -37.0 / 5760);
  series = plus(f64x2.mul(series, square), 1.0 / 24);
  const shifted = f64x2.add(z, f64x2.mul(series, inverse));
  return f64x2.mul(shifted, exp(f64x2.neg(f64x2.add(f64x2.div(above, below), offset))));
}

export function digamma(value: f64): f64 {
  let x = value;
  let steps: f64 = 0;
  for (; x < 8; x += 1) steps += 1 / x;
  const square = 1 / (x * x);
  const series = square * (1.0 / 12 - square * (1.0 / 120 - square * (1.0 / 252 - square / 240)));
  return Math.log(x) - 0.5 / x - series - steps;
}
