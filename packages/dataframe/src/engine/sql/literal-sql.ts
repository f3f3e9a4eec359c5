import type { LiteralValue } from '../../plan/expression.js';
import type { DataType } from '../../types/data-type.js';
import { duckType } from './type-sql.js';

/** The one way that text gets into SQL. A NUL would end the statement, so it is spelt out. */
export function stringSql(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes('\0') ? `concat(${quoted.replaceAll('\0', "', chr(0), '")})` : quoted;
}

export function literalSql(value: LiteralValue, type: DataType): string {
  if (value === null) return `CAST(NULL AS ${duckType(type)})`;
  if (value instanceof Uint8Array) return `unhex('${Buffer.from(value).toString('hex')}')`;
  switch (type.kind) {
    case 'date':
      return `(DATE '1970-01-01' + CAST(${Number(value)} AS INTEGER))`;
    case 'timestamp':
    case 'timestamp_ntz':
      return `make_timestamp(CAST(${BigInt(value)} AS BIGINT))`;
    default:
      return `CAST(${stringSql(Object.is(value, -0) ? '-0.0' : String(value))} AS ${duckType(type)})`;
  }
}

/** SQL that fails the query with one of Spark's error conditions. `message` is SQL for a string. */
export function errorSql(code: string, message: string): string {
  return `error(concat(${stringSql(`[${code}] `)}, ${message}))`;
}
