import { GAP } from './gaps.js';

export interface Call {
  /** In lower case. */
  readonly name: string;
  /** Trimmed. Those that are numbered, as in `2=text`, are here too. */
  readonly args: readonly string[];
  readonly named: Readonly<Partial<Record<string, string>>>;
  /** Of the page's revision. */
  readonly year: number | undefined;
}

/** Gives wikitext, or nothing. */
export type Template = (call: Call) => string | undefined;

const MOST_NUMBERED = 20;

/** Cuts at the bars that are outside links. */
function splitArguments(text: string): string[] {
  const parts = [];
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of text.matchAll(/\[\[|\]\]|\|/g)) {
    if (mark !== '|') depth = Math.max(0, depth + (mark === '[[' ? 1 : -1));
    else if (depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}

export function parseCall(name: string, argumentText: string, year: number | undefined): Call {
  const args: string[] = [];
  const named: Record<string, string> = Object.create(null);
  for (const part of splitArguments(argumentText)) {
    const argument = part.replaceAll(GAP, '').trim() === '' ? '' : part.trim();
    const [prefix, key] = /^([\p{L}\d_ -]{1,40})=/u.exec(argument) ?? [];
    if (prefix === undefined) args.push(argument);
    else if (Number(key) >= 1 && Number(key) <= MOST_NUMBERED)
      args[Number(key) - 1] = argument.slice(prefix.length);
    else named[key.trim().toLowerCase()] = argument.slice(prefix.length).trim();
  }
  return { name, args: Array.from(args, (argument = '') => argument.trim()), named, year };
}

export function joined(parts: readonly (string | undefined)[], separator: string): string {
  return parts.filter(Boolean).join(separator);
}

export function isYes(flag: string | undefined): boolean {
  return flag !== undefined && !/^(?:n|no|off|0|false|)$/i.test(flag);
}

export function numberOf(text = ''): number {
  return Number(text.replaceAll(',', '').replace(/−|&minus;/, '-') || NaN);
}

/** Puts commas in a plain number, and leaves all else as it is. */
export function grouped(number: string): string {
  const [, sign, whole, fraction = ''] = /^([-−+]?)(\d{1,30})(\.\d*)?$/.exec(number) ?? [];
  if (whole === undefined) return number;
  return sign.replace('-', '−') + whole.replace(/\B(?=(?:\d{3})+$)/g, ',') + fraction;
}
