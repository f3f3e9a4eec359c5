import type { SubquerySyntax, Syntax, WindowSyntax } from '../../column/syntax.js';
import type { CommonTable, Constant, Hint, Query, Relation, Select } from '../query.js';
import { parseExpression, parseNamedExpression, parseSortKey } from './expressions.js';
import { parseGroupBy } from './group-by.js';
import { parseName } from './names.js';
import { parseNumber } from './numbers.js';
import { parseOperand } from './operands.js';
import type { Parser } from './parser.js';
import { acceptLateralView, parseFrom, parseTable, parseValues } from './relations.js';
import { acceptWindowClause, fillWindowUses } from './windows.js';

type Windows = Map<string, WindowSyntax>;

const AFTER_INNER_QUERY = [')', 'UNION', 'EXCEPT', 'MINUS', 'INTERSECT', 'ORDER', 'SORT', 'LIMIT', 'OFFSET'];

/** Whether a query starts so far ahead. `(SELECT 1) UNION ...` is one, and `(SELECT 1) + 1` is not. */
export function seesQuery(parser: Parser, ahead: number): boolean {
  let at = ahead;
  for (; parser.peek(at).key === '('; at++) {
    if (!AFTER_INNER_QUERY.includes(parser.afterParentheses(at).key)) return false;
  }
  const { key } = parser.peek(at);
  const next = parser.peek(at + 1);
  // The others may be the names of columns.
  const startsOperand = next.kind !== 'symbol' || next.key === '(';
  return key === 'SELECT' || (['WITH', 'VALUES', 'TABLE', 'FROM'].includes(key) && startsOperand);
}

export function parseSubquery(
  parser: Parser,
  form: SubquerySyntax['form'],
  values: readonly Syntax[] = [],
): Syntax {
  const query = parser.inParentheses(parseQuery);
  const { context } = parser;
  return { kind: 'subquery', form, values, plan: (outer) => context.planSubquery(query, outer) };
}

export function parseConstant(parser: Parser): Constant {
  const constant: Constant = { kind: 'constant', syntax: parseExpression(parser) };
  parser.awaited.push(constant);
  return constant;
}

function parseHints(parser: Parser): Hint[] {
  const hints: Hint[] = [];
  while (parser.accept('/*+')) {
    do {
      hints.push({
        name: parseName(parser).toUpperCase(),
        args: parser.sees('(') ? parser.tuple(parseOperand, true) : [],
      });
    } while (parser.accept(',') || parser.seesName());
    parser.expect('*/');
  }
  return hints;
}

function parseSelectItem(parser: Parser, isFirst: boolean): Syntax {
  if (!isFirst && parser.sees('FROM') && parser.seesName(1) && !['FROM', 'AS'].includes(parser.peek(1).key)) {
    throw parser.error('TRAILING_COMMA_IN_SELECT', 'The select list ends in a comma. Remove it.');
  }
  return parseNamedExpression(parser);
}

/** `source` is for `FROM t SELECT a`. */
function parseSelect(parser: Parser, windows: Windows, source?: Relation): Select {
  const firstUse = parser.windowUses.length;
  const hints = parseHints(parser);
  const isQuantified = ![',', 'FROM'].includes(parser.peek(1).key);
  const isDistinct = isQuantified && parser.acceptOneOf('DISTINCT', 'ALL') === 'DISTINCT';
  const items = [parseSelectItem(parser, true)];
  while (parser.accept(',')) items.push(parseSelectItem(parser, false));
  const from = source
    ? parser.chain(() => source, acceptLateralView)
    : parser.accept('FROM')
      ? parseFrom(parser)
      : undefined;
  const where = parser.accept('WHERE') ? parseExpression(parser) : undefined;
  const groupBy = parser.accept('GROUP', 'BY') ? parseGroupBy(parser) : undefined;
  const having = parser.accept('HAVING') ? parseExpression(parser) : undefined;
  acceptWindowClause(parser, windows);
  // With none here, a WINDOW clause may still follow ORDER BY.
  if (windows.size > 0) fillWindowUses(parser, firstUse, windows);
  return { kind: 'select', hints, isDistinct, items, from, where, groupBy, having };
}

function parseSimpleQuery(parser: Parser, windows: Windows): Query {
  if (parser.sees('(')) return parser.inParentheses(parseQuery);
  if (parser.sees('VALUES')) return parseValues(parser);
  if (parser.accept('TABLE')) return parseTable(parser);
  const source = parser.accept('FROM') ? parseFrom(parser) : undefined;
  if (parser.accept('SELECT')) return parseSelect(parser, windows, source);
  if (source) return source;
  throw parser.expected('a query');
}

