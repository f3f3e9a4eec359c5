import type { Column, ColumnOrName } from '../../column/column.js';
import { withoutKeywords } from '../../keyword-arguments.js';
import { literal } from '../../plan/expression.js';
import type { Expression } from '../../plan/expression.js';
import { BINARY, STRING } from '../../types/common-types.js';
import { int, optional, string, value } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import type { CallContext, SqlArg, SqlContext } from '../definition.js';
import { typeOfFirst } from '../operands.js';
import { allBytesOrAllText, bytewiseSql, isBinary, stringOrBytes } from './text-or-bytes.js';

type Trim = (column: ColumnOrName, characters?: ColumnOrName) => Column<string>;

/** In SQL the characters come first, and in PySpark last. */
function trimming(name: string, side: string): Trim {
  const call = scalar({
    name,
    args: [string, optional(string)],
    returns: STRING,
    sql: ([first, second]) => (second ? `${name}(${second}, ${first})` : `${name}(${first}, ' ')`),
    label: (args) => (args.length > 1 ? `TRIM(${side} ${args[0]} FROM ${args[1]})` : `${name}(${args[0]})`),
  });
  return withoutKeywords<Trim>(name, (column, characters) =>
    characters === undefined ? call(column) : call(characters, column),
  );
}

/** Without spaces, or the given characters, at either end. Tabs and line ends stay, as in Spark. */
export const trim = trimming('trim', 'BOTH');

/** Like `trim`, at the start only. */
export const ltrim = trimming('ltrim', 'LEADING');

/** Like `trim`, at the end only. */
export const rtrim = trimming('rtrim', 'TRAILING');

/** The same as `trim`. */
export const btrim = scalar({
  name: 'btrim',
  args: [string, optional(string)],
  returns: STRING,
  sql: ([whole, characters]) => `trim(${whole}, ${characters ?? "' '"})`,
});

type Filler = Column | string | Uint8Array;
type PadArgs =
  | [ColumnOrName, Column | number, Filler?]
  | [ColumnOrName, ...number[], { len?: Column | number; pad?: Filler }];

function withFiller([whole, width, given]: readonly Expression[], context: CallContext): Expression[] {
  const filler = given ?? (isBinary(whole) ? literal(new Uint8Array(1), BINARY) : literal(' ', STRING));
  const [padded, pad] = allBytesOrAllText([whole, filler], context);
  return [padded, width, pad];
}

function padding(name: 'lpad' | 'rpad'): ColumnFunction<PadArgs, string> {
  const padBytes = (whole: string, width: number, filler: string): string =>
    whole.slice(0, Math.max(width, 0))[name === 'lpad' ? 'padStart' : 'padEnd'](width, filler);
  const sql = (args: SqlArg[], context: SqlContext): string => {
    if (isBinary(args[0])) return bytewiseSql(name, args, context, padBytes);
    if (args[2].constant) return `${name}(${args.join(', ')})`;
    // DuckDB refuses to pad with nothing.
    return context.once(args, (whole, width, filler) => {
      const cut = `left(${whole}, CASE WHEN ${width} < 0 THEN 0 ELSE ${width} END)`;
      return `CASE WHEN ${filler} = '' THEN ${cut} ELSE ${name}(${whole}, ${width}, ${filler}) END`;
    });
  };
  const args = [stringOrBytes, int, optional(value<Filler>(stringOrBytes))] as const;
  return scalar({
    name,
    args,
    keywords: ['col', 'len', 'pad'],
    unify: withFiller,
    returns: typeOfFirst,
    sql,
  });
}

/** Filled from the left, or cut, to a length: `lpad('id', 5, '0')`. */
export const lpad = padding('lpad');

/** Filled from the right, or cut, to a length. */
export const rpad = padding('rpad');
