// Times to and from text.
import { failureMode, resolveCast } from '../../analysis/cast-rules.js';
import type { ColumnOrName } from '../../column/column.js';
import { attemptSql, message } from '../../engine/sql/failure-sql.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import { formatSql, parseSql } from '../../engine/sql/pattern-sql.js';
import { literal } from '../../plan/expression.js';
import type { Loose } from '../../loose.js';
import type { Expression, Settings } from '../../plan/expression.js';
import { DATE, LONG, STRING, TIMESTAMP, TIMESTAMP_NTZ } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { isDatetime, isNumeric } from '../../types/type-families.js';
import { long, optional, string, text, timestamp } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import type { ArgSpec, CallContext, SqlArg, SqlContext } from '../definition.js';

const DEFAULT_PATTERN = 'yyyy-MM-dd HH:mm:ss';

const timeOrText: ArgSpec<ColumnOrName | Date> = {
  ...timestamp,
  expects: '("STRING" or "DATE" or "TIMESTAMP" or "TIMESTAMP_NTZ")',
  accept: (arg, context) => (isDatetime(arg.dataType) ? arg : string.accept(arg, context)),
};

const timeTextOrSeconds: ArgSpec<ColumnOrName | Date> = {
  ...timeOrText,
  accept: (arg, context) => (isNumeric(arg.dataType) ? arg : timeOrText.accept(arg, context)),
};

/** A value that is already a time needs no pattern. */
function readSql([value, pattern]: SqlArg[], type: DataType, isTry: boolean, context: SqlContext): string {
  if (value.dataType.kind !== 'string') return context.cast(value, type).sql;
  const sql = (written: SqlArg, by: SqlArg): string => parseSql(written, by, type, context);
  const error = (written: SqlArg, by: SqlArg): string =>
    errorSql(
      'CANNOT_PARSE_TIMESTAMP',
      message`'${written}' does not follow the pattern '${by}'. Use try_to_timestamp to get null.`,
    );
  return attemptSql({ args: [value, pattern], sql, error }, failureMode(context.settings, isTry), context);
}

function mayGiveNull(args: readonly Expression[], { settings }: CallContext): boolean {
  return !settings.ansi || args.some((arg) => arg.nullable);
}

function reader<Pattern>(
  name: string,
  type: DataType,
  first: 'col' | 'timestamp',
  patternSpec: ArgSpec<Pattern>,
): ColumnFunction<[ColumnOrName | Date, Pattern?] | KeywordInputs<'col' | 'timestamp' | 'format'>, Date> {
  const isTry = name.startsWith('try_');
  return scalar({
    name,
    keywords: [first, 'format'],
    args: [type.kind === 'timestamp' ? timeTextOrSeconds : timeOrText, optional<Loose>(patternSpec)],
    rewrite: ([value, pattern], { standIn, settings }) =>
      pattern
        ? undefined
        : standIn(resolveCast(value, type, 'explicit', isTry ? withoutAnsi(settings) : settings)),
    unify: ([value, pattern], context) => [timeOrText.accept(value, context)!, pattern],
    returns: type,
    nullable: (args, context) => isTry || mayGiveNull(args, context),
    sql: (args, context) => readSql(args, type, isTry, context),
  });
}

function withoutAnsi(settings: Settings): Settings {
  return { ...settings, ansi: false };
}

/** Reads a date by a pattern such as `'dd/MM/yyyy'`, or with none as a cast does. */
export const to_date = reader('to_date', DATE, 'col', text);
/** Like `to_date`, but null for bad text in either ANSI mode. */
export const try_to_date = reader('try_to_date', DATE, 'col', text);
/** Reads a timestamp by a pattern such as `'dd/MM/yyyy HH:mm'`, or with none as a cast does. */
export const to_timestamp = reader('to_timestamp', TIMESTAMP, 'col', text);
/** Like `to_timestamp`, but null for bad text. As in PySpark, a pattern needs `F.lit`: a string names a column. */
export const try_to_timestamp = reader('try_to_timestamp', TIMESTAMP, 'col', string);
/** Reads text as an instant. A string names a column, so put a fixed pattern in `lit`. */
export const to_timestamp_ltz = reader('to_timestamp_ltz', TIMESTAMP, 'timestamp', string);
/** Reads text as a timestamp with no zone. A string names a column, so put a fixed pattern in `lit`. */
export const to_timestamp_ntz = reader('to_timestamp_ntz', TIMESTAMP_NTZ, 'timestamp', string);

function secondsSql(args: SqlArg[], context: SqlContext): string {
  const type = args[0].dataType.kind === 'timestamp_ntz' ? TIMESTAMP_NTZ : TIMESTAMP;
  return `epoch_us(${readSql(args, type, false, context)}) // 1000000`;
}

/** The seconds since 1970 of a time or of text in a pattern; with no arguments, of now. */
export const unix_timestamp = scalar({
  name: 'unix_timestamp',
  keywords: ['timestamp', 'format'],
  args: [optional(timeOrText), optional(text)],
  rewrite: ([time, pattern], { call }) =>
    pattern
      ? undefined
      : call('unix_timestamp', time ?? call('current_timestamp'), literal(DEFAULT_PATTERN, STRING)),
  returns: LONG,
  nullable: mayGiveNull,
  sql: secondsSql,
});

/** Like `unix_timestamp`, but the pattern is a column: put a fixed one in `lit`. */
export const to_unix_timestamp = scalar({
  name: 'to_unix_timestamp',
  keywords: ['timestamp', 'format'],
  args: [timeOrText, optional(string, DEFAULT_PATTERN)],
  returns: LONG,
  nullable: mayGiveNull,
  sql: secondsSql,
});

/** Writes a time by a pattern such as `'EEE, d MMM yyyy'`, in the session's time zone. */
export const date_format = scalar({
  name: 'date_format',
  args: [timestamp, text],
  returns: STRING,
  sql: ([time, pattern], context) => formatSql(time, pattern, context),
});

/** Writes seconds since 1970 by a pattern, in the session's time zone. */
export const from_unixtime = scalar({
  name: 'from_unixtime',
  keywords: ['timestamp', 'format'],
  args: [long, optional(text, DEFAULT_PATTERN)],
  returns: STRING,
  nullable: true,
  sql: ([seconds, pattern], context) => formatSql(context.cast(seconds, TIMESTAMP), pattern, context),
});
