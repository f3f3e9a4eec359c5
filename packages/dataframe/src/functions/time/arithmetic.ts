import type { ColumnOrName } from '../../column/column.js';
import { constantOf } from '../../analysis/constant.js';
import { bindSql } from '../../engine/sql/bind-sql.js';
import { attemptSql, message } from '../../engine/sql/failure-sql.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import {
  clockSql,
  fromClockSql,
  moveClockSql,
  plusDayTimeSql,
  plusMicrosSql,
} from '../../engine/sql/time-sql.js';
import { failureMode } from '../../analysis/cast-rules.js';
import { AnalysisException, IllegalArgumentException } from '../../errors.js';
import type { Expression } from '../../plan/expression.js';
import { MICROS_PER_DAY } from '../../time/calendar.js';
import { DATE, DOUBLE, INT, LONG, TIMESTAMP, TIMESTAMP_NTZ } from '../../types/common-types.js';
import { anyTimestamp, boolean, date, int, long, optional, text, timestamp } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import { SqlArg } from '../definition.js';
import type { ArgSpec, SqlContext } from '../definition.js';

type DateInput = ColumnOrName | Date;

/** A bigint is refused, and so is a column of strings outside ANSI mode. */
const dayCount: ArgSpec<ColumnOrName | number> = {
  ...int,
  expects: '("INT" or "SMALLINT" or "TINYINT")',
  accept: (arg, context) => {
    const { kind } = arg.dataType;
    if (kind !== 'string')
      return ['void', 'byte', 'short', 'integer'].includes(kind) ? int.accept(arg, context) : undefined;
    if (context.settings.ansi) return int.accept(arg, context);
    const digits = constantOf(arg);
    if (typeof digits !== 'string') return undefined;
    if (/^\s*[+-]?\d+\s*$/.test(digits)) return int.accept(arg, context);
    throw new AnalysisException(
      'SECOND_FUNCTION_ARGUMENT_NOT_INTEGER',
      `The days of ${context.name} must be an integer, not '${digits}'.`,
    );
  },
};

/** The date so many days later. */
export const date_add = scalar({
  name: 'date_add',
  aliases: ['dateadd'],
  args: [date, dayCount],
  returns: DATE,
  sql: ([start, days]) => `${start} + ${days}`,
  label: (args) => `date_add(${args.join(', ')})`,
});

/** Another name for `date_add`. */
export const dateadd = date_add;

/** The date so many days earlier. */
export const date_sub = scalar({
  name: 'date_sub',
  args: [date, dayCount],
  returns: DATE,
  sql: ([start, days]) => `${start} - ${days}`,
});

function daysBetween(name: string): ColumnFunction<[end: DateInput, start: DateInput], number> {
  return scalar({ name, args: [date, date], returns: INT, sql: ([end, start]) => `${end} - ${start}` });
}

/** The days from the second date to the first. */
export const datediff = daysBetween('datediff');
/** Another name for `datediff`. */
export const date_diff = daysBetween('date_diff');

/** The date so many months later. A day that the month lacks becomes its last. */
export const add_months = scalar({
  name: 'add_months',
  args: [date, int],
  returns: DATE,
  sql: ([start, months]) => `${start} + to_months(${months})`,
});

/** The date on which a date's month ends. */
export const last_day = scalar({ name: 'last_day', args: [date], returns: DATE, sql: 'last_day' });

const WEEKDAYS = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'];

/** The first later date that falls on a weekday, such as `'Mo'`, `'Mon'` or `'Monday'`. */
export const next_day = scalar({
  name: 'next_day',
  args: [date, text],
  returns: DATE,
  nullable: true,
  sql: (args, context) => {
    const sql = (start: SqlArg, name: SqlArg): string => {
      const cases = WEEKDAYS.map(
        (day, index) =>
          `WHEN upper(${name}) IN ('${day.slice(0, 2)}', '${day.slice(0, 3)}', '${day}') THEN ${index}`,
      );
      return `${start} + CAST((CASE ${cases.join(' ')} END + 7 - isodow(${start})) % 7 + 1 AS INTEGER)`;
    };
    const error = (_: SqlArg, name: SqlArg): string =>
      errorSql('ILLEGAL_DAY_OF_WEEK', message`'${name}' is not a day of the week. Give one such as 'Mon'.`);
    return attemptSql({ args, sql, error }, failureMode(context.settings), context);
  },
});

function withClocks(
  times: readonly SqlArg[],
  context: SqlContext,
  body: (one: SqlArg, other: SqlArg) => string,
): string {
  const [first, second] = times.map((time) => clockSql(time, context));
  return bindSql(first, TIMESTAMP_NTZ, context, (one) =>
    bindSql(second, TIMESTAMP_NTZ, context, (other) => body(one, other)),
  );
}

