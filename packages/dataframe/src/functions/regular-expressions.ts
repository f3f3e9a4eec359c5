import { stringSql } from '../engine/sql/literal-sql.js';
import { javaSplit, literalOf } from '../regex/index.js';
import { STRING } from '../types/common-types.js';
import { ArrayType } from '../types/data-type.js';
import { int, optional, string, text } from './arg-specs.js';
import { scalar } from './define.js';

function splitText(whole: string, pattern: string, limit: number): string[] {
  if (pattern !== '' || whole === '') return javaSplit(whole, pattern, limit > 0 ? limit : -1);
  const characters = [...whole];
  const isCut = limit > 0 && limit < characters.length;
  return isCut ? [...characters.slice(0, limit - 1), characters.slice(limit - 1).join('')] : characters;
}

/** Splits around matches of a Java regular expression. `split(F.lit('a,b'), ',')` is `['a', 'b']`. */
export const split = scalar({
  name: 'split',
  args: [string, text, optional(int, -1)],
  returns: new ArrayType(STRING, false),
  sql: (args, { script, dataType }) => {
    const [whole, pattern, limit] = args;
    const separator = typeof pattern.constant === 'string' ? literalOf(pattern.constant) : undefined;
    const isUnlimited = typeof limit.constant === 'number' && limit.constant <= 0;
    if (separator && isUnlimited) return `string_split(${whole}, ${stringSql(separator)})`;
    return script({ key: 'split', args, returns: dataType, row: splitText });
  },
});
