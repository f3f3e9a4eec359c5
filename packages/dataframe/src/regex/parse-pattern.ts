import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { chars, type CharSet } from './char-set.js';
import { withCases } from './letter-case.js';
import { dotSet, VERTICAL_SPACE } from './named-sets.js';
import { parseClass, parseEscape } from './parse-chars.js';
import { PatternCursor, untranslatable } from './pattern-cursor.js';
import type { Anchor, Flags, ParsedPattern, RegexNode } from './syntax.js';

const NO_FLAGS: Flags = { i: false, u: false, U: false, m: false, s: false, d: false, x: false };
const ANCHORS: Record<string, Anchor> = {
  A: 'start',
  z: 'end',
  Z: 'lastLineEnd',
  b: 'boundary',
  B: 'nonBoundary',
};
const MAX_COUNT = 2 ** 31 - 1;

function withFlags(flags: Flags, letters: string, on: boolean): Flags {
  const implied = letters.replace('U', 'Uu');
  return { ...flags, ...Object.fromEntries([...implied].map((letter) => [letter, on])) };
}

function joined(kind: 'sequence' | 'choice', items: RegexNode[]): RegexNode {
  return items.length === 1 ? items[0] : { kind, items };
}

function oneOf(set: CharSet): RegexNode {
  return { kind: 'char', set };
}

class PatternParser {
  readonly groups: RegexNode[] = [];
  readonly groupNumbers = new Map<string, number>();
  mindsCase = false;

  constructor(private readonly cursor: PatternCursor) {}

  choice(): RegexNode {
    const items = [this.sequence()];
    while (this.cursor.accept('|')) items.push(this.sequence());
    return joined('choice', items);
  }

  private sequence(): RegexNode {
    const items = [];
    while (!['', '|', ')'].includes(this.cursor.peek())) {
      // Java lets a count stand after nothing, and repeats nothing.
      const atom = this.cursor.peek() === '{' ? joined('sequence', []) : this.atom();
      if (atom) items.push(this.repeated(atom));
    }
    return joined('sequence', items);
  }

