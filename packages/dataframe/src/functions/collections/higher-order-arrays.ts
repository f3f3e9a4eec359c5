// Functions that take a function. It is called once, with columns, to build an expression: it is not a UDF.
import { sameShape } from '../../analysis/coercion.js';
import { duckType, structSql } from '../../engine/sql/type-sql.js';
import type { Call, Expression } from '../../plan/expression.js';
import { BOOLEAN, INT } from '../../types/common-types.js';
import { ArrayType, StructType } from '../../types/data-type.js';
import { asNullable, sameType } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { array, operand, optional } from '../arg-specs.js';
import { scalar } from '../define.js';
import { SqlArg } from '../definition.js';
import type { CallContext, Parameter, SqlContext, SqlLambda } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { itemOf } from './item-types.js';
import { applied, condition, itemParameter, lambda, orNull } from './lambda-specs.js';
import type { OneColumn, TwoColumns } from './lambda-specs.js';
import { bindSql, fieldsOf, filterSql, hasNullSql, indexAt, memberSql, transformSql } from './list-sql.js';

const ofItem = lambda<OneColumn>(1, ([items]) => [[itemParameter(items)]]);

const ofItemAndIndex = lambda<TwoColumns>(1, ([items]) => [
  [itemParameter(items)],
  [itemParameter(items), { dataType: INT, nullable: false }],
]);

function indexedBody(body: SqlArg): (item: SqlArg, place: SqlArg) => SqlArg {
  if ((body as SqlLambda).parameterCount === 1) return (item) => applied(body, item);
  return (item, place) => applied(body, item, indexAt(place));
}

function arrayOfResults(args: readonly Expression[]): ArrayType {
  const body = args.at(-1)!;
  return new ArrayType(body.dataType, body.nullable);
}

/** Each item changed by a function of it, and perhaps of its index: `transform('a', (x) => x.plus(1))`. */
export const transform = scalar({
  name: 'transform',
  args: [array, ofItemAndIndex],
  returns: arrayOfResults,
  nullable: ([items]) => items.nullable,
  sql: ([items, body], context) => transformSql(items, context, indexedBody(body)),
});

/** The items for which a function of them, and perhaps of their index, is true: `filter('a', (x) => x.gt(0))`. */
export const filter = scalar({
  name: 'filter',
  args: [array, condition(ofItemAndIndex)],
  returns: ([items]) => items.dataType,
  nullable: ([items]) => items.nullable,
  sql: ([items, body], context) => filterSql(items, context, indexedBody(body)),
});

/** True if any item gives `decisive`; else null if any gives null. */
function anyGivesSql([items, body]: SqlArg[], context: SqlContext, decisive: boolean): string {
  const results = transformSql(items, context, (item) => `CAST(${applied(body, item)} AS BOOLEAN)`);
  return bindSql(
    results,
    new ArrayType(BOOLEAN),
    context,
    (all) => `(list_contains(${all}, ${decisive}) OR (${hasNullSql(all)} AND NULL))`,
  );
}

/** Whether a function is true for some item. */
export const exists = scalar({
  name: 'exists',
  args: [array, condition(ofItem)],
  returns: BOOLEAN,
  sql: (args, context) => anyGivesSql(args, context, true),
});

/** Whether a function is true for every item. */
export const forall = scalar({
  name: 'forall',
  args: [array, condition(ofItem)],
  returns: BOOLEAN,
  sql: (args, context) => `(NOT ${anyGivesSql(args, context, false)})`,
});

