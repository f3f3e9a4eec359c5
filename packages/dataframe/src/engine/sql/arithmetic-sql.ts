import type { FailureMode } from '../../analysis/cast-rules.js';
import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import { LONG } from '../../types/common-types.js';
import { DecimalType } from '../../types/data-type.js';
import { integerRange } from '../../types/number-ranges.js';
import { isFloating, isInterval } from '../../types/type-families.js';
import { castNumberSql } from './cast-number-sql.js';
import { decimalOperationSql, decimalOverflowError, positiveModuloSql } from './decimal-sql.js';
import type { DecimalOperator } from './decimal-sql.js';
import { attemptSql, message, nonZeroSql, overflowError } from './failure-sql.js';
import { widerIntegerSql, wrappingSql, wrapSql } from './integer-sql.js';
import type { RingOperator } from './integer-sql.js';
import { errorSql } from './literal-sql.js';
import { duckType } from './type-sql.js';

type Operation<Operator = DecimalOperator> = (
  operator: Operator,
  args: readonly SqlArg[],
  mode: FailureMode,
  context: SqlContext,
) => string;

const decimalSql: Operation = (operator, args, mode, context) => {
  const type = operator === 'div' ? new DecimalType(38, 0) : (context.dataType as DecimalType);
  const sql = (...values: SqlArg[]): string => decimalOperationSql(operator, values, type, context);
  const error = (): string => decimalOverflowError(`The result of ${operator}`, type);
  const result = attemptSql({ args, sql, error }, mode, context);
  return operator === 'div' ? castNumberSql(new SqlArg(result, type), LONG, 'legacy', context) : result;
};

/** An interval's overflow is an error even outside ANSI mode. */
export function checkedIntervalSql(
  args: readonly SqlArg[],
  exact: (...values: SqlArg[]) => string,
  mode: FailureMode,
  context: SqlContext,
): string {
  const sql = (...values: SqlArg[]): string =>
    `TRY_CAST(${exact(...values)} AS ${duckType(context.dataType)})`;
  const error = (): string =>
    errorSql(
      'INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION',
      message`The interval is too long. Use a try_ function to get null.`,
    );
  return attemptSql({ args, sql, error }, mode === 'try' ? 'try' : 'ansi', context);
}

const ringSql: Operation<RingOperator> = (operator, [left, right], mode, context) => {
  const type = context.dataType;
  const exact = (one: SqlArg, other: SqlArg): string =>
    `CAST(${one} AS ${widerIntegerSql(type)}) ${operator} ${other}`;
  if (isInterval(type)) return checkedIntervalSql([left, right], exact, mode, context);
  if (isFloating(type) || mode === 'ansi') return `(${left} ${operator} ${right})`;
  if (mode === 'try') return `TRY_CAST(${exact(left, right)} AS ${duckType(type)})`;
  return wrappingSql(operator, left, right, context);
};

/** The least integer divided by -1 overflows, and DuckDB throws for its remainder too. */
const divisionSql: Operation = (operator, [left, right], mode, context) => {
  const type = left.dataType;
  if (operator === '/') return `(${left} / ${right})`;
  const isSafe = isFloating(type) || (right.constant !== undefined && Number(right.constant) !== -1);
  if (operator === 'div') {
    if (isSafe) return `(${left} // ${right})`;
    const overflow = mode === 'ansi' ? overflowError('div') : left;
    return `CASE WHEN ${left} = ${integerRange(type).least} AND ${right} = -1 THEN ${overflow}
      ELSE ${left} // ${right} END`;
  }
  const divisor = isSafe
    ? right
    : `CAST(CASE WHEN ${right} = -1 THEN 1 ELSE ${right} END AS ${duckType(type)})`;
  if (operator === '%') return `(${left} % ${divisor})`;
  if (isFloating(type) || Number(right.constant) > 0) return positiveModuloSql(left, divisor);
  const remainder = `(${left} % ${divisor})`;
  const sum = `CAST(${remainder} AS ${widerIntegerSql(type)}) + ${right}`;
  const wraps = type.kind === 'integer' || type.kind === 'long';
  return `CASE WHEN ${remainder} < 0 THEN CAST(${wraps ? wrapSql(`(${sum})`, type) : `(${sum})`} % ${divisor}
    AS ${duckType(context.dataType)}) ELSE ${remainder} END`;
};

/** Spark's arithmetic on two operands of one kind of type. */
export const arithmeticSql: Operation = (operator, args, mode, context) => {
  const isDecimal = args[0].dataType.kind === 'decimal';
  if (operator === '+' || operator === '-' || operator === '*')
    return isDecimal ? decimalSql(operator, args, mode, context) : ringSql(operator, args, mode, context);
  const divide = (left: SqlArg, right: SqlArg): string => {
    const code = operator === '%' || operator === 'pmod' ? 'REMAINDER_BY_ZERO' : 'DIVIDE_BY_ZERO';
    const divisor = new SqlArg(nonZeroSql(left, right, code, mode), right.dataType, true, right.constant);
    return (isDecimal ? decimalSql : divisionSql)(operator, [left, divisor], mode, context);
  };
  const [left, right] = args;
  const readsLeftOnce =
    (operator === '/' || operator === '%') && (mode !== 'ansi' || Boolean(right.constant));
  return readsLeftOnce
    ? context.once([right], (divisor) => divide(left, divisor))
    : context.once(args, divide);
};
