import { IllegalArgumentException } from '../../errors.js';
import { systemTimeZone } from '../../time/time-zone.js';
import type { ReadOptions } from '../read-options.js';
import { patternParser } from './datetime-pattern.js';
import { epochMicros, parseDate, parseIsoDate, parseTimestamp } from './datetime-text.js';
import { zoneNamed, type ZoneOffset } from './time-zone.js';

/** How a source writes dates and times. A pattern that is not given means the forms that casts accept. */
export interface DatetimeFormats {
  /** Undefined for the system's, which takes 10 ms to find and so waits for the first timestamp. */
  readonly timeZone: string | undefined;
  readonly dateFormat?: string;
  readonly timestampFormat?: string;
  readonly timestampNTZFormat?: string;
  /** Whether a value that fails its pattern is tried as a cast. */
  readonly fallback?: boolean;
}

export interface DatetimeParsers {
  date(text: string): number | undefined;
  timestamp(text: string): bigint | undefined;
  timestamp_ntz(text: string): bigint | undefined;
}

function checkedZone(name: string): ZoneOffset {
  const zone = zoneNamed(name);
  if (zone) return zone;
  throw new IllegalArgumentException(
    'INVALID_TIMEZONE',
    `'${name}' is not a time zone. Use a region such as 'Asia/Tokyo', or an offset such as '+09:00'.`,
  );
}

export function datetimeParsers(formats: DatetimeFormats): DatetimeParsers {
  let zone = formats.timeZone === undefined ? undefined : checkedZone(formats.timeZone);
  const datePattern = formats.dateFormat === undefined ? undefined : patternParser(formats.dateFormat);
  const byDate = datePattern ? (text: string) => datePattern(text)?.days : parseIsoDate;
  const datesFallBack = formats.fallback ?? formats.dateFormat === undefined;
  const [byTimestamp, byLocal] = [formats.timestampFormat, formats.timestampNTZFormat].map((pattern) =>
    pattern === undefined ? parseTimestamp : patternParser(pattern),
  );
  return {
    date: (text) => byDate(text) ?? (datesFallBack ? parseDate(text) : undefined),
    timestamp(text) {
      const time = byTimestamp(text) ?? (formats.fallback ? parseTimestamp(text) : undefined);
      return time && epochMicros(time, (zone ??= checkedZone(systemTimeZone())));
    },
    timestamp_ntz(text) {
      const time = byLocal(text);
      return time?.days === undefined || time.zone ? undefined : epochMicros(time, () => 0);
    },
  };
}

export function datetimeFormats(options: ReadOptions, sessionTimeZone: string | undefined): DatetimeFormats {
  options.choice('locale', ['en-US', 'en', 'US']);
  const formats = {
    timeZone: options.text('timeZone') ?? sessionTimeZone,
    dateFormat: options.text('dateFormat'),
    timestampFormat: options.text('timestampFormat'),
    timestampNTZFormat: options.text('timestampNTZFormat'),
    fallback: options.flag('enableDateTimeParsingFallback'),
  };
  // A bad zone or pattern is refused now, not at the first action.
  datetimeParsers(formats);
  return formats;
}
