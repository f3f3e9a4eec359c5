// The proleptic Gregorian calendar. Dates are days since 1970, and timestamps microseconds since then.

export const MICROS_PER_SECOND = 1_000_000n;
export const MICROS_PER_MINUTE = 60n * MICROS_PER_SECOND;
export const MICROS_PER_HOUR = 60n * MICROS_PER_MINUTE;
export const MICROS_PER_DAY = 24n * MICROS_PER_HOUR;

/** By the number of a day-time interval's field. */
export const DAY_TIME_UNITS = [MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND];

const MILLIS_PER_DAY = 86_400_000;
const DAYS_PER_400_YEARS = 146_097;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const LEAP_DAYS_BEFORE_1970 = 477;

export interface CivilDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

export function civilDate(days: number): CivilDate {
  // The calendar repeats every 400 years, which reaches dates beyond those of a Date.
  const cycles = Math.floor(days / DAYS_PER_400_YEARS);
  const date = new Date((days - cycles * DAYS_PER_400_YEARS) * MILLIS_PER_DAY);
  return {
    year: date.getUTCFullYear() + 400 * cycles,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
  };
}

function leapDaysThrough(year: number): number {
  return Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** A day beyond its month carries over, and month 13 is the next January. */
export function epochDay(year: number, month: number, day: number): number {
  const leapDays = leapDaysThrough(month > 2 ? year : year - 1) - LEAP_DAYS_BEFORE_1970;
  return (year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1] + day - 1;
}

/** The day, or undefined if the calendar has none such. */
export function validEpochDay(year: number, month: number, day: number): number | undefined {
  if (!(month >= 1 && month <= 12 && day >= 1)) return undefined;
  const days = epochDay(year, month, day);
  return days < epochDay(year, month + 1, 1) && Math.abs(days) < 2 ** 31 - 1 ? days : undefined;
}

/** Undefined if a clock shows no such time. */
export function validSecondOfDay(hour: number, minute: number, second: number): number | undefined {
  return hour < 24 && minute < 60 && second < 60 ? hour * 3600 + minute * 60 + second : undefined;
}

/** Monday is 0. */
export function weekdayOf(days: number): number {
  return (((days + 3) % 7) + 7) % 7;
}

export function microsOf(days: number, secondOfDay: number, micros = 0): bigint {
  return BigInt(days * 86_400 + secondOfDay) * MICROS_PER_SECOND + BigInt(micros);
}
