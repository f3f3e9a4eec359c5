import { constantOf } from '../../analysis/constant.js';
import { message } from '../../engine/sql/failure-sql.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import { orderKeysSql } from '../../engine/sql/order-key-sql.js';
import type { Expression } from '../../plan/expression.js';
import { typeSql } from '../../types/type-text.js';
import { array, boolean, double, long, optional } from '../arg-specs.js';
import { scalar, shorthand } from '../define.js';
import type { CallContext, SqlArg, SqlContext, SqlLambda } from '../definition.js';
import { checkOrderable, itemOf } from './item-types.js';
import { itemParameter, lambda } from './lambda-specs.js';
import type { TwoColumns } from './lambda-specs.js';
import { bindSql, filterSql, transformSql } from './list-sql.js';

function hasOwnOrder(items: SqlArg, context: SqlContext): boolean {
  const item = context.variable(itemOf(items).dataType);
  return orderKeysSql([item], context)[0] !== item.sql;
}

function sortSql(
  given: SqlArg,
  context: SqlContext,
  direction: 'ASC' | 'DESC',
  nulls: 'FIRST' | 'LAST',
): string {
  const order = `'${direction}', 'NULLS ${nulls}'`;
  if (!hasOwnOrder(given, context)) return `list_sort(${given}, ${order})`;
  return context.once([given], (items) => {
    const keys = transformSql(items, context, (item) => orderKeysSql([item], context)[0]);
    return `list_select(${items}, list_grade_up(${keys}, ${order}))`;
  });
}

/** The items in order. Null comes first when ascending, and last when descending. */
export const sort_array = scalar({
  name: 'sort_array',
  keywords: ['col', 'asc'],
  args: [array, optional(boolean, true)],
  unify: (args, context) => {
    if (constantOf(args[1]) !== undefined) return checkOrderable(args, context);
    throw context.mismatch('UNEXPECTED_INPUT_TYPE', 'the direction must be the constant true or false.');
  },
  returns: ([items]) => items.dataType,
  sql: ([items, { constant: ascending }], context) => {
    if (ascending === null) return 'NULL';
    return ascending ? sortSql(items, context, 'ASC', 'FIRST') : sortSql(items, context, 'DESC', 'LAST');
  },
});

function checkComparator(args: readonly Expression[], context: CallContext): readonly Expression[] {
  const [, comparator] = args;
  if (!comparator) return checkOrderable(args, context);
  if (comparator.dataType.kind === 'integer') return args;
  throw context.mismatch(
    'UNEXPECTED_RETURN_TYPE',
    `the comparator must give an "INT", but gives a "${typeSql(comparator.dataType)}". Cast it.`,
  );
}

/**
 * DuckDB sorts by keys only, so an item's key is how many go before it. As in Java's sort, the later of two
 * items is the comparator's first argument, and moves only for a result below 0.
 */
function rankedSql(given: SqlArg, comparator: SqlLambda, context: SqlContext): string {
  const failure = errorSql('COMPARATOR_RETURNS_NULL', message`The comparator gave null. Give -1, 0 or 1.`);
  const moves = (later: SqlArg, earlier: SqlArg): string =>
    `coalesce(${comparator.apply(later, earlier)}, ${failure}) < 0`;
  return bindSql(given, given.dataType, context, (items) => {
    const ranks = transformSql(items, context, (item, place) => {
      const before = filterSql(
        items,
        context,
        (other, at) =>
          `CASE WHEN ${at} < ${place} THEN NOT ${moves(item, other)} ` +
          `WHEN ${at} > ${place} THEN ${moves(other, item)} END`,
      );
      return `len(${before})`;
    });
    return `list_select(${items}, list_grade_up(${ranks}))`;
  });
}

const PARAMETER = 'namedlambdavariable()';
const IS_NULL = `(${PARAMETER} IS NULL)`;

/** Spark writes its default comparator out in the column's name. */
const DEFAULT_COMPARATOR = [
  [`(${IS_NULL} AND ${IS_NULL})`, 0],
  [IS_NULL, 1],
  [IS_NULL, -1],
  [`(${PARAMETER} < ${PARAMETER})`, -1],
  [`(${PARAMETER} > ${PARAMETER})`, 1],
].reduceRight((otherwise, [test, result]) => `(IF(${test}, ${result}, ${otherwise}))`, '0');

/** The items in ascending order with null last, or by a comparator that gives a negative int, 0 or a positive one. */
export const array_sort = scalar({
  name: 'array_sort',
  keywords: ['col', 'comparator'],
  args: [array, optional(lambda<TwoColumns>(2, ([items]) => [[itemParameter(items), itemParameter(items)]]))],
  unify: checkComparator,
  returns: ([items]) => items.dataType,
  nullable: ([items]) => items.nullable,
  sql: ([items, comparator], context) =>
    comparator ? rankedSql(items, comparator as SqlLambda, context) : sortSql(items, context, 'ASC', 'LAST'),
  label: ([items, comparator = `lambdafunction(${DEFAULT_COMPARATOR}, ${PARAMETER}, ${PARAMETER})`]) =>
    `array_sort(${items}, ${comparator})`,
});

scalar({
  name: '[shuffle]',
  args: [array, double],
  returns: ([items]) => items.dataType,
  sql: (args, context) =>
    context.once(args, (items, draw) => {
      const keys = transformSql(items, context, (_, place) => `hash(xor(hash(${draw}), ${place}::UBIGINT))`);
      return `list_select(${items}, list_grade_up(${keys}))`;
    }),
});

/** The items in a random order. A seed gives the same orders for the same rows, though not Spark's. */
export const shuffle = shorthand({
  name: 'shuffle',
  keywords: ['col', 'seed'],
  defaults: () => ({ seed: undefined }),
  args: [array, optional(long)],
  rewrite: ([items, ...seed], { call, standIn }) => standIn(call('[shuffle]', items, call('rand', ...seed))),
  label: ([items]) => `shuffle(${items})`,
});

const extreme = {
  args: [array],
  unify: checkOrderable,
  returns: ([items]: readonly Expression[]) => itemOf(items).dataType,
  nullable: true,
} as const;

/** The least item that is not null. */
export const array_min = scalar({
  name: 'array_min',
  ...extreme,
  sql: ([items], context) =>
    hasOwnOrder(items, context) ? `${sortSql(items, context, 'ASC', 'LAST')}[1]` : `list_min(${items})`,
});

/** The greatest item. NaN is greater than any number. */
export const array_max = scalar({
  name: 'array_max',
  ...extreme,
  sql: ([items], context) =>
    hasOwnOrder(items, context) ? `${sortSql(items, context, 'DESC', 'LAST')}[1]` : `list_max(${items})`,
});
