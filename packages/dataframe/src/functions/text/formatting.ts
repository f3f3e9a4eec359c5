import { constantOf } from '../../analysis/constant.js';
import type { Column, ColumnOrName } from '../../column/column.js';
import { describeValue } from '../../describe-value.js';
import { stringSql } from '../../engine/sql/literal-sql.js';
import { EPOCH_DATE, microsArg } from '../../engine/sql/time-sql.js';
import { HibanaError } from '../../errors.js';
import { literal } from '../../plan/expression.js';
import type { Call, Expression } from '../../plan/expression.js';
import { LONG, STRING } from '../../types/common-types.js';
import { DecimalType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isDatetime, isFloating, isIntegral, isNumeric } from '../../types/type-families.js';
import { anything, ofType, rest, string, text, value } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import { SqlArg } from '../definition.js';
import type { CallContext, SqlContext } from '../definition.js';
import { remembering } from '../../remembering.js';
import { decimalFormat } from './decimal-format.js';
import type { RowNumber } from './digits.js';
import { parsePicture, readByPicture, writeByPicture } from './number-picture.js';
import type { NumberPicture } from './number-picture.js';
import { applyFormat, parseFormat } from './printf-format.js';
import { isBinary } from './text-or-bytes.js';

const piecesOf = remembering(parseFormat);
const decimalFormatOf = remembering(decimalFormat);
const pictureOf = remembering(parsePicture);

/** Spark hands Java a time as it is stored: days, or microseconds. */
function formattable(given: SqlArg, { cast }: SqlContext): SqlArg {
  const type = given.dataType;
  if (type.kind === 'date') return new SqlArg(`(${given} - ${EPOCH_DATE})`, LONG);
  if (isDatetime(type)) return microsArg(given);
  return isNumeric(type) || type.kind === 'boolean' ? given : cast(given, STRING);
}

/** A format of bare `%s` and `%d` is only a concatenation. */
function concatenationSql(format: string, values: readonly SqlArg[]): string | undefined {
  const parts = piecesOf(format).map((piece) => {
    if (typeof piece === 'string') return stringSql(piece);
    const given = values[piece.argument];
    if (!given || !/^%(\d+\$)?[sd]$/.test(piece.source)) return undefined;
    const fits = isIntegral(given.dataType) || (given.dataType.kind === 'string' && piece.conversion === 's');
    return fits ? `coalesce(CAST(${given} AS VARCHAR), 'null')` : undefined;
  });
  return parts.includes(undefined) ? undefined : `concat(${["''", ...parts].join(', ')})`;
}

function printfSql([format, ...given]: SqlArg[], context: SqlContext): string {
  const values = given.map((arg) => formattable(arg, context));
  const plain = typeof format.constant === 'string' && concatenationSql(format.constant, values);
  if (plain) return plain;
  const types = values.map((arg) => arg.dataType);
  const row = (written: string | null, ...shown: unknown[]): string | null =>
    written && applyFormat(piecesOf(written), shown, types);
  return context.script({ key: 'printf', args: [format, ...values], returns: STRING, row, takesNulls: true });
}

const printing = {
  returns: STRING,
  nullable: ([format]: readonly Expression[]): boolean => format.nullable,
  sql: printfSql,
};

/** Java's `String.format`: `format_string('%s scored %.1f', 'name', 'score')`. */
export const format_string = scalar({ name: 'format_string', args: [text, rest(anything)], ...printing });

/** Like `format_string`, but the format is a column. */
export const printf = scalar({ name: 'printf', args: [string, rest(anything)], ...printing });

function formatNumber(number: RowNumber, format: number | string, isDouble: boolean): string | null {
  if (typeof format === 'string') return decimalFormatOf(format || '#,##0')(number, isDouble);
  return format < 0
    ? null
    : decimalFormatOf(format > 0 ? `#,##0.${'0'.repeat(format)}` : '#,##0')(number, isDouble);
}

