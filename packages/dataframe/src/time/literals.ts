// SQL's typed literals. Each throws Spark's ParseException for text that it cannot read.
import { ParseException } from '../errors.js';
import { literal } from '../plan/expression.js';
import type { Literal } from '../plan/expression.js';
import { DATE, TIMESTAMP, TIMESTAMP_NTZ } from '../types/common-types.js';
import { DayTimeIntervalType, YearMonthIntervalType } from '../types/data-type.js';
import { MICROS_PER_DAY } from './calendar.js';
import { parseFields, parseUnits } from './parse-interval.js';
import { parseDate, parseTimestamp, specialTime } from './parse-time.js';

function invalidLiteral(type: string, text: string, example: string): ParseException {
  return new ParseException(
    'INVALID_TYPED_LITERAL',
    `'${text}' is not a ${type} literal. Write it as '${example}'.`,
  );
}

/** `DATE '2020-01-31'`. The zone decides what `today` is. */
export function dateLiteral(text: string, timeZone: string): Literal {
  const days = parseDate(text) ?? specialTime(text, DATE, timeZone);
  if (days === undefined) throw invalidLiteral('DATE', text, '2020-01-31');
  return literal(days, DATE);
}

/** `TIMESTAMP '2020-01-31 12:00:00'`, and `TIMESTAMP_LTZ`. */
export function timestampLiteral(text: string, timeZone: string): Literal {
  const micros = parseTimestamp(text, timeZone) ?? specialTime(text, TIMESTAMP, timeZone);
  if (micros === undefined) throw invalidLiteral('TIMESTAMP', text, '2020-01-31 12:00:00');
  return literal(micros, TIMESTAMP);
}

/** `TIMESTAMP_NTZ '2020-01-31 12:00:00'`. */
export function timestampNtzLiteral(text: string, timeZone: string): Literal {
  const micros = parseTimestamp(text, undefined) ?? specialTime(text, TIMESTAMP_NTZ, timeZone);
  if (micros === undefined) throw invalidLiteral('TIMESTAMP_NTZ', text, '2020-01-31 12:00:00');
  return literal(micros, TIMESTAMP_NTZ);
}

/** `INTERVAL 1 DAY 2 HOURS` or `INTERVAL '1 day 2 hours'`, from the text `1 day 2 hours`. */
export function intervalLiteral(text: string): Literal {
  const parsed = parseUnits(text);
  if (!parsed) throw invalidLiteral('INTERVAL', text, '1 day 2 hours');
  const { months, days, micros, units } = parsed;
  const fields = units.map(({ field }) => field);
  const range = [Math.min(...fields), Math.max(...fields)];
  if (units.every(({ part }) => part === 'months'))
    return literal(months, new YearMonthIntervalType(...range));
  if (units.some(({ part }) => part === 'months')) {
    throw new ParseException(
      '_LEGACY_ERROR_TEMP_0029',
      `Cannot mix year-month and day-time fields: INTERVAL '${text}'. Add the two intervals one after the other.`,
    );
  }
  const total = BigInt(days) * MICROS_PER_DAY + micros;
  if (BigInt.asIntN(64, total) !== total) throw invalidLiteral('INTERVAL', text, '1 day 2 hours');
  return literal(total, new DayTimeIntervalType(...range));
}

/** `INTERVAL '1 02:03' DAY TO MINUTE`, from the quoted text and the type that the units name. */
export function intervalFieldsLiteral(
  text: string,
  type: DayTimeIntervalType | YearMonthIntervalType,
): Literal {
  const value = parseFields(text, type);
  return literal(type.kind === 'daytime' ? value : Number(value), type);
}
