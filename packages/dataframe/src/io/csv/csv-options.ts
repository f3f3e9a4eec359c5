import { unsupported } from '../../errors.js';
import { invalidOption, type ReadOptions } from '../read/read-options.js';
import { datetimeFormats, type DatetimeFormats } from '../values/datetime-formats.js';
import { malformedRecords, type MalformedRecords } from '../values/parse-mode.js';
import { NO_CHAR, type CsvDialect } from './csv-tokenizer.js';

export interface CsvOptions extends CsvDialect, DatetimeFormats, MalformedRecords {
  readonly header: boolean;
  readonly enforceSchema: boolean;
  readonly preferDate: boolean;
  readonly nullValue: string;
  /** What an empty value in quotes stands for. */
  readonly emptyValue: string;
  readonly nanValue: string;
  readonly positiveInf: string;
  readonly negativeInf: string;
  readonly maxColumns: number;
  /** -1 for no limit. */
  readonly maxCharsPerColumn: number;
}

const ESCAPED_DELIMITERS: Record<string, string> = {
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  '"': '"',
  "'": "'",
  '\\': '\\',
  u0000: '\0',
};

function delimiterOf(options: ReadOptions): string {
  const given = options.text('sep') ?? options.text('delimiter') ?? ',';
  const invalid = (): Error =>
    invalidOption('sep', given, String.raw`one or more characters; a backslash starts \t, \r, \b, \f or \\`);
  if (given === '' || given.includes('\n')) throw invalid();
  return given.replace(/\\(u0000|.?)/gs, (_, name) => {
    if (!Object.hasOwn(ESCAPED_DELIMITERS, name)) throw invalid();
    return ESCAPED_DELIMITERS[name];
  });
}

function charOf(options: ReadOptions, name: string, byDefault: string): number {
  const text = options.text(name) ?? byDefault;
  if (text.length > 1) throw invalidOption(name, text, 'one character, or an empty string for none');
  if (text > '\x7f') throw unsupported(`'${text}' for the option ${name}`, 'Use an ASCII character.');
  return text.charCodeAt(0) || NO_CHAR;
}

export function csvOptions(options: ReadOptions, timeZone: string | undefined): CsvOptions {
  options.refuse('singleVariantColumn', 'There is no variant type; read the columns as strings.');
  options.refuse('charToEscapeQuoteEscaping', 'The escape character escapes itself.', [
    options.text('escape') ?? '\\',
  ]);
  const strayQuoteRules = ['STOP_AT_DELIMITER', 'STOP_AT_CLOSING_QUOTE'];
  options.refuse('unescapedQuoteHandling', `Use ${strayQuoteRules.join(' or ')}.`, strayQuoteRules);
  options.number('samplingRatio', 'a number above 0', (ratio) => ratio > 0);
  return {
    ...datetimeFormats(options, timeZone),
    ...malformedRecords(options),
    delimiter: delimiterOf(options),
    lineSep: options.text('lineSep'),
    quote: charOf(options, 'quote', '"'),
    escape: charOf(options, 'escape', '\\'),
    comment: charOf(options, 'comment', ''),
    multiLine: options.flag('multiLine') ?? false,
    trimStart: options.flag('ignoreLeadingWhiteSpace') ?? false,
    trimEnd: options.flag('ignoreTrailingWhiteSpace') ?? false,
    strayQuotesStayQuoted: options.choice('unescapedQuoteHandling', strayQuoteRules) === strayQuoteRules[1],
    header: options.flag('header') ?? false,
    enforceSchema: options.flag('enforceSchema') ?? true,
    preferDate: options.flag('preferDate') ?? true,
    nullValue: options.text('nullValue') ?? '',
    emptyValue: options.text('emptyValue') ?? '',
    nanValue: options.text('nanValue') ?? 'NaN',
    positiveInf: options.text('positiveInf') ?? 'Inf',
    negativeInf: options.text('negativeInf') ?? '-Inf',
    maxColumns: options.number('maxColumns', 'a whole number', Number.isInteger) ?? 20_480,
    maxCharsPerColumn: options.number('maxCharsPerColumn', 'a whole number', Number.isInteger) ?? -1,
  };
}
