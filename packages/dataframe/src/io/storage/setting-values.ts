// Hadoop's ways to write flags, sizes and times.
import { describeValue } from '../../describe-value.js';
import { IllegalArgumentException } from '../../errors.js';
import type { HadoopSettings } from './hadoop-configuration.js';

const UNITS = {
  'a whole number': { '': 1 },
  'a size, such as 64M': { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 },
  'a time, such as 500ms or 30s': { '': 1, ms: 1, s: 1000, m: 60_000, h: 3_600_000 },
} satisfies Record<string, Record<string, number>>;

function invalidSetting(key: string, value: string, wanted: string): Error {
  return new IllegalArgumentException(
    'INVALID_CONF_VALUE.TYPE_MISMATCH',
    `${key} must be ${wanted}, not ${describeValue(value)}.`,
  );
}

function quantity(kind: keyof typeof UNITS): (settings: HadoopSettings, key: string) => number | undefined {
  return (settings, key) => {
    const value = settings(key);
    if (value === undefined) return undefined;
    const [, digits, unit] = /^(\d+)\s*([a-z]*)$/.exec(value.toLowerCase()) ?? [];
    const amount = Number(digits) * (UNITS[kind] as Record<string, number>)[unit];
    if (Number.isNaN(amount)) throw invalidSetting(key, value, kind);
    return amount;
  };
}

export const countSetting = quantity('a whole number');
export const bytesSetting = quantity('a size, such as 64M');
export const millisecondsSetting = quantity('a time, such as 500ms or 30s');

export function flagSetting(settings: HadoopSettings, key: string): boolean | undefined {
  const value = settings(key);
  if (value === undefined) return undefined;
  if (!/^(true|false)$/i.test(value)) throw invalidSetting(key, value, 'true or false');
  return value.toLowerCase() === 'true';
}

/** A server's address, with or without a scheme. The value is never shown, as it may hold a password. */
export function serverUrl(key: string, value: string, isSecure: boolean): string {
  const text = /^https?:\/\//i.test(value) ? value : `${isSecure ? 'https' : 'http'}://${value}`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && !text.includes('@') && !url.search) return url.href.replace(/\/$/, '');
  throw new IllegalArgumentException(
    'INVALID_CONF_VALUE',
    `${key} must be a host and port, or an http(s) URL with no credentials in it.`,
  );
}
