import type { FailureMode } from '../../analysis/cast-rules.js';
import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import { INT, STRING } from '../../types/common-types.js';
import type { DataType, DecimalType } from '../../types/data-type.js';
import { alwaysFits, bitsOf, integerRange } from '../../types/number-ranges.js';
import { isFloating, isIntegral } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { decimalFromTextSql } from './cast-from-text-sql.js';
import { decimalOverflowError } from './decimal-sql.js';
import { attemptSql, message } from './failure-sql.js';
import { wrapSql } from './integer-sql.js';
import { errorSql } from './literal-sql.js';
import { duckType } from './type-sql.js';

/** Up to so many digits, DuckDB's decimals become the nearest double. */
const EXACT_DOUBLE_DIGITS = 15;

export function castOverflowError(value: SqlArg, type: DataType): string {
  const [from, to] = [value.dataType, type].map(typeSql);
  return errorSql(
    'CAST_OVERFLOW',
    message`The value ${value} of the type "${from}" is too large for "${to}". Use try_cast to get null.`,
  );
}

/** Java's `(int)` or `(long)` of a double: NaN is 0, and what is too large is the nearest that fits. */
export function saturateSql(value: SqlArg, type: DataType, { once }: SqlContext): string {
  const { least, most } = integerRange(type);
  return once([value], (number) => {
    const beyond = `CASE WHEN isnan(${number}) THEN 0
      WHEN ${number} > 0 THEN ${most} WHEN ${number} < 0 THEN ${least} END`;
    return `coalesce(TRY_CAST(trunc(${number}) AS ${duckType(type)}), CAST(${beyond} AS ${duckType(type)}))`;
  });
}

function toIntegerSql(value: SqlArg, type: DataType, mode: FailureMode, context: SqlContext): string {
  const from = value.dataType;
  const as = (sql: SqlArg | string): string => `CAST(${sql} AS ${duckType(type)})`;
  if (isIntegral(from) && bitsOf(from) <= bitsOf(type)) return as(value);
  if (mode === 'legacy') {
    if (isIntegral(from)) return as(wrapSql(value, type));
    if (from.kind === 'decimal') return as(wrapSql(`CAST(trunc(${value}) AS HUGEINT)`, type));
    return bitsOf(type) >= 32
      ? saturateSql(value, type, context)
      : as(wrapSql(saturateSql(value, INT, context), type));
  }
  const sql = (number: SqlArg): string => {
    const attempt = `TRY_CAST(${isIntegral(from) ? number : `trunc(${number})`} AS ${duckType(type)})`;
    if (!isFloating(from) || type.kind !== 'long') return attempt;
    // The largest long, as a double, is one more than itself.
    return `CASE WHEN ${number} = 9223372036854775808e0 THEN ${integerRange(type).most} ELSE ${attempt} END`;
  };
  return attemptSql(
    { args: [value], sql, error: (number) => castOverflowError(number, type) },
    mode,
    context,
  );
}

function toDecimalSql(value: SqlArg, type: DecimalType, mode: FailureMode, context: SqlContext): string {
  if (alwaysFits(value.dataType, type)) return `CAST(${value} AS ${duckType(type)})`;
  const error = (number: SqlArg): string => decimalOverflowError(number, type);
  if (!isFloating(value.dataType))
    return attemptSql(
      { args: [value], sql: (number) => `TRY_CAST(${number} AS ${duckType(type)})`, error },
      mode,
      context,
    );
  // A double is rounded as it is written, so 1.005 gives 1.01.
  const sql = (number: SqlArg): string =>
    context.once([new SqlArg(`CAST(CAST(${number} AS DOUBLE) AS VARCHAR)`, STRING)], (text) =>
      decimalFromTextSql(text, type, context),
    );
  const ifFinite = (number: SqlArg): string => `CASE WHEN isfinite(${number}) THEN ${error(number)} END`;
  return attemptSql({ args: [value], sql, error: ifFinite }, mode, context);
}

function toFloatingSql(value: SqlArg, type: DataType, { once }: SqlContext): string {
  const from = value.dataType;
  const target = duckType(type);
  if (from.kind === 'double')
    return once(
      [value],
      (number) =>
        `coalesce(TRY_CAST(${number} AS FLOAT), CAST(sign(${number}) AS FLOAT) * CAST('inf' AS FLOAT))`,
    );
  if (from.kind !== 'decimal' || (from.precision <= EXACT_DOUBLE_DIGITS && type.kind === 'double'))
    return `CAST(${value} AS ${target})`;
  return `CAST(CAST(${value} AS VARCHAR) AS ${target})`;
}

/** From one type of number to another. */
export function castNumberSql(value: SqlArg, type: DataType, mode: FailureMode, context: SqlContext): string {
  if (type.kind === 'decimal') return toDecimalSql(value, type, mode, context);
  return isFloating(type) ? toFloatingSql(value, type, context) : toIntegerSql(value, type, mode, context);
}
