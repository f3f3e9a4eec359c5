import { nameParts } from '../../column/name-syntax.js';
import type { TableAlias } from '../query.js';
import { parseText } from './literals.js';
import type { Parser } from './parser.js';

/** Hardly any word is reserved in Spark, so what follows a word tells an alias from the start of a clause. */
const BEFORE_BY = new Set(['GROUP', 'ORDER', 'SORT', 'CLUSTER', 'DISTRIBUTE']);
const SET_OPERATORS = ['UNION', 'EXCEPT', 'MINUS', 'INTERSECT'];
const BEFORE_OPERAND = new Set([
  ...'SELECT FROM LATERAL PIVOT UNPIVOT FOR TABLESAMPLE WHERE HAVING WINDOW LIMIT OFFSET'.split(' '),
  ...SET_OPERATORS,
]);
const NEVER_TABLE_ALIAS = new Set([
  ...'JOIN INNER CROSS LEFT RIGHT FULL SEMI ANTI NATURAL LATERAL ON USING'.split(' '),
  ...SET_OPERATORS,
]);

export function seesClause(parser: Parser): boolean {
  const { key } = parser.peek();
  const next = parser.peek(1);
  if (BEFORE_BY.has(key)) return next.key === 'BY';
  return BEFORE_OPERAND.has(key) && next.kind !== 'end' && ![',', ')', 'FROM'].includes(next.key);
}

/** One part of a name; or several, from `IDENTIFIER('a.b')`. */
function parseParts(parser: Parser): string[] {
  if (parser.sees('IDENTIFIER', '(')) {
    parser.take();
    return nameParts(
      parser.inParentheses(() => {
        let text = parseText(parser);
        while (parser.accept('||')) text += parseText(parser);
        return text;
      }),
    );
  }
  if (!parser.seesName()) throw parser.expected('a name');
  const token = parser.take();
  if (token.kind === 'word' && !/^\w+$/.test(token.value)) {
    throw parser.error('INVALID_IDENTIFIER', `Put the name ${token.value} in backquotes.`, token);
  }
  return [token.value];
}

/** Where a minus cannot be an operator, it was meant as part of the name. */
function refuseHyphen(parser: Parser, name: string): void {
  if (!parser.sees('-') || !parser.seesName(1)) return;
  throw parser.error('INVALID_IDENTIFIER', `Put the name ${name}-${parser.peek(1).value} in backquotes.`);
}

export function parseName(parser: Parser): string {
  const name = parseParts(parser).join('.');
  refuseHyphen(parser, name);
  return name;
}

/** `a.b.c`. It stops before `.*`. */
export function parseDottedName(parser: Parser): string[] {
  const parts = parseParts(parser);
  while (parser.sees('.') && parser.seesName(1)) {
    parser.take();
    parts.push(...parseParts(parser));
  }
  return parts;
}

export function parseTableName(parser: Parser): string[] {
  const parts = parseDottedName(parser);
  refuseHyphen(parser, parts.at(-1)!);
  return parts;
}

/** `[AS] name`, or `AS (a, b)` for a generator. */
export function parseColumnAlias(parser: Parser): string[] | undefined {
  const isExplicit = parser.accept('AS');
  if (parser.sees('(')) return parser.tuple(parseName);
  return isExplicit || (parser.seesName() && !seesClause(parser)) ? [parseName(parser)] : undefined;
}

/** `[AS] name [(a, b)]`. */
export function parseTableAlias(parser: Parser): TableAlias | undefined {
  const isImplicit = parser.seesName() && !NEVER_TABLE_ALIAS.has(parser.peek().key) && !seesClause(parser);
  if (!parser.accept('AS') && !isImplicit) return undefined;
  return { name: parseName(parser), columns: parser.sees('(') ? parser.tuple(parseName) : undefined };
}
