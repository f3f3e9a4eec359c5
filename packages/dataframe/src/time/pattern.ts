// Spark's datetime patterns, such as `dd/MM/yyyy HH:mm`: those of Java's DateTimeFormatter, less some letters.
import { IllegalArgumentException } from '../errors.js';
import { MAX_PATTERN_NESTING } from '../io/read/limits.js';

export interface Field {
  readonly letter: string;
  readonly count: number;
}

/** Text, a field, or a section in brackets that parsing may skip. */
export type PatternPart = string | Field | readonly PatternPart[];

export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
export const WEEKDAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** How often each letter may be repeated. */
const COUNTS: Partial<Record<string, RegExp>> = Object.fromEntries(
  Object.entries({
    aF: '1',
    dhHkKms: '[12]',
    D: '[1-3]',
    GMLEQqz: '[1-4]',
    XxZ: '[1-5]',
    y: '[1-6]',
    S: '[1-9]',
    V: '2',
    O: '[14]',
  }).flatMap(([letters, counts]) => [...letters].map((letter) => [letter, new RegExp(`^${counts}$`)])),
);

const TOKEN = /'((?:''|[^'])*)'|([a-zA-Z])\2*|./gsu;
const SPARK_2_LETTERS = 'GyYMLwWDdFEuaHkKhmsSzZX';

export function isField(part: PatternPart): part is Field {
  return typeof part === 'object' && 'letter' in part;
}

export function spelling({ letter, count }: Field): string {
  return letter.repeat(count);
}

export function fieldsOf(parts: readonly PatternPart[]): Field[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    return isField(part) ? part : fieldsOf(part);
  });
}

function conditionFor(token: string): string {
  const [letter] = token;
  // Spark tells those who come from version 2 that what worked there has changed.
  if (`${SPARK_2_LETTERS}#{}]`.includes(letter))
    return 'INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION';
  if ('ec'.includes(letter)) return 'INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_WEEK_BASED_PATTERN';
  if ('Qq'.includes(letter) && token.length > 4) return 'INVALID_DATETIME_PATTERN.LENGTH';
  return `INVALID_DATETIME_PATTERN.${'ABnNpQq'.includes(letter) ? 'ILLEGAL_CHARACTER' : 'WITH_SUGGESTION'}`;
}

function refusal(pattern: string, token: string, use: string): IllegalArgumentException {
  const remedy = 'YwWuec'.includes(token[0])
    ? 'Letters that count by weeks are not allowed: write y for the year, or use weekofyear or dayofweek.'
    : "Use y, M, d, H, m, s, S and the like, and put plain letters in single quotes: 'T'.";
  return new IllegalArgumentException(
    conditionFor(token),
    `The datetime pattern '${pattern}' cannot ${use} with ${token}. ${remedy}`,
  );
}

/** Splits a pattern into its parts, or throws Spark's error for one that cannot serve this use. */
export function patternParts(pattern: string, use: 'format' | 'parse'): PatternPart[] {
  const open: PatternPart[][] = [[]];
  for (const [token, quoted, letter] of pattern.matchAll(TOKEN)) {
    const parts = open.at(-1)!;
    if (quoted !== undefined) {
      parts.push(quoted === '' ? "'" : quoted.replaceAll("''", "'"));
    } else if (letter !== undefined) {
      const onlyFormats = 'EFQq'.includes(letter);
      if (!COUNTS[letter]?.test(String(token.length)) || (onlyFormats && use === 'parse'))
        throw refusal(pattern, token, use);
      parts.push({ letter, count: token.length });
    } else if (token === '[') {
      if (open.length > MAX_PATTERN_NESTING)
        throw refusal(pattern, `[ nested over ${MAX_PATTERN_NESTING} deep`, use);
      open.push([]);
      parts.push(open.at(-1)!);
    } else if (token === ']' && open.length > 1) {
      open.pop();
    } else if ("'#{}]".includes(token)) {
      throw refusal(pattern, token, use);
    } else {
      parts.push(token);
    }
  }
  return open[0];
}
