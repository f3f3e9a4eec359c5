// Porter's algorithm, with the departures that Spark NLP's stems show:
// - words of one and two letters are stemmed too (us → u);
// - `eed` loses its `ed` like any other word (freed → fre);
// - a short syllable may end in w, x or y (taxes → taxe), but its vowel may not be y;
// - where a suffix fits but its condition fails, the shorter suffixes are still tried.
import { lowerCase } from './java-string.js';

const enum Code {
  A = 0x61,
  D = 0x64,
  E = 0x65,
  G = 0x67,
  I = 0x69,
  L = 0x6c,
  O = 0x6f,
  S = 0x73,
  U = 0x75,
  Y = 0x79,
  Z = 0x7a,
}

type Replacement = readonly [suffix: string, replacement: string];
/** Replacements by the code of their suffix's last letter, longest suffix first. */
type SuffixTable = readonly (readonly Replacement[])[];

function suffixTable(suffixesByReplacement: Record<string, string>): SuffixTable {
  const table: Replacement[][] = Array.from({ length: 128 }, () => []);
  for (const [replacement, suffixes] of Object.entries(suffixesByReplacement)) {
    for (const suffix of suffixes.split(' ')) table[lastCode(suffix)].push([suffix, replacement]);
  }
  return table.map((group) => group.toSorted(([left], [right]) => right.length - left.length));
}

const DOUBLE_SUFFIXES = suffixTable({
  ate: 'ational ation ator',
  tion: 'tional',
  ence: 'enci',
  ance: 'anci',
  ize: 'izer ization',
  able: 'abli',
  al: 'alli alism aliti',
  ent: 'entli',
  e: 'eli',
  ous: 'ousli ousness',
  ive: 'iveness iviti',
  ful: 'fulness',
  ble: 'biliti',
});
const ADJECTIVE_SUFFIXES = suffixTable({ ic: 'icate iciti ical', al: 'alize', '': 'ative ful ness' });
const LAST_SUFFIXES = suffixTable({
  '': 'al ance ence er ic able ible ant ement ment ent ou ism ate iti ous ive ize',
});

function lastCode(word: string): number {
  return word.length === 0 ? 0 : word.charCodeAt(word.length - 1);
}

function endsWith(word: string, suffix: string): boolean {
  const start = word.length - suffix.length;
  if (start < 0) return false;
  for (let at = suffix.length - 1; at >= 0; at--) {
    if (word.charCodeAt(start + at) !== suffix.charCodeAt(at)) return false;
  }
  return true;
}

function isPlainVowel(code: number): boolean {
  return code === Code.A || code === Code.E || code === Code.I || code === Code.O || code === Code.U;
}

/** A y is a vowel after a consonant, so a run of them alternates. */
function isVowel(word: string, position: number): boolean {
  let before = position;
  while (before >= 0 && word.charCodeAt(before) === Code.Y) before--;
  const startsAfterVowel = before < 0 || isPlainVowel(word.charCodeAt(before));
  return (position - before) % 2 === 0 ? startsAfterVowel : !startsAfterVowel;
}

/** How often vowels and consonants alternate in the first `length` letters, from the first vowel; 4 at most. */
function alternations(word: string, length: number): number {
  let count = 0;
  for (let at = 0; at < length && count < 4; at++) {
    const code = word.charCodeAt(at);
    const inVowels = count % 2 === 1;
    if (code === Code.Y ? at > 0 : isPlainVowel(code) !== inVowels) count++;
  }
  return count;
}

/** Porter's m, the number of vowel runs that a consonant follows; 2 stands for more too. */
function measure(word: string, length: number): number {
  return alternations(word, length) >> 1;
}

function hasVowel(word: string, length: number): boolean {
  return alternations(word, length) > 0;
}

function endsInShortSyllable(word: string, length: number): boolean {
  if (length < 3 || !isPlainVowel(word.charCodeAt(length - 2))) return false;
  return !isVowel(word, length - 1) && !isVowel(word, length - 3);
}

function withoutPlural(word: string): string {
  if (lastCode(word) !== Code.S || endsWith(word, 'ss')) return word;
  return word.slice(0, endsWith(word, 'sses') || endsWith(word, 'ies') ? -2 : -1);
}

function withoutParticiple(word: string): string {
  let length = 0;
  if (lastCode(word) === Code.D && endsWith(word, 'ed')) length = word.length - 2;
  else if (lastCode(word) === Code.G && endsWith(word, 'ing')) length = word.length - 3;
  if (!hasVowel(word, length)) return word;

  const stem = word.slice(0, length);
  if (endsWith(stem, 'at') || endsWith(stem, 'bl') || endsWith(stem, 'iz')) return `${stem}e`;
  const last = lastCode(stem);
  const isDoubled = length > 1 && stem.charCodeAt(length - 2) === last && !isVowel(stem, length - 1);
  if (isDoubled && last !== Code.L && last !== Code.S && last !== Code.Z) return stem.slice(0, -1);
  return measure(stem, length) === 1 && endsInShortSyllable(stem, length) ? `${stem}e` : stem;
}

function replaceSuffix(word: string, table: SuffixTable, leastMeasure: number): string {
  const last = lastCode(word);
  if (last >= table.length) return word;
  const candidates = table[last];
  for (let index = 0; index < candidates.length; index++) {
    const suffix = candidates[index][0];
    const length = word.length - suffix.length;
    if (endsWith(word, suffix) && measure(word, length) >= leastMeasure) {
      return word.slice(0, length) + candidates[index][1];
    }
  }
  return word;
}

function withoutLastSuffix(word: string): string {
  if (!endsWith(word, 'ion')) return replaceSuffix(word, LAST_SUFFIXES, 2);
  const followsSOrT = endsWith(word, 'sion') || endsWith(word, 'tion');
  return followsSOrT && measure(word, word.length - 3) > 1 ? word.slice(0, -3) : word;
}

function withoutSilentE(word: string): string {
  if (lastCode(word) !== Code.E) return word;
  const length = word.length - 1;
  const size = measure(word, length);
  return size > 1 || (size === 1 && !endsInShortSyllable(word, length)) ? word.slice(0, length) : word;
}

/** The stem that Spark NLP gives an English word, in lower case. */
export function porterStem(token: string): string {
  let word = withoutParticiple(withoutPlural(lowerCase(token)));
  if (lastCode(word) === Code.Y && hasVowel(word, word.length - 1)) word = `${word.slice(0, -1)}i`;
  word = replaceSuffix(word, DOUBLE_SUFFIXES, 1);
  word = replaceSuffix(word, ADJECTIVE_SUFFIXES, 1);
  word = withoutSilentE(withoutLastSuffix(word));
  return endsWith(word, 'll') && measure(word, word.length) > 1 ? word.slice(0, -1) : word;
}
