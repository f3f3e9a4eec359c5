import { commonTypeOf, unifyTypes, withoutStringPromotion } from '../analysis/coercion.js';
import { columnName } from '../analysis/column-name.js';
import { caseText } from '../column/case-syntax.js';
import { Column, conditionSyntax, valueSyntax } from '../column/column.js';
import type { ColumnOrName, Operand } from '../column/column.js';
import { apply } from '../column/syntax.js';
import { errorSql } from '../engine/sql/literal-sql.js';
import { orderKeysSql } from '../engine/sql/order-key-sql.js';
import { structSql } from '../engine/sql/type-sql.js';
import type { Loose } from '../loose.js';
import { literal } from '../plan/expression.js';
import type { Expression } from '../plan/expression.js';
import { INT, STRING, VOID } from '../types/common-types.js';
import { isNested } from '../types/type-families.js';
import { typeSql, typeString } from '../types/type-text.js';
import { anything, boolean, floating, operand, optional, rest, text } from './arg-specs.js';
import { scalar, shorthand } from './define.js';
import type { ColumnFunction } from './function-types.js';
import type { CallContext } from './definition.js';
import { atLeast, checkOrderable } from './operands.js';
import type { ReadBy, SourceOf } from '../column/column-types.js';

const NULL = literal(null, VOID);
const ZERO = literal(0, INT);

function isCondition(index: number, args: readonly unknown[]): boolean {
  return index % 2 === 0 && index < args.length - 1;
}

function valuesOf(args: readonly Expression[]): Expression[] {
  return args.filter((_, index) => !isCondition(index, args));
}

function unifyBranches(args: readonly Expression[], context: CallContext): Expression[] {
  const type = commonTypeOf(valuesOf(args), context);
  return args.map((arg, index) => {
    if (!isCondition(index, args)) return context.coerce(arg, type);
    if (arg.dataType.kind === 'boolean' || arg.dataType.kind === 'void') return boolean.accept(arg, context)!;
    throw context.mismatch(
      'UNEXPECTED_INPUT_TYPE',
      `the condition "${columnName(arg)}" must be a "BOOLEAN", but it has the type "${typeSql(arg.dataType)}".`,
    );
  });
}

function mayGiveNull(args: readonly Expression[]): boolean {
  const certain = args.findIndex(
    (arg, index) => isCondition(index, args) && arg.kind === 'literal' && arg.value === true,
  );
  if (certain < 0 && args.length % 2 === 0) return true;
  return valuesOf(certain < 0 ? args : args.slice(0, certain + 2)).some((value) => value.nullable);
}

scalar({
  name: 'case',
  aliases: ['when'],
  args: [anything, anything, rest(anything)],
  unify: unifyBranches,
  returns: (args, context) => commonTypeOf(valuesOf(args), context),
  nullable: mayGiveNull,
  sql: caseText,
  label: caseText,
});

/** Starts a CASE: `F.when(F.col('age').lt(18), 'child').otherwise('adult')`. */
export function when<Condition extends Column, Value extends Operand>(
  condition: Condition,
  value: Value,
): Column<Loose, string, ReadBy<Condition | Value>, { oneOf: SourceOf<Value> }> {
  return new Column(apply('case', conditionSyntax(condition), valueSyntax(value)));
}

scalar({
  name: 'if',
  args: [anything, anything, anything],
  unify: unifyBranches,
  returns: (args, context) => commonTypeOf(valuesOf(args), context),
  nullable: ([, yes, no]) => yes.nullable || no.nullable,
  sql: caseText,
  label: (args) => `(IF(${args.join(', ')}))`,
});

const areAllNullable = (args: readonly Expression[]): boolean => args.every((arg) => arg.nullable);

/** The first value that is not null. */
export const coalesce: ColumnFunction<(ColumnOrName | Operand)[], Loose, 'any'> = scalar({
  name: 'coalesce',
  args: [rest(operand)],
  unify: (args, context) => unifyTypes(atLeast(1, args, context), context),
  returns: commonTypeOf,
  nullable: areAllNullable,
  sql: 'coalesce',
});