  private counts(): [number, number] | undefined {
    const { cursor } = this;
    if (cursor.accept('*')) return [0, Infinity];
    if (cursor.accept('+')) return [1, Infinity];
    if (cursor.accept('?')) return [0, 1];
    if (!cursor.accept('{')) return undefined;
    const match = cursor.read(cursor.flags.x ? /(\d+)\s*(?:,\s*(\d*)\s*)?\}/y : /(\d+)(?:,(\d*))?\}/y);
    if (!match) throw cursor.invalid('a { must start a count such as {2} or {1,3}');
    const [, least, most = least] = match;
    const [min, max] = [Number(least), most === '' ? MAX_COUNT : Number(most)];
    if (min > max || max > MAX_COUNT) throw cursor.invalid('a count is out of range');
    return [min, max === MAX_COUNT ? Infinity : max];
  }

  private repeated(body: RegexNode): RegexNode {
    const counts = this.counts();
    if (!counts) return body;
    const lazy = this.cursor.accept('?');
    const repeat: RegexNode = { kind: 'repeat', body, min: counts[0], max: counts[1], lazy };
    return !lazy && this.cursor.accept('+') ? { kind: 'atomic', body: repeat } : repeat;
  }

  /** Undefined for `(?i)`, which only sets flags. */
  private atom(): RegexNode | undefined {
    const { cursor } = this;
    const { flags } = cursor;
    const char = cursor.next();
    if (char === '(') return cursor.nested(() => this.group());
    if (char === '^') return { kind: 'anchor', anchor: flags.m ? 'lineStart' : 'start', flags };
    if (char === '$') return { kind: 'anchor', anchor: flags.m ? 'lineEnd' : 'lastLineEnd', flags };
    if ('*+?'.includes(char)) throw cursor.invalid(`${char} has nothing to repeat`);
    this.mindsCase ||= !flags.i;
    if (char === '.') return oneOf(dotSet(flags));
    if (char === '[') return oneOf(parseClass(cursor));
    return char === '\\' ? this.escape() : this.literal(char.codePointAt(0)!);
  }

  private literal(point: number): RegexNode {
    return oneOf(withCases(point, point, this.cursor.flags));
  }

  private escape(): RegexNode {
    const { cursor } = this;
    const lacking = cursor.read(/[GX]|b\{g\}/y);
    if (lacking) throw untranslatable(cursor.pattern, `\\${lacking[0]}`);
    const anchor = cursor.read(/[AzZbB]/y);
    if (anchor) return { kind: 'anchor', anchor: ANCHORS[anchor[0]], flags: cursor.flags };
    if (cursor.read(/R/y)) {
      return joined('choice', [
        joined('sequence', [oneOf(chars('\r')), oneOf(chars('\n'))]),
        oneOf(VERTICAL_SPACE),
      ]);
    }
    const index = this.referredGroup();
    if (index !== undefined) return { kind: 'reference', index, ignoreCase: cursor.flags.i };
    const meaning = parseEscape(cursor);
    return typeof meaning === 'number' ? this.literal(meaning) : oneOf(meaning);
  }

  private referredGroup(): number | undefined {
    const { cursor } = this;
    const name = cursor.read(/k<(\w*)>/y)?.[1];
    if (name !== undefined) {
      if (!this.groupNumbers.has(name)) throw cursor.invalid(`no group before it is called ${name}`);
      return this.groupNumbers.get(name);
    }
    let digits = cursor.read(/[1-9]/y)?.[0];
    if (digits === undefined) return undefined;
    // Further digits belong to the number only while there is such a group.
    while (/\d/.test(cursor.peek()) && Number(digits + cursor.peek()) <= this.groups.length)
      digits += cursor.next();
    return Number(digits);
  }

  private group(): RegexNode | undefined {
    const { cursor } = this;
    const outerFlags = cursor.flags;
    if (!cursor.accept('?')) return this.capture(undefined);
    const look = cursor.read(/(<?)([=!])/y);
    if (look)
      return { kind: 'look', behind: look[1] === '<', negated: look[2] === '!', body: this.body(outerFlags) };
    if (cursor.read(/>/y)) return { kind: 'atomic', body: this.body(outerFlags) };
    const name = cursor.read(/<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
    if (name !== undefined) return this.capture(name);
    if (cursor.peek() === '<')
      throw cursor.invalid("a group's name has only letters and digits, a letter first");
    const inline = cursor.read(/([idmsuxUc]*)(?:-([idmsuxUc]*))?([:)])/y);
    if (!inline) throw cursor.invalid('(? starts no known kind of group');
    const [, on, off = '', ending] = inline;
    if (on.includes('c')) throw untranslatable(cursor.pattern, 'canonical equivalence (?c)');
    cursor.flags = withFlags(withFlags(outerFlags, on, true), off, false);
    return ending === ':' ? this.body(outerFlags) : undefined;
  }

  private capture(name: string | undefined): RegexNode {
    const index = this.groups.push(joined('sequence', []));
    if (name !== undefined) {
      if (this.groupNumbers.has(name)) throw this.cursor.invalid(`two groups are called ${name}`);
      this.groupNumbers.set(name, index);
    }
    const body = this.body(this.cursor.flags);
    this.groups[index - 1] = body;
    return { kind: 'group', body, index, name };
  }

  private body(outerFlags: Flags): RegexNode {
    const body = this.choice();
    if (!this.cursor.accept(')')) throw this.cursor.invalid('a ( is never closed');
    this.cursor.flags = outerFlags;
    return body;
  }
}

/** Parses the syntax of `java.util.regex`, starting with the flags whose inline letters are given. */
export function parsePattern(pattern: string, flagLetters = ''): ParsedPattern {
  if (typeof pattern !== 'string') {
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE.PATTERN',
      `${describeValue(pattern)} is not a pattern. Give a string with a Java regular expression.`,
    );
  }
  const cursor = new PatternCursor(pattern, withFlags(NO_FLAGS, flagLetters, true));
  const parser = new PatternParser(cursor);
  const root = parser.choice();
  if (cursor.accept(')')) throw cursor.invalid('a ) closes nothing');
  const { groups, groupNumbers, mindsCase } = parser;
  return { pattern, root, groups, groupNumbers, mindsCase };
}
