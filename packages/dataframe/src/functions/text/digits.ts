// Rounding and grouping of a number's decimal digits. Each number is text without a sign, such as `1.5e-7`.
import { decimalText, unscaledFromText } from '../../batch/decimal.js';

/** Enough places to tell a tie from a double that is only near one. */
const GUARD_PLACES = 110;

/** Rounds to so many places, and gives the digits without a point. */
export type Rounding = (number: string, places: number) => bigint;

export const halfUp: Rounding = (number, places) => unscaledFromText(number, places)!;

export const halfEven: Rounding = (number, places) => {
  const rounded = halfUp(number, places);
  if (rounded % 2n === 0n || halfUp(number, places + 1) % 10n !== 5n) return rounded;
  const isTie =
    halfUp(number, places + GUARD_PLACES) === (10n * rounded - 5n) * 10n ** BigInt(GUARD_PLACES - 1);
  return isTie ? rounded - 1n : rounded;
};

/** For a double in its shortest form. Where that looks like a tie, its exact value decides. */
export const halfEvenOfDouble: Rounding = (number, places) => {
  const looksTied = halfUp(number, places + 1) % 10n === 5n;
  // oxlint-disable-next-line oxc/number-arg-out-of-range -- the limit has been 100 since ES2018
  return halfEven(looksTied ? Number(number).toPrecision(100) : number, places);
};

/** The digits before and after the point. */
export function fixedDigits(number: string, places: number, round: Rounding): [string, string] {
  const [whole, fraction = ''] = decimalText(round(number, places), places).split('.');
  return [whole, fraction];
}

/** The first so many significant digits, and the power of ten of the first. */
export function significantDigits(number: string, count: number, round: Rounding): [string, number] {
  if (Number(number) === 0) return ['0'.repeat(count), 0];
  const exponent = Number(Number(number).toExponential().split('e')[1]);
  const digits = String(round(number, count - 1 - exponent));
  return [digits.slice(0, count), exponent + digits.length - count];
}

export function grouped(digits: string, size = 3): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size)
    groups.unshift(digits.slice(Math.max(end - size, 0), end));
  return groups.join(',');
}

/** A number of any type, as a row has it. */
export type RowNumber = number | bigint | string;

export function signAndMagnitude(number: RowNumber): { isNegative: boolean; magnitude: string } {
  const written = Object.is(number, -0) ? '-0' : String(number);
  return {
    isNegative: written.startsWith('-'),
    magnitude: written.replace('-', (sign, at) => (at ? sign : '')),
  };
}
