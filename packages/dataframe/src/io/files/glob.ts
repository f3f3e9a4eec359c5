// Hadoop's glob syntax: `*`, `?`, `[a-c]`, `[^a]`, `[!a]`, `{a,b}` and a backslash before a plain character.
import { IllegalArgumentException } from '../../errors.js';
import { MAX_PATTERN_NESTING } from '../read/limits.js';

const MAX_ALTERNATIVES = 100_000;

function invalidGlob(glob: string, problem: string): Error {
  return new IllegalArgumentException(
    'INVALID_GLOB_PATTERN',
    `The file pattern '${glob}' ${problem}. Correct it, or put a backslash before the character.`,
  );
}

export function isGlob(text: string): boolean {
  return /[*?[{\\]/.test(text);
}

/** The places of the first `{`, of the commas that belong to it, and of its `}`. */
function firstBraces(glob: string): number[] {
  const marks = [];
  let depth = 0;
  for (let at = 0; at < glob.length; at++) {
    const char = glob[at];
    if (char === '\\') at++;
    else if (char === '[') at = Math.max(at, glob.indexOf(']', at));
    else if (char === '{' && ++depth === 1) marks.push(at);
    else if (char === ',' && depth === 1) marks.push(at);
    else if (char === '}' && depth > 0 && --depth === 0) return [...marks, at];
  }
  if (depth > 0) throw invalidGlob(glob, 'has a { that is never closed');
  return [];
}

/** `a{b,c/d}` is `ab` and `ac/d`. Braces may span folders, so they go before a pattern is cut into names. */
export function expandBraces(glob: string, depth = 0): string[] {
  const marks = firstBraces(glob);
  if (marks.length === 0) return [glob];
  if (depth >= MAX_PATTERN_NESTING)
    throw invalidGlob(glob, `has over ${MAX_PATTERN_NESTING} pairs of braces`);
  const before = glob.slice(0, marks[0]);
  const after = glob.slice(marks.at(-1)! + 1);
  const expanded = [];
  for (let index = 1; index < marks.length; index++) {
    const choice = glob.slice(marks[index - 1] + 1, marks[index]);
    for (const alternative of expandBraces(before + choice + after, depth + 1)) expanded.push(alternative);
    if (expanded.length > MAX_ALTERNATIVES) {
      throw invalidGlob(glob, `stands for more than ${MAX_ALTERNATIVES} patterns`);
    }
  }
  return expanded;
}

function plain(char: string): string {
  return `\\u{${char.codePointAt(0)!.toString(16)}}`;
}

function pieceSource(piece: string, glob: string): string {
  if (piece.startsWith('*')) return '*';
  if (piece === '?') return '.';
  if (piece === '[') throw invalidGlob(glob, 'has a [ that is never closed');
  if (piece === '\\') throw invalidGlob(glob, 'ends in a backslash');
  if (!piece.startsWith('[')) return plain(piece.replace(/^\\/, ''));
  const members = piece.slice(1, -1).replace(/^[!^]/, '');
  const ranges = members.replace(/\\?(.)/gsu, (member, char) => (member === '-' ? '-' : plain(char)));
  return `[${/^\[[!^]/.test(piece) ? '^' : ''}${ranges}]`;
}

/** Tests one name of a file or folder. */
export function nameMatcher(glob: string): RegExp {
  let groups = 0;
  const sources = expandBraces(glob).map((alternative) => {
    const source = alternative.replace(/\*+|\[(?:\\.|[^\\\]])+\]|\\?./gsu, (piece) =>
      pieceSource(piece, glob),
    );
    // What lies between two stars takes its first match for good, or many stars would take exponential time.
    const [first, ...rest] = source.split('*');
    const middle = rest.slice(0, -1).map((part) => `(?=(.*?${part}))\\${++groups}`);
    return first + middle.join('') + (rest.length > 0 ? `.*${rest.at(-1)}` : '');
  });
  try {
    return new RegExp(`^(?:${sources.join('|')})$`, 'su');
  } catch {
    throw invalidGlob(glob, 'has a range that runs backwards');
  }
}
