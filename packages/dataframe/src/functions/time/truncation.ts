import { fromClockSql, clockSql, moveClockSql } from '../../engine/sql/time-sql.js';
import { DATE, TIMESTAMP } from '../../types/common-types.js';
import { date, text, timestamp } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { SqlArg, SqlContext } from '../definition.js';

/** Spark's spellings of each of DuckDB's units. */
type Units = Readonly<Record<string, readonly string[]>>;

const DATE_UNITS: Units = {
  year: ['YEAR', 'YYYY', 'YY'],
  quarter: ['QUARTER'],
  month: ['MONTH', 'MM', 'MON'],
  week: ['WEEK'],
};
const TIME_UNITS: Units = {
  ...DATE_UNITS,
  day: ['DAY', 'DD'],
  hour: ['HOUR'],
  minute: ['MINUTE'],
  second: ['SECOND'],
  millisecond: ['MILLISECOND'],
  microsecond: ['MICROSECOND'],
};

/** An unknown unit gives null. */
function byUnitSql(
  time: SqlArg,
  given: SqlArg,
  units: Units,
  context: SqlContext,
  sql: (time: SqlArg, unit: string) => string,
): string {
  if (given.constant !== undefined) {
    const unit = Object.keys(units).find((name) =>
      units[name].includes(String(given.constant).toUpperCase()),
    );
    return unit === undefined ? 'NULL' : sql(time, unit);
  }
  return context.once([time, given], (value, spelling) => {
    const cases = Object.entries(units).map(
      ([unit, spellings]) =>
        `WHEN upper(${spelling}) IN ('${spellings.join("', '")}') THEN ${sql(value, unit)}`,
    );
    return `CASE ${cases.join(' ')} END`;
  });
}

/** The first day of a date's `'year'`, `'quarter'`, `'month'` or `'week'`. */
export const trunc = scalar({
  name: 'trunc',
  args: [date, text],
  returns: DATE,
  nullable: true,
  sql: ([day, given], context) =>
    byUnitSql(day, given, DATE_UNITS, context, (value, unit) => `date_trunc('${unit}', ${value})`),
});

/** The start of a timestamp's `'year'`, `'day'`, `'hour'` and so on. The unit comes first. */
export const date_trunc = scalar({
  name: 'date_trunc',
  args: [text, timestamp],
  returns: TIMESTAMP,
  nullable: true,
  sql: ([given, time], context) =>
    byUnitSql(time, given, TIME_UNITS, context, (value, unit) => {
      const cut = (local: SqlArg | string): string => `date_trunc('${unit}', ${local})`;
      if (unit.endsWith('second')) return cut(value);
      return unit in DATE_UNITS
        ? fromClockSql(cut(clockSql(value, context)), context)
        : moveClockSql(value, cut, context);
    }),
});
