import { Column, columnSyntax } from '../../column/column.js';
import type { ColumnList, ColumnOrName } from '../../column/column.js';
import { scalarLiteral } from '../../column/literal-syntax.js';
import { structSql } from '../../engine/sql/type-sql.js';
import { withoutKeywords } from '../../keyword-arguments.js';
import type { Loose } from '../../loose.js';
import { BOOLEAN, BYTE, LONG, STRING } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import { isIntegral, isNested, isOrderable } from '../../types/type-families.js';
import { constantFlag, ofDistinct } from './aggregate-args.js';
import {
  anything,
  boolean,
  castTo,
  double,
  int,
  long,
  ofType,
  optional,
  orderable,
  rest,
  text,
} from '../arg-specs.js';
import { aggregate, scalar } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import { typeOfFirst } from '../operands.js';
import type { NamedBy } from '../../column/column-types.js';

type OfColumn<Result extends 'same' | 'list', Label extends string> = ColumnFunction<
  [column: ColumnOrName],
  Loose,
  Result,
  Label
>;
type Counting = ColumnFunction<[column: ColumnOrName], number, 'fixed', 'count'>;

const countValues = aggregate({
  name: 'count',
  args: [anything, rest(anything)],
  returns: LONG,
  nullable: false,
  sql: (values, context) => {
    if (values.length === 1) return context.aggregate('count', values);
    return context.aggregate(
      'count',
      [structSql(values)],
      values.map((value) => `${value} IS NOT NULL`).join(' AND '),
    );
  },
});

/** How many values are not null; `count('*')` is how many rows there are. */
export const count: Counting = withoutKeywords('count', (column: ColumnOrName): Column<number> => {
  return countValues(columnSyntax(column).kind === 'star' ? new Column(scalarLiteral(1)) : column);
});

/** How many different combinations there are with no null in them. */
export function countDistinct<const Given extends ColumnList>(
  ...columns: Given
): Column<number, string, NamedBy<Given[number]>> {
  const [first, ...others] = (columns as ColumnList).flat();
  return ofDistinct(countValues(first, others));
}

/** How many different values, or combinations of values, there are with no null. */
export const count_distinct = countDistinct;

/** How many rows meet a condition: `count_if(col('stars').gt(3))`. */
export const count_if = aggregate({
  name: 'count_if',
  args: [boolean],
  returns: LONG,
  nullable: false,
  sql: ([condition], context) => context.aggregate('count', [condition], `${condition}`),
});

/** The exact number of different values, which is within any allowed error. */
export const approx_count_distinct = aggregate({
  name: 'approx_count_distinct',
  args: [anything, optional(double)],
  keywords: ['col', 'rsd'],
  returns: LONG,
  nullable: false,
  sql: ([values], context) => context.aggregate('count', [`DISTINCT ${values}`]),
  label: ([values]) => `approx_count_distinct(${values})`,
});

/** An older name for `approx_count_distinct`. */
export const approxCountDistinct = approx_count_distinct;

/** The smallest value of a group, nulls aside. For the smallest in a row, use `least`. */
export const min: OfColumn<'same', 'min'> = aggregate({
  name: 'min',
  args: [orderable],
  returns: typeOfFirst,
  nullable: true,
  sql: 'min',
});

/** The largest value of a group, nulls aside. For the largest in a row, use `greatest`. */
export const max: OfColumn<'same', 'max'> = aggregate({
  name: 'max',
  args: [orderable],
  returns: typeOfFirst,
  nullable: true,
  sql: 'max',
});

/** The value in the row with the least `ordering`. */
export const min_by = aggregate({
  name: 'min_by',
  args: [anything, orderable],
  returns: typeOfFirst,
  nullable: true,
  sql: 'arg_min_null',
});

/** The value in the row with the greatest `ordering`. */
export const max_by = aggregate({
  name: 'max_by',
  args: [anything, orderable],
  returns: typeOfFirst,
  nullable: true,
  sql: 'arg_max_null',
});

/** PySpark spells the flag in two ways. */
function picking<Flag extends 'ignorenulls' | 'ignoreNulls'>(
  name: string,
  end: 'first' | 'last',
  flag: Flag,
): ColumnFunction<
  [column: ColumnOrName, ignoreNulls?: boolean | Column] | KeywordInputs<'col' | Flag>,
  Loose,
  'same'
> {
  return aggregate({
    name,
    keywords: ['col', flag],
    args: [anything, optional(constantFlag, false)],
    returns: typeOfFirst,
    nullable: true,
    sql: ([values, ignoreNulls], context) => {
      if (!ignoreNulls.constant) return context.aggregate(end, [values]);
      // Over a window these are not aggregates to DuckDB, and take no filter.
      if (context.isOverWindow) return context.aggregate(end, [`${values} IGNORE NULLS`]);
      return context.aggregate(end, [values], `${values} IS NOT NULL`);
    },
    label: ([values]) => `${name}(${values})`,
  });
}

