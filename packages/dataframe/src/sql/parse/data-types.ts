import { ParseException } from '../../errors.js';
import type { DataType } from '../../types/data-type.js';
import { parseType } from '../../types/parse-type.js';
import type { Parser } from './parser.js';
import type { Token } from './tokens.js';

const INTERVAL_WORDS = ['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE', 'SECOND', 'TO'];

/** How many brackets a token opens. `>>` closes two. */
function opened({ kind, key }: Token): number {
  if (kind !== 'symbol') return 0;
  return key.replace(/[^<(]/g, '').length - key.replace(/[^>)]/g, '').length;
}

/** Finds where a type ends, and leaves the rest to the parser of DDL strings. */
export function parseDataType(parser: Parser): DataType {
  if (parser.peek().kind !== 'word') throw parser.expected('a type');
  const first = parser.take();
  const hasMembers = ['ARRAY', 'MAP', 'STRUCT'].includes(first.key) && parser.peek().key.startsWith('<');
  let last = first;
  if (hasMembers || parser.sees('(')) {
    let depth = 0;
    do {
      last = parser.take();
      depth += opened(last);
    } while (depth > 0 && last.kind !== 'end');
  }
  while (first.key === 'INTERVAL' && INTERVAL_WORDS.includes(parser.peek().key)) last = parser.take();
  try {
    return parseType(parser.text.slice(first.start, last.end));
  } catch (error) {
    if (!(error instanceof ParseException)) throw error;
    throw parser.error(error.code, error.message.slice(`[${error.code}] `.length), first);
  }
}
