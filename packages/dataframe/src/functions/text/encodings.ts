import { isUtf8 } from 'node:buffer';
import { constantOf } from '../../analysis/constant.js';
import { asBuffer } from '../../batch/batch.js';
import type { Column, ColumnOrName } from '../../column/column.js';
import { describeValue } from '../../describe-value.js';
import { HibanaError } from '../../errors.js';
import type { Call, Expression } from '../../plan/expression.js';
import { BINARY, BOOLEAN, STRING } from '../../types/common-types.js';
import { anything, binary, optional, rest, string, text, value } from '../arg-specs.js';
import { scalar, shorthand } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import type { CallContext, SqlArg, SqlContext } from '../definition.js';
import { requiredConstant } from '../operands.js';
import { decodeBytes, encodeText } from './charsets.js';
import { isBinary, stringOrBytes } from './text-or-bytes.js';

/** A string's bytes in `UTF-8`, `US-ASCII`, `ISO-8859-1`, `UTF-16`, `UTF-16BE`, `UTF-16LE` or `UTF-32`. */
export const encode = scalar({
  name: 'encode',
  args: [string, text],
  returns: BINARY,
  nullable: true,
  sql: (args, { script }) =>
    `${args[1].constant}`.toLowerCase() === 'utf-8'
      ? `encode(${args[0]})`
      : script({ key: 'encode', args, returns: BINARY, row: encodeText }),
});

scalar({
  name: '[decode]',
  args: [binary, text],
  returns: STRING,
  nullable: true,
  sql: (args, { script }) => script({ key: 'decode', args, returns: STRING, row: decodeBytes }),
  label: (args) => `decode(${args.join(', ')})`,
});

/** With more than two arguments, SQL's `decode` looks a value up among pairs, and may end in a default. */
function decoding([subject, ...others]: readonly Expression[], context: CallContext): Call {
  if (others.length === 1) return context.call('[decode]', subject, ...others);
  const branches = others.map((arg, index) =>
    index % 2 === 0 && index + 1 < others.length ? context.call('<=>', subject, arg) : arg,
  );
  return context.standIn(context.call('case', ...branches));
}

/** The string that bytes spell in one of the character sets of `encode`. */
export const decode: (column: ColumnOrName, charset: Column | string) => Column<string> = shorthand({
  name: 'decode',
  args: [anything, value(anything), rest(anything)],
  rewrite: decoding,
});

/** Base64, in lines of 76 characters. */
export const base64 = scalar({
  name: 'base64',
  args: [binary],
  returns: STRING,
  sql: ([bytes]) => `rtrim(regexp_replace(to_base64(${bytes}), '.{76}', '\\0\r\n', 'g'), '\r\n')`,
});

function invalidInput(given: string, format: string): never {
  throw new HibanaError(
    'CONVERSION_INVALID_INPUT',
    `${describeValue(given)} is not ${format}. Correct it, or use try_to_binary to get null.`,
  );
}

function readBase64(given: string, ignored: RegExp): Buffer | undefined {
  const [, digits, padding] = /^([A-Za-z\d+/]*)(={0,2})$/.exec(given.replace(ignored, '')) ?? [];
  if (digits === undefined || digits.length % 4 === 1) return undefined;
  return padding === '' || (digits.length + padding.length) % 4 === 0
    ? Buffer.from(digits, 'base64')
    : undefined;
}

/** The bytes that Base64 text stands for. Other characters are passed over. */
export const unbase64 = scalar({
  name: 'unbase64',
  args: [string],
  returns: BINARY,
  sql: (args, { script }) => {
    const row = (given: string): Buffer =>
      readBase64(given, /[^A-Za-z\d+/=]/g) ?? invalidInput(given, 'base64');
    return script({ key: 'unbase64', args, returns: BINARY, row });
  },
});

const BINARY_FORMATS = new Map<string, (given: string) => Buffer | undefined>([
  [
    'hex',
    (given) =>
      /[^\da-f]/i.test(given) ? undefined : Buffer.from('0'.repeat(given.length % 2) + given, 'hex'),
  ],
  ['base64', (given) => readBase64(given, /\s/g)],
  ['utf-8', (given) => Buffer.from(given)],
  ['utf8', (given) => Buffer.from(given)],
]);

function binaryConversion(
  name: string,
  isTry: boolean,
): ColumnFunction<[ColumnOrName, ColumnOrName?], Uint8Array> {
  const formatOf = ([, format]: readonly Expression[]): unknown => (format ? constantOf(format) : 'hex');
  const row = (given: string, format = 'hex'): Buffer | null =>
    BINARY_FORMATS.get(format.toLowerCase())?.(given) ?? (isTry ? null : invalidInput(given, format));
  return scalar({
    name,
    args: [string, optional(string)],
    unify: (args, context) => {
      const format = args[1] ? requiredConstant(args[1], 'the format', context) : null;
      if (isTry || format === null || BINARY_FORMATS.has(`${format}`.toLowerCase())) return args;
      throw context.mismatch(
        'INVALID_ARG_VALUE',
        `the format must be hex, base64 or utf-8, not '${format}'.`,
      );
    },
    returns: BINARY,
    nullable: (args) => isTry || args[0].nullable || `${formatOf(args)}`.toLowerCase() !== 'base64',
    sql: (args, { script }) => script({ key: name, args, returns: BINARY, row }),
  });
}

/** The bytes that text stands for as `hex`, the default, `base64` or `utf-8`: `to_binary('s', F.lit('base64'))`. */
export const to_binary = binaryConversion('to_binary', false);

/** Like `to_binary`, but text that does not convert gives null. */
export const try_to_binary = binaryConversion('try_to_binary', true);

/** A string is always valid UTF-8 here, so only binary data needs checking. */
function validitySql(
  key: string,
  whenValid: (valid: SqlArg) => string,
  check: (bytes: Buffer) => unknown,
): (args: SqlArg[], context: SqlContext) => string {
  return (args, { script, dataType }) =>
    isBinary(args[0])
      ? script({ key, args, returns: dataType, row: (bytes) => check(asBuffer(bytes)) })
      : whenValid(args[0]);
}

function repairing(
  name: string,
  repair: (bytes: Buffer) => string | null,
): ColumnFunction<[ColumnOrName], string> {
  const sql = validitySql(name, String, (bytes) => (isUtf8(bytes) ? bytes.toString() : repair(bytes)));
  return scalar({ name, args: [stringOrBytes], returns: STRING, nullable: true, sql });
}

/** Whether bytes are well-formed UTF-8. A string always is, so give it the binary column. */
export const is_valid_utf8 = scalar({
  name: 'is_valid_utf8',
  args: [stringOrBytes],
  returns: BOOLEAN,
  nullable: true,
  sql: validitySql('is_valid_utf8', (valid) => `(strlen(${valid}) >= 0)`, isUtf8),
});

/** A string with U+FFFD in place of bytes that are not UTF-8. */
export const make_valid_utf8 = repairing('make_valid_utf8', (bytes) => bytes.toString());

/** A string, or null if its bytes are not UTF-8. */
export const try_validate_utf8 = repairing('try_validate_utf8', () => null);

/** A string; it fails if its bytes are not UTF-8. */
export const validate_utf8 = repairing('validate_utf8', (bytes) => {
  throw new HibanaError(
    'INVALID_UTF8_STRING',
    `The bytes ${describeValue(bytes.toString('hex'))} are not UTF-8. Use make_valid_utf8 or try_validate_utf8.`,
  );
});
