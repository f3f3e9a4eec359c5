import { IllegalArgumentException } from '../errors.js';
import { onlyMember } from './char-set.js';
import { parsePattern } from './parse-pattern.js';
import type { RegexNode } from './syntax.js';
import { toJavaScript } from './to-javascript.js';

function compile(pattern: string, flags: string, whole: boolean): RegExp {
  if (/[^gydimsuxU]/.test(flags)) {
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE.REGEX_FLAGS',
      `'${flags}' are not flags of a regular expression. Use any of g, y, d, i, m, s, u, x and U.`,
    );
  }
  return toJavaScript(
    parsePattern(pattern, flags.replace(/[gyd]/g, '')),
    flags.replace(/[^gyd]/g, ''),
    whole,
  );
}

/**
 * A new RegExp that matches what a Java pattern matches, with the same group numbers. The flags `g`, `y` and
 * `d` are JavaScript's; `i`, `m`, `s`, `u`, `x` and `U` are Java's. To change flags, call this again: a copy
 * made with `new RegExp` numbers its groups otherwise if the pattern has atomic ones.
 */
export function javaRegex(pattern: string, flags = ''): RegExp {
  return compile(pattern, flags, false);
}

/** Like `javaRegex`, but it matches only the whole text, as Java's `matches` does. */
export function javaWholeRegex(pattern: string, flags = ''): RegExp {
  return compile(pattern, flags, true);
}

function textOf(node: RegexNode): string | undefined {
  if (node.kind === 'sequence') {
    const pieces = node.items.map(textOf);
    return pieces.includes(undefined) ? undefined : pieces.join('');
  }
  const point = node.kind === 'char' ? onlyMember(node.set) : undefined;
  // Plain search would find half of a surrogate pair, which the pattern does not.
  return point === undefined || (point >= 0xd800 && point <= 0xdfff)
    ? undefined
    : String.fromCodePoint(point);
}

/** The one text that a pattern without groups matches, if it is that simple: `a\.b` gives `a.b`. */
export function literalOf(pattern: string): string | undefined {
  return textOf(parsePattern(pattern).root);
}

/** The number of capturing groups in a Java pattern. */
export function groupCountOf(pattern: string): number {
  return parsePattern(pattern).groups.length;
}
