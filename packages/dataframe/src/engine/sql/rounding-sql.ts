import { failureMode } from '../../analysis/cast-rules.js';
import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import { DOUBLE } from '../../types/common-types.js';
import { MAX_DECIMAL_PRECISION } from '../../types/data-type.js';
import type { DecimalType } from '../../types/data-type.js';
import { isFloating } from '../../types/type-families.js';
import { decimalOverflowError, fromUnscaledSql, unscaledSql } from './decimal-sql.js';
import { attemptSql, overflowError } from './failure-sql.js';
import { wrapSql } from './integer-sql.js';
import { duckType } from './type-sql.js';

export type Rounding = 'half up' | 'half even' | 'ceiling' | 'floor';

/** Powers of ten are exact doubles up to this one. */
const MOST_EXACT_POWER = 22;

function powerSql(digits: number): string {
  return `CAST('${10n ** BigInt(Math.min(digits, MAX_DECIMAL_PRECISION))}' AS HUGEINT)`;
}

/** A HUGEINT without its last digits. */
function dropDigitsSql(integer: string, digits: number, rounding: Rounding): string {
  const step = powerSql(digits);
  const [quotient, rest] = [`(${integer} // ${step})`, `(${integer} % ${step})`];
  const movesOut = {
    'half up': `abs(${rest}) >= ${step} // 2`,
    'half even': `abs(${rest}) + abs(${quotient} % 2) > ${step} // 2`,
    ceiling: `${rest} > 0`,
    floor: `${rest} < 0`,
  }[rounding];
  return `(${quotient} + CASE WHEN ${movesOut} THEN sign(${rest}) ELSE 0 END)`;
}

/** Rounds a double as it is written, so that 1.005 lies halfway. */
function roundAsWritten(value: number, scale: number, toEven: boolean): number {
  if (!Number.isFinite(value)) return value;
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const kept = Number(exponent) + 1 + scale;
  if (kept >= digits.length) return value + 0;
  if (kept < 0) return 0;
  const whole = BigInt(digits.slice(0, kept));
  const rest = digits.slice(kept);
  const movesOut = rest === '5' && toEven ? whole % 2n === 1n : rest >= '5';
  return Math.sign(value) * Number(`${whole + (movesOut ? 1n : 0n)}e${-scale}`) + 0;
}

function roundDoubleSql(value: SqlArg, scale: number, toEven: boolean, { script }: SqlContext): string {
  const row = (number: number): number => roundAsWritten(number, scale, toEven);
  const slow = script({ key: `round ${scale} ${toEven}`, args: [value], returns: DOUBLE, row });
  if (Math.abs(scale) > MOST_EXACT_POWER) return slow;
  const [up, down] = (scale >= 0 ? ['*', '/'] : ['/', '*']).map(
    (operator) => `${operator} 1e${Math.abs(scale)}`,
  );
  // With under 15 digits, a double is written as a halfway value exactly when it is the double nearest to that.
  const [size, below] = [`abs(${value})`, `floor(abs(${value}) ${up})`];
  const halfway = `(${below} + 0.5) ${down}`;
  const movesOut = toEven
    ? `${size} > ${halfway} OR (${size} = ${halfway} AND ${below} % 2 = 1)`
    : `${size} >= ${halfway}`;
  return `CASE WHEN ${size} >= 1e${14 - scale} THEN ${slow}
    ELSE sign(${value}) * (${below} + CAST(${movesOut} AS INTEGER)) ${down} + 0e0 END`;
}

function roundDecimalSql(value: SqlArg, scale: number, rounding: Rounding, type: DecimalType): string {
  const digits = (value.dataType as DecimalType).scale - scale;
  if (digits <= 0 || (rounding === 'half up' && scale >= 0)) return `TRY_CAST(${value} AS ${duckType(type)})`;
  const rounded = dropDigitsSql(unscaledSql(value), digits, rounding);
  const exact = scale > 0 ? fromUnscaledSql(rounded, scale) : `${rounded} * ${powerSql(-scale)}`;
  return `TRY_CAST(${exact} AS ${duckType(type)})`;
}

/** Rounds a number to so many decimals, or for a negative scale to tens, hundreds and so on. */
export function roundSql(value: SqlArg, scale: number, rounding: Rounding, context: SqlContext): string {
  const type = context.dataType;
  if (isFloating(type)) {
    const wide = type.kind === 'float' ? new SqlArg(`CAST(${value} AS DOUBLE)`, DOUBLE) : value;
    return context.once([wide], (number) => roundDoubleSql(number, scale, rounding === 'half even', context));
  }
  if (type.kind === 'decimal') {
    const sql = (number: SqlArg): string => roundDecimalSql(number, scale, rounding, type);
    return attemptSql(
      { args: [value], sql, error: (number) => decimalOverflowError(number, type) },
      'ansi',
      context,
    );
  }
  if (scale >= 0) return value.sql;
  const mode = failureMode(context.settings);
  const sql = (number: SqlArg): string => {
    const exact = `(${dropDigitsSql(`CAST(${number} AS HUGEINT)`, -scale, rounding)} * ${powerSql(-scale)})`;
    return mode === 'ansi' ? `TRY_CAST(${exact} AS ${duckType(type)})` : wrapSql(exact, type);
  };
  return attemptSql({ args: [value], sql, error: () => overflowError('rounding') }, mode, context);
}
