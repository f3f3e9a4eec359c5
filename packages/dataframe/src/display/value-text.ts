import { asBuffer, isValid } from '../batch/batch.js';
import type { ColumnData, FixedColumn, ListColumn, StructColumn } from '../batch/batch.js';
import { valueReader } from '../batch/read-values.js';
import { javaDecimal, javaDouble, javaFloat } from '../java-number.js';
import type { Loose } from '../loose.js';
import type { Literal } from '../plan/expression.js';
import { systemTimeZone } from '../time/time-zone.js';
import type { DataType } from '../types/data-type.js';
import { calendarText, dateText, dayTimeText, timestampText, yearMonthText } from './time-text.js';

/** `show` writes `NULL` and binary in hex; a cast to string writes `null` and binary as text. */
export interface TextStyle {
  readonly purpose: 'show' | 'cast';
  readonly settings: { readonly timeZone: string };
}

type TextReader = (row: number) => string;

const STORED_AS_NUMBERS: readonly DataType['kind'][] = ['date', 'timestamp', 'timestamp_ntz', 'daytime'];

/** Formats a value of a type that is not an array, a map or a struct. Times come as they are stored. */
function scalarFormat(type: DataType, style: TextStyle): (value: Loose) => string {
  switch (type.kind) {
    case 'float':
      return javaFloat;
    case 'double':
      return javaDouble;
    case 'date':
      return dateText;
    case 'timestamp':
      return (micros) => timestampText(micros, style.settings.timeZone);
    case 'timestamp_ntz':
      return (micros) => timestampText(micros, 'UTC');
    case 'daytime':
      return (micros) => dayTimeText(micros, type);
    case 'yearmonth':
      return (months) => yearMonthText(months, type);
    case 'interval':
      return ({ months, days, microseconds }) => calendarText(months, days, BigInt(microseconds));
    case 'binary':
      if (style.purpose === 'cast') return (bytes) => asBuffer(bytes).toString();
      return (bytes) =>
        `[${asBuffer(bytes)
          .toString('hex')
          .toUpperCase()
          .replace(/..(?!$)/g, '$& ')}]`;
    default:
      return String;
  }
}

function joined({ offsets }: ListColumn, row: number, readItem: TextReader): string {
  return Array.from({ length: offsets[row + 1] - offsets[row] }, (_, item) =>
    readItem(offsets[row] + item),
  ).join(', ');
}

function presentTextReader(column: ColumnData, type: DataType, style: TextStyle): TextReader {
  if (type.kind === 'array') {
    const readItem = textReader((column as ListColumn).items, type.elementType, style);
    return (row) => `[${joined(column as ListColumn, row, readItem)}]`;
  }
  if (type.kind === 'map') {
    const [keys, values] = (column as ListColumn<StructColumn>).items.fields;
    const readKey = textReader(keys, type.keyType, style);
    const readValue = textReader(values, type.valueType, style);
    return (row) =>
      `{${joined(column as ListColumn, row, (item) => `${readKey(item)} -> ${readValue(item)}`)}}`;
  }
  if (type.kind === 'struct') {
    const readers = type.fields.map((field, index) =>
      textReader((column as StructColumn).fields[index], field.dataType, style),
    );
    return (row) => `{${readers.map((read) => read(row)).join(', ')}}`;
  }
  const format = scalarFormat(type, style);
  if (STORED_AS_NUMBERS.includes(type.kind)) return (row) => format((column as FixedColumn).values[row]);
  const read = valueReader(column, type);
  return (row) => format(read(row));
}

/** Gives the text that Spark writes for a row of one column. */
export function textReader(column: ColumnData, type: DataType, style: TextStyle): TextReader {
  const read = presentTextReader(column, type, style);
  const nullText = style.purpose === 'show' ? 'NULL' : 'null';
  return (row) => (isValid(column, row) ? read(row) : nullText);
}

export function literalText({ value, dataType, timeZone: given }: Literal): string {
  if (dataType.kind === 'decimal') return javaDecimal(String(value));
  const timeZone = dataType.kind === 'timestamp' ? (given ?? systemTimeZone()) : 'UTC';
  return scalarFormat(dataType, { purpose: 'cast', settings: { timeZone } })(value);
}
