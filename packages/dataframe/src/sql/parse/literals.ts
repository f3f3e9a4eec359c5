import type { Syntax } from '../../column/syntax.js';
import { literal } from '../../plan/expression.js';
import type { Literal } from '../../plan/expression.js';
import { dateLiteral, timestampLiteral, timestampNtzLiteral } from '../../time/literals.js';
import { BINARY, BOOLEAN, STRING, VOID } from '../../types/common-types.js';
import { parseInterval, seesInterval } from './intervals.js';
import { parseNumber, seesNumber } from './numbers.js';
import type { Parser } from './parser.js';

const KEYWORD_VALUES = new Map([
  ['NULL', literal(null, VOID)],
  ['TRUE', literal(true, BOOLEAN)],
  ['FALSE', literal(false, BOOLEAN)],
]);

function bytesLiteral(hex: string): Literal | undefined {
  if (!/^[\da-f]*$/i.test(hex)) return undefined;
  return literal(new Uint8Array(Buffer.from(hex.length % 2 === 0 ? hex : `0${hex}`, 'hex')), BINARY);
}

const TYPED_LITERALS = new Map<string, (text: string, timeZone: string) => Literal | undefined>([
  ['DATE', dateLiteral],
  ['TIMESTAMP', timestampLiteral],
  ['TIMESTAMP_LTZ', timestampLiteral],
  ['TIMESTAMP_NTZ', timestampNtzLiteral],
  ['X', bytesLiteral],
]);

export function seesParameter(parser: Parser, ahead = 0): boolean {
  const { key } = parser.peek(ahead);
  return key === '?' || ((key === ':' || key === '{') && parser.seesName(ahead + 1));
}

/** `?`, `:name` or `{name}`. Its value goes into the tree, never into the text. */
export function parseParameter(parser: Parser): Syntax {
  const token = parser.take();
  const { parameters } = parser.context;
  const name = token.key === '?' ? undefined : parser.take().value;
  const column = token.key === '{' && parser.acceptOneOf('.', '[') ? parser.take().value : undefined;
  if (column !== undefined) parser.accept(']');
  if (token.key === '{') parser.expect('}');
  const value = name === undefined ? parameters.next() : parameters.named(name, column);
  if (value) return value;
  const remedy = name === undefined ? 'an array with a value for each ?' : `an object with the key ${name}`;
  throw parser.error(
    'UNBOUND_SQL_PARAMETER',
    `This parameter has no value. Give spark.sql ${remedy}.`,
    token,
  );
}

/** Strings side by side are one string. A parameter may stand for one. */
export function parseText(parser: Parser): string {
  const token = parser.peek();
  if (seesParameter(parser)) {
    const value = parseParameter(parser);
    if (value.kind === 'literal' && value.dataType.kind === 'string') return String(value.value);
    throw parser.error('PARSE_SYNTAX_ERROR', 'This parameter must be a string.', token);
  }
  if (token.kind !== 'string') throw parser.expected('a string');
  let text = '';
  while (parser.peek().kind === 'string') text += parser.take().value;
  return text;
}

function parseTypedLiteral(parser: Parser): Literal {
  const token = parser.take();
  const read = TYPED_LITERALS.get(token.key);
  if (token.key === 'TIME')
    throw parser.error(
      'UNSUPPORTED_TIME_TYPE',
      'There is no TIME type. Use a timestamp or an interval.',
      token,
    );
  if (!read) {
    const known = [...TYPED_LITERALS.keys(), 'INTERVAL'].join(', ');
    const problem = `There are no literals of the type ${token.key}. Use one of ${known}; an alias takes no quotes.`;
    throw parser.error('UNSUPPORTED_TYPED_LITERAL', problem, token);
  }
  const text = parseText(parser);
  const value = read(text, parser.context.timeZone);
  if (value) return value;
  throw parser.error('INVALID_TYPED_LITERAL', `'${text}' is not hexadecimal. Use 0 to 9 and A to F.`, token);
}

/** A literal or a parameter, if one comes next. */
export function acceptLiteral(parser: Parser): Syntax | undefined {
  const { kind, key } = parser.peek();
  if (kind === 'string') return literal(parseText(parser), STRING);
  if (seesNumber(parser)) return parseNumber(parser);
  if (seesParameter(parser)) return parseParameter(parser);
  if (seesInterval(parser)) return parseInterval(parser);
  if (KEYWORD_VALUES.has(key)) return KEYWORD_VALUES.get(parser.take().key);
  const isTyped = parser.peek(1).kind === 'string' || (TYPED_LITERALS.has(key) && seesParameter(parser, 1));
  return kind === 'word' && key !== 'CASE' && isTyped ? parseTypedLiteral(parser) : undefined;
}
