// Dates, timestamps and intervals from their fields.
import { failureMode } from '../../analysis/cast-rules.js';
import type { Operand } from '../../column/column.js';
import { checkedIntervalSql } from '../../engine/sql/arithmetic-sql.js';
import { unscaledSql } from '../../engine/sql/decimal-sql.js';
import { attemptSql, message } from '../../engine/sql/failure-sql.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import { plusMicrosSql, toInstantSql } from '../../engine/sql/time-sql.js';
import { AnalysisException } from '../../errors.js';
import { DAY_TIME_UNITS } from '../../time/calendar.js';
import { DATE, TIMESTAMP, TIMESTAMP_NTZ } from '../../types/common-types.js';
import { DayTimeIntervalType, YearMonthIntervalType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { date, int, operand, optional, rest, string } from '../arg-specs.js';
import { scalar, shorthand } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import type { SqlArg } from '../definition.js';
import { optionalCount, optionalSeconds, seconds, totalMicrosSql, zeroByDefault } from './interval-fields.js';

const OUT_OF_BOUNDS = 'DATETIME_FIELD_OUT_OF_BOUNDS.WITH_SUGGESTION';
const TIMESTAMP_FIELDS = ['years', 'months', 'days', 'hours', 'mins', 'secs', 'timezone'] as const;

type TimestampMaker = ColumnFunction<
  [Operand, ...Operand[]] | KeywordInputs<(typeof TIMESTAMP_FIELDS)[number]>,
  Date
>;

/** The years that a date and a timestamp can hold. */
const MOST_YEARS = { date: 5_000_000, timestamp: 290_000 };

function dateSql([year, month, day]: readonly SqlArg[], mostYears: number): string {
  return `CASE WHEN ${year} BETWEEN ${-mostYears} AND ${mostYears} AND ${month} BETWEEN 1 AND 12 AND ${day} >= 1 THEN
    CASE WHEN ${day} <= day(last_day(make_date(${year}, ${month}, 1)))
      THEN make_date(${year}, ${month}, ${day}) END END`;
}

/** The date, or null if there is none such. In ANSI mode that is an error. */
export const make_date = scalar({
  name: 'make_date',
  args: [int, int, int],
  returns: DATE,
  nullable: (args, { settings }) => !settings.ansi || args.some((arg) => arg.nullable),
  sql: (args, context) => {
    const sql = (...fields: SqlArg[]): string => dateSql(fields, MOST_YEARS.date);
    const error = (year: SqlArg, month: SqlArg, day: SqlArg): string =>
      errorSql(
        OUT_OF_BOUNDS,
        message`There is no date ${year}-${month}-${day}. Turn ANSI mode off to get null.`,
      );
    return attemptSql({ args, sql, error }, failureMode(context.settings), context);
  },
});

/** Second 60 is the start of the next minute. */
function clockTimeSql(...fields: SqlArg[]): string {
  const [hour, minute, second] = fields.slice(3);
  const micros = `(${hour} * ${DAY_TIME_UNITS[1]} + CAST(${minute} AS BIGINT) * ${DAY_TIME_UNITS[2]}
    + CAST(${unscaledSql(second)} AS BIGINT))`;
  return `CASE WHEN ${hour} BETWEEN 0 AND 23 AND ${minute} BETWEEN 0 AND 59 AND ${second} BETWEEN 0 AND 60
    THEN ${plusMicrosSql(`CAST(${dateSql(fields, MOST_YEARS.timestamp)} AS TIMESTAMP)`, micros)} END`;
}

function clockTimeError(...[year, month, day, hour, minute, second]: SqlArg[]): string {
  const problem = message`There is no time ${year}-${month}-${day} ${hour}:${minute}:${second}.`;
  const text = `${problem} || ' Use try_make_timestamp to get null.'`;
  return `CASE WHEN floor(${second}) = 60 AND ${second} > 60 THEN ${errorSql('INVALID_FRACTION_OF_SECOND', text)}
    ELSE ${errorSql(OUT_OF_BOUNDS, text)} END`;
}

function timestampMaker(name: string, type: DataType): TimestampMaker {
  const isTry = name.startsWith('try_');
  const fields = [int, int, int, int, int, seconds];
  scalar({
    name: `[${name}]`,
    args: type.kind === 'timestamp' ? [...fields, optional(string)] : fields,
    returns: type,
    nullable: (args, { settings }) => isTry || !settings.ansi || args.some((arg) => arg.nullable),
    sql: (args, context) => {
      const attempt = { args: args.slice(0, fields.length), sql: clockTimeSql, error: clockTimeError };
      const local = attemptSql(attempt, failureMode(context.settings, isTry), context);
      return type.kind === 'timestamp'
        ? toInstantSql(local, args[fields.length] ?? context.settings.timeZone, context)
        : local;
    },
    // Spark leaves the zone out of this one name.
    label: (args) =>
      `${name}(${(name === 'try_make_timestamp' ? args.slice(0, fields.length) : args).join(', ')})`,
  });
  return shorthand({
    name,
    keywords: TIMESTAMP_FIELDS,
    defaults: () => ({ timezone: undefined }),
    args: [operand, rest(operand)],
    rewrite: (args, context) => {
      if (args.length >= fields.length) return context.call(`[${name}]`, ...args);
      const day = args.length === 1 && date.accept(args[0], context);
      if (day) return context.standIn(context.coerce(day, type));
      throw new AnalysisException(
        'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
        `The \`${name}\` requires a date or the six fields of a time, but has ${args.length} parameters.`,
      );
    },
  });
}

/** A timestamp from its year, month, day, hour, minute and second, in a zone or else the session's. */
export const make_timestamp = timestampMaker('make_timestamp', TIMESTAMP);
/** An instant from year, month, day, hour, minute and second, in a given zone or the session's. */
export const make_timestamp_ltz = timestampMaker('make_timestamp_ltz', TIMESTAMP);
/** A timestamp with no zone from year, month, day, hour, minute and second. */
export const make_timestamp_ntz = timestampMaker('make_timestamp_ntz', TIMESTAMP_NTZ);
/** Like `make_timestamp`, but null for a time that does not exist, in ANSI mode too. */
export const try_make_timestamp = timestampMaker('try_make_timestamp', TIMESTAMP);
/** Like `make_timestamp_ltz`, but null for a time that does not exist, in ANSI mode too. */
export const try_make_timestamp_ltz = timestampMaker('try_make_timestamp_ltz', TIMESTAMP);
/** Like `make_timestamp_ntz`, but null for a time that does not exist, in ANSI mode too. */
export const try_make_timestamp_ntz = timestampMaker('try_make_timestamp_ntz', TIMESTAMP_NTZ);

/** A day-time interval: `make_dt_interval({ hours: 36 })`. */
export const make_dt_interval = scalar({
  name: 'make_dt_interval',
  ...zeroByDefault(['days', 'hours', 'mins', 'secs']),
  args: [optionalCount, optionalCount, optionalCount, optionalSeconds],
  returns: new DayTimeIntervalType(),
  sql: (args, context) => checkedIntervalSql(args, totalMicrosSql, 'ansi', context),
});

/** A year-month interval: `make_ym_interval({ months: 18 })`. */
export const make_ym_interval = scalar({
  name: 'make_ym_interval',
  ...zeroByDefault(['years', 'months']),
  args: [optionalCount, optionalCount],
  returns: new YearMonthIntervalType(),
  sql: (args, context) =>
    checkedIntervalSql(args, (years, months) => `CAST(${years} AS BIGINT) * 12 + ${months}`, 'ansi', context),
});
