import type { JoinType } from '../../plan/plan.js';
import type { FileTable, JoinRelation, Relation } from '../query.js';
import { parseCall } from './calls.js';
import { parseExpression } from './expressions.js';
import { parseArgumentList } from './named-arguments.js';
import { parseName, parseTableAlias, parseTableName, seesClause } from './names.js';
import { parseNumber } from './numbers.js';
import type { Parser } from './parser.js';
import { acceptPivot, acceptUnpivot } from './pivots.js';
import { parseConstant, parseQuery, seesQuery } from './queries.js';

const FILE_FORMATS = ['parquet', 'csv', 'json', 'text'];

const JOIN_WORDS: readonly (readonly [string, JoinType])[] = [
  ['JOIN', 'inner'],
  ['INNER JOIN', 'inner'],
  ['CROSS JOIN', 'inner'],
  ['LEFT JOIN', 'left'],
  ['LEFT OUTER JOIN', 'left'],
  ['RIGHT JOIN', 'right'],
  ['RIGHT OUTER JOIN', 'right'],
  ['FULL JOIN', 'full'],
  ['FULL OUTER JOIN', 'full'],
  ['SEMI JOIN', 'semi'],
  ['LEFT SEMI JOIN', 'semi'],
  ['ANTI JOIN', 'anti'],
  ['LEFT ANTI JOIN', 'anti'],
];

/** `fallback` names a relation that has no alias. */
function withAlias(parser: Parser, child: Relation, fallback?: string): Relation {
  const alias = parseTableAlias(parser) ?? (fallback === undefined ? undefined : { name: fallback });
  return alias ? { kind: 'aliased', child, alias } : child;
}

export function parseValues(parser: Parser): Relation {
  parser.expect('VALUES');
  return withAlias(parser, { kind: 'values', rows: parser.list(parseExpression) });
}

function tableNamed(parser: Parser, name: readonly string[]): Relation {
  const fold = (text: string): string => (parser.context.caseSensitive ? text : text.toLowerCase());
  const table = parser.commonTables.findLast(
    (other) => name.length === 1 && fold(other.name) === fold(name[0]),
  );
  if (table) {
    parser.tablesRead.add(table);
    return { kind: 'commonTable', table };
  }
  if (name.length !== 2 || !FILE_FORMATS.includes(name[0].toLowerCase())) return { kind: 'view', name };
  const files: FileTable = { kind: 'files', format: name[0].toLowerCase(), path: name[1] };
  parser.awaited.push(files);
  return files;
}

/** A table by its name, or a frame that is given as a parameter: `{people}`. */
export function parseTable(parser: Parser): Relation {
  if (!parser.sees('{')) return tableNamed(parser, parseTableName(parser));
  const token = parser.take();
  const name = parseName(parser);
  parser.expect('}');
  const plan = parser.context.parameters.frame(name);
  if (plan) return { kind: 'aliased', child: { kind: 'frame', plan }, alias: { name } };
  const problem = `{${name}} is no frame. Give spark.sql an object with a frame under that key.`;
  throw parser.error('UNBOUND_SQL_PARAMETER', problem, token);
}

function parseFraction(parser: Parser): number {
  const token = parser.peek();
  const isBucket = parser.accept('BUCKET');
  const amount = Number(parseNumber(parser).value);
  parser.expect(...(isBucket ? ['OUT', 'OF'] : ['PERCENT']));
  const fraction = amount / (isBucket ? Number(parseNumber(parser).value) : 100);
  if (fraction >= 0 && fraction <= 1) return fraction;
  throw parser.error('INVALID_FRACTION_OF_SAMPLE', 'A sample takes from none to all of the rows.', token);
}

function withSample(parser: Parser, child: Relation): Relation {
  if (!parser.sees('TABLESAMPLE', '(')) return child;
  parser.take();
  const size = parser.inParentheses(() => {
    if (parser.sees('BUCKET') || parser.peek(1).key === 'PERCENT') return parseFraction(parser);
    const count = parseConstant(parser);
    parser.expect('ROWS');
    return count;
  });
  const seed = parser.accept('REPEATABLE') ? Number(parser.inParentheses(parseNumber).value) : undefined;
  return typeof size === 'number'
    ? { kind: 'sample', child, fraction: size, seed }
    : { kind: 'arrangement', child, limit: size };
}

