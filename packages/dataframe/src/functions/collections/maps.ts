import type { Expression } from '../../plan/expression.js';
import { anything, rest } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { CallContext, SqlArg } from '../definition.js';
import { commonTypeOf, inCommonType } from './item-types.js';
import { checkedMapSql, checkedMapType } from './map-building.js';
import { pairsOf } from './pairs.js';

function inKeyAndValueTypes(args: readonly Expression[], context: CallContext): Expression[] {
  const [givenKeys, givenValues] = pairsOf('map', args);
  const keys = inCommonType(givenKeys, context, 'CREATE_MAP_KEY_DIFF_TYPES');
  const values = inCommonType(givenValues, context, 'CREATE_MAP_VALUE_DIFF_TYPES');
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
    const value = { dataType: commonTypeOf(values, context), nullable: values.some((arg) => arg.nullable) };
    return checkedMapType(commonTypeOf(keys, context), value, context);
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
