import { widerType } from '../analysis/coercion.js';
import { constantOf } from '../analysis/constant.js';
import { AnalysisException } from '../errors.js';
import type { Expression, LiteralValue } from '../plan/expression.js';
import { DOUBLE } from '../types/common-types.js';
import { DecimalType } from '../types/data-type.js';
import type { DataType } from '../types/data-type.js';
import { asDecimal } from '../types/number-ranges.js';
import { isIntegral, isOrderable, sameType } from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';
import type { CallContext } from './definition.js';

/** The types that a binary operator works on. */
export interface OperandTypes {
  readonly expects: string;
  /** The type of two nulls. */
  readonly usual: DataType;
  matches(type: DataType): boolean;
}

export function operandMismatch(
  left: DataType,
  right: DataType,
  expects: string,
  context: CallContext,
): Error {
  return sameType(left, right)
    ? context.mismatch('BINARY_OP_WRONG_TYPE', `the operator requires ${expects}, not "${typeSql(left)}".`)
    : context.mismatch(
        'BINARY_OP_DIFF_TYPES',
        `the operands have the incompatible types "${typeSql(left)}" and "${typeSql(right)}". Cast one of them.`,
      );
}

/** A literal takes only the digits that it has, so that `price * 2` keeps the decimals of `price`. */
function decimalTypeOf(operand: Expression): DecimalType {
  if (operand.kind !== 'literal' || operand.value === null || !isIntegral(operand.dataType))
    return asDecimal(operand.dataType);
  if (operand.dataType.kind === 'byte') return asDecimal(operand.dataType);
  return new DecimalType(String(operand.value).replace('-', '').length, 0);
}

/** Both as decimals, if one is a decimal and the other is exact. Their digits may differ. */
export function asDecimals(operands: readonly Expression[], context: CallContext): Expression[] | undefined {
  const types = operands.map(({ dataType }) => dataType);
  if (!types.some(({ kind }) => kind === 'decimal')) return undefined;
  if (!types.every((type) => type.kind === 'decimal' || isIntegral(type))) return undefined;
  return operands.map((operand) => context.coerce(operand, decimalTypeOf(operand)));
}

/** Gives two operands one type, as Spark does for `+` and its kind. Two decimals keep their own. */
export function unifyOperands(
  operands: readonly Expression[],
  accepted: OperandTypes,
  context: CallContext,
): Expression[] {
  const decimals = asDecimals(operands, context);
  if (decimals && accepted.matches(decimals[0].dataType)) return decimals;
  const { settings } = context;
  const read = operands.map((operand) =>
    operand.dataType.kind === 'string' && !settings.ansi ? context.coerce(operand, DOUBLE) : operand,
  );
  const [left, right] = read.map(({ dataType }) => dataType);
  const wider = widerType(left, right, settings);
  const type = wider?.kind === 'void' ? accepted.usual : wider;
  if (!type || !accepted.matches(type)) throw operandMismatch(left, right, accepted.expects, context);
  return read.map((operand) => context.coerce(operand, type));
}

export function infix(symbol: string): (args: readonly unknown[]) => string {
  return ([left, right]) => `(${left} ${symbol} ${right})`;
}

export function checkOrderable({ dataType }: Expression, context: CallContext): void {
  if (isOrderable(dataType)) return;
  throw context.mismatch(
    'INVALID_ORDERING_TYPE',
    `values of the type "${typeSql(dataType)}" cannot be compared.`,
  );
}

export function atLeast(
  count: number,
  args: readonly Expression[],
  { name }: CallContext,
): readonly Expression[] {
  if (args.length >= count) return args;
  throw new AnalysisException(
    'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    `The \`${name}\` requires at least ${count} parameters but the actual number is ${args.length}.`,
  );
}

export function typeOfFirst([first]: readonly Expression[]): DataType {
  return first.dataType;
}

/** The value of an argument that must be the same for all rows. `what` names it in the error: `the format`. */
export function requiredConstant(arg: Expression, what: string, context: CallContext): LiteralValue {
  const constant = constantOf(arg);
  if (constant === undefined) throw context.mismatch('NON_FOLDABLE_INPUT', `${what} must be a constant.`);
  return constant;
}
