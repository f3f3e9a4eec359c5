// Patterns are Java's. As in PySpark, some of these functions take a string as a column's name: wrap it in `lit`.
import { columnName } from '../../analysis/column-name.js';
import type { Expression } from '../../plan/expression.js';
import { BOOLEAN, INT, STRING } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import { int, optional, string, text } from '../arg-specs.js';
import { scalar } from '../define.js';
import { SqlArg } from '../definition.js';
import type { CallContext } from '../definition.js';
import { matchPosition } from './regex-rows.js';
import { extractAllSql, extractSql, matchesSql, replaceSql, splitSql } from './regex-sql.js';

const WHOLE_MATCH = new SqlArg('0', INT, false, 0);

const matching = {
  args: [string, string],
  returns: BOOLEAN,
  sql: matchesSql,
  label: (args: readonly string[], call: { name: string }): string =>
    `${call.name.toUpperCase()}(${args.join(', ')})`,
} as const;

/** Whether a pattern matches anywhere. For a fixed pattern, use `column.rlike('^a')`. */
export const rlike = scalar({ name: 'rlike', ...matching });
/** Another name for `rlike`. A string names a column, so put a fixed pattern in `lit`. */
export const regexp = scalar({ name: 'regexp', ...matching });
/** Another name for `rlike`. A string names a column, so put a fixed pattern in `lit`. */
export const regexp_like = scalar({ name: 'regexp_like', ...matching });

/** Splits around matches, into at most `limit` parts if that is positive. `split('tags', ',\\s*')`. */
export const split = scalar({
  name: 'split',
  keywords: ['str', 'pattern', 'limit'],
  args: [string, text, optional(int, -1)],
  returns: new ArrayType(STRING, false),
  sql: splitSql,
});

/** A group of the first match, where 0 is the whole match; the empty string if there is none. */
export const regexp_extract = scalar({
  name: 'regexp_extract',
  keywords: ['str', 'pattern', 'idx'],
  args: [string, text, optional(int, 1)],
  returns: STRING,
  sql: extractSql,
});

/** A group of every match: `regexp_extract_all('s', F.lit('(\\d+)'))`. */
export const regexp_extract_all = scalar({
  name: 'regexp_extract_all',
  keywords: ['str', 'regexp', 'idx'],
  args: [string, string, optional(int, 1)],
  returns: new ArrayType(STRING),
  sql: extractAllSql,
});

function checkPosition(args: readonly Expression[], context: CallContext): readonly Expression[] {
  const [, , , position] = args;
  if (position.kind !== 'literal' || position.value === null || Number(position.value) > 0) return args;
  throw context.mismatch(
    'VALUE_OUT_OF_RANGE',
    `the position must be 1 or more, but is ${columnName(position)}.`,
  );
}

/** Replaces every match. In the replacement `$1` is a group, and a backslash makes the next character plain. */
export const regexp_replace = scalar({
  name: 'regexp_replace',
  keywords: ['string', 'pattern', 'replacement'],
  args: [string, text, text, optional(int, 1)],
  unify: checkPosition,
  returns: STRING,
  sql: replaceSql,
});

/** How many matches there are. */
export const regexp_count = scalar({
  name: 'regexp_count',
  args: [string, string],
  returns: INT,
  sql: (args, context) => `len(${extractAllSql([...args, WHOLE_MATCH], context)})`,
});

/** The first match, or null. */
export const regexp_substr = scalar({
  name: 'regexp_substr',
  args: [string, string],
  returns: STRING,
  nullable: true,
  sql: (args, context) => `nullif(${extractSql([...args, WHOLE_MATCH], context)}, '')`,
});

/** Where the first match starts, counted from 1 in UTF-16 units; 0 if there is none. Spark does not use `idx`. */
export const regexp_instr = scalar({
  name: 'regexp_instr',
  keywords: ['str', 'regexp', 'idx'],
  args: [string, string, optional(int, 0)],
  returns: INT,
  sql: (args, { script }) => script({ key: 'regexp_instr', args, returns: INT, row: matchPosition }),
});
