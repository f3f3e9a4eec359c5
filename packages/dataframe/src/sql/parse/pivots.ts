import type { Syntax } from '../../column/syntax.js';
import type { Pivot, Relation, Unpivot } from '../query.js';
import { parseNamedExpression } from './expressions.js';
import { parseColumnAlias, parseDottedName, parseName } from './names.js';
import type { Parser } from './parser.js';

function parseColumn(parser: Parser): Syntax {
  return { kind: 'name', parts: parseDottedName(parser) };
}

function oneOrTuple<Item>(parser: Parser, parse: (parser: Parser) => Item): Item[] {
  return parser.sees('(') ? parser.tuple(parse) : [parse(parser)];
}

/** `PIVOT (sum(amount) FOR month IN (1 AS jan, 2 AS feb))`. */
export function acceptPivot(parser: Parser, child: Relation): Pivot | undefined {
  if (!parser.accept('PIVOT')) return undefined;
  return parser.inParentheses(() => {
    const aggregates = parser.list(parseNamedExpression);
    parser.expect('FOR');
    const columns = oneOrTuple(parser, parseColumn);
    parser.expect('IN');
    return { kind: 'pivot', child, aggregates, columns, values: parser.tuple(parseNamedExpression) };
  });
}

/** `UNPIVOT (amount FOR month IN (jan, feb AS february))`. */
export function acceptUnpivot(parser: Parser, child: Relation): Unpivot | undefined {
  if (!parser.accept('UNPIVOT')) return undefined;
  const keepsNulls = !parser.accept('EXCLUDE', 'NULLS') && parser.accept('INCLUDE', 'NULLS');
  return parser.inParentheses(() => {
    const valueColumns = oneOrTuple(parser, parseName);
    parser.expect('FOR');
    const nameColumn = parseName(parser);
    parser.expect('IN');
    const groups = parser.tuple(() => ({
      columns: oneOrTuple(parser, parseColumn),
      name: parseColumnAlias(parser)?.[0],
    }));
    return { kind: 'unpivot', child, keepsNulls, nameColumn, valueColumns, groups };
  });
}
