// The proleptic Gregorian calendar. Dates are days since 1970, and timestamps microseconds since then.

export const MICROS_PER_SECOND = 1_000_000n;
export const MICROS_PER_MINUTE = 60n * MICROS_PER_SECOND;
export const MICROS_PER_HOUR = 60n * MICROS_PER_MINUTE;
export const MICROS_PER_DAY = 24n * MICROS_PER_HOUR;

/** By the number of a day-time interval's field. */
export const DAY_TIME_UNITS = [MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND];

const MILLIS_PER_DAY = 86_400_000;
const DAYS_PER_400_YEARS = 146_097;

export interface CivilDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

// The calendar repeats every 400 years, which reaches dates beyond those of a Date.

export function civilDate(days: number): CivilDate {
  const cycles = Math.floor(days / DAYS_PER_400_YEARS);
  const date = new Date((days - cycles * DAYS_PER_400_YEARS) * MILLIS_PER_DAY);
  return {
    year: date.getUTCFullYear() + 400 * cycles,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
  };
}

/** A month or a day beyond its range carries over. */
export function epochDay(year: number, month: number, day: number): number {
  const cycles = Math.floor(year / 400) - 5;
  return Date.UTC(year - 400 * cycles, month - 1, day) / MILLIS_PER_DAY + cycles * DAYS_PER_400_YEARS;
}

/** The day, or undefined if the calendar has none such. */
export function validEpochDay(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1) return undefined;
  const days = epochDay(year, month, day);
  return days < epochDay(year, month + 1, 1) && Math.abs(days) < 2 ** 31 - 1 ? days : undefined;
}

/** Monday is 0. */
export function weekdayOf(days: number): number {
  return (((days + 3) % 7) + 7) % 7;
}

export function microsOf(days: number, secondOfDay: number, micros = 0): bigint {
  return BigInt(days * 86_400 + secondOfDay) * MICROS_PER_SECOND + BigInt(micros);
}
