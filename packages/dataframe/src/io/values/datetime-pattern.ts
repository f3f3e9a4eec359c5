// Parses by Spark's datetime patterns, such as `dd/MM/yyyy HH:mm`.
import { IllegalArgumentException, unsupported } from '../../errors.js';
import { epochDays, microsOfFraction, secondOfDay, type LocalTime } from './datetime-text.js';
import { zoneNamed } from './time-zone.js';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const OFFSETS = [
  String.raw`[+-]\d\d(?:\d\d)?`,
  String.raw`[+-]\d{4}`,
  String.raw`[+-]\d\d:\d\d`,
  String.raw`[+-]\d{4}(?:\d\d)?`,
  String.raw`[+-]\d\d:\d\d(?::\d\d)?`,
];
const ZONE = String.raw`[a-z][\w/]*(?:-[a-z]+)*(?:[+-]\d\d?(?::\d\d)?)?|[+-]\d\d:\d\d`;

/** The text that each letter of the pattern matched. */
type Fields = Partial<Record<string, string>>;

function invalidPattern(pattern: string, part: string): Error {
  return new IllegalArgumentException(
    'INVALID_DATETIME_PATTERN.WITH_SUGGESTION',
    `The datetime pattern '${pattern}' cannot parse with '${part}'. ` +
      'Use y, M, d, D, H, k, h, K, a, m, s, S, X, x, Z, z and VV, and put plain letters in single quotes.',
  );
}

function fieldSource(letter: string, count: number): string | undefined {
  if ('ML'.includes(letter) && (count === 3 || count === 4)) {
    return MONTHS.map((name) => (count === 3 ? name.slice(0, 3) : name)).join('|');
  }
  if ('MLdHkhKms'.includes(letter)) return [String.raw`\d\d?`, String.raw`\d\d`][count - 1];
  if (letter === 'y' && count <= 6) return count % 2 === 1 ? `\\d{${count},6}` : `\\d{${count}}`;
  if (letter === 'D' && count <= 3) return `\\d{${count},3}`;
  if (letter === 'S' && count <= 9) return `\\d{1,${count}}`;
  if (letter === 'a' && count === 1) return '[ap]m';
  if (letter === 'x') return OFFSETS[count - 1];
  if (letter === 'X' && count <= 5) return `Z|${OFFSETS[count - 1]}`;
  if (letter === 'Z' && count !== 4) return count <= 3 ? OFFSETS[1] : fieldSource('X', count);
  if ((letter === 'V' && count === 2) || (letter === 'z' && count <= 3)) return ZONE;
  return undefined;
}

function plainSource(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function hourOf({ H, k, h, K, a }: Fields): number {
  if (H !== undefined) return Number(H);
  if (k !== undefined) return Number(k) >= 1 && Number(k) <= 24 ? Number(k) % 24 : NaN;
  const inHalfDay = h === undefined ? Number(K ?? 0) : Number(h) - 1;
  if (inHalfDay < 0 || inHalfDay > 11) return NaN;
  return (Number(h ?? K ?? 0) % 12) + (a?.toLowerCase() === 'pm' ? 12 : 0);
}

function daysOf(fields: Fields, shortYear: boolean): number | undefined {
  const year = fields.y === undefined ? 1970 : Number(fields.y) + (shortYear ? 2000 : 0);
  if (fields.D !== undefined) {
    const days = epochDays(year, 1, 1)! + Number(fields.D) - 1;
    return Number(fields.D) >= 1 && days <= epochDays(year, 12, 31)! ? days : undefined;
  }
  const monthText = (fields.M ?? fields.L ?? '1').toLowerCase();
  const month = Number(monthText) || MONTHS.findIndex((name) => name.startsWith(monthText)) + 1;
  return epochDays(year, month, Number(fields.d ?? 1));
}

function timeOf(fields: Fields, shortYear: boolean): LocalTime | undefined {
  const days = daysOf(fields, shortYear);
  const seconds = secondOfDay(hourOf(fields), Number(fields.m ?? 0), Number(fields.s ?? 0));
  const zoneName = fields.X ?? fields.x ?? fields.Z ?? fields.V ?? fields.z;
  const zone = zoneName === undefined ? undefined : zoneNamed(zoneName.toUpperCase());
  if (days === undefined || seconds === undefined || (zoneName !== undefined && !zone)) return undefined;
  return { days, seconds, micros: microsOfFraction(fields.S ?? ''), zone };
}

/** The parser gives undefined for a text that does not follow the pattern. */
export function patternParser(pattern: string): (text: string) => LocalTime | undefined {
  const letters: string[] = [];
  let shortYear = false;
  let openSections = 0;
  const source = pattern.replace(/'((?:''|[^'])*)'|([a-zA-Z])\2*|./gs, (part, quoted, letter) => {
    if (quoted !== undefined) return quoted === '' ? "'" : plainSource(quoted.replaceAll("''", "'"));
    if (part === '[' || (part === ']' && openSections > 0)) {
      openSections += part === '[' ? 1 : -1;
      return part === '[' ? '(?:' : ')?';
    }
    if (letter === undefined && !"'{}#]".includes(part)) return plainSource(part);
    if (letter === 'G' || letter === 'O') {
      throw unsupported(`'${letter}' in the datetime pattern '${pattern}'`, 'Read the column as a string.');
    }
    const field = letter && fieldSource(letter, part.length);
    if (!field) throw invalidPattern(pattern, part);
    letters.push(letter);
    shortYear ||= part === 'yy';
    return `(${field})`;
  });
  const expression = new RegExp(`^${source}${')?'.repeat(openSections)}$`, 'i');
  return (text) => {
    const match = expression.exec(text);
    if (!match) return undefined;
    const fields: Fields = {};
    for (let at = 0; at < letters.length; at++) fields[letters[at]] ??= match[at + 1];
    return timeOf(fields, shortYear);
  };
}
