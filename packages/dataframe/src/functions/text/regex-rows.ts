// The regular-expression functions for one row, for the patterns that RE2 cannot match as Java does.
import { describeValue } from '../../describe-value.js';
import { IllegalArgumentException } from '../../errors.js';
import { javaRegex, javaReplacer, javaSplit } from '../../regex/index.js';
import { remembering } from '../../remembering.js';

const regexOf = remembering((pattern) => javaRegex(pattern, 'g'));
const replacersOf = remembering((pattern) =>
  remembering((replacement) => javaReplacer(regexOf(pattern), replacement)),
);

export function matchPosition(whole: string, pattern: string): number {
  return whole.search(regexOf(pattern)) + 1;
}

function groupOf(match: RegExpMatchArray, group: number, pattern: string): string {
  if (group >= 0 && group < match.length) return match[group] ?? '';
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX',
    `The pattern ${describeValue(pattern)} has no group ${group}. Use 0, the whole match, to ${match.length - 1}.`,
  );
}

export function firstMatch(whole: string, pattern: string, group: number): string {
  const regex = regexOf(pattern);
  const match = regex.exec(whole);
  regex.lastIndex = 0;
  return match ? groupOf(match, group, pattern) : '';
}

export function allMatches(whole: string, pattern: string, group: number): string[] {
  const regex = regexOf(pattern);
  const matches: RegExpMatchArray[] = [];
  for (let match = regex.exec(whole); match; match = regex.exec(whole)) {
    matches.push(match);
    if (match[0] === '') regex.lastIndex += whole.codePointAt(match.index)! > 0xffff ? 2 : 1;
  }
  return matches.map((match) => groupOf(match, group, pattern));
}

export function replaceMatches(
  whole: string,
  pattern: string,
  replacement: string,
  position: number,
): string {
  const replace = replacersOf(pattern)(replacement);
  if (position === 1) return replace(whole);
  if (position > whole.length) return whole;
  return whole.slice(0, position - 1) + replace(whole.slice(position - 1));
}

export function splitText(whole: string, pattern: string, limit: number): string[] {
  if (pattern !== '' || whole === '') return javaSplit(whole, pattern, limit > 0 ? limit : -1);
  const characters = [...whole];
  const isCut = limit > 0 && limit < characters.length;
  return isCut ? [...characters.slice(0, limit - 1), characters.slice(limit - 1).join('')] : characters;
}
