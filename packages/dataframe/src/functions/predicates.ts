import { commonTypeOf, comparisonType, sameShape } from '../analysis/coercion.js';
import { unscaledFromText } from '../batch/decimal.js';
import { orderKeysSql } from '../engine/sql/order-key-sql.js';
import { literal } from '../plan/expression.js';
import type { Expression } from '../plan/expression.js';
import { floorDivide } from '../time/calendar.js';
import { BOOLEAN, LONG } from '../types/common-types.js';
import { isIntegral, isNested, isNumeric } from '../types/type-families.js';
import { anything, boolean, floating, operand, rest } from './arg-specs.js';
import { scalar, shorthand } from './define.js';
import type { CallContext } from './definition.js';
import { asDecimals, checkOrderable, infix, operandMismatch } from './operands.js';

/** Spark compares an integer with the whole number beside a decimal literal: `n > 1.5` becomes `n > 1`. */
function withWholeBound(operator: string, args: readonly Expression[]): readonly Expression[] {
  return args.map((arg, side) => {
    const { dataType } = arg;
    if (arg.kind !== 'literal' || arg.value === null || dataType.kind !== 'decimal') return arg;
    if (!isIntegral(args[1 - side].dataType)) return arg;
    const roundsDown = ['>', '<='].includes(operator) === (side === 1);
    const sign = roundsDown ? 1n : -1n;
    const unscaled = unscaledFromText(String(arg.value), dataType.scale)!;
    const bound = sign * floorDivide(sign * unscaled, 10n ** BigInt(dataType.scale));
    return BigInt.asIntN(64, bound) === bound ? literal(bound, LONG) : arg;
  });
}

function comparable(
  args: readonly Expression[],
  isEquality: boolean,
  context: CallContext,
): readonly Expression[] {
  const operands = asDecimals(args, context) ?? args;
  const types = operands.map(({ dataType }) => dataType);
  // Outside ANSI mode, true equals 1.
  const mayMix = isEquality && !context.settings.ansi && types.some(({ kind }) => kind === 'boolean');
  const type =
    (mayMix ? types.find(isNumeric) : undefined) ?? comparisonType(types[0], types[1], context.settings);
  if (!type) throw operandMismatch(types[0], types[1], 'comparable values', context);
  const unified = operands.map((arg) => (sameShape(arg.dataType, type) ? arg : context.coerce(arg, type)));
  checkOrderable(unified[0], context);
  return unified;
}

for (const name of ['=', '<=>', '<', '<=', '>', '>=']) {
  const isEquality = name === '=' || name === '<=>';
  const operator = name === '<=>' ? 'IS NOT DISTINCT FROM' : name;
  scalar({
    name,
    aliases: name === '=' ? ['=='] : undefined,
    args: [anything, anything],
    unify: (args, context) => comparable(isEquality ? args : withWholeBound(name, args), isEquality, context),
    returns: BOOLEAN,
    nullable: name === '<=>' ? false : undefined,
    sql: (args, context) => infix(operator)(isEquality ? args : orderKeysSql(args, context)),
    label: infix(name),
  });
}

/** Like `equalTo`, but two nulls are equal and the result is never null. */
export const equal_null = shorthand({
  name: 'equal_null',
  args: [operand, operand],
  rewrite: (args, context) => context.standIn(context.call('<=>', ...args)),
});

for (const operator of ['AND', 'OR']) {
  scalar({
    name: operator.toLowerCase(),
    args: [anything, anything],
    unify: (args, context) => {
      const [left, right] = args.map(({ dataType }) => dataType);
      const operands = args.flatMap((arg) => boolean.accept(arg, context) ?? []);
      if (operands.length === 2 && !(left.kind === 'string' && right.kind === 'string')) return operands;
      throw operandMismatch(left, right, 'booleans', context);
    },
    returns: BOOLEAN,
    sql: infix(operator),
    label: infix(operator),
  });
}

shorthand({
  name: 'between',
  args: [anything, anything, anything],
  rewrite: ([value, low, high], { call, standIn }) =>
    standIn(call('and', call('>=', value, low), call('<=', value, high))),
});

scalar({
  name: 'in',
  args: [anything, rest(anything)],
  unify: (args, context) => {
    const isAlike = args.every(({ dataType }) => sameShape(dataType, args[0].dataType));
    const type = isAlike ? undefined : commonTypeOf(args, context);
    checkOrderable(args[0], context);
    return type ? args.map((arg) => context.coerce(arg, type)) : args;
  },
  returns: BOOLEAN,
  sql: ([value, ...items], { once, settings }) => {
    if (items.length === 0) return settings.ansi ? 'false' : `CASE WHEN ${value} IS NOT NULL THEN false END`;
    if (!isNested(value.dataType)) return `(${value} IN (${items.join(', ')}))`;
    return once([value], (whole) => `(${items.map((item) => `${whole} = ${item}`).join(' OR ')})`);
  },
  label: ([value, ...items]) => `(${value} IN (${items.join(', ')}))`,
});

const negation = ([value]: readonly unknown[]): string => `(NOT ${value})`;

/** True for false, and null for null: PySpark's `~column`. */
export const not = scalar({
  name: 'not',
  aliases: ['!'],
  args: [boolean],
  returns: BOOLEAN,
  sql: negation,
  label: negation,
});

const nullTest = ([value]: readonly unknown[]): string => `(${value} IS NULL)`;
const valueTest = ([value]: readonly unknown[]): string => `(${value} IS NOT NULL)`;

/** Whether the value is missing. For NaN, use `isnan`. */
export const isnull = scalar({
  name: 'isnull',
  args: [anything],
  returns: BOOLEAN,
  nullable: false,
  sql: nullTest,
  label: nullTest,
});

/** Whether there is a value. NaN and the empty string are values. */
export const isnotnull = scalar({
  name: 'isnotnull',
  args: [anything],
  returns: BOOLEAN,
  nullable: false,
  sql: valueTest,
  label: valueTest,
});

/** Whether a value is NaN. For null it is false. */
export const isnan = scalar({
  name: 'isnan',
  args: [floating],
  returns: BOOLEAN,
  nullable: false,
  sql: ([value]) => `coalesce(isnan(${value}), false)`,
});
