// DuckDB's casts read more than Spark's, and less. So they get only text that both read alike.
import { unscaledFromText } from '../../batch/decimal.js';
import type { FailureMode } from '../../analysis/cast-rules.js';
import { HibanaError } from '../../errors.js';
import type { SqlArg, SqlContext } from '../../functions/definition.js';
import { parseFields, parseUnits } from '../../time/parse-interval.js';
import { parseDate, parseTimestamp, trimControls } from '../../time/parse-time.js';
import { DOUBLE, INT, LONG } from '../../types/common-types.js';
import type {
  DataType,
  DayTimeIntervalType,
  DecimalType,
  YearMonthIntervalType,
} from '../../types/data-type.js';
import { isFloating, isIntegral, isInterval } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { decimalOverflowError, fittedDecimal } from './decimal-sql.js';
import { attemptSql, message } from './failure-sql.js';
import { errorSql } from './literal-sql.js';
import { EPOCH_DATE, fromClockSql } from './time-sql.js';
import { duckType } from './type-sql.js';

const BLANKS = '[\\x00-\\x20\\x7f]*';
const PLAIN_NUMBER = '[+-]?(?:\\d+\\.?\\d*|\\.\\d+)';
const NUMBER = `${PLAIN_NUMBER}(?:[eE][+-]?\\d+)?`;
const ISO_DATE = '\\d{4}-\\d\\d-\\d\\d';
const ISO_TIME = '[ T](?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d{1,6})?';
const HEX_FLOAT = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fd]?$/i;

function matches(text: SqlArg, pattern: string): string {
  return `regexp_full_match(${text}, '${pattern}')`;
}

/** The first group of a pattern that matches all of the text but its blanks, or the empty string. */
function trimmedMatch(text: SqlArg, pattern: string): string {
  return `regexp_extract(${text}, '^${BLANKS}${pattern}${BLANKS}$', 1)`;
}

function integerSql(text: SqlArg, type: DataType, mode: FailureMode): string {
  // Outside ANSI mode a fraction is cut off, and may be all there is.
  const cut = `regexp_replace(${text}, '^${BLANKS}([+-]?)(\\d*).*$', '\\10\\2', 's')`;
  const digits =
    mode === 'legacy'
      ? `CASE WHEN ${matches(text, `${BLANKS}[+-]?(?:\\d+|\\d*\\.\\d*)${BLANKS}`)} THEN ${cut} END`
      : trimmedMatch(text, '([+-]?\\d+)');
  return `TRY_CAST(CASE WHEN ${text} GLOB '*[!0-9]*' THEN ${digits} ELSE ${text} END AS ${duckType(type)})`;
}

function parseHexFloat(text: string): number | null {
  const [, sign, whole, fraction, exponent] = HEX_FLOAT.exec(trimControls(text)) ?? [];
  if (exponent === undefined) return null;
  const magnitude = Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -magnitude : magnitude;
}

function floatingSql(text: SqlArg, type: DataType, { script }: SqlContext): string {
  const read = (digits: SqlArg | string): string => `TRY_CAST(${digits} AS ${duckType(type)})`;
  const hex = script({ key: 'hex float', args: [text], returns: DOUBLE, row: parseHexFloat });
  return `CASE WHEN NOT ${text} GLOB '*[!0-9.]*' THEN ${read(text)} WHEN ${text} GLOB '*0[xX]*' THEN ${read(hex)}
    ELSE coalesce(${read(trimmedMatch(text, `(${NUMBER})[fFdD]?`))},
      ${read(trimmedMatch(text, '((?i:[+-]?inf(?:inity)?|nan)|[+-]NaN)'))}) END`;
}

function parseDecimal(text: string, type: DecimalType): string | null {
  const unscaled = unscaledFromText(trimControls(text), type.scale);
  return unscaled === undefined ? null : fittedDecimal(unscaled, type);
}

/** Text as a decimal, or null. It reads the text many times. */
export function decimalFromTextSql(text: SqlArg, type: DecimalType, { script }: SqlContext): string {
  const slow = script({
    key: 'read decimal',
    args: [text],
    returns: type,
    row: (value) => parseDecimal(value, type),
  });
  return `CASE WHEN ${matches(text, PLAIN_NUMBER)} THEN TRY_CAST(${text} AS ${duckType(type)})
    WHEN ${matches(text, `${BLANKS}${NUMBER}${BLANKS}`)} THEN ${slow} END`;
}

