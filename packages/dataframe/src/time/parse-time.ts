import type { DataType } from '../types/data-type.js';
import { floorDivide, MICROS_PER_DAY, microsOf, validEpochDay } from './calendar.js';
import { queryInstant } from './query-clock.js';
import { isTimeZone, toInstant, toLocal } from './time-zone.js';

/** A time on a wall clock, and its zone if the text gave one. */
export interface WrittenTime {
  /** Undefined for a time of day alone, which means today. */
  readonly days: number | undefined;
  readonly seconds: number;
  readonly micros: number;
  readonly zone: string | undefined;
}

const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const DATE_AND_REST = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.*))?)?)?$/s;
const TIME_ALONE = /^(?:T|(?=\d\d?:))(.*)$/s;
const TIME = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;

const DAYS_FROM_TODAY = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);

/** Strips spaces and control characters, as Spark's casts do. */
export function trimControls(text: string): string {
  const isBlank = (at: number): boolean => text.charCodeAt(at) <= 0x20 || text.charCodeAt(at) === 0x7f;
  let [start, end] = [0, text.length];
  while (start < end && isBlank(start)) start++;
  while (start < end && isBlank(end - 1)) end--;
  return text.slice(start, end);
}

function dayOf([, year, month = '1', day = '1']: RegExpExecArray): number | undefined {
  return validEpochDay(Number(year), Number(month), Number(day));
}

export function todayIn(zone: string): number {
  return Number(floorDivide(toLocal(queryInstant(), zone), MICROS_PER_DAY));
}

/** Reads `2020`, `2020-1` or `2020-01-31` as a cast does, and ignores a time after it. */
export function parseDate(text: string): number | undefined {
  const match = DATE.exec(trimControls(text));
  return match ? dayOf(match) : undefined;
}

/** Reads a time as a cast does: a date, a time of day, or both, and perhaps a zone. */
export function parseWrittenTime(text: string): WrittenTime | undefined {
  const trimmed = trimControls(text);
  const dated = DATE_AND_REST.exec(trimmed);
  const time = TIME.exec(dated ? (dated[4] ?? '0') : (TIME_ALONE.exec(trimmed)?.[1] ?? ''));
  const days = dated ? dayOf(dated) : undefined;
  if (!time || (dated && days === undefined)) return undefined;
  const [hour, minute, second] = time.slice(1, 4).map((digits) => Number(digits ?? 0));
  const zone = time[5]?.trim();
  if (hour > 23 || minute > 59 || second > 59 || (zone !== undefined && !isTimeZone(zone))) return undefined;
  const micros = Number((time[4] ?? '').slice(0, 6).padEnd(6, '0'));
  return { days, seconds: hour * 3600 + minute * 60 + second, micros, zone };
}

/** A timestamp, if it fits. With no `sessionZone` it is a timestamp_ntz, and the zone in the text is ignored. */
export function timestampOf(time: WrittenTime, sessionZone: string | undefined): bigint | undefined {
  const zone = sessionZone === undefined ? undefined : (time.zone ?? sessionZone);
  const days = time.days ?? (zone === undefined ? undefined : todayIn(zone));
  if (days === undefined) return undefined;
  const local = microsOf(days, time.seconds, time.micros);
  const instant = zone === undefined ? local : toInstant(local, zone);
  return BigInt.asIntN(64, instant) === instant ? instant : undefined;
}

export function parseTimestamp(text: string, sessionZone: string | undefined): bigint | undefined {
  const time = parseWrittenTime(text);
  return time && timestampOf(time, sessionZone);
}

/** `epoch`, `now`, `today`, `yesterday` and `tomorrow`, which Spark reads only in constants. */
export function specialTime(text: string, { kind }: DataType, zone: string): number | bigint | undefined {
  const word = text.trim().toLowerCase();
  if (word === 'epoch') return kind === 'date' ? 0 : 0n;
  if (word === 'now' && kind !== 'date')
    return kind === 'timestamp' ? queryInstant() : toLocal(queryInstant(), zone);
  const distance = word === 'now' ? 0 : DAYS_FROM_TODAY.get(word);
  if (distance === undefined) return undefined;
  const days = todayIn(zone) + distance;
  if (kind === 'date') return days;
  return kind === 'timestamp' ? toInstant(microsOf(days, 0), zone) : microsOf(days, 0);
}
