import type { ColumnOrName } from '../../column/column.js';
import { HibanaError } from '../../errors.js';
import { BINARY, STRING } from '../../types/common-types.js';
import { isNumeric } from '../../types/type-families.js';
import { int, long, string } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ArgSpec } from '../definition.js';

const MOST_UNSIGNED = 2n ** 64n - 1n;

/** A bigint in binary digits. A negative one has all 64. */
export const bin = scalar({ name: 'bin', args: [long], returns: STRING, sql: 'bin' });

const hexInput: ArgSpec<ColumnOrName | number | bigint> = {
  ...long,
  expects: '("BIGINT" or "BINARY" or "STRING")',
  accept: (arg, context) => {
    if (arg.dataType.kind === 'binary') return arg;
    return (isNumeric(arg.dataType) ? long : string).accept(arg, context);
  },
};

/** A bigint, or the bytes of a string or a binary, in hexadecimal digits. */
export const hex = scalar({ name: 'hex', args: [hexInput], returns: STRING, sql: 'hex' });

/** The bytes that hexadecimal digits stand for; null for other text. */
export const unhex = scalar({
  name: 'unhex',
  args: [string],
  returns: BINARY,
  nullable: true,
  sql: (args, { once }) =>
    once(args, (digits) => `CASE WHEN NOT ${digits} GLOB '*[!0-9a-fA-F]*' THEN unhex(${digits}) END`),
});

/** The value of the digits before the first that the base lacks. */
function leadingNumber(text: string, base: number, isAnsi: boolean): bigint {
  let value = 0n;
  for (const character of text) {
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(base) + BigInt(digit);
    if (value <= MOST_UNSIGNED) continue;
    if (!isAnsi) return MOST_UNSIGNED;
    throw new HibanaError(
      'ARITHMETIC_OVERFLOW',
      `conv cannot read '${text}', which needs more than 64 bits.`,
    );
  }
  return value;
}

function convert(given: string, fromBase: number, toBase: number, isAnsi: boolean): string | null {
  const text = given.replace(/^ +| +$/g, '');
  if (text === '' || [fromBase, Math.abs(toBase)].some((base) => base < 2 || base > 36)) return null;
  const hasSign = text.startsWith('-');
  const value = leadingNumber(hasSign ? text.slice(1) : text, fromBase, isAnsi);
  const isHigh = BigInt.asIntN(64, value) < 0n;
  const opposite = BigInt.asUintN(64, -value);
  const digits = (number: bigint): string => number.toString(Math.abs(toBase)).toUpperCase();
  if (toBase < 0) return isHigh ? `-${digits(opposite)}` : `${hasSign ? '-' : ''}${digits(value)}`;
  if (!hasSign) return digits(value);
  return digits(isHigh ? MOST_UNSIGNED : opposite);
}

/** Rewrites a 64-bit number in another base: `conv(F.lit('ff'), 16, 2)`. A negative `toBase` gives a signed result. */
export const conv = scalar({
  name: 'conv',
  args: [string, int, int],
  returns: STRING,
  nullable: true,
  sql: (args, { script, settings }) =>
    script({
      key: 'conv',
      args,
      returns: STRING,
      row: (text, from, to) => convert(text, from, to, settings.ansi),
    }),
});
