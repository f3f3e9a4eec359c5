// Spark 2 and Hive stored days before 1582 by the Julian calendar, and times before 1900 by a zone's present offset.
import { errorSql, stringSql } from '../../engine/sql/literal-sql.js';
import { remembering } from '../../remembering.js';
import { MICROS_PER_DAY } from '../../time/calendar.js';
import { fixedOffsetSeconds, transitionsOf, zoneOffsetSeconds } from '../../time/time-zone.js';

export const REBASE_MODES = ['CORRECTED', 'LEGACY', 'EXCEPTION'] as const;
export type RebaseMode = (typeof REBASE_MODES)[number];

/** How a file has stored old dates and times. */
export interface Calendar {
  readonly datetime: RebaseMode;
  readonly int96: RebaseMode;
  /** The writer's. */
  readonly timeZone: string;
}

/** 15 October 1582. */
const FIRST_GREGORIAN_DAY = -141_427;
/** 1 March of the year 0, by the Julian calendar. */
const JULIAN_ORIGIN = -719_470;
const START_OF_1800 = Date.UTC(1800, 0) / 1000;
const START_OF_1900 = Date.UTC(1900, 0) / 1000;

/** SQL for how many days later the Gregorian date of the same name is. */
function dayShiftSql(days: string): string {
  const year = `floor((4 * (${days} - (${JULIAN_ORIGIN})) + 3) / 1461)`;
  const shift = `CAST(2 - floor(${year} / 100) + floor(${year} / 400) AS BIGINT)`;
  return `CASE WHEN ${days} < ${FIRST_GREGORIAN_DAY} THEN ${shift} ELSE 0 END`;
}

function refusalSql(path: string, option: string): string {
  const message =
    `${path} has a date before 1582 or a time before 1900, and does not say by which calendar. ` +
    `Set the option ${option} to LEGACY for files from Hive, or else to CORRECTED.`;
  return errorSql('INCONSISTENT_BEHAVIOR_CROSS_VERSION.READ_ANCIENT_DATETIME', stringSql(message));
}

export function rebasedDateSql(sql: string, mode: RebaseMode, path: string): string {
  if (mode === 'CORRECTED') return sql;
  const days = `(${sql} - DATE '1970-01-01')`;
  if (mode === 'LEGACY') return `(${sql} + CAST(${dayShiftSql(days)} AS INTEGER))`;
  const refusal = refusalSql(path, 'datetimeRebaseMode');
  return `CASE WHEN ${days} < ${FIRST_GREGORIAN_DAY} THEN ${refusal} ELSE ${sql} END`;
}

const earlyTransitions = remembering((zone) =>
  fixedOffsetSeconds(zone) === undefined ? transitionsOf(zone, START_OF_1800, START_OF_1900) : [],
);

/** SQL for the offset, in seconds, that a zone really had at a time on its clocks. */
function earlyOffsetSql(local: string, zone: string): string {
  return earlyTransitions(zone).reduce(
    (earlier, { at, after }) => `CASE WHEN ${local} >= ${at + after}000000 THEN ${after} ELSE ${earlier} END`,
    String(zoneOffsetSeconds(zone, START_OF_1800)),
  );
}

function standardOffsetNow(zone: string): number {
  const year = new Date().getUTCFullYear();
  return Math.min(...[0, 6].map((month) => zoneOffsetSeconds(zone, Date.UTC(year, month) / 1000)));
}

/** `micros` is SQL for microseconds since 1970, and so is the result. */
export function rebasedMicrosSql(micros: string, calendar: Calendar, isInt96: boolean, path: string): string {
  const mode = isInt96 ? calendar.int96 : calendar.datetime;
  if (mode === 'CORRECTED') return micros;
  const whenOld = (sql: string): string =>
    `CASE WHEN ${micros} < ${START_OF_1900}000000 THEN ${sql} ELSE ${micros} END`;
  if (mode === 'EXCEPTION')
    return whenOld(refusalSql(path, isInt96 ? 'int96RebaseMode' : 'datetimeRebaseMode'));
  const local = `(${micros} + (${standardOffsetNow(calendar.timeZone) * 1e6}))`;
  const day = `((${local} - ${MICROS_PER_DAY - 1n}) // ${MICROS_PER_DAY})`;
  const offset = `CAST(${earlyOffsetSql(local, calendar.timeZone)} AS BIGINT)`;
  return whenOld(`${local} + ${dayShiftSql(day)} * ${MICROS_PER_DAY} - ${offset} * 1000000`);
}
