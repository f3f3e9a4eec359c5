import { decimalText, unscaledFromText } from '../../batch/decimal.js';
import type { ColumnOrName } from '../../column/column.js';
import { errorSql, stringSql } from '../../engine/sql/literal-sql.js';
import { duckType } from '../../engine/sql/type-sql.js';
import { withoutKeywords } from '../../keyword-arguments.js';
import type { Loose } from '../../loose.js';
import type { Expression } from '../../plan/expression.js';
import { DOUBLE, LONG } from '../../types/common-types.js';
import {
  DayTimeIntervalType,
  DecimalType,
  MAX_DECIMAL_PRECISION,
  YearMonthIntervalType,
} from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isIntegral, isInterval } from '../../types/type-families.js';
import { ofDistinct } from './aggregate-args.js';
import { double, numeric } from '../arg-specs.js';
import { aggregate } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import { SqlArg } from '../definition.js';
import type { ArgSpec, SqlContext } from '../definition.js';

type Summing<Label extends string = string> = ColumnFunction<[column: ColumnOrName], Loose, 'number', Label>;

const summable: ArgSpec<ColumnOrName> = {
  ...numeric,
  expects: '"NUMERIC" or "ANSI INTERVAL"',
  accept: (arg, context) => (isInterval(arg.dataType) ? arg : numeric.accept(arg, context)),
};

function widened({ precision, scale }: DecimalType, moreDigits: number, moreScale: number): DecimalType {
  return new DecimalType(
    Math.min(precision + moreDigits, MAX_DECIMAL_PRECISION),
    Math.min(scale + moreScale, MAX_DECIMAL_PRECISION),
  );
}

function sumType([{ dataType }]: readonly Expression[]): DataType {
  if (dataType.kind === 'decimal') return widened(dataType, 10, 0);
  if (isInterval(dataType)) return dataType;
  return isIntegral(dataType) ? LONG : DOUBLE;
}

function sumSql(values: SqlArg, context: SqlContext, isTry: boolean): string {
  const { dataType, settings } = context;
  if (dataType.kind === 'double') return context.aggregate('sum', [`CAST(${values} AS DOUBLE)`]);
  // DuckDB adds in 128 bits, so an overflow shows only in the result.
  const total = context.aggregate('sum', [values]);
  const fitted = `TRY_CAST(${total} AS ${duckType(dataType)})`;
  if (isTry || (dataType.kind === 'decimal' && !settings.ansi)) return fitted;
  const overflow =
    settings.ansi || isInterval(dataType)
      ? errorSql(
          'ARITHMETIC_OVERFLOW',
          stringSql('The sum overflows its type. Use try_sum, or cast the values to double.'),
        )
      : `((${total} + ${2n ** 63n}) & ${2n ** 64n - 1n}) - ${2n ** 63n}`;
  return `CASE WHEN ${total} IS NOT NULL THEN coalesce(${fitted}, ${overflow}) END`;
}

function summing<Name extends string>(name: Name): Summing<Name> {
  return aggregate({
    name,
    args: [summable],
    returns: sumType,
    nullable: true,
    sql: ([values], context) => sumSql(values, context, name === 'try_sum'),
  });
}

/** The total of a group's values, nulls aside; null if there are none. Whole numbers give a bigint. */
export const sum = summing('sum');

/** Like `sum`, but null on overflow. */
export const try_sum = summing('try_sum');

/** The total of a group's different values, each counted once. */
export const sum_distinct = withoutKeywords<Summing>('sum_distinct', (column) => ofDistinct(sum(column)));
/** The total of a group's different values, each counted once. */
export const sumDistinct = sum_distinct;

function averageType([{ dataType }]: readonly Expression[]): DataType {
  if (dataType.kind === 'decimal') return widened(dataType, 4, 4);
  if (dataType.kind === 'daytime') return new DayTimeIntervalType();
  return dataType.kind === 'yearmonth' ? new YearMonthIntervalType() : DOUBLE;
}

function decimalMean(total: string, count: number, { precision, scale }: DecimalType): string | null {
  const unscaled = unscaledFromText(total, scale)!;
  const divisor = BigInt(count);
  const magnitude = (2n * (unscaled < 0n ? -unscaled : unscaled) + divisor) / (2n * divisor);
  return magnitude < 10n ** BigInt(precision)
    ? decimalText(unscaled < 0n ? -magnitude : magnitude, scale)
    : null;
}

function averageSql([values]: SqlArg[], context: SqlContext): string {
  const { dataType } = context;
  if (dataType.kind !== 'decimal') {
    const mean = context.aggregate('avg', [values]);
    return isInterval(dataType) ? `round(${mean})` : mean;
  }
  // DuckDB would divide in floating point.
  const total = new SqlArg(
    context.aggregate('sum', [values]),
    widened(values.dataType as DecimalType, MAX_DECIMAL_PRECISION, 0),
  );
  const args = [total, new SqlArg(context.aggregate('count', [values]), LONG)];
  return context.script({
    key: 'avg',
    args,
    returns: dataType,
    row: (all, count) => decimalMean(all, count, dataType),
  });
}

function averaging<Name extends string>(name: Name): Summing<Name> {
  return aggregate({ name, args: [summable], returns: averageType, nullable: true, sql: averageSql });
}

/** The average of a group's values, nulls aside. */
export const avg = averaging('avg');
/** The average of a group's values, nulls aside. */
export const mean = avg;
/** Like `avg`, but null on overflow, in ANSI mode too. */
export const try_avg = averaging('try_avg');
averaging('mean');

/** A group's values multiplied together, as a double. */
export const product = aggregate({
  name: 'product',
  args: [double],
  returns: DOUBLE,
  nullable: true,
  sql: 'product',
});
