import { GAP } from './gaps.js';
import { grouped, numberOf, type Call } from './template-call.js';
import { unitOf, type Unit } from './units.js';

const RANGE_WORDS = new Map([
  ...['to', 'and', 'or', 'by', '×', '±'].map((word) => [word, ` ${word} `] as const),
  ['-', '–'],
  ['–', '–'],
  ['&ndash;', '–'],
  ['to(-)', ' to '],
  ['and(-)', ' and '],
  ['x', ' by '],
  ['+/-', ' ± '],
  [',', ', '],
]);

/** Negative for 1,300, whose zeros are taken as rounding. */
function decimalsOf(text: string): number {
  const [whole, fraction] = text.replaceAll(',', '').split('.');
  return fraction?.length ?? -(/[1-9](0{0,30})$/.exec(whole)?.[1].length ?? 0);
}

/** As precise as what was given, and to two figures at least. */
function usualDecimals(text: string, from: Unit, to: Unit, value: number): number {
  if (from.kind === 'temperature') return Math.max(0, decimalsOf(text));
  const alike = decimalsOf(text) + Math.floor(Math.log10((2 * to.size) / from.size));
  return Math.max(alike, 1 - Math.floor(Math.log10(Math.abs(value) || 10)));
}

function converted(
  text: string,
  from: Unit,
  to: Unit,
  precision: string | undefined,
  figures: number,
): string {
  const value = (numberOf(text) * from.size + from.zero - to.zero) / to.size;
  let decimals = precision === undefined ? usualDecimals(text, from, to, value) : Number(precision);
  if (figures > 0) decimals = figures - 1 - Math.floor(Math.log10(Math.abs(value) || 1));
  const rounded = Math.round(value * 10 ** decimals) / 10 ** decimals;
  return grouped((rounded || 0).toFixed(Math.min(20, Math.max(0, decimals))));
}

function withUnit(amount: string, unit: Unit, isSpelled: boolean, { named }: Call): string {
  if (!isSpelled) return `${amount} ${unit.symbol}`;
  const isAdjective = named.adj === 'on' || named.sing === 'on';
  const name = isAdjective || amount === '1' ? unit.singular : unit.plural;
  const spelled = named.sp === 'us' ? name.replace(/(met|lit)re/, '$1er') : name;
  return isAdjective ? `${amount}-${spelled.replaceAll(' ', '-')}` : `${amount} ${spelled}`;
}

/** `{{convert|57|km|mi}}` is `57 kilometres (35 mi)`. A unit that is not known stays as it is written. */
export function convert(call: Call): string {
  const { named } = call;
  const args = call.args.map((argument) => argument.replaceAll(GAP, ''));
  let unitAt = 1;
  while (RANGE_WORDS.has(args[unitAt]) && unitAt + 1 < args.length) unitAt += 2;
  const range = args.slice(0, unitAt);
  const amount = (write: (value: string) => string): string =>
    range.map((part, index) => (index % 2 ? RANGE_WORDS.get(part) : write(part))).join('');
  const [code = '', ...rest] = args.slice(unitAt);
  const from = unitOf(code);
  if (from === undefined) return `${amount(grouped)} ${code}`.trim();

  const abbreviation =
    named.abbr ?? (call.name === 'cvt' || from.kind.startsWith('temperature') ? 'on' : 'out');
  const isSpelled = abbreviation !== 'on' && abbreviation !== 'in';
  const given = withUnit(amount(grouped), from, isSpelled, call);
  const minor = numberOf(rest[0]) >= 0 ? unitOf(rest[1] ?? '') : undefined;
  // Feet and inches, or stones and pounds.
  if (minor) return `${given} ${withUnit(rest[0], minor, isSpelled, call)}`;

  const isPrecision = (argument: string): boolean => /^-?\d$/.test(argument);
  const codes = rest.find((argument) => argument !== '' && !isPrecision(argument)) ?? from.partner;
  const targets = codes.split(' ', 3).flatMap((target) => unitOf(target) ?? []);
  const isNumeric = range.every((part, index) => index % 2 || Number.isFinite(numberOf(part)));
  if (!isNumeric || targets.length === 0 || targets.some(({ kind }) => kind !== from.kind)) return given;
  const others = targets.map((to) => {
    const result = amount((value) =>
      converted(value, from, to, rest.find(isPrecision), Number(named.sigfig)),
    );
    return withUnit(result, to, abbreviation === 'off', call);
  });
  if (named.disp === 'out' || named.disp === 'output only') return others.join('; ');
  return named.disp === 'or' ? [given, ...others].join(' or ') : `${given} (${others.join('; ')})`;
}
