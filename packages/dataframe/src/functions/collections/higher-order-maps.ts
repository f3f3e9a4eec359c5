import { widerType } from '../../analysis/coercion.js';
import { AnalysisException } from '../../errors.js';
import type { Expression, Settings } from '../../plan/expression.js';
import { ArrayType, MapType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { typeSql } from '../../types/type-text.js';
import { map } from '../arg-specs.js';
import { scalar } from '../define.js';
import { SqlArg } from '../definition.js';
import type { Parameter, SqlContext } from '../definition.js';
import { mapTypeOf, withKeyType } from './item-types.js';
import { applied, condition, entryParameters, lambda, orNull } from './lambda-specs.js';
import type { ThreeColumns, TwoColumns } from './lambda-specs.js';
import { bindSql, filterSql, keyAndValue, transformSql } from './list-sql.js';
import { checkedMapSql, checkedMapType } from './map-building.js';
import { distinctSql } from './set-sql.js';

const ofEntry = lambda<TwoColumns>(2, ([entries]) => [entryParameters(entries)]);

function mapIsNullable([entries]: readonly Expression[]): boolean {
  return entries.nullable;
}

function resultsSql(entries: SqlArg, body: SqlArg, context: SqlContext): string {
  return transformSql(`map_entries(${entries})`, context, (entry) =>
    applied(body, ...keyAndValue(entry, entries)),
  );
}

function withResultsAsValues(args: readonly Expression[]): MapType {
  const body = args.at(-1)!;
  return new MapType(mapTypeOf(args[0]).keyType, body.dataType, body.nullable);
}

/** The entries for which a function of the key and the value is true. */
export const map_filter = scalar({
  name: 'map_filter',
  args: [map, condition(ofEntry)],
  returns: ([entries]) => entries.dataType,
  nullable: mapIsNullable,
  sql: ([entries, body], context) => {
    const isKept = (entry: SqlArg): SqlArg => applied(body, ...keyAndValue(entry, entries));
    return `map_from_entries(${filterSql(`map_entries(${entries})`, context, isKept)})`;
  },
});

/** Each key changed by a function of the key and the value. */
export const transform_keys = scalar({
  name: 'transform_keys',
  args: [map, ofEntry],
  returns: ([entries, body], context) => checkedMapType(body.dataType, entryParameters(entries)[1], context),
  nullable: mapIsNullable,
  sql: ([given, body], context) =>
    context.once([given], (entries) =>
      checkedMapSql(resultsSql(entries, body, context), `map_values(${entries})`, context),
    ),
});

/** Each value changed by a function of the key and the value. */
export const transform_values = scalar({
  name: 'transform_values',
  args: [map, ofEntry],
  returns: withResultsAsValues,
  nullable: mapIsNullable,
  sql: ([given, body], context) =>
    context.once([given], (entries) => `map(map_keys(${entries}), ${resultsSql(entries, body, context)})`),
});

function sharedKeyType(maps: readonly Expression[], settings: Settings): DataType {
  const [left, right] = maps.map((entries) => entryParameters(entries)[0].dataType);
  const type = widerType(left, right, settings);
  if (type) return type;
  throw new AnalysisException(
    'DATATYPE_MISMATCH.MAP_ZIP_WITH_DIFF_TYPES',
    `map_zip_with needs keys of one type, but has "${typeSql(left)}" and "${typeSql(right)}". Cast one map.`,
  );
}

function zipParameters(maps: readonly Expression[], settings: Settings): Parameter[][] {
  const key = { dataType: sharedKeyType(maps, settings), nullable: false };
  return [[key, ...maps.map((entries) => orNull(entryParameters(entries)[1]))]];
}

/** Two maps merged by a function of each key and its two values, of which one may be null. */
export const map_zip_with = scalar({
  name: 'map_zip_with',
  args: [map, map, lambda<ThreeColumns>(3, zipParameters)],
  unify: ([left, right, body], context) => {
    const keyType = sharedKeyType([left, right], context.settings);
    return [withKeyType(left, keyType, context), withKeyType(right, keyType, context), body];
  },
  returns: withResultsAsValues,
  nullable: ([left, right]) => left.nullable || right.nullable,
  sql: ([first, second, body], context) =>
    context.once([first, second], (...maps) => {
      const keyList = new ArrayType(mapTypeOf(first).keyType);
      const allKeys = maps.map((entries) => `map_keys(${entries})`).join(' || ');
      const distinctKeys = bindSql(allKeys, keyList, context, (keys) => distinctSql(keys, context));
      const merged = (key: SqlArg): SqlArg => {
        const values = maps.map(
          (entries) => new SqlArg(`map_extract_value(${entries}, ${key})`, mapTypeOf(entries).valueType),
        );
        return applied(body, key, ...values);
      };
      return bindSql(
        distinctKeys,
        keyList,
        context,
        (keys) => `map(${keys}, ${transformSql(keys, context, merged)})`,
      );
    }),
});
