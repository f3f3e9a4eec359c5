import { errorSql } from '../../engine/sql/literal-sql.js';
import { ArrayType, MapType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isOrderable } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { SqlArg } from '../definition.js';
import type { CallContext, Parameter, SqlContext } from '../definition.js';
import { mapTypeOf } from './item-types.js';
import { filterSql, hasNullSql } from './list-sql.js';

export function checkedMapType(keyType: DataType, value: Parameter, context: CallContext): MapType {
  if (isOrderable(keyType)) return new MapType(keyType, value.dataType, value.nullable);
  throw context.mismatch(
    'INVALID_MAP_KEY_TYPE',
    `a key cannot be or hold a map, as "${typeSql(keyType)}" does.`,
  );
}

/** The call's map from a list of keys and one of values. It fails as Spark does on a null or a repeated key. */
export function checkedMapSql(keyList: string, valueList: string, context: SqlContext): string {
  const { keyType } = mapTypeOf(context);
  return context.once([new SqlArg(keyList, new ArrayType(keyType))], (keys) => {
    const repeats = filterSql(keys, context, (key, place) => `list_position(${keys}, ${key}) < ${place}`);
    const repeated = errorSql(
      'DUPLICATED_MAP_KEY',
      `concat('The map key ', CAST(${repeats}[1] AS VARCHAR), ' occurs twice. Remove the duplicates first.')`,
    );
    const missing = errorSql(
      'NULL_MAP_KEY',
      "'A map key is null. Filter such entries out, or use coalesce.'",
    );
    return (
      `CASE WHEN ${hasNullSql(keys)} THEN ${missing} ` +
      `WHEN list_unique(${keys}) < len(${keys}) THEN ${repeated} ELSE map(${keys}, ${valueList}) END`
    );
  });
}
