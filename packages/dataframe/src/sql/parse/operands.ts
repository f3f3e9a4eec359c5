import { scalarLiteral } from '../../column/literal-syntax.js';
import { apply } from '../../column/syntax.js';
import type { Syntax } from '../../column/syntax.js';
import { parseCall } from './calls.js';
import { parseDataType } from './data-types.js';
import { parseExpression, parseNamedExpression, parseValue } from './expressions.js';
import { acceptLiteral } from './literals.js';
import { parseDottedName, parseName } from './names.js';
import type { Parser } from './parser.js';
import { parseSubquery, seesQuery } from './queries.js';

function parseCase(parser: Parser): Syntax {
  const tested = parser.sees('WHEN') ? undefined : parseExpression(parser);
  const args: Syntax[] = [];
  parser.expect('WHEN');
  do {
    const condition = parseExpression(parser);
    parser.expect('THEN');
    args.push(tested ? apply('=', tested, condition) : condition, parseExpression(parser));
  } while (parser.accept('WHEN'));
  if (parser.accept('ELSE')) args.push(parseExpression(parser));
  parser.expect('END');
  return { kind: 'apply', name: 'case', args };
}

function parseStar(parser: Parser, qualifier: readonly string[]): Syntax {
  const hasExceptions = parser.sees('EXCEPT', '(') && !seesQuery(parser, 2);
  if (!hasExceptions) return { kind: 'star', qualifier };
  parser.take();
  return { kind: 'star', qualifier, except: parser.tuple(parseDottedName) };
}

function parseLambda(parser: Parser): Syntax {
  const parameters = parser.sees('(') ? parser.tuple(parseName) : [parseName(parser)];
  parser.expect('->');
  return { kind: 'lambda', parameters, body: parser.nested(parseExpression) };
}

function parseParenthesized(parser: Parser): Syntax {
  if (parser.afterParentheses().key === '->') return parseLambda(parser);
  if (seesQuery(parser, 1)) return parseSubquery(parser, 'scalar');
  const members = parser.tuple(parseNamedExpression);
  return members.length === 1 && members[0].kind !== 'alias'
    ? members[0]
    : { kind: 'apply', name: 'struct', args: members, isRow: true };
}

/** A column may be called `case`. */
function seesCase(parser: Parser): boolean {
  const next = parser.peek(1);
  if (!parser.sees('CASE') || next.kind === 'end') return false;
  return next.kind === 'symbol' ? '(-+~!:?{'.includes(next.key) : next.key !== 'FROM' && next.key !== 'AS';
}

function parsePrimary(parser: Parser): Syntax {
  const constant = acceptLiteral(parser);
  if (constant) return constant;
  if (parser.accept('*')) return parseStar(parser, []);
  if (parser.sees('(')) return parseParenthesized(parser);
  if (!parser.seesName()) throw parser.expected('an expression');
  if (parser.peek(1).key === '->') return parseLambda(parser);
  if (seesCase(parser) && parser.accept('CASE')) return parser.nested(parseCase);
  if (parser.sees('EXISTS', '(') && seesQuery(parser, 2) && parser.accept('EXISTS'))
    return parseSubquery(parser, 'exists');
  const token = parser.peek();
  const parts = parseDottedName(parser);
  if (parser.accept('.', '*')) return parseStar(parser, parts);
  return parser.sees('(') ? parseCall(parser, parts.join('.'), token) : { kind: 'name', parts };
}

function acceptSuffix(parser: Parser, child: Syntax): Syntax | undefined {
  if (parser.accept('::')) return { kind: 'cast', child, dataType: parseDataType(parser), isTry: false };
  if (parser.sees('.') && parser.seesName(1) && parser.accept('.')) {
    return { kind: 'extract', child, key: scalarLiteral(parser.take().value) };
  }
  if (parser.sees('COLLATE') && parser.seesName(1))
    throw parser.unsupported('collations', 'Compare lower() of both sides.');
  if (!parser.accept('[')) return undefined;
  const key = parser.nested(parseValue);
  parser.expect(']');
  return { kind: 'extract', child, key };
}

/** What an operator works on: a literal, a name, a call or brackets, with any `[0]`, `.field` or `::type`. */
export function parseOperand(parser: Parser): Syntax {
  return parser.chain(parsePrimary, acceptSuffix);
}
