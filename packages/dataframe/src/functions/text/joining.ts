import { commonTypeOf, unifyTypes } from '../../analysis/coercion.js';
import type { ColumnOrName } from '../../column/column.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import type { Expression } from '../../plan/expression.js';
import { STRING } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import { isNested } from '../../types/type-families.js';
import { anything, int, rest, string, text } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ArgSpec, CallContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { joinSql } from './join-sql.js';
import { isAsciiSql } from './letter-case-sql.js';
import { allBytesOrAllText, stringOrBytes } from './text-or-bytes.js';

const joinable: ArgSpec<ColumnOrName> = {
  ...anything,
  expects: '("STRING" or "BINARY" or "ARRAY")',
  accept: (arg) => (arg.dataType.kind === 'array' || !isNested(arg.dataType) ? arg : undefined),
};

function isArray({ dataType }: Expression): boolean {
  return dataType.kind === 'array';
}

function inOneKind(args: readonly Expression[], context: CallContext): readonly Expression[] {
  if (!args.some(isArray)) return allBytesOrAllText(args, context);
  if (args.every(isArray)) return unifyTypes(args, context);
  throw context.mismatch('DATA_DIFF_TYPES', 'an array joins only with arrays. Wrap other values in array().');
}

/** Strings, binary data or arrays, end to end. It is null if any of them is. */
export const concat = scalar({
  name: 'concat',
  args: [rest(joinable)],
  unify: inOneKind,
  returns: (args, context) => (args.length === 0 ? STRING : commonTypeOf(args, context)),
  sql: (args) => (args.length === 0 ? "''" : `(${args.join(' || ')})`),
});

const stringOrStrings: ArgSpec<ColumnOrName> = {
  ...string,
  expects: '("ARRAY<STRING>" or "STRING")',
  accept: (arg, context) => {
    if (arg.dataType.kind !== 'array') return string.accept(arg, context);
    return isNested(arg.dataType.elementType) ? undefined : context.coerce(arg, new ArrayType(STRING));
  },
};

/** Joins strings, and the items of arrays, with a separator. Nulls are left out. */
export const concat_ws = scalar({
  name: 'concat_ws',
  args: [text, rest(stringOrStrings)],
  returns: STRING,
  nullable: ([separator]) => separator.nullable,
  sql: ([given, ...parts], context) => {
    if (parts.length === 0) return unlessNull([given], "''");
    if (parts.every((part) => part.dataType.kind !== 'array'))
      return `concat_ws(${given}, ${parts.join(', ')})`;
    const lists = parts.map((part) => (part.dataType.kind === 'array' ? part : `[${part}]`));
    const list = lists.length === 1 ? lists[0] : `list_concat(${lists.join(', ')})`;
    return context.once([given], (separator) => joinSql(list, separator, context));
  },
});

/** A string so many times over. */
export const repeat = scalar({ name: 'repeat', args: [string, int], returns: STRING, sql: 'repeat' });

scalar({ name: 'space', args: [int], returns: STRING, sql: ([count]) => `repeat(' ', ${count})` });

/** The `n`th of the other arguments, counted from 1. */
export const elt = scalar({
  name: 'elt',
  args: [int, stringOrBytes, rest(stringOrBytes)],
  unify: ([index, ...choices], context) => [index, ...allBytesOrAllText(choices, context)],
  returns: ([, first]) => first.dataType,
  nullable: true,
  sql: ([given, ...choices], { once, settings }) =>
    once([given], (index) => {
      const branches = choices.map((choice, at) => `WHEN ${index} = ${at + 1} THEN ${choice}`);
      const problem = `concat('elt has no input ', ${index}, '. Use 1 to ${choices.length}.')`;
      const outside = `WHEN ${index} IS NOT NULL THEN ${errorSql('INVALID_ARRAY_INDEX', problem)}`;
      return `CASE ${branches.join(' ')} ${settings.ansi ? outside : ''} END`;
    }),
});

/** A string or an array, back to front. */
export const reverse = scalar({
  name: 'reverse',
  args: [{ ...joinable, accept: (arg, context) => (isArray(arg) ? arg : string.accept(arg, context)) }],
  returns: ([whole]) => whole.dataType,
  sql: (args, { once, dataType }) => {
    if (dataType.kind === 'array') return `list_reverse(${args[0]})`;
    // DuckDB keeps an accent with its letter, and Spark does not.
    return once(args, (whole) => {
      const byCodePoint = `array_to_string(list_reverse(string_split(${whole}, '')), '')`;
      return `CASE WHEN ${isAsciiSql(whole)} THEN reverse(${whole}) ELSE ${byCodePoint} END`;
    });
  },
});
