// What `\w` and `\p{..}` mean in Java.
import { ANY_CHAR, chars, complement, intersection, property, union, type CharSet } from './char-set.js';
import type { Flags } from './syntax.js';

type Table = Record<string, () => CharSet>;

const CATEGORY = /^(L[ultmo]?|M[nec]?|N[dlo]?|Z[slp]?|C[cfosn]?|P[dsecoif]?|S[mcko]?)$/;
const ONE_CASE = /^(L[ult]|Lower|Upper|(java)?(Lower|Upper|Title)Case)$/i;

/** By their names in upper case. */
const UNICODE_SETS: Table = {
  ALPHABETIC: () => property('Alphabetic'),
  ALPHA: () => property('Alphabetic'),
  ALNUM: () => property('Alphabetic', 'Nd'),
  ASSIGNED: () => property('Assigned'),
  BLANK: () => union(property('Zs'), chars('\t')),
  CONTROL: () => property('Cc'),
  CNTRL: () => property('Cc'),
  DIGIT: () => property('Nd'),
  GRAPH: () => complement(property('Z', 'Cc', 'Cs', 'Cn')),
  HEXDIGIT: () => property('Nd', 'Hex_Digit'),
  XDIGIT: () => property('Nd', 'Hex_Digit'),
  IDEOGRAPHIC: () => property('Ideographic'),
  JOINCONTROL: () => property('Join_Control'),
  LETTER: () => property('L'),
  LOWERCASE: () => property('Lowercase'),
  LOWER: () => property('Lowercase'),
  NONCHARACTERCODEPOINT: () => property('Noncharacter_Code_Point'),
  PRINT: () => complement(property('Zl', 'Zp', 'Cc', 'Cs', 'Cn')),
  PUNCTUATION: () => property('P'),
  PUNCT: () => property('P'),
  TITLECASE: () => property('Lt'),
  UPPERCASE: () => property('Uppercase'),
  UPPER: () => property('Uppercase'),
  WHITESPACE: () => union(property('Z'), chars('\t-\r\x85')),
  SPACE: () => UNICODE_SETS.WHITESPACE(),
  WORD: () => property('Alphabetic', 'M', 'Nd', 'Pc', 'Join_Control'),
};

const POSIX_SETS: Table = {
  Alnum: () => chars('a-zA-Z0-9'),
  Alpha: () => chars('a-zA-Z'),
  Blank: () => chars(' \t'),
  Cntrl: () => chars('\0-\x1f\x7f'),
  Digit: () => chars('0-9'),
  Graph: () => chars('!-~'),
  Lower: () => chars('a-z'),
  Print: () => chars(' -~'),
  Punct: () => chars('!-/:-@[-`{-~'),
  Space: () => chars(' \t-\r'),
  Upper: () => chars('A-Z'),
  XDigit: () => chars('0-9a-fA-F'),
};

const ignorable = (): CharSet => union(chars('\0-\x08\x0e-\x1b\x7f-\x9f'), property('Cf'));

const OTHER_SETS: Table = {
  all: () => ANY_CHAR,
  ASCII: () => chars('\0-\x7f'),
  L1: () => chars('\0-\xff'),
  LC: () => property('Lu', 'Ll', 'Lt'),
  LD: () => property('L', 'Nd'),
  javaAlphabetic: () => property('Alphabetic'),
  javaDefined: () => property('Assigned'),
  javaDigit: () => property('Nd'),
  javaIdentifierIgnorable: ignorable,
  javaIdeographic: () => property('Ideographic'),
  javaISOControl: () => property('Cc'),
  javaJavaIdentifierPart: () => union(property('L', 'Nl', 'Sc', 'Pc', 'Nd', 'Mc', 'Mn'), ignorable()),
  javaJavaIdentifierStart: () => property('L', 'Nl', 'Sc', 'Pc'),
  javaLetter: () => property('L'),
  javaLetterOrDigit: () => property('L', 'Nd'),
  javaLowerCase: () => property('Lowercase'),
  javaMirrored: () => property('Bidi_Mirrored'),
  javaSpaceChar: () => property('Z'),
  javaTitleCase: () => property('Lt'),
  javaUnicodeIdentifierPart: () => union(property('ID_Continue'), chars('\u2e2f'), ignorable()),
  javaUnicodeIdentifierStart: () => union(property('ID_Start'), chars('\u2e2f')),
  javaUpperCase: () => property('Uppercase'),
  javaWhitespace: () =>
    union(intersection(property('Z'), complement(chars('\xa0\u2007\u202f'))), chars('\t-\r\x1c-\x1f')),
};

function lookUp(table: Table, name: string): CharSet | undefined {
  return Object.hasOwn(table, name) ? table[name]() : undefined;
}

function script(name: string): CharSet | undefined {
  const spelt = name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
  try {
    return /^\w+$/.test(name) && new RegExp(`\\p{Script=${spelt}}`, 'u')
      ? property(`Script=${spelt}`)
      : undefined;
  } catch {
    return undefined;
  }
}

function unicodeSet(name: string, flags: Flags): CharSet | undefined {
  const set = lookUp(UNICODE_SETS, name.toUpperCase().replaceAll('_', ''));
  return set && flags.i && ONE_CASE.test(name) ? property('Cased') : set;
}

function plainlyNamed(name: string, flags: Flags): CharSet | undefined {
  const anyCase = flags.i && ONE_CASE.test(name);
  if (CATEGORY.test(name)) return anyCase ? OTHER_SETS.LC() : property(name);
  if (Object.hasOwn(POSIX_SETS, name)) return POSIX_SETS[anyCase ? 'Alpha' : name]();
  const set = lookUp(OTHER_SETS, name);
  return set && anyCase ? property('Cased') : set;
}

/** The set of `\p{name}`, for any name but a block's. */
export function namedSet(name: string, flags: Flags): CharSet | undefined {
  const [key, value] = name.split('=');
  if (value !== undefined) {
    if (/^(sc|script)$/i.test(key)) return script(value);
    return /^(gc|general_category)$/i.test(key) ? plainlyNamed(value, flags) : undefined;
  }
  if (name.startsWith('Is')) {
    const rest = name.slice(2);
    return unicodeSet(rest, flags) ?? plainlyNamed(rest, flags) ?? script(rest);
  }
  const isPosix = Object.keys(POSIX_SETS).some((posix) => posix.toUpperCase() === name.toUpperCase());
  return flags.U && isPosix ? unicodeSet(name, flags) : plainlyNamed(name, flags);
}

export const VERTICAL_SPACE = chars('\n-\r\x85\u2028\u2029');

/** The set of `\d`, `\s`, `\w`, `\h` or `\v`, or for a capital its complement. */
export function shorthandSet(letter: string, flags: Flags): CharSet | undefined {
  const sets: Table = {
    d: flags.U ? UNICODE_SETS.DIGIT : POSIX_SETS.Digit,
    s: flags.U ? UNICODE_SETS.SPACE : POSIX_SETS.Space,
    w: flags.U ? UNICODE_SETS.WORD : () => chars('a-zA-Z0-9_'),
    h: () => chars(' \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000'),
    v: () => VERTICAL_SPACE,
  };
  const set = lookUp(sets, letter.toLowerCase());
  return set && letter < 'a' ? complement(set) : set;
}

export function dotSet(flags: Flags): CharSet {
  return flags.s ? ANY_CHAR : complement(chars(flags.d ? '\n' : '\n\r\x85\u2028\u2029'));
}
