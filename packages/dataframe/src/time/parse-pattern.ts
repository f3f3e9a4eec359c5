import { remembering } from '../remembering.js';
import { civilDate, epochDay, validEpochDay, validSecondOfDay } from './calendar.js';
import { microsOfFraction } from './parse-time.js';
import type { WrittenTime } from './parse-time.js';
import { fieldsOf, isField, MONTH_NAMES, patternParts, spelling } from './pattern.js';
import type { Field, PatternPart } from './pattern.js';
import { isTimeZone } from './time-zone.js';

/** What each letter read. `L` counts as `M`, `k` as `H` and `h` as `K`. */
type Values = Partial<Record<string, number>>;

const OFFSETS = [
  String.raw`[+-]\d\d(?:\d\d)?`,
  String.raw`[+-]\d{4}`,
  String.raw`[+-]\d\d:\d\d`,
  String.raw`[+-]\d{4}(?:\d\d)?`,
  String.raw`[+-]\d\d:\d\d(?::\d\d)?`,
];
const ZONE = String.raw`[a-z][\w/]*(?:-[a-z]+)*(?:[+-]\d\d:\d\d)?|${OFFSETS[4]}`;
const ZONE_LETTERS = 'VzOXxZ';
const SAME_FIELD: Partial<Record<string, string>> = { L: 'M', k: 'H', h: 'K' };

/** Java reads a zone's abbreviation as a region, whatever the season. */
const ABBREVIATED_REGIONS = new Map(
  Object.entries({
    'America/New_York': ['EST', 'EDT'],
    'America/Chicago': ['CST', 'CDT'],
    'America/Denver': ['MST', 'MDT'],
    'America/Los_Angeles': ['PST', 'PDT'],
    'Europe/Paris': ['CET', 'CEST'],
    'Europe/Bucharest': ['EET', 'EEST'],
    'Europe/London': ['BST'],
    'Australia/Sydney': ['AEST', 'AEDT'],
  }).flatMap(([region, names]) => names.map((name) => [name, region])),
);

/** A regular expression for a field's text. Single letters take any number of digits. */
export function fieldSource({ letter, count }: Field): string {
  if ('ML'.includes(letter) && count > 2)
    return MONTH_NAMES.map((name) => (count === 3 ? name.slice(0, 3) : name)).join('|');
  switch (letter) {
    case 'G':
      return count === 4 ? 'Anno Domini|Before Christ' : 'AD|BC';
    case 'y':
      if (count === 2) return '\\d\\d';
      return count < 4 ? `-?\\d{${count},9}` : `\\d{${count}}|-\\d{${count},9}|\\+\\d{${count + 1},9}`;
    case 'D':
      return `\\d{${count},3}`;
    case 'S':
      return `\\d{1,${count}}`;
    case 'a':
      return 'AM|PM';
    case 'x':
      return OFFSETS[count - 1];
    case 'X':
      return `Z|${OFFSETS[count - 1]}`;
    case 'Z':
      return count <= 3 ? OFFSETS[1] : fieldSource({ letter: count === 4 ? 'O' : 'X', count });
    case 'O':
      return count === 4 ? `GMT(?:${OFFSETS[4]})?` : String.raw`GMT(?:[+-]\d\d?(?::\d\d){0,2})?`;
    case 'V':
    case 'z':
      return ZONE;
    default:
      return count === 1 ? '\\d{1,19}' : '\\d\\d';
  }
}

export function textSource(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Java reads digits greedily, so it never finds where two fields of varying width meet, as in `yyyyMd`. */
export function hasRunOnDigits(parts: readonly PatternPart[]): boolean {
  const widths = parts.map((part) => {
    if (!isField(part) || !'yMLDdHkKhmsS'.includes(part.letter) || /^(MMM|LLL)/.test(spelling(part)))
      return ' ';
    return /^(yy|DDD|S|([^yDS])\2)$/.test(spelling(part)) ? '' : 'varies';
  });
  return widths.join('').includes('variesvaries');
}

function partSource(part: PatternPart): string {
  if (typeof part === 'string') return textSource(part);
  return isField(part) ? `(${fieldSource(part)})` : `(?:${part.map(partSource).join('')})?`;
}

/** NaN if it is out of range. */
function fieldValue({ letter, count }: Field, text: string): number {
  const number = Number(text);
  const onClock = (hours: number): number => (number >= 1 && number <= hours ? number % hours : NaN);
  if (letter === 'G' || letter === 'a') return Number(/^[bp]/i.test(text));
  if (letter === 'S') return microsOfFraction(text);
  if (letter === 'y') return count === 2 ? 2000 + number : number;
  if (letter === 'h' || letter === 'k') return onClock(letter === 'h' ? 12 : 24);
  if (!Number.isNaN(number)) return number;
  return MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) + 1;
}

function daysOf({
  G: isBeforeChrist,
  y: written = 1970,
  M: month,
  d: day,
  D: dayOfYear,
}: Values): number | undefined {
  const year = isBeforeChrist ? 1 - written : written;
  if (dayOfYear === undefined) return validEpochDay(year, month ?? 1, day ?? 1);
  const days = epochDay(year, 1, dayOfYear);
  const date = civilDate(days);
  return date.year === year && date.month === (month ?? date.month) && date.day === (day ?? date.day)
    ? days
    : undefined;
}

function secondsOf({ H, K, a: isAfternoon, m: minute = 0, s: second = 0 }: Values): number | undefined {
  const hour = H ?? (K ?? 0) + 12 * (isAfternoon ?? 0);
  const agrees =
    hour % 12 === (K ?? hour % 12) && (isAfternoon === undefined || hour >= 12 === Boolean(isAfternoon));
  return agrees ? validSecondOfDay(hour, minute, second) : undefined;
}

function timeOf(fields: readonly Field[], texts: RegExpExecArray): WrittenTime | undefined {
  const values: Values = {};
  let zone: string | undefined;
  for (const [index, field] of fields.entries()) {
    const text = texts[index + 1];
    if (text === undefined) continue;
    if (ZONE_LETTERS.includes(field.letter)) {
      const name = text.includes('/') ? text : text.toUpperCase();
      zone = (field.letter === 'z' && ABBREVIATED_REGIONS.get(name)) || name;
      continue;
    }
    const value = fieldValue(field, text);
    if ((values[SAME_FIELD[field.letter] ?? field.letter] ??= value) !== value) return undefined;
  }
  const [days, seconds] = [daysOf(values), secondsOf(values)];
  if (days === undefined || seconds === undefined || (zone !== undefined && !isTimeZone(zone)))
    return undefined;
  return { days, seconds, micros: values.S ?? 0, zone };
}

/** Gives the function that reads text by a pattern, or gives undefined where the text does not follow it. */
export const patternParser = remembering((pattern) => {
  const parts = patternParts(pattern, 'parse');
  const fields = fieldsOf(parts);
  const expression = new RegExp(`^${parts.map(partSource).join('')}$`, 'i');
  const canMatch = !hasRunOnDigits(parts);
  return (text: string): WrittenTime | undefined => {
    const texts = expression.exec(text);
    return texts && canMatch ? timeOf(fields, texts) : undefined;
  };
});
