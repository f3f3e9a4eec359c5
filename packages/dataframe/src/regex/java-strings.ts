// The methods of Java's String that take a regular expression.
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { remembering } from '../remembering.js';
import { javaRegex } from './java-regex.js';

const compiled = remembering((pattern) => javaRegex(pattern, 'g'));
const globalCopies = new WeakMap<RegExp, RegExp>();

function copyOf(regex: RegExp, source: string, flags: string): RegExp {
  return new (regex.constructor as RegExpConstructor)(source, flags);
}

function globalRegex(regex: string | RegExp): RegExp {
  if (typeof regex === 'string') return compiled(regex);
  if (regex.global) return regex;
  if (!globalCopies.has(regex)) globalCopies.set(regex, copyOf(regex, regex.source, `${regex.flags}g`));
  return globalCopies.get(regex)!;
}

/**
 * Java's `String.split`, by a Java pattern or a result of `javaRegex`. A positive `limit` is the most pieces
 * to make; 0 drops empty pieces at the end; a negative one keeps them.
 */
export function javaSplit(text: string, regex: string | RegExp, limit = 0): string[] {
  const separator = globalRegex(regex);
  const pieces: string[] = [];
  let start = 0;
  separator.lastIndex = 0;
  while (limit <= 0 || pieces.length < limit - 1) {
    const match = separator.exec(text);
    if (match === null) break;
    const end = separator.lastIndex;
    if (end === match.index) separator.lastIndex += text.codePointAt(end)! > 0xffff ? 2 : 1;
    // An empty match at the start makes no piece.
    if (end === 0) continue;
    pieces.push(text.slice(start, match.index));
    start = end;
  }
  separator.lastIndex = 0;
  pieces.push(text.slice(start));
  if (limit === 0 && start > 0) while (pieces.at(-1) === '') pieces.pop();
  return pieces;
}

/** Plain text, or a group by its number or its name. */
export type ReplacementPart = string | { readonly group: number | string };

/** Reads Java's replacement syntax: `$1`, `${name}`, and a backslash before a plain character. */
export function parseReplacement(replacement: string, regex: string | RegExp): ReplacementPart[] {
  const compiled = globalRegex(regex);
  const groups = copyOf(compiled, `|${compiled.source}`, 'u').exec('')!;
  const invalid = (problem: string): Error =>
    new IllegalArgumentException(
      'INVALID_REGEXP_REPLACE',
      `The replacement ${describeValue(replacement)} ${problem}. Put a backslash before a plain $ or backslash.`,
    );
  const pieces = [...replacement.matchAll(/\\(.)|\$(\d+)|\$\{(\w+)\}|[^\\$]+|./gsu)];
  return pieces.flatMap(([piece, escaped, digits, name]): ReplacementPart[] => {
    if (name !== undefined) {
      if (!groups.groups || !(name in groups.groups)) throw invalid(`names the unknown group ${name}`);
      return [{ group: name }];
    }
    if (digits !== undefined) {
      // Further digits belong to the number only while there is such a group.
      let used = 1;
      while (used < digits.length && Number(digits.slice(0, used + 1)) < groups.length) used++;
      const group = Number(digits.slice(0, used));
      if (group >= groups.length) throw invalid(`refers to group ${group}, which the pattern lacks`);
      return used < digits.length ? [{ group }, digits.slice(used)] : [{ group }];
    }
    if (piece === '$' || piece === '\\') throw invalid(`has a stray ${piece}`);
    return [escaped ?? piece];
  });
}

function javaScriptPart(part: ReplacementPart): string {
  if (typeof part === 'string') return part.replaceAll('$', '$$$$');
  if (typeof part.group === 'string') return `$<${part.group}>`;
  return part.group === 0 ? '$&' : `$${String(part.group).padStart(2, '0')}`;
}

function replaceByHand(text: string, regex: RegExp, parts: readonly ReplacementPart[]): string {
  return text.replace(regex, (...found) => {
    const valueOf = (group: number | string): string =>
      (typeof group === 'number' ? found : found.at(-1))[group];
    return parts.map((part) => (typeof part === 'string' ? part : (valueOf(part.group) ?? ''))).join('');
  });
}

/** Java's `replaceAll`, prepared once for many texts. As in Java, a bad replacement throws at the first match. */
export function javaReplacer(regex: string | RegExp, replacement: string): (text: string) => string {
  const compiled = globalRegex(regex);
  if (!/[$\\]/.test(replacement)) return (text) => text.replace(compiled, replacement);
  let parts: ReplacementPart[];
  try {
    parts = parseReplacement(replacement, compiled);
  } catch (error) {
    return (text) => {
      if (text.search(compiled) >= 0) throw error;
      return text;
    };
  }
  // JavaScript's own syntax stops at group 99.
  if (parts.some((part) => typeof part !== 'string' && Number(part.group) > 99)) {
    return (text) => replaceByHand(text, compiled, parts);
  }
  const template = parts.map(javaScriptPart).join('');
  return (text) => text.replace(compiled, template);
}

/** Java's `String.replaceAll`: `javaReplace('ab', '(a)', '[$1]')` is `[a]b`. */
export function javaReplace(text: string, regex: string | RegExp, replacement: string): string {
  return javaReplacer(regex, replacement)(text);
}
