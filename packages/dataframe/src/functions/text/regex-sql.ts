// A constant pattern runs in DuckDB, on RE2, wherever that gives Java's answer.
import { stringSql } from '../../engine/sql/literal-sql.js';
import { groupCountOf, literalOf, parsePattern, parseReplacement, toRe2 } from '../../regex/index.js';
import type { Re2Use, ReplacementPart } from '../../regex/index.js';
import { BOOLEAN, STRING } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import { bindSql } from '../collections/list-sql.js';
import type { SqlArg, SqlContext } from '../definition.js';
import { allMatches, firstMatch, matchPosition, replaceMatches, splitText } from './regex-rows.js';

/** DuckDB refers to groups by one digit. */
const LAST_GROUP = 9;

function re2Of({ constant }: SqlArg, use: Re2Use): string | undefined {
  const source = typeof constant === 'string' ? toRe2(constant, use) : undefined;
  return source === undefined ? undefined : stringSql(source);
}

function plainTextOf({ constant }: SqlArg): string | undefined {
  return typeof constant === 'string' ? literalOf(constant) : undefined;
}

function hasGroup(pattern: SqlArg, { constant: group }: SqlArg): boolean {
  if (typeof pattern.constant !== 'string' || typeof group !== 'number') return false;
  return group >= 0 && group <= Math.min(groupCountOf(pattern.constant), LAST_GROUP);
}

export function matchesSql(args: SqlArg[], { script }: SqlContext): string {
  const re2 = re2Of(args[1], 'test');
  if (re2) return `regexp_matches(${args[0]}, ${re2})`;
  const row = (whole: string, pattern: string): boolean => matchPosition(whole, pattern) > 0;
  return script({ key: 'rlike', args, returns: BOOLEAN, row });
}

export function extractSql(args: SqlArg[], { script }: SqlContext): string {
  const [whole, pattern, group] = args;
  const re2 = hasGroup(pattern, group) && re2Of(pattern, 'first');
  if (re2) return `regexp_extract(${whole}, ${re2}, ${group.constant})`;
  return script({ key: 'regexp_extract', args, returns: STRING, row: firstMatch });
}

export function extractAllSql(args: SqlArg[], { script, variable }: SqlContext): string {
  const [whole, pattern, group] = args;
  const re2 = hasGroup(pattern, group) && re2Of(pattern, 'all');
  if (!re2)
    return script({ key: 'regexp_extract_all', args, returns: new ArrayType(STRING), row: allMatches });
  const matches = `regexp_extract_all(${whole}, ${re2}, ${group.constant})`;
  if (group.constant === 0) return matches;
  const match = variable(STRING);
  return `list_transform(${matches}, lambda ${match}: coalesce(${match}, ''))`;
}

function re2Replacement(pattern: string, replacement: string): string | undefined {
  let parts: ReplacementPart[];
  try {
    parts = parseReplacement(replacement, pattern);
  } catch {
    // Java complains only once there is a match, and so does the script.
    return undefined;
  }
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part.replaceAll('\\', '\\\\');
    const group =
      typeof part.group === 'number' ? part.group : parsePattern(pattern).groupNumbers.get(part.group)!;
    return group <= LAST_GROUP ? `\\${group}` : undefined;
  });
  return pieces.includes(undefined) ? undefined : stringSql(pieces.join(''));
}

export function replaceSql(args: SqlArg[], { script }: SqlContext): string {
  const [whole, pattern, { constant: replacement }, position] = args;
  if (position.constant === 1 && typeof replacement === 'string') {
    const plain = plainTextOf(pattern);
    if (plain && !/[$\\]/.test(replacement)) return `replace(${whole}, ${stringSql(plain)}, ${args[2]})`;
    const re2 = re2Of(pattern, 'all');
    const rewrite = re2 && re2Replacement(pattern.constant as string, replacement);
    if (rewrite) return `regexp_replace(${whole}, ${re2}, ${rewrite}, 'g')`;
  }
  return script({ key: 'regexp_replace', args, returns: STRING, row: replaceMatches });
}

/** Splits at plain text, and joins what is beyond the limit again. */
function limitedSplitSql(whole: SqlArg, separator: string, limit: number, context: SqlContext): string {
  return bindSql(`string_split(${whole}, ${separator})`, new ArrayType(STRING), context, (parts) => {
    const cut = `${parts}[1:${limit - 1}] || [array_to_string(${parts}[${limit}:], ${separator})]`;
    return `CASE WHEN len(${parts}) > ${limit} THEN ${cut} ELSE ${parts} END`;
  });
}

export function splitSql(args: SqlArg[], context: SqlContext): string {
  const [whole, pattern, { constant: limit }] = args;
  const separator = pattern.constant === '' ? '' : plainTextOf(pattern) || undefined;
  if (typeof limit === 'number' && separator !== undefined) {
    if (limit > 0) return limitedSplitSql(whole, stringSql(separator), limit, context);
    return `string_split(${whole}, ${stringSql(separator)})`;
  }
  if (typeof limit === 'number' && limit <= 0) {
    const re2 = re2Of(pattern, 'all');
    // DuckDB searches each remainder afresh, so there `^` would match again and again.
    if (re2 && !/(?<!\[)\^/.test(re2)) return `regexp_split_to_array(${whole}, ${re2})`;
  }
  return context.script({ key: 'split', args, returns: new ArrayType(STRING, false), row: splitText });
}
