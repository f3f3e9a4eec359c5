import { storageOf } from '../../batch/storage.js';
import type { DataType, DecimalType } from '../../types/data-type.js';
import { BOOLEAN } from '../../types/common-types.js';
import { fieldSql, scalarTypeName } from '../sql/type-sql.js';
import { duckdb } from './bindings.js';
import type { LogicalType } from './bindings.js';

/** The same type as `duckType` writes in SQL. */
export function logicalType(type: DataType): LogicalType {
  const api = duckdb();
  if (type.kind === 'decimal') return api.create_decimal_type(type.precision, type.scale);
  if (type.kind === 'array') return api.create_list_type(logicalType(type.elementType));
  if (type.kind === 'map') return api.create_map_type(logicalType(type.keyType), logicalType(type.valueType));
  const storage = storageOf(type);
  if (storage.layout !== 'struct') return api.create_logical_type(api.Type[scalarTypeName(type)]);
  const fields = storage.fields.length === 0 ? [BOOLEAN] : storage.fields;
  return api.create_struct_type(
    fields.map(logicalType),
    fields.map((_, index) => fieldSql(index)),
  );
}

/** DuckDB stores a decimal in the narrowest integer that holds its digits. */
export function decimalBytes({ precision }: DecimalType): number {
  if (precision <= 4) return 2;
  if (precision <= 9) return 4;
  return precision <= 18 ? 8 : 16;
}

/** A string's header has its length, then the text itself if it is short, or else a prefix and a pointer. */
export const STRING_HEADER = { bytes: 16, words: 4, longestInline: 12, pointerOffset: 8 };

/** A list's entry is its offset and its length, 64 bits each. */
export const LIST_ENTRY = { bytes: 16, words: 4 };
