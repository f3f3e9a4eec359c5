import { zoneOffsetSeconds } from '../time/time-zone.js';
import type { DayTimeIntervalType, YearMonthIntervalType } from '../types/data-type.js';
import { typeSql } from '../types/type-text.js';

const MICROS_PER_SECOND = 1_000_000n;
const MICROS_PER_DAY = 86_400n * MICROS_PER_SECOND;
const DAYS_PER_400_YEARS = 146_097;

function twoDigits(value: number | bigint): string {
  return String(value).padStart(2, '0');
}

function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

/** `2020-01-31`, from days since 1970. */
export function dateText(days: number): string {
  // The calendar repeats every 400 years, which reaches dates beyond those of a Date.
  const cycles = Math.floor(days / DAYS_PER_400_YEARS);
  const date = new Date((days - cycles * DAYS_PER_400_YEARS) * 86_400_000);
  const year = date.getUTCFullYear() + 400 * cycles;
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${String(Math.abs(year)).padStart(4, '0')}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

function fractionText(micros: bigint): string {
  const fraction = micros % MICROS_PER_SECOND;
  return fraction === 0n ? '' : `.${String(fraction).padStart(6, '0').replace(/0+$/, '')}`;
}

/** `2020-01-31 12:00:00.5`, on the clocks of a time zone. */
export function timestampText(micros: bigint, timeZone: string): string {
  const offset = zoneOffsetSeconds(timeZone, Number(floorDivide(micros, MICROS_PER_SECOND)));
  const local = micros + BigInt(offset) * MICROS_PER_SECOND;
  const days = floorDivide(local, MICROS_PER_DAY);
  const inDay = local - days * MICROS_PER_DAY;
  const seconds = inDay / MICROS_PER_SECOND;
  const clock = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n].map(twoDigits).join(':');
  return `${dateText(Number(days))} ${clock}${fractionText(inDay)}`;
}

function intervalText(
  body: string,
  isNegative: boolean,
  type: DayTimeIntervalType | YearMonthIntervalType,
): string {
  return typeSql(type).replace('INTERVAL', `INTERVAL '${isNegative ? '-' : ''}${body}'`);
}

/** `INTERVAL '1-2' YEAR TO MONTH`. */
export function yearMonthText(months: number, type: YearMonthIntervalType): string {
  const magnitude = Math.abs(months);
  const fields =
    type.startField === 1
      ? [magnitude]
      : [Math.floor(magnitude / 12), magnitude % 12].slice(0, type.endField + 1);
  return intervalText(fields.join('-'), months < 0, type);
}

/** `INTERVAL '1 02:03:04.5' DAY TO SECOND`. */
export function dayTimeText(micros: bigint, type: DayTimeIntervalType): string {
  const units = [MICROS_PER_DAY, 3600n * MICROS_PER_SECOND, 60n * MICROS_PER_SECOND, MICROS_PER_SECOND];
  let remaining = micros < 0n ? -micros : micros;
  let body = '';
  for (let field = type.startField; field <= type.endField; field++) {
    const amount = remaining / units[field];
    remaining %= units[field];
    if (field > type.startField) body += field === 1 ? ' ' : ':';
    body += field === 0 ? amount : twoDigits(amount);
  }
  return intervalText(body + (type.endField === 3 ? fractionText(remaining) : ''), micros < 0n, type);
}
