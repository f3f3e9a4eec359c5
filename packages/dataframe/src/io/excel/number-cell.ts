// A workbook stores dates and times as numbers, which only their format tells apart.
import type { Cell } from './sheet.js';

/** The length that a number is padded to, or what it stands for. */
export type NumberStyle = 'plain' | 'date' | 'time' | 'elapsed' | number;

const DAY_MS = 86_400_000;
/** 1970-01-01 in each of the two date systems. */
const [EPOCH_1900, EPOCH_1904] = [25_569, 24_107];
const YEAR_10000 = Date.UTC(10_000, 0);

export function styleOfCode(code: string): NumberStyle {
  if (/^0{2,30}$/.test(code)) return code.length;
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|general/gi, '');
  if (/\[(h+|m+|s+)\]/i.test(bare)) return 'elapsed';
  const letters = bare.replace(/\[[^\]]*\]|am\/pm|a\/p/gi, '').split(';')[0];
  if (/[yd]|mmm/i.test(letters)) return 'date';
  if (/[hs]/i.test(letters)) return 'time';
  return /m/i.test(letters) ? 'date' : 'plain';
}

/** For the formats that a workbook need not spell out. Those from 27 are East Asian and Thai. */
export function builtInStyle(id: number): NumberStyle {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 46) return 'elapsed';
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'time';
  return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 74) ? 'date' : 'plain';
}

function clockText(ms: number): string {
  const hours = String(Math.floor(ms / 3_600_000)).padStart(2, '0');
  return hours + new Date(ms % 3_600_000).toISOString().slice(13, 23).replace('.000', '');
}

export function dateCell(ms: number): Cell {
  const text = new Date(ms).toISOString();
  if (ms % DAY_MS === 0) return { kind: 'date', text: text.slice(0, 10) };
  return { kind: 'timestamp', text: text.slice(0, 23).replace('T', ' ').replace('.000', '') };
}

export function numberCell(value: number, style: NumberStyle, is1904: boolean): Cell {
  if (style === 'plain' || !(value >= 0)) return value;
  if (typeof style === 'number')
    return Number.isSafeInteger(value) ? { kind: 'digits', text: String(value).padStart(style, '0') } : value;
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = is1904 ? EPOCH_1904 : EPOCH_1900 - Number(value < 60);
  const ms = Math.round(value * DAY_MS);
  if (ms - epoch * DAY_MS >= YEAR_10000) return value;
  const isTime = style === 'elapsed' || (value < 1 && (style === 'time' || !is1904));
  return isTime ? { kind: 'time', text: clockText(ms) } : dateCell(ms - epoch * DAY_MS);
}
