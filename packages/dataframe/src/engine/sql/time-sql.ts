// A timestamp is stored as its instant in UTC. "Local" is what some zone's clocks show then.
import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import { MICROS_PER_DAY } from '../../time/calendar.js';
import { fixedOffsetSeconds, isTimeZone, regionName, toInstant, toLocal } from '../../time/time-zone.js';
import { LONG, STRING, TIMESTAMP, TIMESTAMP_NTZ } from '../../types/common-types.js';
import { bindSql } from './bind-sql.js';
import { stringSql } from './literal-sql.js';
import { tableShiftSql } from './zone-table-sql.js';

type Sql = SqlArg | string;

/** A zone's name, or an argument that gives one for each row. */
export type Zone = string | SqlArg;

/** A timestamp as a script's argument. A script would get a `Date`, which has no microseconds. */
export function microsArg(timestamp: Sql): SqlArg {
  return new SqlArg(`epoch_us(${timestamp})`, LONG);
}

export function plusMicrosSql(timestamp: Sql, micros: Sql | bigint): string {
  return `make_timestamp(epoch_us(${timestamp}) + ${micros})`;
}

export function epochSecondsSql(timestamp: Sql): string {
  return `(epoch_us(date_trunc('second', ${timestamp})) // 1000000)`;
}

/** Shifts by arithmetic for a fixed offset, by a table or ICU for a region, and by a script for a column of zones. */
function shiftSql(
  time: Sql,
  zone: Zone,
  context: SqlContext,
  way: { sign: 1n | -1n; convert: typeof toLocal; icuSql(time: Sql, region: string): string },
): string {
  const name = typeof zone === 'string' ? zone : zone.constant;
  if (typeof name === 'string' && isTimeZone(name)) {
    const offset = fixedOffsetSeconds(name);
    if (offset === undefined) {
      return bindSql(`epoch_us(${time})`, LONG, context, (micros) => {
        const byIcu = way.icuSql(`make_timestamp(${micros})`, stringSql(regionName(name)));
        return tableShiftSql(micros, name, way.sign, byIcu);
      });
    }
    return offset === 0 ? `${time}` : plusMicrosSql(time, `(${way.sign * BigInt(offset) * 1_000_000n})`);
  }
  const args = [microsArg(time), typeof zone === 'string' ? new SqlArg(stringSql(zone), STRING) : zone];
  const row = (micros: number | bigint, given: string): bigint => way.convert(BigInt(micros), given);
  return `make_timestamp(${context.script({ key: `shift zone ${way.sign}`, args, returns: LONG, row })})`;
}

function regionClockSql(instant: Sql, region: string): string {
  return `timezone(${region}, make_timestamptz(epoch_us(${instant})))`;
}

export function toLocalSql(instant: Sql, zone: Zone, context: SqlContext): string {
  return shiftSql(instant, zone, context, { sign: 1n, convert: toLocal, icuSql: regionClockSql });
}

export function toInstantSql(local: Sql, zone: Zone, context: SqlContext): string {
  // Of a time that the clocks show twice ICU takes the second, and Java the first: that with yesterday's offset.
  const icuSql = (given: Sql, region: string): string =>
    bindSql(`${given}`, TIMESTAMP_NTZ, context, (time) => {
      const byIcu = (clock: Sql): string => `make_timestamp(epoch_us(timezone(${region}, ${clock})))`;
      return bindSql(
        `${byIcu(`${time} - INTERVAL 1 DAY`)} + INTERVAL 1 DAY`,
        TIMESTAMP,
        context,
        (early) =>
          `CASE WHEN ${regionClockSql(early, region)} = ${time} THEN ${early} ELSE ${byIcu(time)} END`,
      );
    });
  return shiftSql(local, zone, context, { sign: -1n, convert: toInstant, icuSql });
}

/** A date or either kind of timestamp as the session's clocks show it. */
export function clockSql(time: SqlArg, context: SqlContext): string {
  const { kind } = time.dataType;
  if (kind === 'date') return `CAST(${time} AS TIMESTAMP)`;
  return kind === 'timestamp' ? toLocalSql(time, context.settings.timeZone, context) : time.sql;
}

/** What the session's clocks show, as a value of the call's type: a date or either kind of timestamp. */
export function fromClockSql(local: Sql, context: SqlContext, { kind } = context.dataType): string {
  if (kind === 'date') return `CAST(${local} AS DATE)`;
  return kind === 'timestamp' ? toInstantSql(local, context.settings.timeZone, context) : `${local}`;
}

/** Moves a date or a timestamp by the session's clocks. As in Java, it keeps its offset where it can. */
export function moveClockSql(time: SqlArg, move: (local: Sql) => string, context: SqlContext): string {
  const zone = time.dataType.kind === 'timestamp' ? context.settings.timeZone : 'UTC';
  if (fixedOffsetSeconds(zone) !== undefined)
    return fromClockSql(`(${move(clockSql(time, context))})`, context, time.dataType);
  return context.once([time], (instant) =>
    bindSql(toLocalSql(instant, zone, context), TIMESTAMP_NTZ, context, (before) =>
      bindSql(move(before), TIMESTAMP_NTZ, context, (after) => {
        const sameOffset = plusMicrosSql(instant, `(epoch_us(${after}) - epoch_us(${before}))`);
        return `CASE WHEN ${toLocalSql(sameOffset, zone, context)} = ${after} THEN ${sameOffset}
          ELSE ${toInstantSql(after, zone, context)} END`;
      }),
    ),
  );
}

/** Whole days go by the clock, so that a day may have 23 hours; the rest is elapsed time. */
export function plusDayTimeSql(time: SqlArg, micros: SqlArg, context: SqlContext): string {
  const isShort = typeof micros.constant === 'bigint' && micros.constant / MICROS_PER_DAY === 0n;
  const isSteady =
    time.dataType.kind !== 'timestamp' || fixedOffsetSeconds(context.settings.timeZone) !== undefined;
  if (isShort || isSteady) return plusMicrosSql(time, micros);
  return context.once([micros], (span) => {
    const rest = `${span} % ${MICROS_PER_DAY}`;
    return plusMicrosSql(
      moveClockSql(time, (local) => plusMicrosSql(local, `(${span} - ${rest})`), context),
      rest,
    );
  });
}

export const EPOCH_DATE = "DATE '1970-01-01'";

/** Whether a date or a timestamp has a year of four digits in every zone, so that DuckDB writes it as Java does. */
export function hasPlainYearSql(time: Sql): string {
  return `${time} BETWEEN '1000-01-02' AND '9999-12-30'`;
}