function parseTableFunction(parser: Parser): Relation {
  const name = parseName(parser).toLowerCase();
  if (name === 'range') return { kind: 'range', args: parser.tuple(parseConstant, true) };
  return { kind: 'function', name, args: parser.inParentheses(() => parseArgumentList(parser, name)) };
}

function parseSource(parser: Parser): Relation {
  if (parser.sees('(')) {
    if (!seesQuery(parser, 1)) return withAlias(parser, withSample(parser, parser.inParentheses(parseJoins)));
    return withAlias(
      parser,
      withSample(parser, parser.inParentheses(parseQuery)),
      '__auto_generated_subquery_name',
    );
  }
  if (parser.sees('VALUES') && parser.peek(1).kind !== 'end') return parseValues(parser);
  if (parser.peek(1).key === '(' && !parser.sees('IDENTIFIER'))
    return withAlias(parser, parseTableFunction(parser));
  return withAlias(parser, withSample(parser, parseTable(parser)));
}

function parseJoinCondition(parser: Parser): Pick<JoinRelation, 'on' | 'using'> {
  if (parser.accept('ON')) return { on: parseExpression(parser) };
  return parser.accept('USING') ? { using: parser.tuple(parseName) } : {};
}

function acceptJoin(parser: Parser, left: Relation): Relation | undefined {
  const token = parser.peek();
  const isNatural = parser.accept('NATURAL');
  const [words, joinType] = JOIN_WORDS.find(([text]) => parser.accept(...text.split(' '))) ?? [];
  if (!joinType) {
    if (isNatural) throw parser.expected("'JOIN'");
    return undefined;
  }
  const isLateral = parser.accept('LATERAL');
  const right = parseSource(parser);
  const condition = isNatural ? { using: 'natural' as const } : parseJoinCondition(parser);
  if (isNatural && (isLateral || words === 'CROSS JOIN')) {
    const problem = `A NATURAL join cannot be ${isLateral ? 'LATERAL' : 'CROSS'}. Give it a condition with ON.`;
    throw parser.error('INCOMPATIBLE_JOIN_TYPES', problem, token);
  }
  if (isLateral && condition.using) {
    throw parser.error(
      'UNSUPPORTED_FEATURE.LATERAL_JOIN_USING',
      'A LATERAL join takes ON, not USING.',
      token,
    );
  }
  if (isLateral && joinType !== 'inner' && joinType !== 'left') {
    throw parser.error(
      'INVALID_LATERAL_JOIN_TYPE',
      `A ${words} cannot be LATERAL. Use an inner or a left join.`,
      token,
    );
  }
  return { kind: 'join', left, right, joinType, isLateral, ...condition };
}

function acceptExtension(parser: Parser, left: Relation): Relation | undefined {
  const reshaped = acceptPivot(parser, left) ?? acceptUnpivot(parser, left);
  return reshaped ? withAlias(parser, reshaped) : acceptJoin(parser, left);
}

function parseJoins(parser: Parser): Relation {
  return parser.chain(parseSource, acceptExtension);
}

export function acceptLateralView(parser: Parser, child: Relation): Relation | undefined {
  if (!parser.accept('LATERAL', 'VIEW')) return undefined;
  const outer = parser.accept('OUTER');
  const token = parser.peek();
  const call = parseCall(parser, parseName(parser), token);
  const name = parser.sees('AS') ? undefined : parseName(parser);
  const hasColumns = parser.accept('AS') || (parser.seesName() && !seesClause(parser));
  return {
    kind: 'lateralView',
    child,
    call,
    outer,
    alias: { name, columns: hasColumns ? parser.list(parseName) : undefined },
  };
}

/** A comma is an inner join that binds as the others do, from left to right. */
function acceptComma(parser: Parser, left: Relation): Relation | undefined {
  if (!parser.accept(',')) return undefined;
  const isLateral = parser.accept('LATERAL');
  return { kind: 'join', left, right: parseSource(parser), joinType: 'inner', isLateral };
}

export function parseFrom(parser: Parser): Relation {
  parser.accept('LATERAL');
  return parser.chain(
    parseSource,
    (_, left) =>
      acceptExtension(parser, left) ?? acceptComma(parser, left) ?? acceptLateralView(parser, left),
  );
}
