import { widerType } from '../analysis/coercion.js';
import type { Expression } from '../plan/expression.js';
import { DOUBLE } from '../types/common-types.js';
import type { ArrayType, DataType, MapType } from '../types/data-type.js';
import { isIntegral } from '../types/type-families.js';
import { anything, array, double, int, map, numeric } from './arg-specs.js';
import { scalar } from './define.js';
import type { CallContext } from './definition.js';

function inWiderType([left, right]: readonly Expression[], context: CallContext): Expression[] {
  const type = widerType(left.dataType, right.dataType)!;
  return [context.coerce(left, type), context.coerce(right, type)];
}

const BITS: Partial<Record<DataType['kind'], number>> = { byte: 8, short: 16, integer: 32, long: 64 };

for (const name of ['+', '-', '*']) {
  scalar({
    name,
    args: [numeric, numeric],
    unify: inWiderType,
    returns: ([left]) => left.dataType,
    sql: ([left, right], { dataType }) => {
      if (!isIntegral(dataType)) return `(${left} ${name} ${right})`;
      const half = 1n << BigInt(BITS[dataType.kind]! - 1);
      return `(((CAST(${left} AS HUGEINT) ${name} ${right} + ${half}) & ${2n * half - 1n}) - ${half})`;
    },
    label: ([left, right]) => `(${left} ${name} ${right})`,
  });
}

scalar({
  name: '/',
  args: [double, double],
  returns: DOUBLE,
  nullable: true,
  sql: ([left, right], { once }) => once([right], (divisor) => `(${left} / nullif(${divisor}, 0))`),
  label: ([left, right]) => `(${left} / ${right})`,
});

scalar({
  name: '%',
  args: [numeric, numeric],
  unify: inWiderType,
  returns: ([left]) => left.dataType,
  nullable: true,
  sql: ([left, right], { once }) => once([right], (divisor) => `(${left} % nullif(${divisor}, 0))`),
  label: ([left, right]) => `(${left} % ${right})`,
});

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