/** The value in the group's first row, or with `true` the first that is not null. Order is open after a join. */
export const first = picking('first', 'first', 'ignorenulls');
/** The value in the group's first row, or with `true` the first that is not null. Order is open after a join. */
export const first_value = picking('first_value', 'first', 'ignoreNulls');
/** Some value of the group. With `ignoreNulls`, one that is not null if there is any. */
export const any_value = picking('any_value', 'first', 'ignoreNulls');
/** The value in the group's last row, or with `true` the last that is not null. Order is open after a join. */
export const last = picking('last', 'last', 'ignorenulls');
/** The value in the group's last row, or with `true` the last that is not null. Order is open after a join. */
export const last_value = picking('last_value', 'last', 'ignoreNulls');

/** The commonest value; the least of them if there are several. */
export const mode = aggregate({
  name: 'mode',
  keywords: ['col', 'deterministic'],
  args: [anything, optional(constantFlag, false)],
  returns: typeOfFirst,
  nullable: true,
  sql: ([values], context) => context.aggregate('mode', [`${values} ORDER BY ${values}`]),
  label: ([values, isOrdered]) =>
    isOrdered === 'true' ? `mode() WITHIN GROUP (ORDER BY ${values} DESC)` : `mode(${values})`,
});

/** The values that are not null, in an array. */
export const collect_list: OfColumn<'list', 'collect_list'> = aggregate({
  name: 'collect_list',
  aliases: ['array_agg'],
  args: [anything],
  returns: (args) => new ArrayType(typeOfFirst(args), false),
  nullable: false,
  sql: ([values], context) => `coalesce(${context.aggregate('list', [values], `${values} IS NOT NULL`)}, [])`,
  label: ([values], { distinct }) => `collect_list(${distinct ? 'DISTINCT ' : ''}${values})`,
});

/** Another name for `collect_list`. */
export const array_agg = collect_list;

/** The different values that are not null. Spark leaves their order open; here they are sorted. */
export const collect_set: OfColumn<'list', 'collect_set'> = aggregate({
  name: 'collect_set',
  args: [ofType('orderable', isOrderable)],
  returns: (args) => new ArrayType(typeOfFirst(args), false),
  nullable: false,
  sql: ([values], context) =>
    `coalesce(list_sort(list_distinct(${context.aggregate('list', [values])})), [])`,
});

function joining(
  name: string,
): ColumnFunction<
  [column: ColumnOrName, delimiter?: string | Column] | KeywordInputs<'col' | 'delimiter'>,
  string
> {
  return aggregate({
    name,
    keywords: ['col', 'delimiter'],
    args: [castTo(STRING, (type) => !isNested(type) && type.kind !== 'binary'), optional(text, null)],
    returns: STRING,
    nullable: true,
    sql: ([values, delimiter], context) =>
      context.aggregate('string_agg', [values, `coalesce(${delimiter}, '')`]),
  });
}

/** The values that are not null, joined into one string. */
export const listagg = joining('listagg');
/** Another name for `listagg`. */
export const string_agg = joining('string_agg');
/** Joins the group's different texts, each once, with a delimiter. */
export const listagg_distinct: typeof listagg = (...args) => ofDistinct(listagg(...args));
/** Joins the group's different texts, each once, with a delimiter. */
export const string_agg_distinct: typeof listagg = (...args) => ofDistinct(string_agg(...args));

function logical(name: string, sql: string): ColumnFunction<[column: ColumnOrName], boolean> {
  return aggregate({ name, args: [boolean], returns: BOOLEAN, nullable: true, sql });
}

/** Whether all of the group's values are true. Nulls are passed over. */
export const bool_and = logical('bool_and', 'bool_and');
/** Whether all of the group's values are true. Nulls are passed over. */
export const every = logical('every', 'bool_and');
/** Whether any of the group's values is true. Nulls are passed over. */
export const bool_or = logical('bool_or', 'bool_or');
/** Whether any of the group's values is true. Nulls are passed over. */
export const some = logical('some', 'bool_or');
logical('any', 'bool_or');

function bitwise(name: string): ColumnFunction<[column: ColumnOrName], Loose> {
  return aggregate({
    name,
    args: [ofType('"INTEGRAL"', isIntegral)],
    returns: typeOfFirst,
    nullable: true,
    sql: name,
  });
}

/** The bits that are set in every value of the group. */
export const bit_and = bitwise('bit_and');
/** The bits that are set in any value of the group. */
export const bit_or = bitwise('bit_or');
/** The bits that are set in an odd number of the group's values. */
export const bit_xor = bitwise('bit_xor');

// The grouping replaces these two by reads of its level, so their SQL is never written.

/** 1 in the rows of a rollup or a cube where this key is summed over, else 0. */
export const grouping = aggregate({
  name: 'grouping',
  args: [anything],
  returns: BYTE,
  nullable: false,
  sql: 'grouping',
});

/** The `grouping` of every key as the bits of one number. */
export const grouping_id = aggregate({
  name: 'grouping_id',
  args: [rest(anything)],
  returns: LONG,
  nullable: false,
  sql: 'grouping_id',
});

scalar({
  name: '[grouping]',
  args: [long, int],
  returns: BYTE,
  sql: ([level, bit]) => `((${level} >> ${bit}) & 1)`,
});
