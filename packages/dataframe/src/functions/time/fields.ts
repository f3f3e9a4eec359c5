import { columnName } from '../../analysis/column-name.js';
import { constantOf } from '../../analysis/constant.js';
import type { Column, ColumnOrName } from '../../column/column.js';
import { fromUnscaledSql } from '../../engine/sql/decimal-sql.js';
import { clockSql } from '../../engine/sql/time-sql.js';
import { AnalysisException } from '../../errors.js';
import type { Loose } from '../../loose.js';
import { literal } from '../../plan/expression.js';
import type { Expression } from '../../plan/expression.js';
import { DAY_TIME_UNITS, MICROS_PER_MINUTE } from '../../time/calendar.js';
import { BYTE, DOUBLE, INT, STRING } from '../../types/common-types.js';
import { DecimalType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isInterval } from '../../types/type-families.js';
import { DAY_TIME_FIELDS, YEAR_MONTH_FIELDS } from '../../types/type-text.js';
import { anything, anyTimestamp, date, text } from '../arg-specs.js';
import { scalar, shorthand } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import type { CallContext, SqlArg } from '../definition.js';

type FieldFunction<Value> = ColumnFunction<[ColumnOrName | Date], Value>;

const SECONDS = new DecimalType(8, 6);

function ofDate(name: string, sql: string | ((day: SqlArg) => string) = name): FieldFunction<number> {
  return scalar({
    name,
    args: [date],
    returns: INT,
    sql: typeof sql === 'string' ? sql : ([day]) => sql(day),
  });
}

function ofTime(name: string): FieldFunction<number> {
  return scalar({
    name,
    args: [anyTimestamp],
    returns: INT,
    sql: ([time], context) => `${name}(${clockSql(time, context)})`,
  });
}

function shortName(name: string, specifier: string): FieldFunction<string> {
  return scalar({ name, args: [date], returns: STRING, sql: ([day]) => `strftime(${day}, '${specifier}')` });
}

/** The year of a date, or of a timestamp in the session's time zone. */
export const year = ofDate('year');
/** From 1 for January to March, to 4. */
export const quarter = ofDate('quarter');
/** From 1 for January to 12. */
export const month = ofDate('month');
/** The day of the month, from 1 to 31. */
export const day = ofDate('day');
/** The day of the month, from 1 to 31. */
export const dayofmonth = ofDate('dayofmonth');
/** The day's number in its year, from 1 to 366. */
export const dayofyear = ofDate('dayofyear');
/** The ISO week, from 1 to 53. */
export const weekofyear = ofDate('weekofyear');
/** Sunday is 1, and Saturday 7. */
export const dayofweek = ofDate('dayofweek', (value) => `dayofweek(${value}) + 1`);
/** Monday is 0, and Sunday 6. */
export const weekday = ofDate('weekday', (value) => `isodow(${value}) - 1`);
/** From 0 to 23, in the session's time zone. */
export const hour = ofTime('hour');
/** The minute of the hour, from 0 to 59. */
export const minute = ofTime('minute');
/** The whole seconds of the minute, from 0 to 59. */
export const second = ofTime('second');
/** `Mon` to `Sun`. */
export const dayname = shortName('dayname', '%a');
/** `Jan` to `Dec`. */
export const monthname = shortName('monthname', '%b');

ofDate('[iso year]', 'isoyear');
ofDate('[iso weekday]', 'isodow');

scalar({
  name: '[exact seconds]',
  args: [anyTimestamp],
  returns: SECONDS,
  sql: ([time], context) => fromUnscaledSql(`microsecond(${clockSql(time, context)})`, SECONDS.scale),
});

function intervalField(field: string, returns: DataType, sql: (count: SqlArg) => string): void {
  scalar({ name: `[interval ${field}]`, args: [anything], returns, sql: ([count]) => sql(count) });
}

intervalField('year', INT, (months) => `${months} // 12`);
intervalField('month', BYTE, (months) => `${months} % 12`);
intervalField('day', INT, (micros) => `${micros} // ${DAY_TIME_UNITS[0]}`);
intervalField('hour', BYTE, (micros) => `${micros} // ${DAY_TIME_UNITS[1]} % 24`);
intervalField('minute', BYTE, (micros) => `${micros} // ${DAY_TIME_UNITS[2]} % 60`);
intervalField('second', SECONDS, (micros) =>
  fromUnscaledSql(`${micros} % ${MICROS_PER_MINUTE}`, SECONDS.scale),
);

/** The function for each spelling of a field. */
const FIELDS = new Map(
  Object.entries({
    year: 'year y years yr yrs',
    '[iso year]': 'yearofweek',
    quarter: 'quarter qtr',
    month: 'month mon mons months',
    weekofyear: 'week w weeks',
    day: 'day d days',
    dayofweek: 'dayofweek dow',
    '[iso weekday]': 'dayofweek_iso dow_iso',
    dayofyear: 'doy',
    hour: 'hour h hours hr hrs',
    minute: 'minute m min mins minutes',
    second: 'second s sec seconds secs',
  }).flatMap(([name, spellings]) => spellings.split(' ').map((spelling) => [spelling, name])),
);

function functionFor(field: string | undefined, type: DataType): string | undefined {
  if (type.kind === 'interval')
    return [...YEAR_MONTH_FIELDS, ...DAY_TIME_FIELDS].includes(field!) ? `[calendar ${field}]` : undefined;
  if (!isInterval(type)) return field === 'second' ? '[exact seconds]' : field;
  const fields = (type.kind === 'daytime' ? DAY_TIME_FIELDS : YEAR_MONTH_FIELDS).slice(
    type.startField,
    type.endField + 1,
  );
  return fields.includes(field!) ? `[interval ${field}]` : undefined;
}

function extraction(field: Expression, source: Expression, context: CallContext): Expression {
  const spelling = constantOf(field);
  if (spelling === null) return literal(null, DOUBLE);
  if (spelling === undefined)
    throw new AnalysisException(
      'NON_FOLDABLE_ARGUMENT',
      `The field of ${context.name} must be a constant, such as F.lit('YEAR').`,
    );
  const name = functionFor(FIELDS.get(String(spelling).toLowerCase()), source.dataType);
  if (name) return context.call(name, source);
  throw new AnalysisException(
    'INVALID_EXTRACT_FIELD',
    `Cannot extract \`${spelling}\` from "${columnName(source)}". Name a field that it has, such as DAY.`,
  );
}

function extractor(name: string, separator: string): ColumnFunction<[Column | string, ColumnOrName], Loose> {
  return shorthand({
    name,
    args: [text, anything],
    rewrite: ([field, source], context) => context.standIn(extraction(field, source, context)),
    label: (args) => `${name}(${args.join(separator)})`,
  });
}

/** A field of a time or an interval: `extract(F.lit('YEAR'), 'time')`. */
export const extract = extractor('extract', ' FROM ');
/** One field of a date, a time or an interval: `date_part(lit('YEAR'), 'born')`. */
export const date_part = extractor('date_part', ', ');
/** One field of a date, a time or an interval: `date_part(lit('YEAR'), 'born')`. */
export const datepart = extractor('datepart', ' FROM ');
