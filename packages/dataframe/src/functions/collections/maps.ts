import { commonTypeOf } from '../../analysis/coercion.js';
import { message } from '../../engine/sql/failure-sql.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import { structSql } from '../../engine/sql/type-sql.js';
import type { Expression } from '../../plan/expression.js';
import { BOOLEAN, INT, mapEntryType, STRING } from '../../types/common-types.js';
import { ArrayType, MapType } from '../../types/data-type.js';
import type { DataType, StructType } from '../../types/data-type.js';
import { anything, array, map as anyMap, ofType, optional, rest, string, value } from '../arg-specs.js';
import { scalar } from '../define.js';
import { SqlArg } from '../definition.js';
import type { CallContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { splitSql } from '../text/regex-sql.js';
import { holdsNull, inSharedType, itemOf, mapAndKey, mapTypeOf, refuseNullType } from './item-types.js';
import { bindSql, hasNullSql, keyAndValue, memberSql, transformSql } from './list-sql.js';
import { checkedMapSql, checkedMapType } from './map-building.js';
import { pairsOf } from './pairs.js';

function inKeyAndValueTypes(args: readonly Expression[], context: CallContext): Expression[] {
  const [givenKeys, givenValues] = pairsOf('map', args);
  const keys = inSharedType(givenKeys, context, 'CREATE_MAP_KEY_DIFF_TYPES');
  const values = inSharedType(givenValues, context, 'CREATE_MAP_VALUE_DIFF_TYPES');
  return keys.flatMap((key, index) => [key, values[index]]);
}

function areDistinctConstants(keys: readonly SqlArg[]): boolean {
  const constants = keys.flatMap(({ constant }) =>
    constant === undefined || constant === null ? [] : `${constant}`,
  );
  return new Set(constants).size === keys.length;
}

/** A map from keys and values in turn: `create_map(F.lit('a'), 'x', F.lit('b'), 'y')`. */
export const create_map = scalar({
  name: 'map',
  args: [rest(anything)],
  unify: inKeyAndValueTypes,
  returns: (args, context) => {
    const [keys, values] = pairsOf('map', args);
    const held = { dataType: commonTypeOf(values, context), nullable: values.some((arg) => arg.nullable) };
    return checkedMapType(commonTypeOf(keys, context), held, context);
  },
  nullable: false,
  sql: (args, context) => {
    const [keys, values] = pairsOf('map', args);
    const [keyList, valueList] = [keys, values].map((list) => `[${list.join(', ')}]`);
    return areDistinctConstants(keys)
      ? `map(${keyList}, ${valueList})`
      : checkedMapSql(keyList, valueList, context);
  },
});

/** Scala's name for `create_map`. */
export const map = create_map;

/** A map from an array of keys and one of values. */
export const map_from_arrays = scalar({
  name: 'map_from_arrays',
  args: [array, array],
  returns: ([keys, values], context) => checkedMapType(itemOf(keys).dataType, itemOf(values), context),
  sql: (args, context) =>
    context.once(args, (keys, values) => {
      const [keyCount, valueCount] = [keys, values].map((list) => new SqlArg(`len(${list})`, INT));
      const failure = errorSql(
        'MAP_KEY_VALUE_DIFF_SIZES',
        message`A map cannot have ${keyCount} keys and ${valueCount} values. Give as many of each.`,
      );
      const made = checkedMapSql(`${keys}`, `${values}`, context);
      return `CASE WHEN ${keyCount} = ${valueCount} THEN ${made} WHEN ${keyCount} <> ${valueCount} THEN ${failure} END`;
    }),
});

function holdsPairs(type: DataType): boolean {
  return type.kind === 'array' && type.elementType.kind === 'struct' && type.elementType.fields.length === 2;
}

/** A map from an array of structs of a key and a value. */
export const map_from_entries = scalar({
  name: 'map_from_entries',
  args: [ofType('"ARRAY" of pair "STRUCT"', holdsPairs)],
  returns: ([entries], context) => {
    const [key, held] = (itemOf(entries).dataType as StructType).fields;
    return checkedMapType(key.dataType, held, context);
  },
  nullable: ([entries]) => entries.nullable || holdsNull(entries),
  sql: (args, context) =>
    context.once(args, (entries) => {
      const [keys, values] = [0, 1].map((at) =>
        transformSql(entries, context, (entry) => memberSql(entry, at)),
      );
      return `CASE WHEN NOT ${hasNullSql(entries)} THEN ${checkedMapSql(keys, values, context)} END`;
    }),
});

/** The entries of all the maps. A key may be in only one. */
export const map_concat = scalar({
  name: 'map_concat',
  args: [rest(anything)],
  unify: (args, context) => {
    if (args.every((arg) => arg.dataType.kind === 'map'))
      return inSharedType(args, context, 'DATA_DIFF_TYPES');
    throw context.mismatch('MAP_CONCAT_DIFF_TYPES', 'every argument must be a map.');
  },
  returns: (args, context) => (args.length > 0 ? commonTypeOf(args, context) : new MapType(STRING, STRING)),
  sql: (args, context) =>
    context.once(args, (...maps) => {
      const all = (part: string): string => `(${maps.map((entries) => `${part}(${entries})`).join(' || ')})`;
      return maps.length === 0 ? 'map()' : checkedMapSql(all('map_keys'), all('map_values'), context);
    }),
});

/** A map from text such as `a:1,b:2`. The delimiters are regular expressions, given as columns. */
export const str_to_map = scalar({
  name: 'str_to_map',
  keywords: ['text', 'pairDelim', 'keyValueDelim'],
  args: [string, optional(string, ','), optional(string, ':')],
  returns: new MapType(STRING, STRING),
  sql: ([whole, pairDelimiter, given], context) =>
    context.once([given], (keyDelimiter) => {
      const [noLimit, two] = [-1, 2].map((limit) => new SqlArg(`${limit}`, INT, false, limit));
      const texts = new SqlArg(splitSql([whole, pairDelimiter, noLimit], context), new ArrayType(STRING));
      const split = transformSql(texts, context, (pair) => splitSql([pair, keyDelimiter, two], context));
      const made = bindSql(split, new ArrayType(texts.dataType), context, (pairs) => {
        const [keys, values] = [1, 2].map((place) =>
          transformSql(pairs, context, (pair) => `${pair}[${place}]`),
        );
        return checkedMapSql(keys, values, context);
      });
      return unlessNull([keyDelimiter], made);
    }),
});

/** An array of a map's keys, in the order of `map_values`. */
export const map_keys = scalar({
  name: 'map_keys',
  args: [anyMap],
  returns: ([entries]) => new ArrayType(mapTypeOf(entries).keyType),
  sql: 'map_keys',
});

/** An array of a map's values, in the order of `map_keys`. */
export const map_values = scalar({
  name: 'map_values',
  args: [anyMap],
  returns: ([entries]) => new ArrayType(mapTypeOf(entries).valueType),
  sql: 'map_values',
});

/** An array of structs with the fields `key` and `value`. */
export const map_entries = scalar({
  name: 'map_entries',
  args: [anyMap],
  returns: ([entries]) => new ArrayType(mapEntryType(mapTypeOf(entries)), false),
  sql: ([entries], context) =>
    transformSql(`map_entries(${entries})`, context, (entry) => structSql(keyAndValue(entry, entries))),
});

/** Whether a map has an entry for the key, even one whose value is null. */
export const map_contains_key = scalar({
  name: 'map_contains_key',
  args: [anyMap, value(anything)],
  unify: (args, context) => {
    refuseNullType(args, context);
    return mapAndKey(args, context);
  },
  returns: BOOLEAN,
  nullable: true,
  sql: ([entries, key]) => `list_contains(map_keys(${entries}), ${key})`,
});
