import { literal } from '../../plan/expression.js';
import type { Literal } from '../../plan/expression.js';
import { BYTE, DOUBLE, FLOAT, INT, LONG, SHORT } from '../../types/common-types.js';
import { DecimalType, MAX_DECIMAL_PRECISION } from '../../types/data-type.js';
import type { Parser } from './parser.js';

const INTEGRAL = {
  Y: { bits: 8, type: BYTE },
  S: { bits: 16, type: SHORT },
  '': { bits: 32, type: INT },
  L: { bits: 64, type: LONG },
};

function integralLiteral(digits: string, suffix: keyof typeof INTEGRAL): Literal | undefined {
  const { bits, type } = INTEGRAL[suffix];
  const value = BigInt(digits);
  if (BigInt.asIntN(bits, value) !== value) return undefined;
  return literal(bits === 64 ? value : Number(value), type);
}

function floatingLiteral(digits: string, isSingle: boolean): Literal | undefined {
  const value = isSingle ? Math.fround(Number(digits)) : Number(digits);
  return Number.isFinite(value) ? literal(value, isSingle ? FLOAT : DOUBLE) : undefined;
}

/** It has just the digits that were written: `1.50` is a decimal(3,2). */
function decimalLiteral(digits: string): Literal | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] = /^(-?)(\d*)(?:\.(\d*))?(?:E(.+))?$/.exec(digits)!;
  const shift = Number(exponent) - fraction.length;
  if (Math.abs(shift) > MAX_DECIMAL_PRECISION) return undefined;
  const unscaled = String(BigInt(whole + fraction) * 10n ** BigInt(Math.max(shift, 0)));
  const scale = Math.max(-shift, 0);
  const precision = Math.max(unscaled.length, scale);
  if (precision > MAX_DECIMAL_PRECISION) return undefined;
  const padded = unscaled.padStart(scale + 1, '0');
  const text = scale === 0 ? padded : `${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
  return literal(unscaled === '0' ? text : sign + text, new DecimalType(precision, scale));
}

export function seesNumber(parser: Parser): boolean {
  return parser.peek(parser.sees('-') ? 1 : 0).kind === 'number';
}

/** A minus belongs to the number after it, so that the least int is an int. */
export function parseNumber(parser: Parser): Literal {
  if (!seesNumber(parser)) throw parser.expected('a number');
  const token = parser.peek();
  const text = (parser.accept('-') ? '-' : '') + parser.take().value.toUpperCase();
  const [, digits, suffix = ''] = /^(.*?)(BD|[DFLSY])?$/.exec(text)!;
  const isFloating = suffix === 'D' || suffix === 'F' || (suffix === '' && digits.includes('E'));
  const hasWidth = suffix === 'L' || suffix === 'S' || suffix === 'Y';
  if (isFloating || hasWidth) {
    const value = hasWidth ? integralLiteral(digits, suffix) : floatingLiteral(digits, suffix === 'F');
    if (value) return value;
    throw parser.error(
      'INVALID_NUMERIC_LITERAL_RANGE',
      `${text} does not fit its type. Use a wider one.`,
      token,
    );
  }
  const isWhole = suffix === '' && !digits.includes('.');
  const whole = isWhole ? (integralLiteral(digits, '') ?? integralLiteral(digits, 'L')) : undefined;
  const value = whole ?? decimalLiteral(digits);
  if (value) return value;
  const problem = `${text} has over ${MAX_DECIMAL_PRECISION} digits. End it with D to make it a double.`;
  throw parser.error('DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION', problem, token);
}
