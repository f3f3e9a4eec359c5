import { remembering } from '../remembering.js';
import { civilDate, epochDay, floorDivide, MICROS_PER_SECOND, weekdayOf } from './calendar.js';
import type { CivilDate } from './calendar.js';
import { fieldsOf, isField, MONTH_NAMES, patternParts, WEEKDAY_NAMES } from './pattern.js';
import type { Field, PatternPart } from './pattern.js';
import { fixedOffsetSeconds, zoneOffsetSeconds } from './time-zone.js';

/** An instant as a zone's calendar and clocks show it. */
interface Moment extends CivilDate {
  readonly days: number;
  readonly secondOfDay: number;
  readonly micros: number;
  readonly epochSeconds: number;
  readonly offset: number;
  readonly zone: string;
}

const QUARTERS = ['1st', '2nd', '3rd', '4th'];

/** Intl abbreviates a zone only in the locales where the abbreviation is in use. */
const ABBREVIATING_LOCALES = [
  'en-US',
  'en-GB',
  'en-AU',
  'en-IN',
  'en-CA',
  'en-ZA',
  'en-SG',
  'en-HK',
  'ja-JP',
  'pt-BR',
];

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

function padded(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

function nameOrNumber(names: readonly string[], index: number, count: number): string {
  if (count <= 2) return padded(index + 1, count);
  return count === 3 ? names[index].slice(0, 3) : names[index];
}

/** `count` is that of the letter `x`: +01, +0100, +01:00, and the last two with any seconds. */
function offsetText(offset: number, count: number): string {
  const size = Math.abs(offset);
  const fields = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const shown = count === 1 && fields[1] === 0 ? 1 : 2 + Number(count > 3 && fields[2] > 0);
  const digits = fields.slice(0, shown).map((field) => padded(field, 2));
  return `${offset < 0 ? '-' : '+'}${digits.join(count === 3 || count === 5 ? ':' : '')}`;
}

function gmtText(offset: number, isFull: boolean): string {
  if (offset === 0) return 'GMT';
  const full = offsetText(offset, 5);
  return `GMT${isFull ? full : full.replace(/^(.)0/, '$1').replace(/:00$/, '')}`;
}

function zoneId({ zone, offset }: Moment): string {
  if (!/^(?:UTC|GMT|UT)?[+-]/.test(zone)) return zone;
  return zone.replace(/[+-].*/, offset === 0 ? '' : offsetText(offset, 5)) || 'Z';
}

function zoneName(moment: Moment, timeZoneName: 'short' | 'long'): string {
  const { zone, epochSeconds } = moment;
  const isUtc = zone === 'UTC' || zone === 'Etc/UTC';
  if (!isUtc && fixedOffsetSeconds(zone) !== undefined) return zoneId(moment);
  for (const locale of ABBREVIATING_LOCALES) {
    const key = `${locale} ${zone} ${timeZoneName}`;
    if (!zoneFormats.has(key))
      zoneFormats.set(key, new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName }));
    const { value } = zoneFormats
      .get(key)!
      .formatToParts(epochSeconds * 1000)
      .find(({ type }) => type === 'timeZoneName')!;
    if (!/^GMT./.test(value)) return value;
  }
  return gmtText(moment.offset, true);
}

function yearText(year: number, count: number): string {
  if (count === 2) return padded(Math.abs(year) % 100, 2);
  const digits = padded(Math.abs(year), count);
  if (year < 0) return `-${digits}`;
  return count > 3 && digits.length > count ? `+${digits}` : digits;
}

function fieldText({ letter, count }: Field, moment: Moment, hasEra: boolean): string {
  const { year, month, day, days, secondOfDay, offset } = moment;
  const hour = Math.floor(secondOfDay / 3600);
  switch (letter) {
    case 'G':
      if (count === 4) return year > 0 ? 'Anno Domini' : 'Before Christ';
      return year > 0 ? 'AD' : 'BC';
    case 'y':
      return yearText(hasEra && year <= 0 ? 1 - year : year, count);
    case 'Q':
    case 'q': {
      const quarter = Math.ceil(month / 3);
      return [`${quarter}`, `0${quarter}`, `Q${quarter}`, `${QUARTERS[quarter - 1]} quarter`][count - 1];
    }
    case 'M':
    case 'L':
      return nameOrNumber(MONTH_NAMES, month - 1, count);
    case 'E':
      return nameOrNumber(WEEKDAY_NAMES, weekdayOf(days), Math.max(count, 3));
    case 'D':
      return padded(days - epochDay(year, 1, 0), count);
    case 'd':
      return padded(day, count);
    case 'F':
      return String(((day - 1) % 7) + 1);
    case 'a':
      return hour < 12 ? 'AM' : 'PM';
    case 'H':
      return padded(hour, count);
    case 'k':
      return padded(hour || 24, count);
    case 'K':
      return padded(hour % 12, count);
    case 'h':
      return padded(hour % 12 || 12, count);
    case 'm':
      return padded(Math.floor(secondOfDay / 60) % 60, count);
    case 's':
      return padded(secondOfDay % 60, count);
    case 'S':
      return `${padded(moment.micros, 6)}000`.slice(0, count);
    case 'V':
      return zoneId(moment);
    case 'z':
      return zoneName(moment, count === 4 ? 'long' : 'short');
    case 'O':
      return gmtText(offset, count === 4);
    case 'Z':
      if (count === 5) return fieldText({ letter: 'X', count }, moment, hasEra);
      return count === 4 ? gmtText(offset, true) : offsetText(offset, 2);
    default:
      return letter === 'X' && offset === 0 ? 'Z' : offsetText(offset, count);
  }
}

function momentOf(instant: bigint, zone: string): Moment {
  const epochSeconds = Number(floorDivide(instant, MICROS_PER_SECOND));
  const offset = zoneOffsetSeconds(zone, epochSeconds);
  const days = Math.floor((epochSeconds + offset) / 86_400);
  const { year, month, day } = civilDate(days);
  const secondOfDay = epochSeconds + offset - days * 86_400;
  const micros = Number(instant - BigInt(epochSeconds) * MICROS_PER_SECOND);
  return { year, month, day, days, secondOfDay, micros, epochSeconds, offset, zone };
}

/** Gives the function that writes an instant, in microseconds, by a pattern. */
export const patternFormatter = remembering((pattern) => {
  const parts = patternParts(pattern, 'format');
  const hasEra = fieldsOf(parts).some(({ letter }) => letter === 'G');
  const write = (part: PatternPart, moment: Moment): string => {
    if (typeof part === 'string') return part;
    return isField(part)
      ? fieldText(part, moment, hasEra)
      : part.map((inner) => write(inner, moment)).join('');
  };
  return (instant: bigint, zone: string): string => write(parts, momentOf(instant, zone));
});
