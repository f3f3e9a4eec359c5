import type { DataType } from '../types/data-type.js';
import { floorDivide, MICROS_PER_DAY, microsOf, validEpochDay, validSecondOfDay } from './calendar.js';
import { queryInstant } from './query-clock.js';
import { isTimeZone, offsetAtLocal, toInstant, toLocal } from './time-zone.js';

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

// Nearly all dates and times are in these forms, which are read several times sooner by position.
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const ISO_TIMESTAMP = /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d(?:\.\d{1,6})?(?:Z|[+-][\d:]+)?$/;
const ISO_SECONDS_END = 19;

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

/** From the digits after the point of the seconds. */
export function microsOfFraction(digits: string): number {
  return Number(digits.slice(0, 6).padEnd(6, '0'));
}

function digitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) value = value * 10 + text.charCodeAt(at) - 0x30;
  return value;
}

function leadingIsoDate(text: string): number | undefined {
  return validEpochDay(digitsAt(text, 0, 4), digitsAt(text, 5, 2), digitsAt(text, 8, 2));
}

/** Reads `2020-01-31` and no other form. */
export function parseIsoDate(text: string): number | undefined {
  return ISO_DATE.test(text) ? leadingIsoDate(text) : undefined;
}

function readIsoTimestamp(text: string): WrittenTime | undefined {
  const days = leadingIsoDate(text);
  const seconds = validSecondOfDay(digitsAt(text, 11, 2), digitsAt(text, 14, 2), digitsAt(text, 17, 2));
  let end = ISO_SECONDS_END;
  let micros = 0;
  if (text[end] === '.') {
    for (let unit = 100_000; text[++end] >= '0' && text[end] <= '9'; unit /= 10)
      micros += unit * digitsAt(text, end, 1);
  }
  const zone = end < text.length ? text.slice(end) : undefined;
  if (days === undefined || seconds === undefined || (zone !== undefined && !isTimeZone(zone)))
    return undefined;
  return { days, seconds, micros, zone };
}

/** Reads `2020`, `2020-1` or `2020-01-31` as a cast does, and ignores a time after it. */
export function parseDate(text: string): number | undefined {
  const match = DATE.exec(trimControls(text));
  return match ? dayOf(match) : undefined;
}

/** Reads a time as a cast does: a date, a time of day, or both, and perhaps a zone. */
export function parseWrittenTime(text: string): WrittenTime | undefined {
  if (ISO_TIMESTAMP.test(text)) return readIsoTimestamp(text);
  const trimmed = trimControls(text);
  const dated = DATE_AND_REST.exec(trimmed);
  const time = TIME.exec(dated ? (dated[4] ?? '0') : (TIME_ALONE.exec(trimmed)?.[1] ?? ''));
  const days = dated ? dayOf(dated) : undefined;
  if (!time || (dated && days === undefined)) return undefined;
  const seconds = validSecondOfDay(Number(time[1]), Number(time[2] ?? 0), Number(time[3] ?? 0));
  const zone = time[5]?.trim();
  if (seconds === undefined || (zone !== undefined && !isTimeZone(zone))) return undefined;
  return { days, seconds, micros: microsOfFraction(time[4] ?? ''), zone };
}

/** A timestamp, if it fits. With no `sessionZone` it is a timestamp_ntz, and the zone in the text is ignored. */
export function timestampOf(time: WrittenTime, sessionZone: string | undefined): bigint | undefined {
  const zone = sessionZone === undefined ? undefined : (time.zone ?? sessionZone);
  const days = time.days ?? (zone === undefined ? undefined : todayIn(zone));
  if (days === undefined) return undefined;
  const local = days * 86_400 + time.seconds;
  const seconds = zone === undefined ? local : local - offsetAtLocal(zone, local);
  // Within 140 years of 1970 a double is exact, and spares the readers a bigint's arithmetic.
  const approximate = seconds * 1e6 + time.micros;
  if (Math.abs(approximate) < 2 ** 52) return BigInt(approximate);
  const instant = microsOf(0, seconds, time.micros);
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
