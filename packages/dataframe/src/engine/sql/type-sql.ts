import { storageOf } from '../../batch/storage.js';
import type { DataType } from '../../types/data-type.js';

// A timestamp is its instant in UTC, and an interval a count, so DuckDB's own time zone never matters.
const SCALAR_TYPES = {
  void: 'INTEGER',
  boolean: 'BOOLEAN',
  byte: 'TINYINT',
  short: 'SMALLINT',
  integer: 'INTEGER',
  long: 'BIGINT',
  float: 'FLOAT',
  double: 'DOUBLE',
  string: 'VARCHAR',
  binary: 'BLOB',
  date: 'DATE',
  timestamp: 'TIMESTAMP',
  timestamp_ntz: 'TIMESTAMP',
  daytime: 'BIGINT',
  yearmonth: 'INTEGER',
} as const;

export type ScalarTypeName = (typeof SCALAR_TYPES)[keyof typeof SCALAR_TYPES];

export function scalarTypeName(type: DataType): ScalarTypeName {
  return SCALAR_TYPES[type.kind as keyof typeof SCALAR_TYPES];
}

/** Fields go by position, so users' names never reach DuckDB, which would fold their case and refuse repeats. */
export function fieldSql(index: number): string {
  return `f${index}`;
}

/** A struct of these values. DuckDB has no empty struct, so that has one field that nothing reads. */
export function structSql(values: readonly unknown[]): string {
  if (values.length === 0) return `{${fieldSql(0)}: CAST(NULL AS BOOLEAN)}`;
  return `{${values.map((value, index) => `${fieldSql(index)}: ${value}`).join(', ')}}`;
}

/** The DuckDB type that holds a Spark type. */
export function duckType(type: DataType): string {
  if (type.kind === 'decimal') return `DECIMAL(${type.precision}, ${type.scale})`;
  if (type.kind === 'array') return `${duckType(type.elementType)}[]`;
  if (type.kind === 'map') return `MAP(${duckType(type.keyType)}, ${duckType(type.valueType)})`;
  const storage = storageOf(type);
  if (storage.layout !== 'struct') return scalarTypeName(type);
  const fields = storage.fields.length === 0 ? ['BOOLEAN'] : storage.fields.map(duckType);
  return `STRUCT(${fields.map((field, index) => `${fieldSql(index)} ${field}`).join(', ')})`;
}
