import type { DataType } from '../../types/data-type.js';
import type { TextParser } from '../values/cells.js';
import type { DatetimeParsers } from '../values/datetime-formats.js';
import { parseDecimal, parseDouble } from '../values/number-text.js';
import type { CsvOptions } from './csv-options.js';

export function parseBoolean(text: string): number | undefined {
  const index = ['false', 'true'].indexOf(text.toLowerCase());
  return index < 0 ? undefined : index;
}

export function parseFloating(text: string, options: CsvOptions): number | undefined {
  if (text === options.nanValue) return NaN;
  if (text === options.positiveInf) return Infinity;
  return text === options.negativeInf ? -Infinity : parseDouble(text);
}

export function csvValueParser(type: DataType, options: CsvOptions, datetimes: DatetimeParsers): TextParser {
  switch (type.kind) {
    case 'boolean':
      return parseBoolean;
    case 'float':
    case 'double':
      return (text) => parseFloating(text, options);
    case 'decimal':
      return (text) => parseDecimal(text, type);
    case 'date':
    case 'timestamp':
    case 'timestamp_ntz':
      return datetimes[type.kind];
    default:
      return () => undefined;
  }
}
