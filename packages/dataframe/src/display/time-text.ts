import {
  civilDate,
  DAY_TIME_UNITS,
  floorDivide,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
} from '../time/calendar.js';
import { toLocal } from '../time/time-zone.js';
import type { DayTimeIntervalType, YearMonthIntervalType } from '../types/data-type.js';
import { typeSql } from '../types/type-text.js';

function twoDigits(value: number | bigint): string {
  return String(value).padStart(2, '0');
}

/** `2020-01-31`, from days since 1970. */
export function dateText(days: number): string {
  const { year, month, day } = civilDate(days);
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${String(Math.abs(year)).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(day)}`;
}

function fractionText(micros: bigint): string {
  const fraction = micros % MICROS_PER_SECOND;
  return fraction === 0n ? '' : `.${String(fraction).padStart(6, '0').replace(/0+$/, '')}`;
}

/** `2020-01-31 12:00:00.5`, on the clocks of a time zone. */
export function timestampText(micros: bigint, timeZone: string): string {
  const local = toLocal(micros, timeZone);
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
  let remaining = micros < 0n ? -micros : micros;
  let body = '';
  for (let field = type.startField; field <= type.endField; field++) {
    const amount = remaining / DAY_TIME_UNITS[field];
    remaining %= DAY_TIME_UNITS[field];
    if (field > type.startField) body += field === 1 ? ' ' : ':';
    body += field === 0 ? amount : twoDigits(amount);
  }
  return intervalText(body + (type.endField === 3 ? fractionText(remaining) : ''), micros < 0n, type);
}

/** `1 years 2 months 3 days 4 hours 5.5 seconds`. */
export function calendarText(months: number, days: number, micros: bigint): string {
  const [, hour, minute] = DAY_TIME_UNITS;
  const amounts = {
    years: Math.trunc(months / 12),
    months: months % 12,
    days,
    hours: micros / hour,
    minutes: (micros % hour) / minute,
    seconds: Number(micros % minute) / 1e6,
  };
  const terms = Object.entries(amounts).filter(([, amount]) => Number(amount) !== 0);
  return terms.map(([unit, amount]) => `${amount} ${unit}`).join(' ') || '0 seconds';
}
