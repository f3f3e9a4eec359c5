// Now, counts since 1970, and other time zones.
import { resolveCast } from '../../analysis/cast-rules.js';
import type { Column, ColumnOrName } from '../../column/column.js';
import { floorDivideSql } from '../../engine/sql/integer-sql.js';
import { literalSql } from '../../engine/sql/literal-sql.js';
import { EPOCH_DATE, toInstantSql, toLocalSql } from '../../engine/sql/time-sql.js';
import { withoutKeywords } from '../../keyword-arguments.js';
import { todayIn } from '../../time/parse-time.js';
import { queryInstant } from '../../time/query-clock.js';
import { toLocal } from '../../time/time-zone.js';
import { DATE, INT, LONG, TIMESTAMP, TIMESTAMP_NTZ } from '../../types/common-types.js';
import { isDatetime, isIntegral, isNumeric } from '../../types/type-families.js';
import { anything, castTo, int, ofType, optional, string, text, timestamp } from '../arg-specs.js';
import { scalar, shorthand } from '../define.js';
import type { ColumnFunction } from '../function-types.js';

function presentInstant(name: string): ColumnFunction<[], Date> {
  return scalar({ name, args: [], returns: TIMESTAMP, sql: () => literalSql(queryInstant(), TIMESTAMP) });
}

/** The instant at which the action started: the same for every row and every use. */
export const current_timestamp = presentInstant('current_timestamp');
/** Another name for `current_timestamp`. */
export const now = presentInstant('now');

/** The time on the session's clock, with no zone, the same for every row. */
export const localtimestamp = scalar({
  name: 'localtimestamp',
  args: [],
  returns: TIMESTAMP_NTZ,
  sql: (_, { settings }) => literalSql(toLocal(queryInstant(), settings.timeZone), TIMESTAMP_NTZ),
});

/** Today in the session's time zone, the same for every row. */
export const current_date = scalar({
  name: 'current_date',
  aliases: ['curdate'],
  args: [],
  returns: DATE,
  sql: (_, { settings }) => literalSql(todayIn(settings.timeZone), DATE),
  label: () => 'current_date()',
});

/** Today in the session's time zone, the same for every row. */
export const curdate = current_date;

/** The days since 1970. */
export const unix_date = scalar({
  name: 'unix_date',
  args: [castTo<ColumnOrName>(DATE, () => false)],
  returns: INT,
  sql: ([day]) => `${day} - ${EPOCH_DATE}`,
});

/** The date so many days after 1970-01-01. */
export const date_from_unix_date = scalar({
  name: 'date_from_unix_date',
  args: [int],
  returns: DATE,
  sql: ([days]) => `${EPOCH_DATE} + ${days}`,
});

function countSince1970(name: string, unit: number): ColumnFunction<[ColumnOrName], number> {
  return scalar({
    name,
    args: [castTo(TIMESTAMP, () => false)],
    returns: LONG,
    sql: (args, { once }) => once(args, (time) => floorDivideSql(`epoch_us(${time})`, unit)),
  });
}

/** The whole seconds from the start of 1970 in UTC to a timestamp. */
export const unix_seconds = countSince1970('unix_seconds', 1_000_000);
/** The whole milliseconds from the start of 1970 in UTC to a timestamp. */
export const unix_millis = countSince1970('unix_millis', 1000);
/** The microseconds from the start of 1970 in UTC to a timestamp. */
export const unix_micros = countSince1970('unix_micros', 1);

function fromCount(name: string, unit: number): ColumnFunction<[ColumnOrName | number | bigint], Date> {
  return scalar({
    name,
    args: [castTo(LONG, isIntegral)],
    returns: TIMESTAMP,
    sql: ([count]) => `make_timestamp(${count} * ${unit})`,
  });
}

/** The instant so many milliseconds after the start of 1970 in UTC, as `Date.now()` counts. */
export const timestamp_millis = fromCount('timestamp_millis', 1000);
/** The instant so many microseconds after the start of 1970 in UTC. */
export const timestamp_micros = fromCount('timestamp_micros', 1);

/** The timestamp so many seconds after 1970 began. They may have a fraction. */
export const timestamp_seconds = shorthand({
  name: 'timestamp_seconds',
  args: [
    ofType<ColumnOrName | number | bigint>('"NUMERIC"', (type) => isNumeric(type) || type.kind === 'void'),
  ],
  rewrite: ([seconds], { standIn, settings }) =>
    standIn(resolveCast(seconds, TIMESTAMP, 'implicit', { ...settings, ansi: false })),
});

/** Takes a timestamp as a time in UTC, and gives the time that a zone's clocks show then. */
export const from_utc_timestamp = scalar({
  name: 'from_utc_timestamp',
  args: [timestamp, text],
  returns: TIMESTAMP,
  sql: ([time, zone], context) => toLocalSql(time, zone, context),
});

/** Takes a timestamp as a time in a zone, and gives the time in UTC then. */
export const to_utc_timestamp = scalar({
  name: 'to_utc_timestamp',
  args: [timestamp, text],
  returns: TIMESTAMP,
  sql: ([time, zone], context) => toInstantSql(time, zone, context),
});

const clockTime = castTo(TIMESTAMP_NTZ, (type) => isDatetime(type) || type.kind === 'string');

scalar({
  name: '[convert zone]',
  args: [string, string, clockTime],
  returns: TIMESTAMP_NTZ,
  sql: ([source, target, time], context) => toLocalSql(toInstantSql(time, source, context), target, context),
  label: (args) => `convert_timezone(${args.join(', ')})`,
});

const convertZone = shorthand({
  name: 'convert_timezone',
  args: [anything, anything, optional(anything)],
  rewrite: (args, { call }) =>
    call('[convert zone]', ...(args.length === 2 ? [call('current_timezone')] : []), ...args),
});

/** A time on the clocks of one zone, or with null of the session's, as those of another show it. */
export const convert_timezone = withoutKeywords(
  'convert_timezone',
  (sourceTz: ColumnOrName | null, targetTz: ColumnOrName, sourceTs: ColumnOrName): Column<Date> => {
    return sourceTz === null ? convertZone(targetTz, sourceTs) : convertZone(sourceTz, targetTz, sourceTs);
  },
);
