// Numbers as Java parses them. The functions on bytes serve the common forms without making a string.
import { unscaledFromText } from '../../batch/decimal.js';
import { DecimalType, MAX_DECIMAL_PRECISION } from '../../types/data-type.js';

const [PLUS, MINUS, POINT, ZERO] = Buffer.from('+-.0');
/** A double holds any number of this many digits exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
// oxlint-disable-next-line no-control-regex -- Java trims control characters.
const JAVA_DOUBLE =
  /^[\0- ]*(?:([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[dDfF]?|([+-]?(?:NaN|Infinity)))[\0- ]*$/;
const DECIMAL = /^[+-]?(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;
const MAX_DECIMAL_LENGTH = 1000;

/** A signed whole number of at most 15 digits, or NaN for anything else. */
export function shortInteger(bytes: Uint8Array, start: number, end: number): number {
  const sign = bytes[start];
  let at = sign === MINUS || sign === PLUS ? start + 1 : start;
  if (at >= end || end - at > EXACT_DIGITS) return NaN;
  let value = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return sign === MINUS ? -value : value;
}

/** Signed digits with an optional point, or NaN for anything else. */
export function plainDouble(bytes: Buffer, start: number, end: number): number {
  const sign = bytes[start];
  let value = 0;
  let digits = 0;
  let point = -1;
  for (let at = sign === MINUS || sign === PLUS ? start + 1 : start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      value = value * 10 + digit;
      digits++;
    } else if (bytes[at] === POINT && point < 0) {
      point = at;
    } else {
      return NaN;
    }
  }
  if (digits === 0) return NaN;
  if (digits > EXACT_DIGITS) return Number(bytes.toString('latin1', start, end));
  // One division of two exact numbers rounds correctly.
  if (point >= 0) value /= POWERS_OF_TEN[end - point - 1];
  return sign === MINUS ? -value : value;
}

export function parseLong(text: string): bigint | undefined {
  if (!/^[+-]?0*\d{1,19}$/.test(text)) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

/** `Double.parseDouble`, which trims and allows `1d` and `1f`. */
export function parseDouble(text: string): number | undefined {
  const match = JAVA_DOUBLE.exec(text);
  return match ? Number(match[1] ?? match[2]) : undefined;
}

/** The unscaled value, rounded half up; undefined if it is no number or too large. Commas don't count. */
export function parseDecimal(text: string, { precision, scale }: DecimalType): bigint | undefined {
  const unscaled =
    text.length > MAX_DECIMAL_LENGTH ? undefined : unscaledFromText(text.replaceAll(',', ''), scale);
  if (unscaled === undefined) return undefined;
  return (unscaled < 0n ? -unscaled : unscaled) < 10n ** BigInt(precision) ? unscaled : undefined;
}

/** The narrowest decimal type that holds a number as it is written, if there is one. */
export function decimalTypeOf(text: string): DecimalType | undefined {
  const [, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  const scale = fraction.length - Number(exponent);
  const precision = Math.max((whole + fraction).replace(/^0+/, '').length, scale, 1);
  const fits = whole + fraction !== '' && scale >= 0 && precision <= MAX_DECIMAL_PRECISION;
  return fits ? new DecimalType(precision, scale) : undefined;
}
