import { decimalText, DenseMatrix, exactNumber, toDataType } from '@hibana/dataframe/internal';
import type { DataType, Loose, Row, StructType, TypeSpec, ValueOf } from '@hibana/dataframe/internal';
import { valueCode } from '../as-code.js';
import { fastCheck, type Arbitrary } from '../fast-check.js';
import { anyDouble, doubleBetween } from './numbers.js';
import { messyText } from './text.js';
import { vector } from './vectors.js';

const MOST_ITEMS = 4;
const MILLIS_PER_DAY = 86_400_000;
/** From the year 1900 to 2100. */
const DAYS = { min: -25_567, max: 47_482 };
/** The microseconds in a day, an hour and a minute, and the least step of a second. */
const DAY_TIME_UNITS = [86_400_000_000, 3_600_000_000, 60_000_000, 1];

/** Half are small, so that keys repeat and joins match. */
function wholeNumber(min: bigint, max: bigint): Arbitrary<bigint> {
  const fc = fastCheck();
  return fc.oneof({ withCrossShrink: true }, fc.bigInt({ min: -5n, max: 5n }), fc.bigInt({ min, max }));
}

function integer(bits: bigint): Arbitrary<number | bigint> {
  const limit = 2n ** (bits - 1n);
  return wholeNumber(-limit, limit - 1n).map(exactNumber);
}

function matrix(): Arbitrary<DenseMatrix> {
  const fc = fastCheck();
  const side = fc.integer({ min: 1, max: 3 });
  const values = fc.array(doubleBetween(-100, 100, false), { minLength: 9, maxLength: 9 });
  return fc
    .tuple(side, side, values)
    .map(([height, width, all]) => new DenseMatrix(height, width, all.slice(0, height * width)));
}

/** One value in six is null, if the place allows it. */
export function valueOrNull(type: DataType, nullable: boolean): Arbitrary<Loose> {
  return nullable ? fastCheck().option(valueOf(type), { freq: 6 }) : valueOf(type);
}

export function structOf(
  type: StructType,
  given: Record<string, Arbitrary<Loose> | undefined> = {},
): Arbitrary<Row> {
  const { names } = type;
  const fields = type.fields.map(
    ({ name, dataType, nullable }) =>
      (Object.hasOwn(given, name) && given[name]) || valueOrNull(dataType, nullable),
  );
  return fastCheck()
    .tuple(...fields)
    .map((values) => Object.fromEntries(names.map((name, index) => [name, values[index]])));
}

function valueOf(type: DataType): Arbitrary<Loose> {
  const fc = fastCheck();
  const small = fc.integer({ min: -1000, max: 1000 });
  switch (type.kind) {
    case 'void':
      return fc.constant(null);
    case 'boolean':
      return fc.boolean();
    case 'byte':
      return integer(8n);
    case 'short':
      return integer(16n);
    case 'integer':
      return integer(32n);
    case 'long':
      return integer(64n);
    case 'float':
      return anyDouble().map(Math.fround);
    case 'double':
      return anyDouble();
    case 'decimal': {
      const most = 10n ** BigInt(type.precision) - 1n;
      return wholeNumber(-most, most).map((unscaled) => decimalText(unscaled, type.scale));
    }
    case 'string':
      return messyText({ maxWords: 4 });
    case 'binary':
      return fc.uint8Array({ maxLength: 8 });
    case 'date':
      return fc.integer(DAYS).map((days) => new Date(days * MILLIS_PER_DAY));
    case 'timestamp':
    case 'timestamp_ntz':
      return fc
        .tuple(fc.integer(DAYS), fc.nat(MILLIS_PER_DAY - 1))
        .map(([days, millis]) => new Date(days * MILLIS_PER_DAY + millis));
    case 'daytime':
      return small.map((count) => count * DAY_TIME_UNITS[type.endField]);
    case 'yearmonth':
      return small.map((count) => (type.endField === 0 ? count * 12 : count));
    case 'interval':
      return fc.record({ months: small, days: small, microseconds: small }, { noNullPrototype: true });
    case 'array':
      return fc.array(valueOrNull(type.elementType, type.containsNull), { maxLength: MOST_ITEMS });
    case 'map': {
      const entry = fc.tuple(valueOf(type.keyType), valueOrNull(type.valueType, type.valueContainsNull));
      const selector = ([key]: Loose[]): string => valueCode(key === 0 ? 0 : key);
      return fc.uniqueArray(entry, { selector, maxLength: MOST_ITEMS }).map((entries) => new Map(entries));
    }
    case 'struct':
      return structOf(type);
    case 'vector':
      return vector();
    case 'matrix':
      return matrix();
  }
}

/** Values of a type, as `collect()` gives them, and never null: `value('array<int>')`. */
export function value<const Type extends TypeSpec>(type: Type): Arbitrary<ValueOf<Type>> {
  return valueOf(toDataType(type));
}
