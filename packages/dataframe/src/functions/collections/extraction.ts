// Reading one item of an array, or one value of a map.
import type { ColumnOrName } from '../../column/column.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import type { Expression } from '../../plan/expression.js';
import { INT } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { isIntegral } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { anything, array, collection, int, map, value } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ArgSpec, CallContext, SqlArg, SqlContext } from '../definition.js';
import { arrayTypeOf, mapAndKey, mapTypeOf } from './item-types.js';

function memberType([{ dataType }]: readonly Expression[]): DataType {
  return dataType.kind === 'map' ? dataType.valueType : arrayTypeOf({ dataType }).elementType;
}

/** Spark knows more of an item only where the array is written out, or where a bad index fails. */
function mayBeNull([items, index]: readonly Expression[], fails: boolean, first: 0 | 1): boolean {
  if (items.dataType.kind === 'map') return true;
  if (index.kind !== 'literal' || index.value === null) {
    return !fails || items.nullable || index.nullable || arrayTypeOf(items).containsNull;
  }
  if (items.kind !== 'call' || items.name !== 'array') return true;
  const position = Number(index.value);
  const item = position < 0 && first === 1 ? items.args.at(position) : items.args[position - first];
  return item?.nullable ?? !fails;
}

function outOfBoundsSql(code: string, items: SqlArg, index: SqlArg, remedy: string): string {
  const problem = `'The index ', ${index}, ' is out of bounds. The array has ', len(${items}), ' elements. '`;
  return errorSql(code, `concat(${problem}, 'Use ${remedy} to get null instead.')`);
}

/** DuckDB counts from 1, and from the end for a negative index; 0 gives null. */
function fromZeroSql([items, index]: SqlArg[]): string {
  return `list_extract(${items}, greatest(CAST(${index} AS BIGINT) + 1, 0))`;
}

const wholeNumber: ArgSpec = {
  ...int,
  expects: '"INTEGRAL"',
  accept: (arg, context) => {
    if (arg.dataType.kind === 'void') return context.coerce(arg, INT);
    return isIntegral(arg.dataType) ? arg : undefined;
  },
};

scalar({
  name: '[index]',
  args: [array, wholeNumber],
  returns: memberType,
  nullable: (args, { settings }) => mayBeNull(args, settings.ansi, 0),
  sql: (args, { settings, once }) => {
    if (!settings.ansi) return fromZeroSql(args);
    return once(args, (items, index) => {
      const failure = outOfBoundsSql('INVALID_ARRAY_INDEX', items, index, 'get()');
      const isOutside = `${items} IS NOT NULL AND (${index} < 0 OR ${index} >= len(${items}))`;
      return `CASE WHEN ${isOutside} THEN ${failure} ELSE ${fromZeroSql([items, index])} END`;
    });
  },
  label: ([items, index]) => `${items}[${index}]`,
});

scalar({
  name: '[key]',
  args: [map, anything],
  unify: ([entries, key], context) => [entries, context.coerce(key, mapTypeOf(entries).keyType)],
  returns: memberType,
  nullable: true,
  sql: 'map_extract_value',
  label: ([entries, key]) => `${entries}[${key}]`,
});

/** An array's item, counted from 0; null where there is none, in either ANSI mode. */
export const get = scalar({
  name: 'get',
  args: [array, int],
  returns: memberType,
  nullable: (args) => mayBeNull(args, false, 0),
  sql: fromZeroSql,
});

function collectionAndKey(args: readonly Expression[], context: CallContext): readonly Expression[] {
  const [items, key] = args;
  if (items.dataType.kind === 'map') return mapAndKey(args, context);
  if (isIntegral(key.dataType) && key.dataType.kind !== 'long') return [items, context.coerce(key, INT)];
  throw context.mismatch(
    'UNEXPECTED_INPUT_TYPE',
    `an array's index must be an "INT", but this one is a "${typeSql(key.dataType)}". Cast it.`,
  );
}

function elementSql(args: SqlArg[], { once }: SqlContext, fails: boolean): string {
  if (args[0].dataType.kind === 'map') return `map_extract_value(${args.join(', ')})`;
  if (args[1].constant && !fails) return `list_extract(${args.join(', ')})`;
  return once(args, (items, index) => {
    const zero = errorSql('INVALID_INDEX_OF_ZERO', "'There is no item 0. The first is 1, and the last -1.'");
    const failure = outOfBoundsSql('INVALID_ARRAY_INDEX_IN_ELEMENT_AT', items, index, 'try_element_at()');
    const outside = fails ? `WHEN abs(CAST(${index} AS BIGINT)) > len(${items}) THEN ${failure}` : '';
    const item = `list_extract(${items}, ${index})`;
    return `CASE WHEN ${index} = 0 AND ${items} IS NOT NULL THEN ${zero} ${outside} ELSE ${item} END`;
  });
}

/** An array's item, counted from 1 or from the end, or a map's value. A bad index gives null, or fails in ANSI mode. */
export const element_at = scalar({
  name: 'element_at',
  args: [collection, value(anything)],
  unify: collectionAndKey,
  returns: memberType,
  nullable: (args, { settings }) => mayBeNull(args, settings.ansi, 1),
  sql: (args, context) => elementSql(args, context, context.settings.ansi),
});

/** Like `element_at`, but an index beyond the array gives null in either ANSI mode. A string names a column. */
export const try_element_at = scalar({
  name: 'try_element_at',
  args: [collection, anything as ArgSpec<ColumnOrName | number>],
  unify: collectionAndKey,
  returns: memberType,
  nullable: (args) => mayBeNull(args, false, 1),
  sql: (args, context) => elementSql(args, context, false),
});
