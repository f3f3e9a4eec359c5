import { systemTimeZone } from '../../time/time-zone.js';
import type { Command, CreateView } from '../command.js';
import type { Query } from '../query.js';
import { GLOBAL_DATABASE } from '../views.js';
import { parseText } from './literals.js';
import { parseDottedName, parseName, parseTableName } from './names.js';
import type { Parser } from './parser.js';
import { parseQuery, seesQuery } from './queries.js';
import { withoutLeadingBlanks } from './tokens.js';

const WRITING_STATEMENTS = [
  'ALTER',
  'INSERT',
  'UPDATE',
  'DELETE',
  'MERGE',
  'TRUNCATE',
  'LOAD',
  'MSCK',
  'ANALYZE',
];
const NO_TABLES = 'It has temporary views only: make one with CREATE TEMP VIEW.';

/** `(header true, 'path' = 'a.csv')`. */
function parseOptions(parser: Parser): Map<string, string> {
  const parseOption = (): [string, string] => {
    const key = parser.peek().kind === 'string' ? parser.take().value : parseDottedName(parser).join('.');
    parser.accept('=');
    const isPlain = parser.peek().kind === 'number' || parser.sees('TRUE') || parser.sees('FALSE');
    return [key, isPlain ? parser.take().value : parseText(parser)];
  };
  return new Map(parser.tuple(parseOption));
}

function parseViewColumn(parser: Parser): string {
  const name = parseName(parser);
  if (parser.accept('COMMENT')) parseText(parser);
  return name;
}

function parseViewSource(parser: Parser): CreateView['source'] {
  const hasSchema = parser.sees('(') && parser.afterParentheses().key === 'USING';
  const schema = hasSchema ? parser.skipParentheses() : undefined;
  if (parser.accept('USING')) {
    return {
      format: parseName(parser),
      schema,
      options: parser.accept('OPTIONS') ? parseOptions(parser) : new Map(),
    };
  }
  const columns = parser.sees('(') ? parser.tuple(parseViewColumn) : undefined;
  if (parser.accept('COMMENT')) parseText(parser);
  parser.expect('AS');
  return { columns, query: parseQuery(parser) };
}

function parseCreate(parser: Parser): Command {
  const mayReplace = parser.accept('OR', 'REPLACE');
  const isGlobal = parser.accept('GLOBAL');
  if (!parser.acceptOneOf('TEMP', 'TEMPORARY') || !parser.accept('VIEW')) {
    throw parser.unsupported(`CREATE ${parser.peek().key}`, NO_TABLES);
  }
  const token = parser.peek();
  if (parser.sees('IF', 'NOT'))
    throw parser.error('PARSE_SYNTAX_ERROR', 'A temporary view takes OR REPLACE, not IF NOT EXISTS.');
  const name = parseTableName(parser);
  if (name.length > 1) {
    throw parser.error(
      'TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS',
      "A temporary view's name has no dot. Remove it.",
      token,
    );
  }
  return {
    kind: 'createView',
    path: isGlobal ? [GLOBAL_DATABASE, ...name] : name,
    mayReplace,
    source: parseViewSource(parser),
  };
}

function parseRemoval(parser: Parser, kind: 'dropView' | 'uncache'): Command {
  return { kind, mayBeMissing: parser.accept('IF', 'EXISTS'), path: parseTableName(parser) };
}

function parseCache(parser: Parser): Command {
  const isLazy = parser.accept('LAZY');
  parser.expect('TABLE');
  const path = parseTableName(parser);
  // The only option is a storage level, and every level spills to disk.
  if (parser.accept('OPTIONS')) parseOptions(parser);
  return {
    kind: 'cache',
    path,
    isLazy,
    query: parser.accept('AS') || seesQuery(parser, 0) ? parseQuery(parser) : undefined,
  };
}