function booleanSql(text: SqlArg): string {
  const isAnyOf = (words: string): string => matches(text, `${BLANKS}(?i:${words})${BLANKS}`);
  return `CASE WHEN ${isAnyOf('t|true|y|yes|1')} THEN true WHEN ${isAnyOf('f|false|n|no|0')} THEN false END`;
}

function dateSql(text: SqlArg, { script }: SqlContext): string {
  const days = script({ key: 'read date', args: [text], returns: INT, row: parseDate });
  return `CASE WHEN ${matches(text, `${ISO_DATE}(?:[ T].*)?`)} THEN TRY_CAST(${text}[:10] AS DATE)
    WHEN ${text} GLOB '*[0-9]*' THEN ${EPOCH_DATE} + ${days} END`;
}

function timestampSql(text: SqlArg, type: DataType, context: SqlContext): string {
  const zone = type.kind === 'timestamp' ? context.settings.timeZone : undefined;
  const row = (value: string): bigint | undefined => parseTimestamp(value, zone);
  const micros = context.script({ key: `read ${type.kind}`, args: [text], returns: LONG, row });
  const asWritten = `TRY_CAST(${text} AS TIMESTAMP)`;
  const offset = zone === undefined ? 'Z' : '(?:Z|[+-](?:0\\d|1[0-7]):[0-5]\\d)';
  return `CASE WHEN ${matches(text, `${ISO_DATE}(?:${ISO_TIME})?`)} THEN ${fromClockSql(asWritten, context, type)}
    WHEN ${matches(text, `${ISO_DATE}${ISO_TIME}${offset}`)}
      THEN make_timestamp(epoch_us(TRY_CAST(${text} AS TIMESTAMPTZ)))
    WHEN ${text} GLOB '*[0-9]*' THEN make_timestamp(${micros}) END`;
}

function calendarFields(text: string): unknown[] | undefined {
  const span = parseUnits(text);
  return span && [span.months, span.days, span.micros];
}

/** Bad text is an error even outside ANSI mode. */
function intervalSql(
  text: SqlArg,
  type: DayTimeIntervalType | YearMonthIntervalType,
  mode: FailureMode,
  { script }: SqlContext,
): string {
  const row = (value: string): bigint | null => {
    try {
      return parseFields(value, type);
    } catch (error) {
      if (mode === 'try' && error instanceof HibanaError) return null;
      throw error;
    }
  };
  return script({ key: `read interval ${mode}`, args: [text], returns: type, row });
}

export function invalidCastError(value: SqlArg, type: DataType): string {
  const [from, to] = [value.dataType, type].map(typeSql);
  return errorSql(
    'CAST_INVALID_INPUT',
    message`The value '${value}' of the type "${from}" cannot be cast to "${to}". Use try_cast to get null.`,
  );
}

export function castFromTextSql(
  value: SqlArg,
  type: DataType,
  mode: FailureMode,
  context: SqlContext,
): string {
  if (type.kind === 'binary') return `encode(${value})`;
  if (type.kind === 'interval')
    return context.script({ key: 'read units', args: [value], returns: type, row: calendarFields });
  if (isInterval(type)) return intervalSql(value, type, mode, context);
  const sql = (text: SqlArg): string => {
    if (isIntegral(type)) return integerSql(text, type, mode);
    if (isFloating(type)) return floatingSql(text, type, context);
    if (type.kind === 'decimal') return decimalFromTextSql(text, type, context);
    if (type.kind === 'boolean') return booleanSql(text);
    return type.kind === 'date' ? dateSql(text, context) : timestampSql(text, type, context);
  };
  const error = (text: SqlArg): string =>
    type.kind === 'decimal'
      ? `CASE WHEN ${matches(text, `${BLANKS}${NUMBER}${BLANKS}`)} THEN ${decimalOverflowError(text, type)}
        ELSE ${invalidCastError(text, type)} END`
      : invalidCastError(text, type);
  return attemptSql({ args: [value], sql, error }, mode, context);
}
