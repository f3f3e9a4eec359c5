import { STRING } from '../../types/common-types.js';
import { errorSql, stringSql } from '../../engine/sql/literal-sql.js';
import { typeSql } from '../../types/type-text.js';
import { int, optional, string, text } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { SqlArg, SqlContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { typeOfFirst } from '../operands.js';
import { bytewiseSql, isBinary, stringOrBytes } from './text-or-bytes.js';

const TO_THE_END = 2 ** 31 - 1;

function notNegative(count: SqlArg | string): string {
  return `CASE WHEN ${count} < 0 THEN 0 ELSE ${count} END`;
}

function cutBytes(whole: string, position: number, count: number): string {
  const start = position < 0 ? whole.length + position : Math.max(position - 1, 0);
  return whole.slice(Math.max(start, 0), Math.max(start + count, 0));
}

/** DuckDB takes position 0 as one before the first, and reads backwards for a negative count. */
function cutSql(whole: SqlArg, position: SqlArg | string, count: SqlArg | string): string {
  return `substring(${whole}, CASE WHEN ${position} = 0 THEN 1 ELSE ${position} END, ${notNegative(count)})`;
}

const cutting = {
  args: [stringOrBytes, int, optional(int, TO_THE_END)],
  returns: typeOfFirst,
  sql: (args: SqlArg[], context: SqlContext): string => {
    const [whole, ...range] = args;
    if (isBinary(whole)) return bytewiseSql('substring', args, context, cutBytes);
    return context.once(range, (position, count) => cutSql(whole, position, count));
  },
} as const;

/** So many characters from a position, which counts from 1, or from the end if it is negative. */
export const substring = scalar({ name: 'substring', keywords: ['str', 'pos', 'len'], ...cutting });
/** Like `substring`: the part from a position, counted from 1, to the end or for a length. */
export const substr = scalar({ name: 'substr', keywords: ['str', 'pos', 'len'], ...cutting });

/** The first so many characters. */
export const left = scalar({
  name: 'left',
  args: [stringOrBytes, int],
  returns: typeOfFirst,
  sql: (args, context) => {
    const [whole, count] = args;
    if (isBinary(whole)) return bytewiseSql('left', args, context, (all, most) => cutBytes(all, 1, most));
    return context.once([count], (most) => `left(${whole}, ${notNegative(most)})`);
  },
});

/** The last so many characters. */
export const right = scalar({
  name: 'right',
  args: [string, int],
  returns: STRING,
  nullable: true,
  sql: ([whole, count], { once }) => once([count], (most) => `right(${whole}, ${notNegative(most)})`),
});

function overlayBytes(whole: string, patch: string, position: number, count: number): string {
  const rest = cutBytes(whole, position + (count < 0 ? patch.length : count), TO_THE_END);
  return cutBytes(whole, 1, position - 1) + patch + rest;
}

/** Puts `replace` in place of `len` characters from a position; by default, of as many as it has itself. */
export const overlay = scalar({
  name: 'overlay',
  keywords: ['src', 'replace', 'pos', 'len'],
  args: [stringOrBytes, stringOrBytes, int, optional(int, -1)],
  unify: (args, context) => {
    const [whole, patch] = args.map((arg) => typeSql(arg.dataType));
    if (whole === patch) return args;
    throw context.mismatch(
      'DATA_DIFF_TYPES',
      `a "${patch}" cannot be laid over a "${whole}". Cast one of them.`,
    );
  },
  returns: typeOfFirst,
  sql: (args, context) => {
    if (isBinary(args[0])) return bytewiseSql('overlay', args, context, overlayBytes);
    return context.once(args, (whole, patch, position, count) => {
      const covered = `CASE WHEN ${count} < 0 THEN length(${patch}) ELSE CAST(${count} AS BIGINT) END`;
      const after = cutSql(whole, `(${position} + ${covered})`, `${TO_THE_END}`);
      return `(${cutSql(whole, '1', `(CAST(${position} AS BIGINT) - 1)`)} || ${patch} || ${after})`;
    });
  },
});

function upToDelimiter(whole: string, delimiter: string, count: number): string {
  if (delimiter === '' || count === 0) return '';
  // Occurrences may overlap.
  let at = count > 0 ? -1 : whole.length;
  for (let found = 0; found < Math.abs(count); found++) {
    if (count > 0) at = whole.indexOf(delimiter, at + 1);
    else at = at === 0 ? -1 : whole.lastIndexOf(delimiter, at - 1);
    if (at < 0) return whole;
  }
  return count > 0 ? whole.slice(0, at) : whole.slice(at + delimiter.length);
}

/** What comes before the `count`th delimiter, or after the `count`th from the end if that is negative. */
export const substring_index = scalar({
  name: 'substring_index',
  keywords: ['str', 'delim', 'count'],
  args: [string, text, int],
  returns: STRING,
  sql: (args, { script }) => {
    const [whole, { constant: delimiter }, { constant: count }] = args;
    if (typeof delimiter !== 'string' || delimiter.length !== 1 || typeof count !== 'number') {
      return script({ key: 'substring_index', args, returns: STRING, row: upToDelimiter });
    }
    const kept = count < 0 ? `${count}, -1` : `1, ${count}`;
    const separator = stringSql(delimiter);
    return `array_to_string(list_slice(string_split(${whole}, ${separator}), ${kept}), ${separator})`;
  },
});

/** One of the parts between plain delimiters, counted from 1 or from the end; empty if there are too few. */
export const split_part = scalar({
  name: 'split_part',
  args: [string, string, int],
  returns: STRING,
  nullable: true,
  sql: (args, { once }) =>
    once(args, (whole, delimiter, part) => {
      const parts = `CASE WHEN ${delimiter} = '' THEN [${whole}] ELSE string_split(${whole}, ${delimiter}) END`;
      const zero = errorSql(
        'INVALID_INDEX_OF_ZERO',
        "'split_part has no part 0. The first is 1, the last -1.'",
      );
      const found = `coalesce(list_extract(${parts}, ${part}), '')`;
      return unlessNull([whole, delimiter, part], `CASE WHEN ${part} = 0 THEN ${zero} ELSE ${found} END`);
    }),
});
