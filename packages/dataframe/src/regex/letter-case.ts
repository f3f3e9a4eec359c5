import { fromRanges, type CharSet, type Range } from './char-set.js';
import type { Flags } from './syntax.js';

/** No later code point has another case. */
const LAST_CASED = 0x1e943;
const DOTTED_CAPITAL_I = 0x130;

/** Java maps one character to one: `ß` has no upper case. */
function mapped(point: number, map: (char: string) => string): number {
  const result = [...map(String.fromCodePoint(point))];
  return result.length === 1 ? result[0].codePointAt(0)! : point;
}

function upperOf(point: number): number {
  return mapped(point, (char) => char.toUpperCase());
}

function foldedOf(point: number): number {
  return point === DOTTED_CAPITAL_I ? 0x69 : mapped(upperOf(point), (char) => char.toLowerCase());
}

interface CasedLetter {
  readonly point: number;
  readonly upper: number;
  readonly folded: number;
}

const casedLetters = new Map<number, CasedLetter[]>();

function casedLettersUpTo(last: number): CasedLetter[] {
  if (!casedLetters.has(last)) {
    const letters = [];
    for (let point = 0; point <= last; point++) {
      if (!/\p{Changes_When_Casemapped}/u.test(String.fromCodePoint(point))) continue;
      letters.push({ point, upper: upperOf(point), folded: foldedOf(point) });
    }
    casedLetters.set(last, letters);
  }
  return casedLetters.get(last)!;
}

/** What a character or a range matches under some flags. Node 20 cannot ignore case in part of a pattern. */
export function withCases(first: number, last: number, flags: Flags): CharSet {
  const ranges: Range[] = [[first, last]];
  if (!flags.i) return fromRanges(ranges);
  const within = (point: number): boolean => point >= first && point <= last;
  const sameLetter =
    flags.u && first === last && upperOf(first) !== foldedOf(first) ? foldedOf(first) : undefined;
  for (const { point, upper, folded } of casedLettersUpTo(flags.u ? LAST_CASED : 0x7f)) {
    if (within(upper) || within(folded) || folded === sameLetter) ranges.push([point, point]);
  }
  return fromRanges(ranges);
}
