import { fastCheck, type Arbitrary } from '../fast-check.js';
import { shrinkingBy } from './shrinking.js';

const SPECIAL = [NaN, Infinity, -Infinity, -0, 0];

function writtenLength(value: number): number {
  return Math.min(String(value).length, value.toExponential().length);
}

/** Shorter to write, or as short and nearer to zero. */
function isSimpler(candidate: number, value: number): boolean {
  if (!Number.isFinite(value) || Object.is(value, -0)) return Number.isFinite(candidate);
  return (writtenLength(candidate) - writtenLength(value) || Math.abs(candidate) - Math.abs(value)) < 0;
}

function candidatesFor(value: number): number[] {
  const plain = [0, 1, -1, 0.5];
  if (!Number.isFinite(value) || value === 0) return plain;
  const rounded = (number: number, digits: number): number => Number(number.toPrecision(digits));
  const candidates = [...plain, Math.abs(value), Math.trunc(value), Math.trunc(value) + Math.sign(value)];
  candidates.push(Math.sign(value) * rounded(Math.sqrt(Math.abs(value)), 1), rounded(value / 10, 1));
  candidates.push(...[1, 2, 4, 8].map((digits) => rounded(value, digits)));
  if (!Number.isSafeInteger(value)) return candidates;
  for (let step = Math.trunc(value / 2); step !== 0; step = Math.trunc(step / 2))
    candidates.push(value - step);
  return candidates;
}

/** Numbers that shrink to few digits. fast-check's own shrink to the likes of 5e-324. */
function readable(source: Arbitrary<number>, isAllowed: (value: number) => boolean): Arbitrary<number> {
  return shrinkingBy(source, (value) =>
    [...new Set(candidatesFor(value))]
      .filter(
        (candidate) => Number.isFinite(candidate) && isAllowed(candidate) && isSimpler(candidate, value),
      )
      .values(),
  );
}

/** Any double: mostly everyday ones, and now and then NaN, an infinity or an extreme. */
export function anyDouble(): Arbitrary<number> {
  const fc = fastCheck();
  const source = fc.oneof(
    { weight: 2, arbitrary: fc.integer({ min: -10, max: 10 }) },
    { weight: 4, arbitrary: fc.integer({ min: -100_000, max: 100_000 }).map((cents) => cents / 100) },
    fc.constantFrom(...SPECIAL),
    fc.double(),
  );
  return readable(source, () => true);
}

/** Numbers spread evenly from `min` to `max`. */
export function doubleBetween(min: number, max: number, whole: boolean): Arbitrary<number> {
  const fc = fastCheck();
  if (whole) return fc.integer({ min: Math.ceil(min), max: Math.floor(max) });
  const steps = 2 ** 30;
  const source = fc
    .nat(steps)
    .map((step) => Math.min(max, Math.max(min, min * (1 - step / steps) + max * (step / steps))));
  return readable(source, (value) => value >= min && value <= max);
}
