import { apply } from '../../column/syntax.js';
import type { Syntax } from '../../column/syntax.js';
import { parseColumnAlias } from './names.js';
import { seesNumber } from './numbers.js';
import { parseOperand } from './operands.js';
import type { Parser } from './parser.js';
import { acceptPredicate } from './predicates.js';

/** The binary operators, from the loosest to the tightest. */
const LEVELS: readonly (readonly string[])[] = [
  ['=', '==', '<=>', '<>', '!=', '<', '<=', '>', '>=', '!<', '!>'],
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>', '>>>'],
  ['+', '-', '||'],
  ['*', '/', '%', 'DIV'],
];

const FUNCTION_OF: Readonly<Record<string, string>> = {
  '==': '=',
  '!<': '>=',
  '!>': '<=',
  '||': 'concat',
  DIV: 'div',
};

const PREFIXES = { '-': 'unary -', '+': 'positive', '~': '~' };

function binary(operator: string, left: Syntax, right: Syntax): Syntax {
  if (operator === '<>' || operator === '!=') return apply('not', apply('=', left, right));
  return apply(FUNCTION_OF[operator] ?? operator, left, right);
}

function parsePrefixed(parser: Parser): Syntax {
  const prefix = seesNumber(parser) ? undefined : parser.acceptOneOf('-', '+', '~');
  return prefix ? apply(PREFIXES[prefix], parser.nested(parsePrefixed)) : parseOperand(parser);
}

/** An expression with no AND, OR, NOT or predicate outside brackets, and no operator below a level. */
export function parseValue(parser: Parser, lowest = 0): Syntax {
  return parser.chain(parsePrefixed, (_, left) => {
    const level = LEVELS.findIndex((operators) => operators.includes(parser.peek().key));
    return level < lowest ? undefined : binary(parser.take().key, left, parseValue(parser, level + 1));
  });
}

function parseNegation(parser: Parser): Syntax {
  // `NOT (a) IS NULL` negates the whole test, so NOT is never read as a function.
  if (parser.acceptOneOf('NOT', '!')) return apply('not', parser.nested(parseNegation));
  const value = parseValue(parser);
  return acceptPredicate(parser, value) ?? value;
}

/** Joins operands in a balanced tree, as Spark does, so that a thousand ORs are not a thousand deep. */
export function balanced(name: 'and' | 'or', operands: readonly Syntax[]): Syntax {
  if (operands.length === 1) return operands[0];
  const half = Math.ceil(operands.length / 2);
  return apply(name, balanced(name, operands.slice(0, half)), balanced(name, operands.slice(half)));
}

export function parseExpression(parser: Parser): Syntax {
  const alternatives: Syntax[] = [];
  do {
    const conditions = [parseNegation(parser)];
    while (parser.accept('AND')) conditions.push(parseNegation(parser));
    alternatives.push(balanced('and', conditions));
  } while (parser.accept('OR'));
  return balanced('or', alternatives);
}

/** An expression and its alias, if it has one. */
export function parseNamedExpression(parser: Parser): Syntax {
  const child = parseExpression(parser);
  const names = parseColumnAlias(parser);
  return names ? { kind: 'alias', child, names } : child;
}

export function parseSortKey(parser: Parser): Syntax {
  const child = parseExpression(parser);
  const ascending = parser.acceptOneOf('ASC', 'DESC') !== 'DESC';
  const nullsFirst = parser.accept('NULLS') ? parser.expectOneOf('FIRST', 'LAST') === 'FIRST' : ascending;
  return { kind: 'order', child, ascending, nullsFirst };
}
