import { IllegalArgumentException } from '../../errors.js';
import { patternParser } from '../../time/parse-pattern.js';
import { parseDate, parseIsoDate, parseWrittenTime, timestampOf } from '../../time/parse-time.js';
import type { WrittenTime } from '../../time/parse-time.js';
import { checkTimeZone, systemTimeZone } from '../../time/time-zone.js';
import type { ReadOptions } from '../read/read-options.js';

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

/** A reader has one code for every bad pattern, where the functions tell several kinds apart. */
function optionParser(pattern: string): (text: string) => WrittenTime | undefined {
  try {
    return patternParser(pattern);
  } catch (error) {
    if (!(error instanceof IllegalArgumentException)) throw error;
    const problem = error.message.replace(`[${error.code}] `, '');
    throw new IllegalArgumentException('INVALID_DATETIME_PATTERN.WITH_SUGGESTION', problem);
  }
}

export function datetimeParsers(formats: DatetimeFormats): DatetimeParsers {
  if (formats.timeZone !== undefined) checkTimeZone(formats.timeZone);
  const datePattern = formats.dateFormat === undefined ? undefined : optionParser(formats.dateFormat);
  const byDate = datePattern ? (text: string) => datePattern(text)?.days : parseIsoDate;
  const datesFallBack = formats.fallback ?? formats.dateFormat === undefined;
  const [byTimestamp, byLocal] = [formats.timestampFormat, formats.timestampNTZFormat].map((pattern) =>
    pattern === undefined ? parseWrittenTime : optionParser(pattern),
  );
  return {
    date: (text) => byDate(text) ?? (datesFallBack ? parseDate(text) : undefined),
    timestamp(text) {
      const time = byTimestamp(text) ?? (formats.fallback ? parseWrittenTime(text) : undefined);
      return time && timestampOf(time, formats.timeZone ?? systemTimeZone());
    },
    timestamp_ntz(text) {
      const time = byLocal(text);
      return time && time.zone === undefined ? timestampOf(time, undefined) : undefined;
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
