// Dates and times in the forms that Spark's casts accept.
import { zoneNamed, type ZoneOffset } from './time-zone.js';

/** A time on a wall clock, and its zone if the text gave one. */
export interface LocalTime {
  /** Since 1970; undefined for a time of day alone, which means today. */
  readonly days: number | undefined;
  readonly seconds: number;
  readonly micros: number;
  readonly zone: ZoneOffset | undefined;
}

const DAYS_IN_400_YEARS = 146_097;
const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const DATE_THEN_TIME = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.*))?)?)?$/s;
const TIME = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?\s*([^\d\s].*)?)?)?$/s;

/** Days since 1970, or undefined if there is no such date. */
export function epochDays(year: number, month: number, day: number): number | undefined {
  // The calendar repeats, which keeps the year within what Date takes.
  const cycles = Math.floor(year / 400) - 5;
  const millis = Date.UTC(year - 400 * cycles, month - 1, day);
  if (month < 1 || month > 12 || day < 1 || (day > 28 && new Date(millis).getUTCDate() !== day))
    return undefined;
  const days = millis / 86_400_000 + cycles * DAYS_IN_400_YEARS;
  return Math.abs(days) < 2 ** 31 ? days : undefined;
}

export function secondOfDay(hour: number, minute: number, second: number): number | undefined {
  return hour < 24 && minute < 60 && second < 60 ? hour * 3600 + minute * 60 + second : undefined;
}

export function microsOfFraction(digits: string): number {
  return Number(digits.slice(0, 6).padEnd(6, '0'));
}

export function parseDate(text: string): number | undefined {
  const match = DATE.exec(text.trim());
  return match ? epochDays(Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)) : undefined;
}

function parseTime(text: string, days: number | undefined): LocalTime | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, minute = 0, second = 0, fraction = '', zoneName] = match;
  const seconds = secondOfDay(Number(hour), Number(minute), Number(second));
  const zone = zoneName === undefined ? undefined : zoneNamed(zoneName);
  if (seconds === undefined || (zoneName !== undefined && !zone)) return undefined;
  return { days, seconds, micros: microsOfFraction(fraction), zone };
}

export function parseTimestamp(given: string): LocalTime | undefined {
  const text = given.trim();
  const match = DATE_THEN_TIME.exec(text);
  if (!match) return /^(T|\d\d?:)/.test(text) ? parseTime(text.replace(/^T/, ''), undefined) : undefined;
  const days = epochDays(Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1));
  return days === undefined ? undefined : parseTime(match[4] ?? '0', days);
}

/** Microseconds since 1970, or undefined if they do not fit 64 bits. */
export function epochMicros(time: LocalTime, defaultZone: ZoneOffset): bigint | undefined {
  const offsetAt = time.zone ?? defaultZone;
  const days = time.days ?? Math.floor((Date.now() / 1000 + offsetAt(Date.now() / 1000)) / 86_400);
  const local = days * 86_400 + time.seconds;
  const micros = BigInt(local - offsetAt(local)) * 1_000_000n + BigInt(time.micros);
  return BigInt.asIntN(64, micros) === micros ? micros : undefined;
}
