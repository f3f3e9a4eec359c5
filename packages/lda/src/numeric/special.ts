// Each function moves its argument up to here by a recurrence, and then sums an asymptotic series.
const SERIES_FROM = 10;
const HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** The derivative of `logGamma`, for x of 0 or more. */
export function digamma(value: number): number {
  let x = value;
  let steps = 0;
  for (; x < SERIES_FROM; x++) steps += 1 / x;
  const square = 1 / (x * x);
  const tail = 1 / 252 - square * (1 / 240 - square / 132);
  return Math.log(x) - 0.5 / x - square * (1 / 12 - square * (1 / 120 - square * tail)) - steps;
}

/** The derivative of `digamma`. */
export function trigamma(value: number): number {
  let x = value;
  let steps = 0;
  for (; x < SERIES_FROM; x++) steps += 1 / (x * x);
  const square = 1 / (x * x);
  const tail = 1 / 42 - square * (1 / 30 - (square * 5) / 66);
  return steps + (1 + 0.5 / x + square * (1 / 6 - square * (1 / 30 - square * tail))) / x;
}

/** The logarithm of the gamma function, for x of 0 or more. */
export function logGamma(value: number): number {
  let x = value;
  let product = 1;
  for (; x < SERIES_FROM; x++) product *= x;
  const square = 1 / (x * x);
  const series =
    (1 / 12 - square * (1 / 360 - square * (1 / 1260 - square * (1 / 1680 - square / 1188)))) / x;
  return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + series - Math.log(product);
}
