// Each of these gives null where its result does not fit, and may read its arguments many times. DuckDB
// computes what fits 38 digits on the way, and a script the rest.
import { decimalText, unscaledFromText } from '../../batch/decimal.js';
import type { SqlArg, SqlContext } from '../../functions/definition.js';
import { MAX_DECIMAL_PRECISION } from '../../types/data-type.js';
import type { DataType, DecimalType } from '../../types/data-type.js';
import { wholeDigits } from '../../types/number-ranges.js';
import { typeSql } from '../../types/type-text.js';
import { message } from './failure-sql.js';
import { errorSql } from './literal-sql.js';
import { duckType } from './type-sql.js';

export type DecimalOperator = '+' | '-' | '*' | '/' | '%' | 'pmod' | 'div';

/** Exact results, as a numerator and a denominator, from two integers that count units of `1 / unit`. */
const FRACTIONS: Record<DecimalOperator, (left: bigint, right: bigint, unit: bigint) => [bigint, bigint]> = {
  '+': (left, right, unit) => [left + right, unit],
  '-': (left, right, unit) => [left - right, unit],
  '*': (left, right, unit) => [left * right, unit * unit],
  '/': (left, right) => [left, right],
  '%': (left, right, unit) => [left % right, unit],
  pmod: (left, right, unit) => [left % right < 0n ? ((left % right) + right) % right : left % right, unit],
  div: (left, right) => [left / right, 1n],
};

export function decimalOverflowError(value: SqlArg | string, type: DataType): string {
  return errorSql(
    'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION',
    message`${value} cannot be represented as ${typeSql(type)}. Use more digits, or a try_ function to get null.`,
  );
}

/** A decimal's text, or null if it has too many digits for the type. */
export function fittedDecimal(unscaled: bigint, { precision, scale }: DecimalType): string | null {
  const limit = 10n ** BigInt(precision);
  return unscaled < limit && unscaled > -limit ? decimalText(unscaled, scale) : null;
}

function scaleOf({ dataType }: SqlArg): number {
  return (dataType as DecimalType).scale;
}

function widest(value: SqlArg | string, scale: number): string {
  return `CAST(${value} AS DECIMAL(${MAX_DECIMAL_PRECISION}, ${scale}))`;
}

/** A decimal's digits without its point, as a HUGEINT. */
export function unscaledSql(value: SqlArg): string {
  const { precision, scale } = value.dataType as DecimalType;
  if (precision + scale > MAX_DECIMAL_PRECISION)
    return `CAST(replace(CAST(${value} AS VARCHAR), '.', '') AS HUGEINT)`;
  return `CAST(${widest(value, scale)} * ${widest(`'${10n ** BigInt(scale)}'`, 0)} AS HUGEINT)`;
}

export function fromUnscaledSql(integer: SqlArg | string, scale: number): string {
  return `(${widest(integer, 0)} * ${widest(`'${decimalText(1n, scale)}'`, scale)})`;
}

function scriptSql(
  operator: DecimalOperator,
  args: SqlArg[],
  type: DecimalType,
  context: SqlContext,
): string {
  const scale = Math.max(...args.map(scaleOf));
  const row = (left: string, right: string): string | null => {
    const [one, other] = [left, right].map((text) => unscaledFromText(text, scale)!);
    const [numerator, denominator] = FRACTIONS[operator](one, other, 10n ** BigInt(scale));
    const halves = (2n * numerator * 10n ** BigInt(type.scale)) / denominator;
    return fittedDecimal(halves - halves / 2n, type);
  };
  return context.script({ key: `decimal ${operator}`, args, returns: type, row });
}

/** SQL for the exact result, which needs so many digits, and SQL for an upper bound of its whole part. */
interface ExactForm {
  readonly sql: string;
  readonly whole: number;
  readonly scale: number;
  readonly size: string;
}

function exactForm(
  operator: DecimalOperator,
  left: SqlArg,
  right: SqlArg,
  type: DecimalType,
): ExactForm | undefined {
  const [one, other] = [left.dataType, right.dataType] as DecimalType[];
  const [leftSize, rightSize] = [left, right].map((value) => `abs(CAST(${value} AS DOUBLE))`);
  if (operator === '*') {
    const digits = one.precision + other.precision;
    // DuckDB keeps the product of two narrow decimals narrow, and overflows.
    const first =
      digits > 18 ? `CAST(${left} AS DECIMAL(${Math.max(one.precision, 19)}, ${one.scale}))` : left;
    const scale = one.scale + other.scale;
    return { sql: `(${first} * ${right})`, whole: digits - scale, scale, size: `${leftSize} * ${rightSize}` };
  }
  if (operator === '/') {
    // One digit more than the result has, cut off, rounds as the exact quotient does.
    const shift = type.scale + 1 + other.scale - one.scale;
    if (shift < 0 || type.scale + 1 >= MAX_DECIMAL_PRECISION) return undefined;
    const quotient = `(${unscaledSql(left)} * CAST('${10n ** BigInt(shift)}' AS HUGEINT) // ${unscaledSql(right)})`;
    const sql = fromUnscaledSql(quotient, type.scale + 1);
    return { sql, whole: wholeDigits(one), scale: one.scale + shift, size: leftSize };
  }
  if (operator === 'div') return undefined;
  const scale = Math.max(one.scale, other.scale);
  const whole = Math.max(wholeDigits(one), wholeDigits(other)) + 1;
  const common = `DECIMAL(${Math.min(whole + scale, MAX_DECIMAL_PRECISION)}, ${scale})`;
  const [first, second] = [left, right].map((value) => `CAST(${value} AS ${common})`);
  const sql = operator === 'pmod' ? positiveModuloSql(first, second) : `(${first} ${operator} ${second})`;
  return { sql, whole, scale, size: `${leftSize} + ${rightSize}` };
}

export function positiveModuloSql(dividend: SqlArg | string, divisor: SqlArg | string): string {
  const remainder = `(${dividend} % ${divisor})`;
  return `CASE WHEN ${remainder} < 0 THEN (${remainder} + ${divisor}) % ${divisor} ELSE ${remainder} END`;
}

/** An operation on two decimals, rounded half up to a type. A divisor must not be zero. */
export function decimalOperationSql(
  operator: DecimalOperator,
  [left, right]: readonly SqlArg[],
  type: DecimalType,
  context: SqlContext,
): string {
  const exact = exactForm(operator, left, right, type);
  const slow = (): string => scriptSql(operator, [left, right], type, context);
  if (!exact || exact.scale >= MAX_DECIMAL_PRECISION) return slow();
  const fast = `TRY_CAST(${exact.sql} AS ${duckType(type)})`;
  if (exact.whole + exact.scale <= MAX_DECIMAL_PRECISION) return fast;
  const limit = `0.9e${MAX_DECIMAL_PRECISION - exact.scale}`;
  return `CASE WHEN ${exact.size} < ${limit} THEN ${fast} WHEN ${exact.size} >= ${limit} THEN ${slow()} END`;
}