function parseDescribe(parser: Parser): Command {
  if (parser.accept('QUERY') || (seesQuery(parser, 0) && !parser.sees('TABLE')))
    return { kind: 'describe', query: parseQuery(parser) };
  if (parser.sees('FUNCTION') && parser.seesName(1))
    throw parser.unsupported('DESCRIBE FUNCTION', "See Spark's reference.");
  parser.accept('TABLE');
  parser.acceptOneOf('EXTENDED', 'FORMATTED');
  const table = parseTableName(parser);
  const query: Query = { kind: 'view', name: table };
  return { kind: 'describe', query, table, column: parser.seesName() ? parseName(parser) : undefined };
}

function acceptPattern(parser: Parser): string | undefined {
  return parser.accept('LIKE') || parser.peek().kind === 'string' ? parseText(parser) : undefined;
}

function parseShow(parser: Parser): Command {
  const origin = parser.acceptOneOf('ALL', 'USER', 'SYSTEM');
  const listed = origin
    ? parser.expectOneOf('FUNCTIONS')
    : parser.expectOneOf('TABLES', 'VIEWS', 'COLUMNS', 'FUNCTIONS');
  if (listed === 'FUNCTIONS')
    return { kind: 'showFunctions', origin: origin ?? 'ALL', pattern: acceptPattern(parser) };
  const hasSource = parser.acceptOneOf('FROM', 'IN') !== undefined;
  if (listed === 'COLUMNS') return { kind: 'showColumns', path: parseTableName(parser) };
  const database = hasSource ? parseName(parser) : undefined;
  const pattern = acceptPattern(parser);
  return { kind: 'showViews', nameColumn: listed === 'TABLES' ? 'tableName' : 'viewName', database, pattern };
}

/** A setting's name and value are plain text, not tokens. */
export function settingCommand(text: string): Command | undefined {
  const [, verb, rest] = /^(SET|RESET)\b(.*)$/is.exec(withoutLeadingBlanks(text)) ?? [];
  if (!verb || /^\s*(TIME\s+ZONE|VAR|VARIABLE)\s/i.test(rest)) return undefined;
  const body = rest.slice(0, rest.split('').findLastIndex((char) => !/[\s;]/.test(char)) + 1);
  const [key, ...value] = body.split('=');
  const plain = (part: string): string => part.trim().replace(/^`(.*)`$/s, '$1');
  if (verb.toUpperCase() === 'RESET') return { kind: 'reset', key: plain(body) || undefined };
  return {
    kind: 'set',
    key: plain(key) || undefined,
    value: value.length > 0 ? plain(value.join('=')) : undefined,
  };
}

function parseCommand(parser: Parser): Command {
  if (parser.accept('CREATE')) return parseCreate(parser);
  if (parser.accept('DROP', 'VIEW') || parser.accept('DROP', 'TABLE'))
    return parseRemoval(parser, 'dropView');
  if (parser.accept('CACHE')) return parseCache(parser);
  if (parser.accept('UNCACHE', 'TABLE')) return parseRemoval(parser, 'uncache');
  if (parser.accept('CLEAR', 'CACHE')) return { kind: 'clearCache' };
  if (parser.acceptOneOf('DESCRIBE', 'DESC')) return parseDescribe(parser);
  if (parser.accept('SHOW')) return parseShow(parser);
  if (parser.accept('SET', 'TIME', 'ZONE')) {
    return {
      kind: 'set',
      key: 'spark.sql.session.timeZone',
      value: parser.accept('LOCAL') ? systemTimeZone() : parseText(parser),
    };
  }
  if (parser.accept('EXPLAIN')) {
    const isExtended = parser.acceptOneOf('EXTENDED', 'FORMATTED', 'COST', 'CODEGEN') !== undefined;
    return { kind: 'explain', isExtended, query: parseQuery(parser) };
  }
  const { key } = parser.peek();
  if (WRITING_STATEMENTS.includes(key) || key === 'USE' || key === 'DROP')
    throw parser.unsupported(key, NO_TABLES);
  if (key === 'DECLARE' || key === 'SET') throw parser.unsupported('variables', 'Give spark.sql parameters.');
  return { kind: 'query', query: parseQuery(parser) };
}

export function parseStatement(parser: Parser): Command {
  const command = parseCommand(parser);
  while (parser.accept(';'));
  parser.expectEnd();
  return command;
}
