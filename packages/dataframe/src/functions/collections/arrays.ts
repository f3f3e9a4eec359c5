import { commonTypeOf, unifyTypes } from '../../analysis/coercion.js';
import type { ColumnOrName } from '../../column/column.js';
import { duckType } from '../../engine/sql/type-sql.js';
import type { Expression } from '../../plan/expression.js';
import { INT, STRING, VOID } from '../../types/common-types.js';
import { ArrayType, StructField, StructType } from '../../types/data-type.js';
import { isNested } from '../../types/type-families.js';
import { anything, array as anyArray, collection, int, ofType, optional, rest, text } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ArgSpec, CallContext, SqlArg, SqlContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { joinSql } from '../text/join-sql.js';
import { arrayTypeOf, holdsNull, itemOf } from './item-types.js';
import { hasNullSql, transformSql } from './list-sql.js';

/** An array of these columns' values, in a type that holds them all. */
export const array = scalar({
  name: 'array',
  args: [rest(anything)],
  unify: unifyTypes,
  returns: (items, context) =>
    new ArrayType(
      commonTypeOf(items, context),
      items.some((item) => item.nullable),
    ),
  nullable: false,
  sql: (items) => `[${items.join(', ')}]`,
});

/** An array that has a value so many times. */
export const array_repeat = scalar({
  name: 'array_repeat',
  keywords: ['col', 'count'],
  args: [anything, int],
  returns: ([item]) => new ArrayType(item.dataType, item.nullable),
  nullable: ([, count]) => count.nullable,
  sql: ([item, given], { once }) =>
    once([given], (count) => unlessNull([count], `repeat([${item}], greatest(${count}, 0))`)),
});

/** Takes a null without a type as a null array. */
function orUntypedNull<Input>(spec: ArgSpec<Input>): ArgSpec<Input> {
  return {
    ...spec,
    accept: (arg, context) =>
      arg.dataType.kind === 'void' ? context.coerce(arg, new ArrayType(VOID)) : spec.accept(arg, context),
  };
}

const counting = {
  args: [orUntypedNull(collection)],
  returns: INT,
  nullable: ([items]: readonly Expression[], { settings }: CallContext): boolean =>
    settings.ansi && items.nullable,
  sql: ([items]: SqlArg[], { settings }: SqlContext): string => {
    const count = items.dataType.kind === 'map' ? `CAST(cardinality(${items}) AS INTEGER)` : `len(${items})`;
    return settings.ansi ? count : `coalesce(${count}, -1)`;
  },
} as const;

/** How many items an array or a map has. For null it is -1, or null in ANSI mode. */
export const size = scalar({ name: 'size', ...counting });
/** Another name for `size`. */
export const cardinality = scalar({ name: 'cardinality', ...counting });

/** How many items an array has; null for null. */
export const array_size = scalar({
  name: 'array_size',
  args: [orUntypedNull(anyArray)],
  returns: INT,
  sql: 'len',
});

/** The items of an array's arrays, in one. It is null if any of them is. */
export const flatten = scalar({
  name: 'flatten',
  args: [ofType('"ARRAY" of "ARRAY"', (type) => type.kind === 'array' && type.elementType.kind === 'array')],
  returns: ([lists]) => arrayTypeOf(lists).elementType,
  nullable: ([lists]) => lists.nullable || holdsNull(lists),
  sql: ([given], { once }) =>
    holdsNull(given)
      ? once([given], (lists) => `CASE WHEN NOT ${hasNullSql(lists)} THEN flatten(${lists}) END`)
      : `flatten(${given})`,
});

/** An array of structs, of the arrays' first items, their second, and so on. Short arrays give nulls. */
export const arrays_zip = scalar({
  name: 'arrays_zip',
  args: [rest(orUntypedNull(anyArray))],
  returns: () => VOID,
  returnsNamed: (arrays) => {
    const fields = arrays.map(
      ({ name, value }, at) => new StructField(name ?? `${at}`, itemOf(value).dataType),
    );
    return new ArrayType(new StructType(fields), false);
  },
  sql: (args, { once, dataType }) => {
    if (args.length === 0) return '[]';
    return once(args, (...arrays) =>
      unlessNull(arrays, `CAST(list_zip(${arrays.join(', ')}) AS ${duckType(dataType)})`),
    );
  },
});

const strings: ArgSpec<ColumnOrName> = {
  ...anyArray,
  expects: '"ARRAY<STRING>"',
  accept: (arg, context) => {
    const { dataType: type } = arg;
    const fits = type.kind === 'void' || (type.kind === 'array' && !isNested(type.elementType));
    return fits ? context.coerce(arg, new ArrayType(STRING)) : undefined;
  },
};

/** The items with a delimiter between them. Nulls are left out, unless there is a text to stand for them. */
export const array_join = scalar({
  name: 'array_join',
  keywords: ['col', 'delimiter', 'null_replacement'],
  args: [strings, text, optional(text)],
  returns: STRING,
  sql: (args, context) =>
    context.once(args, (...bound) => {
      const [items, delimiter, filler] = bound;
      const filled = filler ? transformSql(items, context, (item) => `coalesce(${item}, ${filler})`) : items;
      return unlessNull(bound, joinSql(filled, delimiter, context));
    }),
});