/** With commas and so many decimal places, rounded half to even; or by one of Java's patterns, such as `#.##`. */
export const format_number = scalar({
  name: 'format_number',
  keywords: ['col', 'd'],
  args: [
    ofType('"NUMERIC"', (type) => isNumeric(type) || type.kind === 'void'),
    value<Column | string | number>(
      ofType('("INT" or "STRING")', ({ kind }) => ['integer', 'string', 'void'].includes(kind)),
    ),
  ],
  returns: STRING,
  nullable: true,
  sql: (args, { script }) => {
    const isDouble = isFloating(args[0].dataType);
    return script({
      key: 'format_number',
      args,
      returns: STRING,
      row: (number, by) => formatNumber(number, by, isDouble),
    });
  },
});

function constantFormat(format: Expression, context: CallContext): string | null {
  const written = constantOf(format);
  if (written !== undefined) return written as string | null;
  throw context.mismatch('NON_FOLDABLE_INPUT', 'the format must be a constant. Wrap it in lit().');
}

function constantPicture(format: Expression, context: CallContext): NumberPicture | undefined {
  const written = constantFormat(format, context);
  return written === null ? undefined : pictureOf(written);
}

function numberReading(name: string, isTry: boolean): ColumnFunction<[ColumnOrName, ColumnOrName], string> {
  const row = (given: string, format: string): string | null => {
    const decimal = readByPicture(given, pictureOf(format));
    if (decimal !== undefined || isTry) return decimal ?? null;
    throw new HibanaError(
      'INVALID_FORMAT.MISMATCH_INPUT',
      `${describeValue(given)} does not follow the format ${describeValue(format)}. Use try_to_number to get null.`,
    );
  };
  return scalar({
    name,
    args: [string, string],
    returns: ([, format], context) => constantPicture(format, context)?.type ?? new DecimalType(),
    nullable: isTry || undefined,
    sql: (args, { script, dataType }) => script({ key: name, args, returns: dataType, row }),
  });
}

/** The decimal that text spells in a format: `to_number('price', F.lit('$9,999.99'))`. */
export const to_number = numberReading('to_number', false);

/** Like `to_number`, but text that does not follow the format gives null. */
export const try_to_number = numberReading('try_to_number', true);

/** Times and binary data are written by other functions. */
function otherWriting([given, format]: readonly Expression[], context: CallContext): Call | undefined {
  if (isDatetime(given.dataType)) return context.call('date_format', given, format);
  if (!isBinary(given)) return undefined;
  const way = constantFormat(format, context)?.toLowerCase().trim();
  if (way === 'utf-8') return context.call('decode', given, literal(way, STRING));
  if (way === 'hex' || way === 'base64') return context.call(way, given);
  throw new HibanaError(
    'INVALID_PARAMETER_VALUE.BINARY_FORMAT',
    `Binary data cannot be written as ${describeValue(way)}. Use hex, base64 or utf-8.`,
  );
}

function decimalTypeFor(type: DataType): DataType {
  if (type.kind === 'decimal') return type;
  if (isIntegral(type)) return new DecimalType(20, 0);
  if (isFloating(type)) return type.kind === 'float' ? new DecimalType(14, 7) : new DecimalType(30, 15);
  return new DecimalType(38, 18);
}

/** A number in a format of `to_number`, a time by a date pattern, or binary data as `hex`, `base64` or `utf-8`. */
export const to_char = scalar({
  name: 'to_char',
  aliases: ['to_varchar'],
  args: [anything, string],
  rewrite: otherWriting,
  unify: ([number, format], context) => {
    constantPicture(format, context);
    return [context.coerce(number, decimalTypeFor(number.dataType)), format];
  },
  returns: STRING,
  sql: (args, { script }) =>
    script({
      key: 'to_char',
      args,
      returns: STRING,
      row: (decimal, by) => writeByPicture(decimal, pictureOf(by)),
    }),
  label: (args) => `to_char(${args.join(', ')})`,
});

/** Another name for `to_char`. */
export const to_varchar = to_char;
