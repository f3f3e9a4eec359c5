import type { SqlArg } from './definition.js';

/** Null if any of the arguments is. Many of DuckDB's functions pass over a null where Spark's give one. */
export function unlessNull(args: readonly SqlArg[], sql: string): string {
  const tests = args.filter((arg) => arg.nullable).map((arg) => `${arg} IS NOT NULL`);
  return tests.length === 0 ? sql : `CASE WHEN ${tests.join(' AND ')} THEN ${sql} END`;
}
