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

const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const DATE_THEN_TIME = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.*))?)?)?$/s;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const ISO_TIMESTAMP = /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d(?:\.\d{1,6})?(?:Z|[+-][\d:]+)?$/;
const ISO_SECONDS_END = 19;
const TIME = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?\s*([^\d\s].*)?)?)?$/s;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const LEAP_DAYS_BEFORE_1970 = 477;

function leapDaysThrough(year: number): number {
  return Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

function firstOfMonth(year: number, month: number): number {
  const leapDays = leapDaysThrough(month > 2 ? year : year - 1) - LEAP_DAYS_BEFORE_1970;
  return (year - 1970) * 365 + DAYS_BEFORE_MONTH[month - 1] + leapDays;
}

/** Days since 1970, or undefined if there is no such date. */
export function epochDays(year: number, month: number, day: number): number | undefined {
  if (!(month >= 1 && month <= 12 && day >= 1)) return undefined;
  const days = firstOfMonth(year, month) + day - 1;
  return days < firstOfMonth(year, month + 1) && Math.abs(days) < 2 ** 31 ? days : undefined;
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

function digitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) value = value * 10 + text.charCodeAt(at) - 0x30;
  return value;
}

/** Nearly all dates are in this form, which is read several times sooner by position. */
export function parseIsoDate(text: string): number | undefined {
  return ISO_DATE.test(text) ? leadingIsoDate(text) : undefined;
}

function leadingIsoDate(text: string): number | undefined {
  return epochDays(digitsAt(text, 0, 4), digitsAt(text, 5, 2), digitsAt(text, 8, 2));
}

function parseIsoTimestamp(text: string): LocalTime | undefined {
  const days = leadingIsoDate(text);
  const seconds = secondOfDay(digitsAt(text, 11, 2), digitsAt(text, 14, 2), digitsAt(text, 17, 2));
  let end = ISO_SECONDS_END;
  let micros = 0;
  if (text[end] === '.') {
    for (let unit = 100_000; text[++end] >= '0' && text[end] <= '9'; unit /= 10)
      micros += unit * digitsAt(text, end, 1);
  }
  const zone = end < text.length ? zoneNamed(text.slice(end)) : undefined;
  if (days === undefined || seconds === undefined || (end < text.length && !zone)) return undefined;
  return { days, seconds, micros, zone };
}

export function parseTimestamp(given: string): LocalTime | undefined {
  if (ISO_TIMESTAMP.test(given)) return parseIsoTimestamp(given);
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
  const seconds = local - offsetAt(local);
  const approximate = seconds * 1e6 + time.micros;
  if (Math.abs(approximate) < 2 ** 52) return BigInt(approximate);
  const micros = BigInt(seconds) * 1_000_000n + BigInt(time.micros);
  return BigInt.asIntN(64, micros) === micros ? micros : undefined;
}