const monthNumberSql = (time: SqlArg): string => `(year(${time}) * 12 + month(${time}))`;

/** The microseconds since the month began. */
const inMonthSql = (time: SqlArg): string => `(epoch_us(${time}) - epoch_us(date_trunc('month', ${time})))`;

/** The months from the second time to the first: whole for the same day of the month, else counting 31 days to one. */
export const months_between = scalar({
  name: 'months_between',
  keywords: ['date1', 'date2', 'roundOff'],
  args: [timestamp, timestamp, optional(boolean, true)],
  returns: DOUBLE,
  sql: ([first, second, roundOff], context) => {
    const exact = context.once([first, second], (...times) =>
      withClocks(times, context, (end, start) => {
        const [endSeconds, startSeconds] = [end, start].map((local, index) => {
          const midnight = fromClockSql(`date_trunc('day', ${local})`, context, TIMESTAMP);
          return `(day(${local}) * 86400 + (epoch_us(${times[index]}) - epoch_us(${midnight})) // 1000000)`;
        });
        const isLast = (time: SqlArg): string => `CAST(${time} AS DATE) = last_day(${time})`;
        return `${monthNumberSql(end)} - ${monthNumberSql(start)} + CASE WHEN day(${end}) = day(${start})
          OR (${isLast(end)} AND ${isLast(start)}) THEN 0 ELSE (${endSeconds} - ${startSeconds}) / 2678400 END`;
      }),
    );
    return context.once(
      [new SqlArg(exact, DOUBLE), roundOff],
      (months, rounds) =>
        `CASE ${rounds} WHEN true THEN floor(${months} * 1e8 + 0.5) / 1e8 WHEN false THEN ${months} END`,
    );
  },
});

const MONTHS_IN = new Map([
  ['YEAR', 12],
  ['QUARTER', 3],
  ['MONTH', 1],
]);
const MICROS_IN = new Map([
  ['WEEK', 7n * MICROS_PER_DAY],
  ['DAY', MICROS_PER_DAY],
  ['DAYOFYEAR', MICROS_PER_DAY],
  ['HOUR', 3_600_000_000n],
  ['MINUTE', 60_000_000n],
  ['SECOND', 1_000_000n],
  ['MILLISECOND', 1000n],
  ['MICROSECOND', 1n],
]);

function checkUnit(args: readonly Expression[]): readonly Expression[] {
  const unit = String(constantOf(args[0]));
  if (MONTHS_IN.has(unit.toUpperCase()) || MICROS_IN.has(unit.toUpperCase())) return args;
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE.DATETIME_UNIT',
    `'${unit}' is not a unit of time. Use one of ${[...MONTHS_IN.keys(), ...MICROS_IN.keys()].join(', ')}.`,
  );
}

/** Adds so many units, from `'MICROSECOND'` to `'YEAR'`: `timestamp_add('HOUR', F.lit(2), 'time')`. */
export const timestamp_add = scalar({
  name: 'timestampadd',
  aliases: ['timestamp_add'],
  args: [text, long, anyTimestamp],
  unify: checkUnit,
  returns: ([, , time]) => time.dataType,
  sql: ([unit, quantity, time], context) => {
    const name = String(unit.constant).toUpperCase();
    const micros = MICROS_IN.get(name);
    if (micros === undefined)
      return moveClockSql(
        time,
        (local) => `${local} + to_months(CAST(${quantity} * ${MONTHS_IN.get(name)} AS INTEGER))`,
        context,
      );
    const span = new SqlArg(`(${quantity} * ${micros})`, LONG);
    return micros < MICROS_PER_DAY ? plusMicrosSql(time, span) : plusDayTimeSql(time, span, context);
  },
  label: (args) => `timestampadd(${args.join(', ')})`,
});

/** The whole units from the first time to the second, by the session's clocks. */
export const timestamp_diff = scalar({
  name: 'timestampdiff',
  aliases: ['timestamp_diff', 'timediff'],
  args: [text, timestamp, timestamp],
  unify: checkUnit,
  returns: LONG,
  sql: ([unit, ...times], context) =>
    withClocks(times, context, (start, end) => {
      const name = String(unit.constant).toUpperCase();
      const micros = MICROS_IN.get(name);
      if (micros !== undefined) return `(epoch_us(${end}) - epoch_us(${start})) // ${micros}`;
      // With months of 32 days, the difference holds just the whole months.
      const packed = (time: SqlArg): string =>
        `(${monthNumberSql(time)} * ${32n * MICROS_PER_DAY} + ${inMonthSql(time)})`;
      return `(${packed(end)} - ${packed(start)}) // ${32n * MICROS_PER_DAY * BigInt(MONTHS_IN.get(name)!)}`;
    }),
  label: (args) => `timestampdiff(${args.join(', ')})`,
});
