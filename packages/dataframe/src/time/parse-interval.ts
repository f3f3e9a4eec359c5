import { unscaledFromText } from '../batch/decimal.js';
import { IllegalArgumentException } from '../errors.js';
import type { DayTimeIntervalType, YearMonthIntervalType } from '../types/data-type.js';
import { bitsOf } from '../types/number-ranges.js';
import { typeSql } from '../types/type-text.js';
import { DAY_TIME_UNITS } from './calendar.js';
import { trimControls } from './parse-time.js';

type IntervalType = DayTimeIntervalType | YearMonthIntervalType;

/** A span in mixed units, which keeps months, days and time apart since their lengths vary. */
export interface CalendarInterval {
  readonly months: number;
  readonly days: number;
  readonly micros: bigint;
}

/** `field` is the unit's place in its kind of interval. */
interface Unit {
  readonly part: keyof CalendarInterval;
  readonly size: bigint;
  readonly field: number;
}

const UNITS = new Map<string, Unit>([
  ['year', { part: 'months', size: 12n, field: 0 }],
  ['month', { part: 'months', size: 1n, field: 1 }],
  ['week', { part: 'days', size: 7n, field: 0 }],
  ['day', { part: 'days', size: 1n, field: 0 }],
  ['hour', { part: 'micros', size: DAY_TIME_UNITS[1], field: 1 }],
  ['minute', { part: 'micros', size: DAY_TIME_UNITS[2], field: 2 }],
  ['second', { part: 'micros', size: DAY_TIME_UNITS[3], field: 3 }],
  ['millisecond', { part: 'micros', size: 1000n, field: 3 }],
  ['microsecond', { part: 'micros', size: 1n, field: 3 }],
]);

const TERM = /([+-]?)\s*(\d+(?:\.\d{0,9})?|\.\d{1,9})\s+([a-z]+?)s?(?:\s+|$)/y;
const LITERAL = /^interval\s+([+-]?)'(.*)'\s+([a-z\s]+)$/is;

/** What comes before each field but the first, and the most that it may be. */
const YEAR_MONTH_FIELDS = [
  { size: 12n, separator: '', most: Infinity },
  { size: 1n, separator: '-', most: 11 },
];
const DAY_TIME_FIELDS = [
  { size: DAY_TIME_UNITS[0], separator: '', most: Infinity },
  { size: DAY_TIME_UNITS[1], separator: ' ', most: 23 },
  { size: DAY_TIME_UNITS[2], separator: ':', most: 59 },
  { size: DAY_TIME_UNITS[3], separator: ':', most: 59 },
];

/** How many months or microseconds the last field of an interval type stands for. */
export function endUnitOf(type: IntervalType): bigint {
  return (type.kind === 'daytime' ? DAY_TIME_FIELDS : YEAR_MONTH_FIELDS)[type.endField].size;
}

/** Reads `1 day 2 hours`, and tells which units it had. */
export function parseUnits(text: string): (CalendarInterval & { units: Unit[] }) | undefined {
  const terms = trimControls(text)
    .toLowerCase()
    .replace(/^interval\s+/, '');
  const sums = { months: 0n, days: 0n, micros: 0n };
  const units: Unit[] = [];
  TERM.lastIndex = 0;
  do {
    const [, sign, amount, name] = TERM.exec(terms) ?? [];
    const unit = UNITS.get(name);
    if (!unit || (amount.includes('.') && name !== 'second')) return undefined;
    const magnitude = name === 'second' ? secondsAsMicros(amount) : BigInt(amount) * unit.size;
    sums[unit.part] += sign === '-' ? -magnitude : magnitude;
    units.push(unit);
  } while (TERM.lastIndex < terms.length);
  const fits = (value: bigint, bits: number): boolean => BigInt.asIntN(bits, value) === value;
  if (!fits(sums.months, 32) || !fits(sums.days, 32) || !fits(sums.micros, 64)) return undefined;
  return { months: Number(sums.months), days: Number(sums.days), micros: sums.micros, units };
}

function secondsAsMicros(text: string): bigint {
  return unscaledFromText(text.replace(/(\.\d{6})\d+/, '$1'), 6)!;
}

function invalidInterval(subclass: string, text: string, type: IntervalType): IllegalArgumentException {
  const example = type.kind === 'daytime' ? "'1 02:03:04.5' DAY TO SECOND" : "'1-2' YEAR TO MONTH";
  return new IllegalArgumentException(
    `INVALID_INTERVAL_FORMAT.${subclass}`,
    `'${text}' is not an ${typeSql(type)}. Give each of its fields within its range, as in ${example}.`,
  );
}

/** Reads `1-2`, `-1 02:03` or `INTERVAL '1' DAY`, in the fields of a type, as months or microseconds. */
export function parseFields(text: string, type: IntervalType): bigint {
  const isDayTime = type.kind === 'daytime';
  const fields = (isDayTime ? DAY_TIME_FIELDS : YEAR_MONTH_FIELDS).slice(type.startField, type.endField + 1);
  const trimmed = trimControls(text);
  const [, outerSign, body = trimmed, unitWords] = LITERAL.exec(trimmed) ?? [];
  const digits = fields.map(({ separator }, index) => (index === 0 ? '(\\d+)' : `${separator}(\\d+)`));
  const fraction = isDayTime && type.endField === 3 ? '(\\.\\d{1,9})?' : '';
  const match = new RegExp(`^([+-]?)${digits.join('')}${fraction}$`).exec(body);
  const hasOtherUnits =
    unitWords && `INTERVAL ${unitWords.toUpperCase().replace(/\s+/g, ' ')}` !== typeSql(type);
  if (!match || hasOtherUnits)
    throw invalidInterval(`UNMATCHED_FORMAT_STRING${isDayTime ? '_WITH_NOTICE' : ''}`, text, type);
  const amounts = match.slice(2, 2 + fields.length).map(BigInt);
  const whole = amounts.reduce((sum, amount, index) => sum + amount * fields[index].size, 0n);
  const magnitude = whole + secondsAsMicros(match[2 + fields.length] ?? '0');
  const value = (match[1] === '-') === (outerSign === '-') ? magnitude : -magnitude;
  const isInRange = amounts.every((amount, index) => index === 0 || amount <= fields[index].most);
  if (!isInRange || BigInt.asIntN(bitsOf(type), value) !== value)
    throw invalidInterval(isDayTime ? 'DAY_TIME_PARSING' : 'INTERVAL_PARSING', text, type);
  return value;
}
