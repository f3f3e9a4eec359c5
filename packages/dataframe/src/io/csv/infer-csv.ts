import { BOOLEAN, DATE, DOUBLE, INT, LONG, STRING, TIMESTAMP, VOID } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { NULL_CELL, type Cells } from '../values/cells.js';
import { datetimeParsers, type DatetimeParsers } from '../values/datetime-formats.js';
import { decimalTypeOf, parseLong, plainDouble, shortInteger } from '../values/number-text.js';
import { widerNumber } from '../values/wider-number.js';
import type { CsvOptions } from './csv-options.js';
import { parseBoolean, parseFloating } from './csv-values.js';

/** A value gets the first of these that it fits, starting from its column's type so far. */
const TRIAL_ORDER: readonly DataType['kind'][] = [
  'integer',
  'long',
  'decimal',
  'double',
  'date',
  'timestamp',
  'boolean',
];
const [AS_LONG, AS_DECIMAL, AS_DOUBLE, AS_DATE, AS_TIMESTAMP] = [1, 2, 3, 4, 5];

/** Finds the types of CSV columns as Spark's `inferSchema` does. */
export class CsvInference {
  private readonly datetimes: DatetimeParsers;

  constructor(private readonly options: CsvOptions) {
    this.datetimes = datetimeParsers({ ...options, fallback: false });
  }

  /** Void if every cell is empty. */
  typeOf({ bytes, starts, ends }: Cells): DataType {
    let type: DataType = VOID;
    for (let row = 0; row < starts.length && type !== STRING; row++) {
      const start = starts[row];
      const end = ends[row];
      if (start === NULL_CELL || start === end || staysSame(type, bytes, start, end)) continue;
      type = this.merge(
        type,
        this.typeOfText(bytes.toString('utf8', start, end), TRIAL_ORDER.indexOf(type.kind)),
      );
    }
    return type;
  }

  merge(left: DataType, right: DataType): DataType {
    if (left.kind === 'void') return right;
    if (right.kind === 'void' || (left.kind === right.kind && left.kind !== 'decimal')) return left;
    if ([left.kind, right.kind].toSorted().join() !== 'date,timestamp')
      return widerNumber(left, right) ?? STRING;
    const { dateFormat = 'yyyy-MM-dd', timestampFormat } = this.options;
    const datesAreTimestamps = timestampFormat === undefined && /^yyyy-MM?(-dd?)?$/.test(dateFormat);
    return datesAreTimestamps ? TIMESTAMP : STRING;
  }

  private typeOfText(text: string, first: number): DataType {
    const long = first <= AS_LONG ? parseLong(text) : undefined;
    if (long !== undefined) return BigInt.asIntN(32, long) === long ? INT : LONG;
    const decimal = first <= AS_DECIMAL ? decimalTypeOf(text) : undefined;
    if (decimal?.scale === 0) return decimal;
    if (first <= AS_DOUBLE && parseFloating(text, this.options) !== undefined) return DOUBLE;
    if (first <= AS_DATE && this.options.preferDate && this.datetimes.date(text) !== undefined) return DATE;
    if (first <= AS_TIMESTAMP && this.datetimes.timestamp(text) !== undefined) return TIMESTAMP;
    return parseBoolean(text) === undefined ? STRING : BOOLEAN;
  }
}

/** Most cells are one more number of the same kind, which shows without making a string. */
function staysSame(type: DataType, bytes: Buffer, start: number, end: number): boolean {
  if (type === INT) return Math.abs(shortInteger(bytes, start, end)) < 2 ** 31;
  if (type === LONG) return !Number.isNaN(shortInteger(bytes, start, end));
  return type === DOUBLE && !Number.isNaN(plainDouble(bytes, start, end));
}
