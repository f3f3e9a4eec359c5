// The parts of a pattern that match one character: escapes and classes.
import { complement, intersection, MAX_CODE_POINT, union, type CharSet } from './char-set.js';
import { withCases } from './letter-case.js';
import { namedSet, shorthandSet } from './named-sets.js';
import { untranslatable, type PatternCursor } from './pattern-cursor.js';
import { unicodeBlock } from './unicode-blocks.js';

const CONTROL_ESCAPES: Record<string, number> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

function parseProperty(cursor: PatternCursor): CharSet {
  const match = cursor.read(/\{([^}]+)\}|([^{])/y);
  if (!match) throw cursor.invalid('\\p needs a name in braces');
  const name = match[1] ?? match[2];
  const block = /^(?:In|blk=|block=)(.*)/.exec(name)?.[1];
  const set = block === undefined ? namedSet(name, cursor.flags) : unicodeBlock(block);
  if (set) return set;
  if (block !== undefined) throw untranslatable(cursor.pattern, `the Unicode block ${block}`);
  throw cursor.invalid(`no character property is called ${name}`);
}

function parseNumber(cursor: PatternCursor, digits: RegExp, radix: number): number {
  const match = cursor.read(digits);
  const point = match ? parseInt(match[1] ?? match[0], radix) : NaN;
  if (!(point <= MAX_CODE_POINT)) throw cursor.invalid('the digits of an escape are wrong');
  return point;
}

function parseUtf16(cursor: PatternCursor): number {
  const unit = parseNumber(cursor, /[\da-f]{4}/iy, 16);
  const low = unit >= 0xd800 && unit <= 0xdbff && cursor.read(/\\u([dD][c-fC-F][\da-fA-F]{2})/y);
  return low ? String.fromCharCode(unit, parseInt(low[1], 16)).codePointAt(0)! : unit;
}

/** What follows a backslash: a code point, or a set such as `\d`. */
export function parseEscape(cursor: PatternCursor): number | CharSet {
  const char = cursor.read(/./suy)?.[0];
  switch (char) {
    case undefined:
      throw cursor.invalid('it ends in a backslash');
    case '0':
      return parseNumber(cursor, /[0-3][0-7]{2}|[0-7]{1,2}/y, 8);
    case 'x':
      return parseNumber(cursor, /\{([\da-f]+)\}|[\da-f]{2}/iy, 16);
    case 'u':
      return parseUtf16(cursor);
    case 'c':
      if (cursor.peek() === '') throw cursor.invalid('\\c needs a character after it');
      return cursor.next().codePointAt(0)! ^ 64;
    case 'p':
      return parseProperty(cursor);
    case 'P':
      return complement(parseProperty(cursor));
    case 'N':
      throw untranslatable(cursor.pattern, 'characters by name (\\N)');
  }
  if (!/[a-zA-Z\d]/.test(char)) return char.codePointAt(0)!;
  const meaning = CONTROL_ESCAPES[char] ?? shorthandSet(char, cursor.flags);
  if (meaning === undefined) throw cursor.invalid(`\\${char} is not allowed there`);
  return meaning;
}

function parseMember(cursor: PatternCursor): number | CharSet {
  const char = cursor.next();
  if (char === '') throw cursor.invalid('a [ is never closed');
  return char === '\\' ? parseEscape(cursor) : char.codePointAt(0)!;
}

function parseRange(cursor: PatternCursor): CharSet {
  const first = parseMember(cursor);
  if (typeof first !== 'number') return first;
  const last = cursor.peek() === '-' && cursor.read(/-(?![[\]])/y) ? parseMember(cursor) : first;
  if (typeof last !== 'number' || last < first) throw cursor.invalid('a range ends before it starts');
  return withCases(first, last, cursor.flags);
}

/** What follows a `[`. Members unite, `&&` intersects those unions, and `^` negates the whole. */
export function parseClass(cursor: PatternCursor): CharSet {
  const negated = cursor.read(/\^/y) !== null;
  const operands: CharSet[][] = [[]];
  // A `]` that comes first is a member.
  do {
    if (cursor.accept('&&')) operands.push([]);
    else
      operands
        .at(-1)!
        .push(cursor.accept('[') ? cursor.nested(() => parseClass(cursor)) : parseRange(cursor));
  } while (!cursor.accept(']'));
  const unions = operands.filter((members) => members.length > 0).map((members) => union(...members));
  if (unions.length === 0) throw cursor.invalid('&& has nothing to intersect');
  return negated ? complement(intersection(...unions)) : intersection(...unions);
}
