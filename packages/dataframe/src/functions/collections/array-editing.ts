import { message } from '../../engine/sql/failure-sql.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import { duckType } from '../../engine/sql/type-sql.js';
import type { Expression } from '../../plan/expression.js';
import { ArrayType } from '../../types/data-type.js';
import { anything, array, int, value } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { SqlArg, SqlContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { arrayAndItem, checkOrderable, itemOf } from './item-types.js';
import { filterSql } from './list-sql.js';

const adding = {
  returns: ([items]: readonly Expression[]): ArrayType => new ArrayType(itemOf(items).dataType),
  nullable: (args: readonly Expression[]): boolean => args.slice(0, -1).some((arg) => arg.nullable),
};

/** The array with one more item at its end. */
export const array_append = scalar({
  name: 'array_append',
  args: [array, value(anything)],
  unify: arrayAndItem,
  ...adding,
  sql: ([items, item]) => `(${items} || [${item}])`,
});

/** The array with one more item at its start. */
export const array_prepend = scalar({
  name: 'array_prepend',
  args: [array, value(anything)],
  unify: arrayAndItem,
  ...adding,
  sql: ([items, item]) => `([${item}] || ${items})`,
});

function insertSql([given, place, item]: SqlArg[], { once }: SqlContext): string {
  return once([given, place], (items, position) => {
    const nulls = (count: string): string => `repeat([CAST(NULL AS ${duckType(item.dataType)})], ${count})`;
    const before = `(CASE WHEN ${position} > 0 THEN ${position} - 1 ELSE len(${items}) + ${position} + 1 END)`;
    const parts = [
      `list_slice(${items}, 1, greatest(${before}, 0))`,
      nulls(`greatest(${before} - len(${items}), 0)`),
      `[${item}]`,
      nulls(`greatest(-${before}, 0)`),
      `list_slice(${items}, greatest(${before}, 0) + 1, len(${items}))`,
    ];
    const zero = errorSql(
      'INVALID_INDEX_OF_ZERO',
      message`There is no place 0. The first is 1, the last -1.`,
    );
    return unlessNull(
      [items, position],
      `CASE WHEN ${position} = 0 THEN ${zero} ELSE ${parts.join(' || ')} END`,
    );
  });
}

/** The array with a new item at a place, counted from 1 or from the end. Nulls fill any gap. */
export const array_insert = scalar({
  name: 'array_insert',
  args: [array, int, value(anything)],
  unify: ([items, position, item], context) => arrayAndItem([items, item], context).toSpliced(1, 0, position),
  ...adding,
  sql: insertSql,
});

/** The array without the items that equal a value. */
export const array_remove = scalar({
  name: 'array_remove',
  args: [array, value(anything)],
  unify: (args, context) => checkOrderable(arrayAndItem(args, context), context),
  returns: ([items]) => items.dataType,
  sql: ([items, given], context) =>
    context.once([given], (unwanted) =>
      unlessNull(
        [unwanted],
        filterSql(items, context, (item) => `${item} IS DISTINCT FROM ${unwanted}`),
      ),
    ),
});

/** The array without its nulls. */
export const array_compact = scalar({
  name: 'array_compact',
  args: [array],
  returns: ([items]) => new ArrayType(itemOf(items).dataType, false),
  sql: ([items], context) => filterSql(items, context, (item) => `${item} IS NOT NULL`),
});

/** So many items from a place, counted from 1 or from the end. */
export const slice = scalar({
  name: 'slice',
  keywords: ['x', 'start', 'length'],
  args: [array, int, int],
  returns: ([items]) => items.dataType,
  sql: (args, { once }) =>
    once(args, (items, start, count) => {
      const badStart = errorSql(
        'INVALID_PARAMETER_VALUE.START',
        message`A slice starts at 1, or -1, not at 0.`,
      );
      const badCount = errorSql(
        'INVALID_PARAMETER_VALUE.LENGTH',
        message`A slice cannot have ${count} items. Give 0 or more.`,
      );
      const first = `(CASE WHEN ${start} > 0 THEN ${start} ELSE len(${items}) + ${start} + 1 END)`;
      return unlessNull(
        [items, start, count],
        `CASE WHEN ${start} = 0 THEN ${badStart} WHEN ${count} < 0 THEN ${badCount} ` +
          `WHEN ${first} < 1 THEN [] ELSE list_slice(${items}, ${first}, ${first} + ${count} - 1) END`,
      );
    }),
});
