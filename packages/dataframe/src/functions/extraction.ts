// Reading one item of an array, or one value of a map.
import type { ArrayType, MapType } from '../types/data-type.js';
import { anything, array, int, map } from './arg-specs.js';
import { scalar } from './define.js';

scalar({
  name: '[index]',
  args: [array, int],
  returns: ([items]) => (items.dataType as ArrayType).elementType,
  nullable: true,
  // DuckDB counts from 1, and from the end for a negative index; 0 gives null.
  sql: ([items, index]) => `list_extract(${items}, greatest(CAST(${index} AS BIGINT) + 1, 0))`,
  label: ([items, index]) => `${items}[${index}]`,
});

scalar({
  name: '[key]',
  args: [map, anything],
  unify: ([entries, key], context) => [entries, context.coerce(key, (entries.dataType as MapType).keyType)],
  returns: ([entries]) => (entries.dataType as MapType).valueType,
  nullable: true,
  sql: 'map_extract_value',
  label: ([entries, key]) => `${entries}[${key}]`,
});
