import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import type { DataType } from '../../types/data-type.js';
import { fieldSql, structSql } from './type-sql.js';

type Helpers = Pick<SqlContext, 'once' | 'variable'>;

function holdsNulls(type: DataType): boolean {
  if (type.kind === 'array') return type.containsNull || holdsNulls(type.elementType);
  return type.kind === 'struct' && type.fields.some((field) => field.nullable || holdsNulls(field.dataType));
}

function keySql(value: SqlArg, helpers: Helpers): string {
  const type = value.dataType;
  const nullsFirst = (part: SqlArg): string => structSql([`${part} IS NOT NULL`, keySql(part, helpers)]);
  if (type.kind === 'array') {
    const item = helpers.variable(type.elementType);
    return `list_transform(${value}, lambda ${item}: ${nullsFirst(item)})`;
  }
  if (type.kind !== 'struct') return value.sql;
  return helpers.once([value], (struct) => {
    const fields = type.fields.map(({ dataType }, index) =>
      nullsFirst(new SqlArg(`struct_extract(${struct}, '${fieldSql(index)}')`, dataType)),
    );
    return `CASE WHEN ${struct} IS NOT NULL THEN ${structSql(fields)} END`;
  });
}

/** Keys that DuckDB orders as Spark orders the values: inside an array or a struct, null is least, not greatest. */
export function orderKeysSql(values: readonly SqlArg[], helpers: Helpers): string[] {
  const needsKeys = values.some(({ dataType }) => holdsNulls(dataType));
  return values.map((value) => (needsKeys ? keySql(value, helpers) : value.sql));
}
