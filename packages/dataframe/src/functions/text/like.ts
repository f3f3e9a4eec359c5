import { columnName } from '../../analysis/column-name.js';
import { describeValue } from '../../describe-value.js';
import { stringSql } from '../../engine/sql/literal-sql.js';
import { AnalysisException } from '../../errors.js';
import type { Expression } from '../../plan/expression.js';
import { BOOLEAN, STRING } from '../../types/common-types.js';
import { optional, string, text } from '../arg-specs.js';
import { scalar } from '../define.js';
import { SqlArg } from '../definition.js';
import type { SqlContext } from '../definition.js';
import { lowerSql } from './letter-case-sql.js';

const BACKSLASH = '\\';

function checkEscape(args: readonly Expression[]): readonly Expression[] {
  const [, , escape] = args;
  if (
    !escape ||
    (escape.kind === 'literal' && typeof escape.value === 'string' && escape.value.length === 1)
  ) {
    return args;
  }
  throw new AnalysisException(
    'INVALID_ESCAPE_CHAR',
    `The escape character of LIKE must be a literal of one character, but it is "${columnName(escape)}".`,
  );
}

/** DuckDB lets any character be escaped, and Spark only those that mean something. */
function checkedPattern(pattern: string, escape: string): string {
  for (let at = pattern.indexOf(escape); at >= 0; at = pattern.indexOf(escape, at + 2)) {
    if (['_', '%', escape].includes(pattern[at + 1])) continue;
    throw new AnalysisException(
      `INVALID_FORMAT.${at + 1 === pattern.length ? 'ESC_AT_THE_END' : 'ESC_IN_THE_MIDDLE'}`,
      `In the LIKE pattern ${describeValue(pattern)}, ${escape} may only precede _, % or itself. ` +
        'Write it twice to match it.',
    );
  }
  return pattern;
}

/** The same pattern with a backslash as its escape, since DuckDB takes only an ASCII one. */
function withBackslashes(pattern: string, escape: string): string {
  let isEscaped = false;
  return [...checkedPattern(pattern, escape)]
    .map((character) => {
      const isPlain = isEscaped;
      isEscaped = !isPlain && character === escape;
      if (isEscaped) return '';
      return isPlain || character === BACKSLASH ? BACKSLASH + character : character;
    })
    .join('');
}

function likeSql([whole, pattern, given]: SqlArg[], { once, script }: SqlContext): string {
  const escape = (given?.constant as string | undefined) ?? BACKSLASH;
  if (typeof pattern.constant === 'string') {
    const plain = withBackslashes(pattern.constant, escape);
    return `(${whole} LIKE ${stringSql(plain)}${plain.includes(BACKSLASH) ? " ESCAPE '\\'" : ''})`;
  }
  return once([whole, pattern], (subject, mask) => {
    const row = (written: string): string => withBackslashes(written, escape);
    const plain = script({ key: `like ${escape}`, args: [mask], returns: STRING, row });
    const escaped = `${subject} LIKE ${plain} ESCAPE '\\'`;
    return `CASE WHEN contains(${mask}, ${stringSql(escape)}) THEN ${escaped} ELSE ${subject} LIKE ${mask} END`;
  });
}

const matching = { args: [string, string, optional(text)], unify: checkEscape, returns: BOOLEAN } as const;

/** SQL's LIKE, where `%` is any text and `_` any character. For a fixed pattern, use `column.like('a%')`. */
export const like = scalar({
  name: 'like',
  ...matching,
  sql: likeSql,
  label: ([whole, pattern, escape = BACKSLASH]) =>
    `${whole} LIKE ${pattern}${escape === BACKSLASH ? '' : ` ESCAPE '${escape}'`}`,
});

/** Like `like`, without regard to case. */
export const ilike = scalar({
  name: 'ilike',
  ...matching,
  sql: ([whole, pattern, escape], context) => {
    const lowered = [whole, pattern].map((arg) => {
      const constant = typeof arg.constant === 'string' ? arg.constant.toLowerCase() : undefined;
      return new SqlArg(lowerSql([arg], context), STRING, arg.nullable, constant);
    });
    return likeSql([...lowered, escape], context);
  },
  label: ([whole, pattern]) => `ilike(${whole}, ${pattern})`,
});
