// DuckDB maps one character to one, without regard to its neighbours. Rows that need more go to JavaScript.
import { STRING } from '../../types/common-types.js';
import type { SqlArg, SqlContext } from '../definition.js';

/** Holds the letters whose upper case is several letters. */
const EXPANDING = String.raw`ßŉǰΐΰև\x{1E96}-\x{1E9A}\x{1F50}-\x{1FFC}\x{FB00}-\x{FB17}`;

/** Holds the letters that got a case in Unicode 16 or 17, which DuckDB does not know yet. */
const RECENT = String.raw`ƛɤ\x{1C89}\x{1C8A}\x{A7CB}-\x{A7DC}\x{10D50}-\x{10D85}\x{16EA0}-\x{16ED3}`;

export function isAsciiSql(text: SqlArg): string {
  return `strlen(${text}) = length(${text})`;
}

export function lowerSql(args: SqlArg[], { once, script }: SqlContext): string {
  return once(args, (text) => {
    const exact = script({ key: 'lower', args: [text], returns: STRING, row: (all) => all.toLowerCase() });
    return `CASE WHEN regexp_matches(${text}, '[İΣ${RECENT}]') THEN ${exact} ELSE lower(${text}) END`;
  });
}

export function upperSql(args: SqlArg[], { once, script }: SqlContext): string {
  return once(args, (text) => {
    const exact = script({ key: 'upper', args: [text], returns: STRING, row: (all) => all.toUpperCase() });
    return `CASE WHEN regexp_matches(${text}, '[${EXPANDING}${RECENT}]') THEN ${exact} ELSE upper(${text}) END`;
  });
}

let titleLetters: Map<string, string> | undefined;

/** The few letters with a title case of their own, such as `ǅ`, by their lower case. All lie below U+2000. */
function titleLetterFor(lowered: string): string | undefined {
  titleLetters ??= new Map(
    Array.from({ length: 0x2000 }, (_, point) => String.fromCharCode(point))
      .filter((letter) => /\p{Lt}/u.test(letter))
      .map((letter) => [letter.toLowerCase(), letter]),
  );
  return titleLetters.get(lowered);
}

function titleCase(letter: string): string {
  // Georgian has capitals, but does not start words with them.
  if (/[\u10d0-\u10ff]/.test(letter)) return letter;
  const [first, ...others] = letter.toUpperCase();
  return titleLetterFor(letter.toLowerCase()) ?? first + others.join('').toLowerCase();
}

function capitalise(word: string): string {
  const [first] = word;
  return first === undefined ? word : titleCase(first) + word.toLowerCase().slice(first.toLowerCase().length);
}

export function initcapSql(args: SqlArg[], { once, script, variable }: SqlContext): string {
  return once(args, (text) => {
    const word = variable(STRING);
    const capital = `upper(left(${word}, 1)) || substring(${word}, 2)`;
    const words = `list_transform(string_split(lower(${text}), ' '), lambda ${word}: ${capital})`;
    const row = (all: string): string => all.split(' ').map(capitalise).join(' ');
    const exact = script({ key: 'initcap', args: [text], returns: STRING, row });
    return `CASE WHEN NOT ${isAsciiSql(text)} THEN ${exact} ELSE array_to_string(${words}, ' ') END`;
  });
}
