// Functions that make rows. An `_outer` form gives a row of nulls where the other gives no row.
import { duckType, structSql } from '../../engine/sql/type-sql.js';
import type { Expression } from '../../plan/expression.js';
import { INT, mapEntryType, VOID } from '../../types/common-types.js';
import { StructField, StructType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { asNullable, sameType } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { anything, collection, ofType, operand, rest } from '../arg-specs.js';
import { generator } from '../define.js';
import type { CallContext, SqlArg, SqlContext } from '../definition.js';
import { requiredConstant } from '../operands.js';
import { holdsNull, itemOf } from './item-types.js';
import { indexAt, keyAndValue, memberSql, transformSql } from './list-sql.js';
import type { ColumnOrName } from '../../column/column.js';
import type { Loose } from '../../loose.js';
import type { ColumnFunction } from '../function-types.js';

function memberFields([items]: readonly Expression[]): readonly StructField[] {
  if (items.dataType.kind === 'map') return mapEntryType(items.dataType).fields;
  return [new StructField('col', itemOf(items).dataType, holdsNull(items))];
}

type Exploding = ColumnFunction<[column: ColumnOrName], Loose, 'item'>;

const exploding = {
  args: [collection],
  returns: (args: readonly Expression[]): DataType => new StructType(memberFields(args)),
  sql: ([items]: SqlArg[], context: SqlContext): string =>
    items.dataType.kind === 'array'
      ? items.sql
      : transformSql(`map_entries(${items})`, context, (entry) => structSql(keyAndValue(entry, items))),
} as const;

/** A row for each item of an array, in the column `col`, or for each entry of a map, in `key` and `value`. */
export const explode: Exploding = generator({ name: 'explode', ...exploding });
/** Like `explode`, but a null or empty collection gives a row with null. */
export const explode_outer: Exploding = generator({ name: 'explode_outer', ...exploding, outer: true });

const numbering = {
  args: [collection],
  returns: (args: readonly Expression[]): DataType =>
    new StructType([new StructField('pos', INT, false), ...memberFields(args)]),
  sql: ([items]: SqlArg[], context: SqlContext): string => {
    const isMap = items.dataType.kind === 'map';
    return transformSql(isMap ? `map_entries(${items})` : items, context, (item, place) =>
      structSql([indexAt(place), ...(isMap ? keyAndValue(item, items) : [item])]),
    );
  },
} as const;

/** Like `explode`, with each item's index in the column `pos`. */
export const posexplode = generator({ name: 'posexplode', ...numbering });
/** Like `posexplode`, but a null or empty collection gives a row of nulls. */
export const posexplode_outer = generator({ name: 'posexplode_outer', ...numbering, outer: true });

const inlining = {
  args: [ofType('"ARRAY<STRUCT>"', (type) => type.kind === 'array' && type.elementType.kind === 'struct')],
  returns: ([items]: readonly Expression[]): DataType =>
    holdsNull(items) ? asNullable(itemOf(items).dataType) : itemOf(items).dataType,
  sql: ([items]: SqlArg[], context: SqlContext): string =>
    (context.dataType as StructType).fields.length === 1
      ? transformSql(items, context, (item) => memberSql(item, 0))
      : items.sql,
} as const;

/** A row for each struct of an array, with a column for each field. */
export const inline = generator({ name: 'inline', ...inlining });
/** Like `inline`, but a null or empty array gives a row of nulls. */
export const inline_outer = generator({ name: 'inline_outer', ...inlining, outer: true });

function rowCountOf(count: Expression, context: CallContext): number {
  if (count.dataType.kind !== 'integer') {
    throw context.mismatch('UNEXPECTED_INPUT_TYPE', 'the number of rows must be an "INT".');
  }
  const rows = requiredConstant(count, 'the number of rows', context);
  if (typeof rows === 'number' && rows > 0) return rows;
  throw context.mismatch('VALUE_OUT_OF_RANGE', `the number of rows must be 1 or more, but is ${rows}.`);
}

function stackedType([count, ...values]: readonly Expression[], context: CallContext): StructType {
  const width = Math.ceil(values.length / rowCountOf(count, context));
  const fields = Array.from({ length: width }, (_, column) => {
    const types = values.filter((_value, index) => index % width === column).map((arg) => arg.dataType);
    const [type = VOID, ...others] = types.filter(({ kind }) => kind !== 'void');
    const odd = others.find((other) => !sameType(type, other));
    if (!odd) return new StructField(`col${column}`, type);
    throw context.mismatch(
      'STACK_COLUMN_DIFF_TYPES',
      `column ${column} would hold both "${typeSql(type)}" and "${typeSql(odd)}". Cast one of them.`,
    );
  });
  return new StructType(fields);
}

/** Lays values out in so many rows: `stack(F.lit(2), 'a', 'b', 'c', 'd')` gives the rows `a, b` and `c, d`. */
export const stack = generator({
  name: 'stack',
  args: [operand, anything, rest(anything)],
  returns: stackedType,
  sql: ([count, ...values], { dataType }) => {
    const { fields } = dataType as StructType;
    const rows = Array.from({ length: count.constant as number }, (_, row) => {
      const cells = fields.map((field, column) => {
        const cell = values[row * fields.length + column];
        return `CAST(${!cell || cell.dataType.kind === 'void' ? 'NULL' : cell} AS ${duckType(field.dataType)})`;
      });
      return cells.length === 1 ? cells[0] : structSql(cells);
    });
    return `[${rows.join(', ')}]`;
  },
});
