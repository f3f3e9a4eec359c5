import type { Syntax, WindowSyntax } from '../../column/syntax.js';
import type { Frame, FrameBound } from '../../plan/expression.js';
import { parseExpression, parseSortKey, parseValue } from './expressions.js';
import { parseName } from './names.js';
import type { Parser } from './parser.js';
import type { Token } from './tokens.js';

/** `OVER name`. The name is defined later in the text, so `over` is completed then. */
export interface WindowUse {
  readonly name: string;
  readonly token: Token;
  readonly over: WindowSyntax;
}

function parseBound(parser: Parser, unit: Frame['unit']): FrameBound {
  if (parser.accept('CURRENT', 'ROW')) return { direction: 'current' };
  const token = parser.peek();
  const offset = parser.accept('UNBOUNDED') ? undefined : parseValue(parser);
  const direction = parser.expectOneOf('PRECEDING', 'FOLLOWING') === 'PRECEDING' ? 'preceding' : 'following';
  if (offset === undefined) return { direction };
  if (offset.kind !== 'literal' || offset.value === null) {
    throw parser.error(
      'INVALID_SQL_SYNTAX.INVALID_WINDOW_FRAME_BOUND',
      "A frame's bound must be a literal.",
      token,
    );
  }
  if (unit === 'range' || offset.dataType.kind === 'integer') return { direction, offset };
  const problem = 'A frame of ROWS is counted in whole numbers. Use RANGE for other amounts.';
  throw parser.error('DATATYPE_MISMATCH.SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE', problem, token);
}

function acceptFrame(parser: Parser): Frame | undefined {
  const keyword = parser.acceptOneOf('ROWS', 'RANGE');
  if (!keyword) return undefined;
  const unit = keyword === 'ROWS' ? 'rows' : 'range';
  if (!parser.accept('BETWEEN'))
    return { unit, start: parseBound(parser, unit), end: { direction: 'current' } };
  const start = parseBound(parser, unit);
  parser.expect('AND');
  return { unit, start, end: parseBound(parser, unit) };
}

function parseWindowBody(parser: Parser): WindowSyntax {
  const isPartitioned = ['PARTITION', 'DISTRIBUTE', 'CLUSTER'].some((word) => parser.accept(word, 'BY'));
  const partitionBy = isPartitioned ? parser.list(parseExpression) : [];
  const isOrdered = parser.accept('ORDER', 'BY') || parser.accept('SORT', 'BY');
  return { partitionBy, orderBy: isOrdered ? parser.list(parseSortKey) : [], frame: acceptFrame(parser) };
}

/** A window, or the name of one. */
function parseWindow(parser: Parser): WindowSyntax | string {
  if (!parser.sees('(')) return parseName(parser);
  const isName = parser.seesName(1) && parser.peek(2).key === ')';
  return isName ? parser.inParentheses(parseName) : parser.inParentheses(parseWindowBody);
}

export function parseOver(parser: Parser, child: Syntax): Syntax {
  const token = parser.peek();
  const window = parseWindow(parser);
  if (typeof window !== 'string') return { kind: 'over', child, ...window };
  const over: Syntax = { kind: 'over', child, partitionBy: [], orderBy: [] };
  parser.windowUses.push({ name: window, token, over });
  return over;
}

/** Reads a WINDOW clause, if one comes next, into the windows of a query. */
export function acceptWindowClause(parser: Parser, windows: Map<string, WindowSyntax>): void {
  if (!parser.accept('WINDOW')) return;
  const given = new Map<string, WindowSyntax | string>();
  parser.list(() => {
    const token = parser.peek();
    const name = parseName(parser);
    if (given.has(name)) {
      const problem = `The window ${name} is defined twice. Rename one.`;
      throw parser.error('INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION', problem, token);
    }
    parser.expect('AS');
    given.set(name, parseWindow(parser));
  });
  for (const [name, window] of given) {
    const meant = typeof window === 'string' ? given.get(window) : window;
    if (typeof meant !== 'object') {
      const problem = `The window ${name} refers to ${String(window)}, which is not spelt out here. Define it.`;
      throw parser.error('INVALID_SQL_SYNTAX.UNRESOLVED_WINDOW_REFERENCE', problem);
    }
    windows.set(name, meant);
  }
}

/** Completes the uses of named windows from the `first` on. */
export function fillWindowUses(
  parser: Parser,
  first: number,
  windows: ReadonlyMap<string, WindowSyntax>,
): void {
  for (const { name, token, over } of parser.windowUses.splice(first)) {
    if (!windows.has(name)) {
      throw parser.error(
        'MISSING_WINDOW_SPECIFICATION',
        `There is no window ${name}. Define it in a WINDOW clause.`,
        token,
      );
    }
    Object.assign(over, windows.get(name));
  }
}
