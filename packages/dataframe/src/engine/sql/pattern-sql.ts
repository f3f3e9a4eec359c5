// DuckDB's strftime and strptime take the common patterns and values, and a script takes the rest.
import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import { patternFormatter } from '../../time/format-pattern.js';
import { fieldSource, hasRunOnDigits, patternParser, textSource } from '../../time/parse-pattern.js';
import { timestampOf } from '../../time/parse-time.js';
import { fieldsOf, isField, patternParts, spelling } from '../../time/pattern.js';
import type { PatternPart } from '../../time/pattern.js';
import { LONG, STRING, TIMESTAMP } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { stringSql } from './literal-sql.js';
import { clockSql, fromClockSql, hasPlainYearSql, microsArg } from './time-sql.js';

const SPECIFIERS: Partial<Record<string, string>> = {
  y: '%Y',
  yy: '%y',
  yyyy: '%Y',
  M: '%-m',
  MM: '%m',
  MMM: '%b',
  MMMM: '%B',
  d: '%-d',
  dd: '%d',
  D: '%-j',
  DDD: '%j',
  E: '%a',
  EE: '%a',
  EEE: '%a',
  EEEE: '%A',
  a: '%p',
  H: '%-H',
  HH: '%H',
  h: '%-I',
  hh: '%I',
  m: '%-M',
  mm: '%M',
  s: '%-S',
  ss: '%S',
  SSS: '%g',
  SSSSSS: '%f',
};

/** The text that both read alike, where that is less than all that Spark reads. */
const SHARED_SOURCES: Partial<Record<string, string>> = {
  y: '[1-9]\\d{3}',
  yyyy: '[1-9]\\d{3}',
  M: '\\d\\d?',
  d: '\\d\\d?',
  H: '[01]?\\d|2[0-3]',
  HH: '[01]\\d|2[0-3]',
  h: '0?[1-9]|1[0-2]',
  hh: '0[1-9]|1[0-2]',
  m: '[0-5]?\\d',
  mm: '[0-5]\\d',
  s: '[0-5]?\\d',
  ss: '[0-5]\\d',
  SSS: '\\d{3}',
  SSSSSS: '\\d{6}',
};

function duckFormat(parts: readonly PatternPart[]): string | undefined {
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part.replaceAll('%', '%%');
    return isField(part) ? SPECIFIERS[spelling(part)] : undefined;
  });
  return pieces.length === 0 || pieces.includes(undefined) ? undefined : stringSql(pieces.join(''));
}

/** Writes a timestamp by a pattern, in the session's zone. */
export function formatSql(time: SqlArg, pattern: SqlArg, context: SqlContext): string {
  const zone = context.settings.timeZone;
  const row = (micros: number | bigint, text: string): string => patternFormatter(text)(BigInt(micros), zone);
  const slow = (instant: SqlArg): string =>
    context.script({ key: 'format time', args: [microsArg(instant), pattern], returns: STRING, row });
  const parts = typeof pattern.constant === 'string' ? patternParts(pattern.constant, 'format') : [];
  const format = duckFormat(parts);
  if (format === undefined) return slow(time);
  // A date need not go to the zone and back, unless its hour shows.
  const [uncast] = time.source?.name === 'cast' ? time.source.args : [];
  const isDay =
    uncast?.dataType.kind === 'date' && !fieldsOf(parts).some(({ letter }) => 'Hhm'.includes(letter));
  return context.once([isDay ? uncast : time], (value) => {
    const rare = slow(isDay ? context.cast(value, time.dataType) : value);
    return `CASE WHEN ${hasPlainYearSql(value)} THEN strftime(${clockSql(value, context)}, ${format})
      WHEN ${value} IS NOT NULL THEN ${rare} END`;
  });
}

/** A regular expression for the texts that strptime reads as Spark does, if it can read by this pattern at all. */
function sharedSource(parts: readonly PatternPart[]): string | undefined {
  const fields = fieldsOf(parts);
  const letters = fields.map(({ letter }) => letter).join('');
  const isAmbiguous = parts.some((part, index) => {
    const next = parts[index + 1];
    if (typeof part === 'string') return /[^ -/:-~]/.test(part);
    return isField(part) && part.count === 1 && part.letter !== 'a' && typeof next === 'object';
  });
  const isPlain =
    letters.includes('y') &&
    !/(.).*\1|D|H.*[ha]|[ha].*H/.test(letters) &&
    letters.includes('h') === letters.includes('a');
  if (isAmbiguous || hasRunOnDigits(parts) || !isPlain || fields.some((field) => spelling(field) === 'yy'))
    return undefined;
  const sources = parts.map((part) =>
    isField(part) ? `(?:${SHARED_SOURCES[spelling(part)] ?? fieldSource(part)})` : textSource(part as string),
  );
  return stringSql(sources.join(''));
}

/** Reads text by a pattern as a date or either kind of timestamp, or gives null. It reads its arguments many times. */
export function parseSql(text: SqlArg, pattern: SqlArg, type: DataType, context: SqlContext): string {
  const zone = type.kind === 'timestamp_ntz' ? undefined : context.settings.timeZone;
  const row = (value: string, given: string): bigint | undefined => {
    const time = patternParser(given)(value);
    return time && timestampOf(time, zone);
  };
  const micros = context.script({ key: `parse time ${zone}`, args: [text, pattern], returns: LONG, row });
  const instant = `make_timestamp(${micros})`;
  const slow = type.kind === 'date' ? context.cast(new SqlArg(instant, TIMESTAMP), type).sql : instant;
  const parts = typeof pattern.constant === 'string' ? patternParts(pattern.constant, 'parse') : [];
  const format = duckFormat(parts);
  const source = format && sharedSource(parts);
  if (!source) return slow;
  return `CASE WHEN regexp_full_match(${text}, ${source})
    THEN ${fromClockSql(`try_strptime(${text}, ${format})`, context, type)} ELSE ${slow} END`;
}
