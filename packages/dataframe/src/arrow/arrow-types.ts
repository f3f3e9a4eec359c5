// Reads Arrow's types by their ids, so that it needs no Arrow library and suits any copy of it.
import type * as Arrow from 'apache-arrow';
import { unsupported } from '../errors.js';
import type { Loose } from '../loose.js';
import * as common from '../types/common-types.js';
import * as T from '../types/data-type.js';
import { typeFromJson } from '../types/parse-type.js';

/** Ids of the Arrow format. */
export const ArrowId = {
  dictionary: -1,
  null: 1,
  int: 2,
  float: 3,
  binary: 4,
  utf8: 5,
  bool: 6,
  decimal: 7,
  date: 8,
  timestamp: 10,
  interval: 11,
  list: 12,
  struct: 13,
  fixedSizeBinary: 15,
  fixedSizeList: 16,
  map: 17,
  duration: 18,
  largeBinary: 19,
  largeUtf8: 20,
  largeList: 21,
  binaryView: 23,
  utf8View: 24,
} as const;

/** On an Arrow field: Spark's JSON for a type that Arrow's own does not tell, such as a vector. */
export const TYPE_KEY = 'hibana.type';
/** On an Arrow field: the column's metadata, under Spark's key for it. */
export const METADATA_KEY = 'SPARK::metadata::json';

export const YEAR_MONTH_UNIT = 0;
const DAY_TIME_UNIT = 1;
const DOUBLE_PRECISION = 2;

/** An unsigned type becomes the next wider one, as it does when Spark reads Parquet. */
function integerType({ bitWidth, isSigned }: Arrow.Int): T.DataType {
  const types = { 8: common.BYTE, 16: common.SHORT, 32: common.INT, 64: common.LONG };
  return types[(isSigned ? bitWidth : bitWidth * 2) as 8] ?? new T.DecimalType(20, 0);
}

function knownType(type: Loose): T.DataType | undefined {
  switch (type.typeId) {
    case ArrowId.dictionary:
      return knownType(type.dictionary);
    case ArrowId.null:
      return common.VOID;
    case ArrowId.bool:
      return common.BOOLEAN;
    case ArrowId.int:
      return integerType(type);
    case ArrowId.float:
      return type.precision === DOUBLE_PRECISION ? common.DOUBLE : common.FLOAT;
    case ArrowId.decimal:
      return new T.DecimalType(type.precision, type.scale);
    case ArrowId.utf8:
    case ArrowId.largeUtf8:
    case ArrowId.utf8View:
      return common.STRING;
    case ArrowId.binary:
    case ArrowId.largeBinary:
    case ArrowId.binaryView:
    case ArrowId.fixedSizeBinary:
      return common.BINARY;
    case ArrowId.date:
      return common.DATE;
    case ArrowId.timestamp:
      return type.timezone ? common.TIMESTAMP : common.TIMESTAMP_NTZ;
    case ArrowId.duration:
      return new T.DayTimeIntervalType();
    case ArrowId.interval:
      if (type.unit === YEAR_MONTH_UNIT) return new T.YearMonthIntervalType();
      return type.unit === DAY_TIME_UNIT ? new T.DayTimeIntervalType() : common.CALENDAR_INTERVAL;
    case ArrowId.list:
    case ArrowId.largeList:
    case ArrowId.fixedSizeList: {
      const item = fieldFromArrow(type.children[0]);
      return new T.ArrayType(item.dataType, item.nullable);
    }
    case ArrowId.map: {
      const [key, value] = type.children[0].type.children.map(fieldFromArrow);
      return new T.MapType(key.dataType, value.dataType, value.nullable);
    }
    case ArrowId.struct:
      return new T.StructType(type.children.map(fieldFromArrow));
    default:
      return undefined;
  }
}

/** Spark's type for an Arrow type. `name` is the column's, for errors. */
export function typeFromArrow(type: Arrow.DataType, name: string): T.DataType {
  const known = knownType(type);
  if (known) return known;
  throw unsupported(
    `the Arrow type ${type} of \`${name}\``,
    'Spark has none like it: convert the column first.',
  );
}

function fieldFromArrow({ name, type, nullable, metadata }: Arrow.Field): T.StructField {
  const declared = metadata?.get(TYPE_KEY);
  const dataType = declared ? typeFromJson(JSON.parse(declared)) : typeFromArrow(type, name);
  return new T.StructField(name, dataType, nullable, JSON.parse(metadata?.get(METADATA_KEY) ?? '{}'));
}

export function schemaFromArrow(schema: Arrow.Schema): T.StructType {
  return new T.StructType(schema.fields.map(fieldFromArrow));
}