function fallback(name: string): ColumnFunction<[Operand, Operand], Loose> {
  return shorthand({
    name,
    args: [operand, operand],
    rewrite: (args, { call, standIn }) => standIn(call('coalesce', ...args)),
  });
}

/** The first value, or the second where the first is null. */
export const nvl = fallback('nvl');
/** The first argument, or the second where the first is null. */
export const ifnull = fallback('ifnull');

/** The second value where the first is not null, and the third where it is. */
export const nvl2 = shorthand({
  name: 'nvl2',
  args: [operand, operand, operand],
  rewrite: ([tested, ...values], { call, standIn }) =>
    standIn(call('if', call('isnotnull', tested), ...values)),
});

/** The first value, or null where the two are equal. */
export const nullif = shorthand({
  name: 'nullif',
  args: [operand, operand],
  rewrite: ([value, other], { call, standIn }) => standIn(call('if', call('=', value, other), NULL, value)),
});

/** Null in place of 0, and any other number as it is. */
export const nullifzero = shorthand({
  name: 'nullifzero',
  args: [operand],
  rewrite: ([value], { call, standIn }) => standIn(call('nullif', value, ZERO)),
});

/** 0 in place of null, and any other number as it is. */
export const zeroifnull = shorthand({
  name: 'zeroifnull',
  args: [operand],
  rewrite: ([value], { call, standIn }) => standIn(call('coalesce', value, ZERO)),
});

/** The first value, or the second where the first is NaN. */
export const nanvl = scalar({
  name: 'nanvl',
  args: [floating, floating],
  unify: unifyTypes,
  returns: commonTypeOf,
  sql: ([value, other], { once }) =>
    once([value], (number) => `CASE WHEN isnan(${number}) THEN ${other} ELSE ${number} END`),
});

function extreme(name: string): ColumnFunction<(Operand | readonly Operand[])[], Loose> {
  return scalar({
    name,
    args: [rest(operand)],
    unify: (args, context) => {
      const unified = unifyTypes(
        atLeast(2, args, context),
        context,
        withoutStringPromotion(context.settings),
      );
      checkOrderable(unified[0], context);
      return unified;
    },
    returns: commonTypeOf,
    nullable: areAllNullable,
    sql: (args, context) => {
      if (!isNested(context.dataType)) return `${name}(${args.join(', ')})`;
      return context.once(args, (...values) => {
        const keyed = orderKeysSql(values, context).map(
          (key, index) =>
            `CASE WHEN ${values[index]} IS NOT NULL THEN ${structSql([key, values[index]])} END`,
        );
        return `struct_extract_at(${name}(${keyed.join(', ')}), 2)`;
      });
    },
  });
}

/** The largest value of a row, leaving out nulls. */
export const greatest = extreme('greatest');
/** The smallest value of a row, leaving out nulls. */
export const least = extreme('least');

/** Fails the query with a message, for the first row that reaches it. */
export const raise_error = scalar({
  name: 'raise_error',
  args: [text],
  returns: VOID,
  nullable: true,
  sql: ([message]) => errorSql('USER_RAISED_EXCEPTION', `coalesce(${message}, 'null')`),
  label: ([message]) => `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message}))`,
});

/** Null where a condition is true. Anywhere else it fails the query. */
export const assert_true = shorthand({
  name: 'assert_true',
  args: [boolean, optional(text)],
  rewrite: ([condition, given], { call, standIn }) => {
    const message = given ?? literal(`'${columnName(condition)}' is not true!`, STRING);
    const label = `assert_true(${columnName(condition)}, ${columnName(message)})`;
    return standIn(call('if', condition, NULL, call('raise_error', message)), label);
  },
});

/** The name of a column's type, such as `array<int>`. */
const typeOf = shorthand({
  name: 'typeof',
  args: [operand],
  rewrite: ([value], { standIn }) => standIn(literal(typeString(value.dataType), STRING)),
});

export { typeOf as typeof };
