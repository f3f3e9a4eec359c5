import { scalarLiteral } from '../../column/literal-syntax.js';
import { apply } from '../../column/syntax.js';
import type { Syntax } from '../../column/syntax.js';
import { balanced, parseExpression, parseValue } from './expressions.js';
import { parseText } from './literals.js';
import type { Parser } from './parser.js';
import { parseSubquery, seesQuery } from './queries.js';

const NEGATABLE = ['BETWEEN', 'IN', 'LIKE', 'ILIKE', 'RLIKE', 'REGEXP'];

function negatedIf(isNegated: boolean, condition: Syntax): Syntax {
  return isNegated ? apply('not', condition) : condition;
}

function parseIs(parser: Parser, value: Syntax): Syntax {
  const isNegated = parser.accept('NOT');
  const test = parser.expectOneOf('NULL', 'TRUE', 'FALSE', 'UNKNOWN', 'DISTINCT');
  if (test === 'NULL' || test === 'UNKNOWN') return apply(isNegated ? 'isnotnull' : 'isnull', value);
  if (test !== 'DISTINCT') return negatedIf(isNegated, apply('<=>', value, scalarLiteral(test === 'TRUE')));
  parser.expect('FROM');
  return negatedIf(!isNegated, apply('<=>', value, parseValue(parser)));
}

function parseIn(parser: Parser, value: Syntax): Syntax {
  if (!seesQuery(parser, 1))
    return { kind: 'apply', name: 'in', args: [value, ...parser.tuple(parseExpression)] };
  const isRow = value.kind === 'apply' && value.name === 'struct';
  return parseSubquery(parser, 'in', isRow ? value.args : [value]);
}

/** `LIKE ANY ('a%', 'b%')`. Its NOT goes with each pattern. */
function parseLikeMany(parser: Parser, name: string, value: Syntax, isNegated: boolean): Syntax {
  const isAll = parser.take().key === 'ALL';
  const patterns = parser.tuple(parseExpression);
  const tests = patterns.map((pattern) => negatedIf(isNegated, apply(name, value, pattern)));
  const condition = balanced(isAll ? 'and' : 'or', tests);
  if (!patterns.every((pattern) => pattern.kind === 'literal' && pattern.dataType.kind === 'string'))
    return condition;
  const shown = `[${isNegated ? 'not' : ''}like${isAll ? 'all' : 'any'}]`;
  return apply(shown, name === 'ilike' ? apply('lower', value) : value, condition);
}

function parseLike(parser: Parser, name: string, value: Syntax): Syntax {
  const pattern = parseValue(parser);
  if (!parser.accept('ESCAPE')) return apply(name, value, pattern);
  const token = parser.peek();
  const escape = parseText(parser);
  if (escape.length === 1) return apply(name, value, pattern, scalarLiteral(escape));
  throw parser.error('INVALID_ESC', `The escape '${escape}' must be one character.`, token);
}

/** The test that follows a value, if one does: `IS NULL`, `NOT IN (...)`, `LIKE 'a%'`. */
export function acceptPredicate(parser: Parser, value: Syntax): Syntax | undefined {
  if (parser.accept('IS')) return parseIs(parser, value);
  const isNegated = NEGATABLE.includes(parser.peek(1).key) && parser.acceptOneOf('NOT', '!') !== undefined;
  const keyword = parser.acceptOneOf(...NEGATABLE)?.toLowerCase();
  switch (keyword) {
    case undefined:
      return undefined;
    case 'between': {
      const low = parseValue(parser);
      parser.expect('AND');
      return negatedIf(isNegated, apply('between', value, low, parseValue(parser)));
    }
    case 'in':
      return negatedIf(isNegated, parseIn(parser, value));
    case 'like':
    case 'ilike':
      if (['ANY', 'SOME', 'ALL'].some((word) => parser.sees(word, '(')))
        return parseLikeMany(parser, keyword, value, isNegated);
      return negatedIf(isNegated, parseLike(parser, keyword, value));
    default:
      return negatedIf(isNegated, apply('rlike', value, parseValue(parser)));
  }
}