/** Two arrays merged place by place. The shorter is filled with nulls. */
export const zip_with = scalar({
  name: 'zip_with',
  args: [
    array,
    array,
    lambda<TwoColumns>(2, (arrays) => [arrays.map((items) => orNull(itemParameter(items)))]),
  ],
  returns: arrayOfResults,
  nullable: ([left, right]) => left.nullable || right.nullable,
  sql: ([first, second, body], context) =>
    context.once([first, second], (left, right) => {
      const pair = new StructType().add('left', itemOf(left).dataType).add('right', itemOf(right).dataType);
      const type = new ArrayType(pair);
      const pairs = new SqlArg(`CAST(list_zip(${left}, ${right}) AS ${duckType(type)})`, type);
      return unlessNull(
        [left, right],
        transformSql(pairs, context, (both) => applied(body, ...fieldsOf(both))),
      );
    }),
});

function checkMerge(args: readonly Expression[], context: CallContext): readonly Expression[] {
  const [, { dataType: start }, { dataType: merged }] = args;
  if (sameShape(start, merged)) return args;
  throw context.mismatch(
    'UNEXPECTED_INPUT_TYPE',
    `the initial value is a "${typeSql(start)}", but the function gives a "${typeSql(merged)}". Cast one to the other.`,
  );
}

/**
 * DuckDB needs the total and the items to have one type, so each is a struct with room for both. Its
 * `list_reduce` also reads a captured column from the wrong row, so the total carries those along.
 */
function foldSql(items: SqlArg, start: SqlArg, merge: SqlArg, context: SqlContext): string {
  const { captures } = merge as SqlLambda;
  const itemType = itemOf(items).dataType;
  const [state, next] = [context.variable(start.dataType), context.variable(itemType)];
  if (captures.length === 0 && sameType(itemType, start.dataType)) {
    return `list_reduce(${items}, lambda ${state}, ${next}: ${applied(merge, state, next)}, ${start})`;
  }
  const slots = [state, next, ...captures];
  const [noTotal, noItem, ...noCaptures] = slots.map(({ dataType }) => `CAST(NULL AS ${duckType(dataType)})`);
  const values = slots.map(
    (slot, at) => new SqlArg(memberSql(slot === next ? next : state, at), slot.dataType),
  );
  const wrapped = transformSql(items, context, (item) => structSql([noTotal, item, ...noCaptures]));
  const step = `lambda ${state}, ${next}: ${structSql([applied(merge, ...values), noItem, ...values.slice(2)])}`;
  return memberSql(`list_reduce(${wrapped}, ${step}, ${structSql([start, noItem, ...captures])})`, 0);
}

const totalOf = ({ dataType }: Expression): Parameter => orNull({ dataType: asNullable(dataType) });

const folding = {
  keywords: ['col', 'initialValue', 'merge', 'finish'],
  args: [
    array,
    operand,
    lambda<TwoColumns>(2, ([items, start]) => [[totalOf(start), itemParameter(items)]]),
    optional(lambda<OneColumn>(1, ([, start]) => [[totalOf(start)]])),
  ],
  unify: checkMerge,
  returns: ([, start, , finish]: readonly Expression[]) => (finish ?? totalOf(start)).dataType,
  nullable: ([items, , , finish]: readonly Expression[]): boolean =>
    items.nullable || (finish?.nullable ?? true),
  sql: ([given, start, merge, finish]: SqlArg[], context: SqlContext): string => {
    if (!finish) return foldSql(given, start, merge, context);
    return context.once([given], (items) => {
      const folded = foldSql(items, start, merge, context);
      return unlessNull(
        [items],
        bindSql(folded, start.dataType, context, (total) => applied(finish, total)),
      );
    });
  },
  label: (args: readonly string[], { name }: Call): string => {
    const finish = args[3] ?? 'lambdafunction(namedlambdavariable(), namedlambdavariable())';
    return `${name}(${[...args.slice(0, 3), finish].join(', ')})`;
  },
} as const;

/** Folds the items into one value, from the left: `aggregate('a', F.lit(0), (sum, x) => sum.plus(x))`. */
export const aggregate = scalar({ name: 'aggregate', ...folding });
/** Another name for `aggregate`. */
export const reduce = scalar({ name: 'reduce', ...folding });
