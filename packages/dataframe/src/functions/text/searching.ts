import { BOOLEAN, INT, STRING } from '../../types/common-types.js';
import type { ColumnOrName } from '../../column/column.js';
import { int, optional, string, text } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import type { SqlArg, SqlContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { allBytesOrAllText, bytewiseSql, isBinary, stringOrBytes } from './text-or-bytes.js';

function partTest(
  name: string,
  duckName: string,
  method: 'includes' | 'startsWith' | 'endsWith',
): ColumnFunction<[ColumnOrName, ColumnOrName], boolean> {
  return scalar({
    name,
    args: [stringOrBytes, stringOrBytes],
    unify: allBytesOrAllText,
    returns: BOOLEAN,
    nullable: (args) => args.some((arg) => arg.nullable || isBinary(arg)),
    sql: (args, context) =>
      isBinary(args[0])
        ? bytewiseSql(name, args, context, (whole, part) => whole[method](part))
        : `${duckName}(${args.join(', ')})`,
  });
}

/** Whether the first column's text holds the second's. For fixed text, use `column.contains('text')`. */
export const contains = partTest('contains', 'contains', 'includes');
/** Whether a text has a prefix. A string names a column: `startswith('url', lit('https'))`. */
export const startswith = partTest('startswith', 'starts_with', 'startsWith');
/** Whether a text has a suffix. A string names a column: `endswith('file', lit('.txt'))`. */
export const endswith = partTest('endswith', 'ends_with', 'endsWith');

/** Where some text first occurs, counted from 1; 0 if it does not. */
export const instr = scalar({ name: 'instr', args: [string, text], returns: INT, sql: 'instr' });

function locateSql(args: SqlArg[], { once }: SqlContext): string {
  if (args[2].constant === 1) return `instr(${args[1]}, ${args[0]})`;
  return once(args, (part, whole, start) => {
    const found = `coalesce(nullif(instr(substring(${whole}, ${start}), ${part}), 0) + ${start} - 1, 0)`;
    const position = `CASE WHEN ${start} < 1 THEN 0 WHEN ${part} = '' THEN 1 ELSE ${found} END`;
    return `CASE WHEN ${start} IS NULL THEN 0 ELSE ${unlessNull([part, whole], position)} END`;
  });
}

const locating = {
  returns: INT,
  nullable: ([part, whole]: readonly { nullable: boolean }[]): boolean => part.nullable || whole.nullable,
  sql: locateSql,
};

/** Where some text first occurs from a position on, counted from 1; 0 if it does not: `locate('b', 'word', 2)`. */
export const locate = scalar({
  name: 'locate',
  keywords: ['substr', 'str', 'pos'],
  args: [text, string, optional(int, 1)],
  ...locating,
});

/** Like `locate`, but what is looked for is a column. */
export const position = scalar({
  name: 'position',
  keywords: ['substr', 'str', 'start'],
  args: [string, string, optional(int, 1)],
  ...locating,
});

/** The place of a string in a comma-separated list, counted from 1; 0 if it is not there. */
export const find_in_set = scalar({
  name: 'find_in_set',
  args: [string, string],
  returns: INT,
  sql: (args, { once }) =>
    once(args, (item, list) =>
      unlessNull([item, list], `coalesce(list_position(string_split(${list}, ','), ${item}), 0)`),
    ),
});

/** Replaces each occurrence of plain text, by default with nothing: `replace('s', F.lit('a'), F.lit('b'))`. */
export const replace = scalar({
  name: 'replace',
  keywords: ['src', 'search', 'replace'],
  args: [string, string, optional(string, '')],
  returns: STRING,
  sql: 'replace',
});

/** Swaps each character of `matching` for the one at its place in `replace`, or drops it if there is none. */
export const translate = scalar({
  name: 'translate',
  keywords: ['srcCol', 'matching', 'replace'],
  args: [string, text, text],
  returns: STRING,
  sql: 'translate',
});
