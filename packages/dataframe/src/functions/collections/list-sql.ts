// DuckDB's lambdas over lists, written with JavaScript's.
import { fieldSql } from '../../engine/sql/type-sql.js';
import { INT, LONG } from '../../types/common-types.js';
import type { DataType, StructType } from '../../types/data-type.js';
import { SqlArg } from '../definition.js';
import type { SqlContext } from '../definition.js';
import { arrayTypeOf, mapTypeOf } from './item-types.js';

type Sql = SqlArg | string;

/** `place` counts from 1. */
type ItemBody = (item: SqlArg, place: SqlArg) => Sql;

function overItems(name: string, items: Sql, { variable }: SqlContext, body: ItemBody): string {
  const item = variable(typeof items === 'string' ? LONG : arrayTypeOf(items).elementType);
  const place = variable(LONG);
  const sql = `${body(item, place)}`;
  return `${name}(${items}, lambda ${body.length > 1 ? `${item}, ${place}` : item}: ${sql})`;
}

/** Only an array that is a `SqlArg` gives its items their true type. */
export function transformSql(items: Sql, context: SqlContext, body: ItemBody): string {
  return overItems('list_transform', items, context, body);
}

export function filterSql(items: Sql, context: SqlContext, body: ItemBody): string {
  return overItems('list_filter', items, context, body);
}

/** Computes a value once, however short its SQL. */
export function bindSql(
  value: Sql,
  type: DataType,
  { variable }: SqlContext,
  body: (bound: SqlArg) => Sql,
): string {
  const bound = variable(type);
  return `list_transform([${value}], lambda ${bound}: ${body(bound)})[1]`;
}

/** Spark's index of the item at one of DuckDB's places. */
export function indexAt(place: SqlArg): SqlArg {
  return new SqlArg(`CAST(${place} - 1 AS INTEGER)`, INT, false);
}

export function memberSql(struct: Sql, index: number): string {
  return `struct_extract(${struct}, '${fieldSql(index)}')`;
}

export function fieldsOf(struct: SqlArg): SqlArg[] {
  const { fields } = struct.dataType as StructType;
  return fields.map(({ dataType }, index) => new SqlArg(memberSql(struct, index), dataType));
}

/** The key and the value in one of the `map_entries` of a map. */
export function keyAndValue(entry: SqlArg, entries: SqlArg): [SqlArg, SqlArg] {
  const { keyType, valueType, valueContainsNull } = mapTypeOf(entries);
  return [
    new SqlArg(`struct_extract(${entry}, 'key')`, keyType, false),
    new SqlArg(`struct_extract(${entry}, 'value')`, valueType, valueContainsNull),
  ];
}

export function hasNullSql(items: Sql): string {
  return `list_position(${items}, NULL) IS NOT NULL`;
}
