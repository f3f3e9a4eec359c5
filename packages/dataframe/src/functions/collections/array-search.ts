import type { Expression } from '../../plan/expression.js';
import { BOOLEAN, LONG } from '../../types/common-types.js';
import { anything, array, ofType, value } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { CallContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { arrayAndItem, checkOrderable, holdsNull, refuseNullType } from './item-types.js';
import { hasNullSql } from './list-sql.js';
import { wordListTest } from './word-list-sql.js';

const arrayOrNull = ofType(array.expects, (type) => type.kind === 'array' || type.kind === 'void');

function searchable(args: readonly Expression[], context: CallContext): readonly Expression[] {
  refuseNullType(args, context);
  return checkOrderable(arrayAndItem(args, context), context);
}

const searching = { args: [arrayOrNull, value(anything)], unify: searchable } as const;

/** Whether an array has a value. If it does not, but has a null, the answer is null. */
export const array_contains = scalar({
  name: 'array_contains',
  ...searching,
  returns: BOOLEAN,
  nullable: (args) => args.some((arg) => arg.nullable) || holdsNull(args[0]),
  sql: ([given, item], { once }) => {
    const isListed = wordListTest(given);
    if (isListed) return isListed(item);
    if (!holdsNull(given)) return `list_contains(${given}, ${item})`;
    return once([given], (items) => `(list_contains(${items}, ${item}) OR (${hasNullSql(items)} AND NULL))`);
  },
});

/** Where a value first is in an array, counted from 1; 0 if it is not there. */
export const array_position = scalar({
  name: 'array_position',
  ...searching,
  returns: LONG,
  sql: (args, { once }) =>
    once(args, (items, item) => unlessNull([items, item], `coalesce(list_position(${items}, ${item}), 0)`)),
});
