import { failureMode } from '../analysis/cast-rules.js';
import { arithmeticSql } from '../engine/sql/arithmetic-sql.js';
import type { DecimalOperator } from '../engine/sql/decimal-sql.js';
import type { Call, Expression } from '../plan/expression.js';
import { DOUBLE, LONG } from '../types/common-types.js';
import type { DataType, DecimalType } from '../types/data-type.js';
import { adjustedDecimal, integerRange, wholeDigits } from '../types/number-ranges.js';
import { isIntegral, isInterval, isNumeric } from '../types/type-families.js';
import { anything, numeric, operand } from './arg-specs.js';
import { scalar } from './define.js';
import type { ColumnFunction } from './function-types.js';
import type { ArgSpec, CallContext, SqlArg, SqlContext } from './definition.js';
import { infix, typeOfFirst, unifyOperands } from './operands.js';
import type { OperandTypes } from './operands.js';
import { timeOperation } from './time/operators.js';
import type { ColumnOrName, Operand } from '../column/column.js';
import type { Loose } from '../loose.js';

const NUMBERS: OperandTypes = { expects: 'numbers', usual: DOUBLE, matches: isNumeric };
const SUMMANDS: OperandTypes = {
  expects: 'numbers or intervals',
  usual: DOUBLE,
  matches: (type) => isNumeric(type) || isInterval(type),
};
const EXACT: OperandTypes = {
  expects: 'integers, decimals or intervals',
  usual: LONG,
  matches: (type) => isIntegral(type) || type.kind === 'decimal' || isInterval(type),
};

function decimalResult(operator: DecimalOperator, left: DecimalType, right: DecimalType): DecimalType {
  const wholes = [wholeDigits(left), wholeDigits(right)];
  const scale = Math.max(left.scale, right.scale);
  if (operator === '+' || operator === '-') return adjustedDecimal(Math.max(...wholes) + 1, scale);
  if (operator === '*') return adjustedDecimal(wholes[0] + wholes[1] + 1, left.scale + right.scale);
  if (operator === '/')
    return adjustedDecimal(wholes[0] + right.scale, Math.max(6, left.scale + right.precision + 1));
  return adjustedDecimal(Math.min(...wholes), scale);
}

function unify(operator: DecimalOperator, args: readonly Expression[], context: CallContext): Expression[] {
  if (operator === '+' || operator === '-') return unifyOperands(args, SUMMANDS, context);
  const operands = unifyOperands(args, operator === 'div' ? EXACT : NUMBERS, context);
  const type = operands[0].dataType;
  if (operator === '/' && (type.kind !== 'decimal' || args[0].dataType.kind === 'void'))
    return args.map((arg) => context.coerce(arg, DOUBLE));
  return operator === 'div' && isIntegral(type) ? operands.map((arg) => context.coerce(arg, LONG)) : operands;
}

function resultType(operator: DecimalOperator, left: DataType, right: DataType): DataType {
  if (operator === 'div') return LONG;
  return left.kind === 'decimal' && right.kind === 'decimal' ? decimalResult(operator, left, right) : left;
}

function arithmetic(name: string, operator: DecimalOperator): ColumnFunction<[Operand, Operand], Loose> {
  const isTry = name.startsWith('try_');
  const divides = !['+', '-', '*'].includes(operator);
  const isInfix = name === operator && name !== 'pmod';
  return scalar({
    name,
    args: [operand, operand],
    rewrite: (args, context) => {
      const call = timeOperation(operator, args, isTry, context);
      return call && isTry ? { ...context.standIn(call), nullable: true } : call;
    },
    unify: (args, context) => unify(operator, args, context),
    returns: ([left, right]) => resultType(operator, left.dataType, right.dataType),
    nullable: ([left, right], { settings }) =>
      isTry ||
      divides ||
      left.nullable ||
      right.nullable ||
      (left.dataType.kind === 'decimal' && !settings.ansi),
    sql: (args, context) => arithmeticSql(operator, args, failureMode(context.settings, isTry), context),
    label: isInfix ? infix(name) : undefined,
  });
}

for (const operator of ['+', '-', '*', '/', '%', 'div'] as const) arithmetic(operator, operator);
arithmetic('mod', '%');

/** The remainder, which is never negative for a positive divisor: `pmod(-7, 3)` is 2. */
export const pmod = arithmetic('pmod', 'pmod');

/** A sum that is null where it overflows, in either ANSI mode. */
export const try_add = arithmetic('try_add', '+');
/** Like `minus`, but null on overflow, in either mode. */
export const try_subtract = arithmetic('try_subtract', '-');
/** Like `multiply`, but null on overflow, in either mode. */
export const try_multiply = arithmetic('try_multiply', '*');
/** A quotient that is null where the divisor is zero, in either ANSI mode. */
export const try_divide = arithmetic('try_divide', '/');
/** Like `mod`, but null for a divisor of zero, in ANSI mode too. */
export const try_mod = arithmetic('try_mod', '%');

const signed: ArgSpec<ColumnOrName | number | bigint> = {
  ...numeric,
  accept: (arg, context) => (isInterval(arg.dataType) ? arg : numeric.accept(arg, context)),
};

const negatable: typeof signed = {
  ...signed,
  accept: (arg, context) => (arg.dataType.kind === 'interval' ? arg : signed.accept(arg, context)),
};

/** The least integer has no opposite. Java leaves it as it is; in ANSI mode DuckDB's error stands. */
function exceptLeast(value: SqlArg, context: SqlContext, change: (number: SqlArg) => string): string {
  if (context.settings.ansi || !isIntegral(value.dataType)) return change(value);
  const { least } = integerRange(value.dataType);
  return context.once(
    [value],
    (number) => `CASE WHEN ${number} = ${least} THEN ${number} ELSE ${change(number)} END`,
  );
}

/** Spark's `-x`: a number or an interval with the opposite sign. */
export const negative = scalar({
  name: 'negative',
  aliases: ['unary -'],
  args: [negatable],
  rewrite: ([value], { call, standIn }) =>
    value.dataType.kind === 'interval' ? standIn(call('[calendar opposite]', value)) : undefined,
  returns: typeOfFirst,
  sql: ([value], context) => exceptLeast(value, context, (number) => `(- ${number})`),
  label: ([value], { name }: Call) => (name === 'negative' ? `negative(${value})` : `(- ${value})`),
});

/** Spark's `-x`: a number or an interval with the opposite sign. */
export const negate = negative;

/** Spark's `+x`, which changes nothing. */
export const positive = scalar({
  name: 'positive',
  args: [signed],
  returns: typeOfFirst,
  sql: ([value]) => value.sql,
  label: ([value]) => `(+ ${value})`,
});

/** A number or an interval without its sign. */
export const abs = scalar({
  name: 'abs',
  args: [signed],
  returns: typeOfFirst,
  sql: ([value], context) => exceptLeast(value, context, (number) => `abs(${number})`),
});

// Gives a name to an expression that is not a call.
scalar({ name: '[same]', args: [anything], returns: typeOfFirst, sql: ([value]) => value.sql });
