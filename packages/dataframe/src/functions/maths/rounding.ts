import { columnName } from '../../analysis/column-name.js';
import { constantOf } from '../../analysis/constant.js';
import type { ColumnOrName } from '../../column/column.js';
import { saturateSql } from '../../engine/sql/cast-number-sql.js';
import { roundSql } from '../../engine/sql/rounding-sql.js';
import type { Rounding } from '../../engine/sql/rounding-sql.js';
import type { Loose } from '../../loose.js';
import type { Expression } from '../../plan/expression.js';
import { DOUBLE, LONG } from '../../types/common-types.js';
import { DecimalType, MAX_DECIMAL_PRECISION } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { asDecimal, wholeDigits } from '../../types/number-ranges.js';
import { isIntegral } from '../../types/type-families.js';
import { doubleOrInterval, int, long, numeric, optional } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import { SqlArg } from '../definition.js';
import type { CallContext } from '../definition.js';

type Rounder = ColumnFunction<
  [ColumnOrName | number, (ColumnOrName | number)?] | KeywordInputs<'col' | 'scale'>,
  Loose,
  'number'
>;

function roundedType([value, given]: readonly Expression[], context: CallContext): DataType {
  const scale = constantOf(given);
  if (scale === undefined)
    throw context.mismatch(
      'NON_FOLDABLE_INPUT',
      `the scale must be a constant, but it is "${columnName(given)}".`,
    );
  const type = value.dataType;
  if (type.kind !== 'decimal') return type;
  const kept = Math.max(0, Math.min(type.scale, Number(scale)));
  const whole = Math.max(wholeDigits(type), -Number(scale)) + 1;
  return new DecimalType(Math.min(whole + kept, MAX_DECIMAL_PRECISION), kept);
}

function toNearest(name: string, rounding: Rounding): Rounder {
  return scalar({
    name,
    keywords: ['col', 'scale'],
    args: [numeric, optional(int, 0)],
    returns: roundedType,
    nullable: true,
    sql: ([value, scale], context) =>
      scale.constant === null ? 'NULL' : roundSql(value, Number(scale.constant), rounding, context),
  });
}

/** Rounds to `scale` decimals, halves away from zero: `round(2.5)` is 3, and `round(1250, -2)` 1300. */
export const round = toNearest('round', 'half up');

/** Rounds to `scale` decimals, halves to the even neighbour: `bround(2.5)` is 2. */
export const bround = toNearest('bround', 'half even');

function toWhole(name: string, rounding: 'ceiling' | 'floor', plainLabel: string): Rounder {
  return scalar({
    name,
    keywords: ['col', 'scale'],
    args: [numeric, optional(int)],
    unify: ([value, scale], context) => {
      if (scale) return [context.coerce(value, asDecimal(value.dataType)), scale];
      return [value.dataType.kind === 'float' ? context.coerce(value, DOUBLE) : value];
    },
    returns: (args, context) => {
      const type = args[0].dataType;
      if (args.length > 1) return roundedType(args, context);
      if (type.kind !== 'decimal') return LONG;
      return type.scale === 0 ? type : new DecimalType(wholeDigits(type) + 1, 0);
    },
    nullable: true,
    sql: ([value, scale], context) => {
      if (scale) return roundSql(value, Number(scale.constant), rounding, context);
      if (isIntegral(value.dataType)) return value.sql;
      const whole = `${rounding}(${value})`;
      return value.dataType.kind === 'decimal'
        ? whole
        : saturateSql(new SqlArg(whole, DOUBLE), LONG, context);
    },
    label: (args) => `${args.length > 1 ? name : plainLabel}(${args.join(', ')})`,
  });
}

/** Rounds up to a bigint, or with a `scale` to a decimal. */
export const ceil = toWhole('ceil', 'ceiling', 'CEIL');
/** Another name for `ceil`. */
export const ceiling = toWhole('ceiling', 'ceiling', 'ceiling');

/** Rounds down to a bigint, or with a `scale` to a decimal. */
export const floor = toWhole('floor', 'floor', 'FLOOR');

/** Which of `count` equal buckets from `min` to `max` holds a value, from 1. Outside them it is 0 or `count + 1`. */
export const width_bucket = scalar({
  name: 'width_bucket',
  args: [doubleOrInterval, doubleOrInterval, doubleOrInterval, long],
  unify: (args, context) => {
    if (args.slice(1, 3).every(({ dataType }) => dataType.kind === args[0].dataType.kind)) return args;
    throw context.mismatch('DATA_DIFF_TYPES', 'the value and its bounds must have one type.');
  },
  returns: LONG,
  nullable: true,
  sql: (args, { once }) =>
    once(args, (...values) => {
      const [value, min, max, count] = values.map((arg) => `CAST(${arg} AS DOUBLE)`);
      const direction = `sign(${max} - ${min})`;
      return `CASE WHEN ${count} > 0 AND ${values[3]} < ${2n ** 63n - 1n} AND NOT isnan(${value})
        AND isfinite(${min}) AND isfinite(${max}) AND ${min} <> ${max} THEN
          CASE WHEN ${value} * ${direction} < ${min} * ${direction} THEN 0
            WHEN ${value} * ${direction} >= ${max} * ${direction} THEN ${values[3]} + 1
            ELSE CAST(trunc(${count} * (${value} - ${min}) / (${max} - ${min})) AS BIGINT) + 1 END END`;
    }),
});
