import type { Syntax } from '../../column/syntax.js';
import { cubeSets, rollupSets } from '../../verbs/aggregate.js';
import type { GroupBy, GroupingItem } from '../query.js';
import { parseExpression } from './expressions.js';
import type { Parser } from './parser.js';
import { seesQuery } from './queries.js';

/** A cube has a level for each choice of its keys. */
const MOST_CUBE_KEYS = 12;

/** `a`, `(a, b)` or `()`. */
function parseKeys(parser: Parser): Syntax[] {
  const isList =
    parser.sees('(') && !seesQuery(parser, 1) && [',', ')'].includes(parser.afterParentheses().key);
  return isList ? parser.tuple(parseExpression, true) : [parseExpression(parser)];
}

function levelsOf(
  parser: Parser,
  keyword: 'ROLLUP' | 'CUBE',
  units: readonly (readonly Syntax[])[],
): GroupingItem {
  if (keyword === 'CUBE' && units.length > MOST_CUBE_KEYS) {
    throw parser.unsupported(
      `a cube of over ${MOST_CUBE_KEYS} keys`,
      'List the levels you need in GROUPING SETS.',
    );
  }
  const sets = (keyword === 'ROLLUP' ? rollupSets : cubeSets)(units.length);
  return sets.map((set) => set.flatMap((index) => units[index]));
}

function acceptLevels(parser: Parser): GroupingItem | undefined {
  if (parser.accept('GROUPING', 'SETS'))
    return parser.tuple(() => acceptLevels(parser) ?? [parseKeys(parser)]).flat();
  const keyword = parser.peek(1).key === '(' ? parser.acceptOneOf('ROLLUP', 'CUBE') : undefined;
  return keyword && levelsOf(parser, keyword, parser.tuple(parseKeys));
}

export function parseGroupBy(parser: Parser): GroupBy | 'all' {
  if (parser.peek(1).key !== ',' && parser.accept('ALL')) return 'all';
  let hasLevels = false;
  const items = parser.list((): GroupingItem => {
    const levels = acceptLevels(parser);
    hasLevels ||= levels !== undefined;
    return levels ?? [[parseExpression(parser)]];
  });
  const keys = items.flat(2);
  if (parser.accept('WITH')) {
    const units = keys.map((key) => [key]);
    return { items: [levelsOf(parser, parser.expectOneOf('ROLLUP', 'CUBE'), units)], keys, hasLevels: true };
  }
  const sets = parser.sees('GROUPING', 'SETS') ? acceptLevels(parser) : undefined;
  return sets ? { items: [sets], keys, hasLevels: true } : { items, keys, hasLevels };
}