/** INTERSECT binds tighter than the others. */
function parseSetOperations(parser: Parser, windows: Windows, keywords: readonly string[]): Query {
  const parseSide = (): Query =>
    keywords.includes('INTERSECT')
      ? parseSimpleQuery(parser, windows)
      : parseSetOperations(parser, windows, ['INTERSECT']);
  return parser.chain(parseSide, (_, left) => {
    const keyword = parser.acceptOneOf(...keywords);
    if (!keyword) return undefined;
    const operation = keyword === 'UNION' ? 'union' : keyword === 'INTERSECT' ? 'intersect' : 'except';
    const keepsDuplicates = parser.acceptOneOf('ALL', 'DISTINCT') === 'ALL';
    return { kind: 'setOperation', operation, keepsDuplicates, left, right: parseSide() };
  });
}

function parseArrangement(parser: Parser, child: Query, windows: Windows): Query {
  const token = parser.peek();
  const keysAfter = (keyword: string, parseKey: (parser: Parser) => Syntax): Syntax[] | undefined =>
    parser.accept(keyword, 'BY') ? parser.list(parseKey) : undefined;
  const orderBy = keysAfter('ORDER', parseSortKey);
  const clusterBy = keysAfter('CLUSTER', parseExpression);
  const distributeBy = keysAfter('DISTRIBUTE', parseExpression);
  const sortBy = keysAfter('SORT', parseSortKey);
  if ([orderBy, clusterBy, distributeBy ?? sortBy].filter(Boolean).length > 1) {
    const problem = 'Only DISTRIBUTE BY and SORT BY go together. Choose one way to order the rows.';
    throw parser.error('UNSUPPORTED_FEATURE.COMBINATION_QUERY_RESULT_CLAUSES', problem, token);
  }
  acceptWindowClause(parser, windows);
  const limit = parser.accept('LIMIT') && !parser.accept('ALL') ? parseConstant(parser) : undefined;
  const offset = parser.accept('OFFSET') ? parseConstant(parser) : undefined;
  if (parser.sees('|>')) throw parser.unsupported('pipe syntax', 'Write the steps as subqueries.');
  if (parser.peek() === token) return child;
  return {
    kind: 'arrangement',
    child,
    orderBy,
    distributeBy: distributeBy ?? clusterBy,
    sortBy: sortBy ?? clusterBy,
    limit,
    offset,
  };
}

function parseCommonTable(parser: Parser, first: number, isRecursive: boolean): void {
  const token = parser.peek();
  const name = parseName(parser);
  if (parser.commonTables.slice(first).some((other) => other.name.toLowerCase() === name.toLowerCase())) {
    throw parser.error('DUPLICATED_CTE_NAMES', `The WITH clause defines ${name} twice. Rename one.`, token);
  }
  const columns = parser.sees('(') && !seesQuery(parser, 1) ? parser.tuple(parseName) : undefined;
  const mostLevels = parser.accept('MAX', 'RECURSION', 'LEVEL')
    ? Number(parseNumber(parser).value)
    : undefined;
  parser.accept('AS');
  // A recursive table is in reach of its own query, so it is completed once that has been read.
  const table = { name, columns, mostLevels } as CommonTable;
  if (isRecursive) parser.commonTables.push(table);
  const query = parser.inParentheses(parseQuery);
  Object.assign(table, { query, readsItself: parser.tablesRead.has(table) });
  if (!isRecursive) parser.commonTables.push(table);
}

export function parseQuery(parser: Parser): Query {
  const [firstTable, firstUse] = [parser.commonTables.length, parser.windowUses.length];
  if (parser.accept('WITH')) {
    const isRecursive = parser.peek(1).key !== 'AS' && parser.accept('RECURSIVE');
    parser.list(() => parseCommonTable(parser, firstTable, isRecursive));
  }
  const windows: Windows = new Map();
  const child = parseArrangement(
    parser,
    parseSetOperations(parser, windows, ['UNION', 'EXCEPT', 'MINUS']),
    windows,
  );
  fillWindowUses(parser, firstUse, windows);
  const tables: CommonTable[] = parser.commonTables.splice(firstTable);
  return tables.length > 0 ? { kind: 'with', tables, child } : child;
}
