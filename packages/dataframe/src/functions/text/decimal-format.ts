// Java's DecimalFormat patterns, such as `#,##0.00`, in the US locale.
import { describeValue } from '../../describe-value.js';
import { IllegalArgumentException } from '../../errors.js';
import {
  fixedDigits,
  grouped,
  halfEven,
  halfEvenOfDouble,
  signAndMagnitude,
  significantDigits,
} from './digits.js';
import type { Rounding, RowNumber } from './digits.js';

const AFFIX = String.raw`(?:'[^']*'|[^#0,.;'])*`;
const SUBPATTERN = String.raw`(${AFFIX})([#,]*[0,]*)(?:\.(0*#*))?(?:E(0+))?(${AFFIX})`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;(?:${SUBPATTERN})?)?$`);

interface DigitPattern {
  readonly whole: string;
  /** Undefined if there is no point. */
  readonly fraction: string | undefined;
  readonly exponent: string | undefined;
}

function countOf(part: string | undefined, marks: RegExp): number {
  return part?.match(marks)?.length ?? 0;
}

function laidOut([whole, fraction]: [string, string], pattern: DigitPattern): string {
  // Without a zero anywhere, the mark next to the point counts as one.
  const isBare = pattern.fraction !== undefined && !`${pattern.whole}${pattern.fraction}`.includes('0');
  const leastWhole = isBare && pattern.whole ? 1 : countOf(pattern.whole, /0/g);
  const leastFraction = isBare && !pattern.whole ? 1 : countOf(pattern.fraction, /0/g);
  const after = fraction.replace(/0+$/, '').padEnd(leastFraction, '0');
  const before = whole.replace(/^0+/, '').padStart(leastWhole, '0') || (after ? '' : '0');
  const groupSize = pattern.whole.includes(',') ? pattern.whole.split(',').at(-1)!.length : 0;
  const point = after || pattern.fraction === '' ? '.' : '';
  return `${groupSize > 0 ? grouped(before, groupSize) : before}${point}${after}`;
}

function scientific(magnitude: string, pattern: DigitPattern, round: Rounding): string {
  const [mostWhole, leastWhole] = [/[#0]/g, /0/g].map((marks) => countOf(pattern.whole, marks));
  const [digits, power] = significantDigits(magnitude, mostWhole + countOf(pattern.fraction, /./g), round);
  // With `##0`, the exponent is a multiple of three.
  const isEngineering = mostWhole > 1 && mostWhole > leastWhole;
  const exponent = isEngineering ? Math.floor(power / mostWhole) * mostWhole : power + 1 - mostWhole;
  const point = power + 1 - exponent;
  const shown = Number(magnitude) === 0 ? 0 : exponent;
  const suffix = `E${shown < 0 ? '-' : ''}${String(Math.abs(shown)).padStart(pattern.exponent!.length, '0')}`;
  // The zeros of the pattern count significant digits, on whichever side of the point they fall.
  const zeros = Math.max(leastWhole + countOf(pattern.fraction, /0/g) - point, 0);
  const fraction = pattern.fraction && '0'.repeat(zeros).padEnd(1, '#');
  return laidOut([digits.slice(0, point), digits.slice(point)], { ...pattern, fraction }) + suffix;
}

function affixText(affix: string): string {
  return affix.replace(/'([^']*)'|¤/g, (_, quoted) => (quoted === undefined ? '$' : quoted || "'"));
}

function scaled(magnitude: string, zeros: number, isDouble: boolean): string {
  if (zeros === 0) return magnitude;
  return isDouble ? String(Number(magnitude) * 10 ** zeros) : `${magnitude}e${zeros}`;
}

export function decimalFormat(pattern: string): (number: RowNumber, isDouble: boolean) => string {
  const match = PATTERN.exec(pattern);
  if (!match) {
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE.PATTERN',
      `${describeValue(pattern)} is not a number pattern. Write one such as '#,##0.00'.`,
    );
  }
  const [
    ,
    prefix,
    whole,
    fraction,
    exponent,
    suffix,
    minusPrefix = `-${prefix}`,
    ,
    ,
    ,
    minusSuffix = suffix,
  ] = match;
  const digits = { whole, fraction, exponent };
  const unquoted = (prefix + suffix).replace(/'[^']*'/g, '');
  const zeros = unquoted.includes('%') ? 2 : unquoted.includes('‰') ? 3 : 0;
  const [plus, minus] = [
    [prefix, suffix],
    [minusPrefix, minusSuffix],
  ].map((affixes) => affixes.map(affixText));
  return (number, isDouble) => {
    if (Number.isNaN(number)) return 'NaN';
    const { isNegative, magnitude } = signAndMagnitude(number);
    const affixes = isNegative ? minus : plus;
    if (magnitude === 'Infinity') return affixes.join('∞');
    const [shown, round] = [scaled(magnitude, zeros, isDouble), isDouble ? halfEvenOfDouble : halfEven];
    if (exponent !== undefined) return affixes.join(scientific(shown, digits, round));
    return affixes.join(laidOut(fixedDigits(shown, fraction?.length ?? 0, round), digits));
  };
}
