import type { Expression } from '../../plan/expression.js';
import { BOOLEAN } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import { array } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { CallContext, SqlArg, SqlContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { arrayTypeOf, checkOrderable, holdsNull, itemOf, meetingType, withItemType } from './item-types.js';
import { bindSql, filterSql, hasNullSql } from './list-sql.js';
import { distinctSql } from './set-sql.js';
import { wordListTest } from './word-list-sql.js';

function comparable(args: readonly Expression[], context: CallContext): readonly Expression[] {
  const [left, right] = args.map((items) => itemOf(items).dataType);
  const type = meetingType(left, right, context, 'BINARY_ARRAY_DIFF_TYPES');
  return checkOrderable(
    args.map((items) => withItemType(items, type, context)),
    context,
  );
}

const twoSets = { args: [array, array], unify: comparable } as const;

function byMembership(isWanted: boolean): (args: SqlArg[], context: SqlContext) => string {
  return (args, context) => {
    const isListed = wordListTest(args[1]);
    if (!isListed) {
      return context.once(args, (items, others) =>
        unlessNull([others], distinctSql(items, context, { others, isWanted })),
      );
    }
    const kept = filterSql(args[0], context, (item) => `coalesce(${isListed(item)}, false) = ${isWanted}`);
    return bindSql(kept, context.dataType, context, (items) => distinctSql(items, context));
  };
}

/** The first occurrence of each item, in order. */
export const array_distinct = scalar({
  name: 'array_distinct',
  args: [array],
  unify: checkOrderable,
  returns: ([items]) => items.dataType,
  sql: ([given], context) => bindSql(given, given.dataType, context, (items) => distinctSql(items, context)),
});

/** The items of either array, once each. */
export const array_union = scalar({
  name: 'array_union',
  ...twoSets,
  returns: (args) => new ArrayType(arrayTypeOf(args[0]).elementType, args.some(holdsNull)),
  sql: ([left, right], context) =>
    bindSql(`${left} || ${right}`, context.dataType, context, (items) => distinctSql(items, context)),
});

/** The items of the first array that the second has too, once each. */
export const array_intersect = scalar({
  name: 'array_intersect',
  ...twoSets,
  returns: (args) => new ArrayType(arrayTypeOf(args[0]).elementType, args.every(holdsNull)),
  sql: byMembership(true),
});

/** The items of the first array that the second lacks, once each. */
export const array_except = scalar({
  name: 'array_except',
  ...twoSets,
  returns: ([items]) => items.dataType,
  sql: byMembership(false),
});

/** Whether two arrays share an item. If they do not, but neither is empty and one has a null, it is null. */
export const arrays_overlap = scalar({
  name: 'arrays_overlap',
  ...twoSets,
  returns: BOOLEAN,
  nullable: (args) => args.some((items) => items.nullable || holdsNull(items)),
  sql: (args, { once }) =>
    once(args, (left, right) => {
      const isUnknown = `len(${left}) > 0 AND len(${right}) > 0 AND (${hasNullSql(left)} OR ${hasNullSql(right)})`;
      return `(list_has_any(${left}, ${right}) OR (${isUnknown} AND NULL))`;
    }),
});
