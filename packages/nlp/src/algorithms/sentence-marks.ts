// Sentences are found by rewriting the text: punctuation that ends none is hidden behind a stand-in, and a
// break is put wherever one ends. Each rule sees the marks of those before it, so their order is part of the result.
import { javaRegex } from '@hibana/dataframe/internal';
import { SPACES } from './java-string.js';

export interface MarkOptions {
  readonly useAbbreviations: boolean;
  readonly detectLists: boolean;
  readonly useCustomBoundsOnly: boolean;
  readonly customBounds: readonly string[];
  readonly customBoundsStrategy: 'none' | 'prepend' | 'append';
}

type Rule = readonly [pattern: RegExp, replacement: string | ((match: string, group?: string) => string)];

// Private-use characters.
export const BREAK = '\uF050';
export const OPEN = '\uF056';
export const CLOSE = '\uF057';
const DOT = '\uF051';
const QUESTION = '\uF054';
const EXCLAMATION = '\uF055';
const ELLIPSIS = '\uF052';

const HIDDEN: Record<string, string> = { [DOT]: '.', [QUESTION]: '?', [EXCLAMATION]: '!', [ELLIPSIS]: '...' };
const ANY_MARK = new RegExp(`[${BREAK}${OPEN}${CLOSE}${Object.keys(HIDDEN).join('')}]`, 'g');
const PROTECT = `${OPEN}$&${CLOSE}`;

/** The same length of text, with nothing in it that could pass for a mark. */
export function withoutMarks(text: string): string {
  return text.replace(ANY_MARK, '\uFFFD');
}

export function unmark(marked: string): string {
  return marked.replace(ANY_MARK, (mark) => HIDDEN[mark] ?? '');
}

/** A pattern in which `_` is Java's white space and `~` is anything else. */
function pattern(strings: TemplateStringsArray, ...parts: string[]): RegExp {
  const source = String.raw(strings, ...parts);
  return new RegExp(source.replaceAll('_', `[${SPACES}]`).replaceAll('~', `[^${SPACES}]`), 'gu');
}

function anyCase(words: string): string {
  const spelt = words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return `(?:${spelt.replaceAll(' ', '|')})`;
}

const TITLE = anyCase('dr mr ms mt prof st');
const BEFORE_NUMBER = anyCase('no p px');
// The dots inside these match any character, as they do in Spark NLP.
const ABBREVIATION = anyCase(
  'adj aug bros btw co col corp cpl dec del dept dist dr e.g etc exp feb fy hr i.e id inc jan jr jul jun lt ' +
    'ltd mar may min mr mrs ms no nov oct ok p plz prof px rep sec sep sept sr st u.s ver vs',
).replaceAll('.', String.raw`[^\n\r\x85\u2028\u2029]`);
const PROSE = String.raw`\w${SPACES}?!.,`;
const GOES_ON = String.raw`_(?:[a-z\d]|I_|I'm|I'll)`;

const NUMBERED = [
  String.raw`(?:_|^)\d\d?\.(?:_|\))`,
  String.raw`(?:_|^)-\d\d?\._`,
  String.raw`s-\d\d?\.\)`,
  String.raw`^-\d\d?[^\n\r\x85\u2028\u2029]\)`,
];

const listItems = (): Rule[] => [
  [pattern`(?:\(|^)[a-z]+\)`, BREAK + PROTECT],
  [pattern`${NUMBERED.join('|')}`, BREAK + PROTECT],
];

const numbers = (): Rule[] => [[pattern`\.(?:(?=\d)|(?<=\d\.)(?=~)|(?<=^\d\d?\.)(?=_~))`, DOT]];

const initials = (): Rule[] => [
  [
    pattern`[a-zA-Z](?=\.)(?<![\p{L}\p{Nd}\x5f].|[\p{L}\p{Nd}]\p{Mn}+.)(?:\.[a-zA-Z])+(?:\.(?!_[A-Z]))*`,
    PROTECT,
  ],
  [pattern`[pP]\.[mM]\.*`, PROTECT],
  [pattern`[aA]\.[mM]\.*`, PROTECT],
  [pattern`\.(?:(?='s(?:_|\$|$))|(?<=Co\.)(?=_KG)|(?<=(?:^|_)[A-Z]\.)(?=_))`, DOT],
];

const knownAbbreviations = (): Rule[] => [
  [pattern`\.(?=_|:\d)(?<=(?:^|_)${TITLE}\.)`, DOT],
  [pattern`\.(?<=(?:^|_)${BEFORE_NUMBER}\.)(?=_\d|_+\()`, DOT],
  [pattern`\.(?:(?=[.:?,]|${GOES_ON})(?<=(?:^|_)${ABBREVIATION}\.)|(?=-)(?<=_${ABBREVIATION}\.))`, DOT],
];

const punctuation = (): Rule[] => [
  // Only the last mark of a run is matched, so that a long run is read once.
  [pattern`[!?](?=_|\$|$)(?<=~.)`, `$&${BREAK}`],
  [pattern`\.(?:(?<=\w\.)(?=\w)|(?<=[A-z]°\.)(?=_*\d))`, DOT],
  [pattern`\.{3}(?=_+[A-Z])`, ELLIPSIS + BREAK],
  [pattern`\.{3}(?<=~...)(?=\._[A-Z])`, ELLIPSIS + BREAK],
  // An unclosed quotation is passed over whole, for the same reason.
  [
    pattern`'(?<=(?:^|_)')(?:([${PROSE}|']+'\W)|[${PROSE}|']*)`,
    (match, closed) => (closed ? OPEN + match + CLOSE : match),
  ],
  [pattern`"[${PROSE}]+"`, PROTECT],
  [pattern`\[[${PROSE}]+\]|\([${PROSE}]+\)`, PROTECT],
  [pattern`\?(?=['"])`, QUESTION],
  [pattern`!(?=['"]|,?_[a-z])`, EXCLAMATION],
  [pattern`[.;]`, `$&${BREAK}`],
];

const BOUND_REPLACEMENTS = { none: BREAK, prepend: `${BREAK}$&`, append: `$&${BREAK}` };

function rulesFor(options: MarkOptions): Rule[] {
  const replacement = BOUND_REPLACEMENTS[options.customBoundsStrategy];
  const bounds = options.customBounds.map((bound): Rule => [javaRegex(bound, 'g'), replacement]);
  if (bounds.length > 0 && options.useCustomBoundsOnly) return bounds;
  const abbreviations = options.useAbbreviations ? [...initials(), ...knownAbbreviations()] : initials();
  return [
    ...bounds,
    ...(options.detectLists ? listItems() : []),
    ...(bounds.length > 0 ? [...abbreviations, ...numbers()] : [...numbers(), ...abbreviations]),
    ...punctuation(),
  ];
}

export function sentenceMarker(options: MarkOptions): (text: string) => string {
  const rules = rulesFor(options);
  return (text) =>
    rules.reduce((marked, [regex, replacement]) => marked.replace(regex, replacement as string), text);
}
