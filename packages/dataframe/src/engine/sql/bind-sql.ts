import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import type { DataType } from '../../types/data-type.js';

/** Computes a costly value once for a body that reads it many times. `once` does so only for long SQL. */
export function bindSql(
  sql: string,
  type: DataType,
  { variable }: Pick<SqlContext, 'variable'>,
  body: (value: SqlArg) => string,
): string {
  const value = variable(type);
  return /^\w+$/.test(sql)
    ? body(new SqlArg(sql, type))
    : `list_transform([${sql}], lambda ${value}: ${body(value)})[1]`;
}
