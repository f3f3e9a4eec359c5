import { unsupported } from '@hibana/dataframe/internal';
import * as T from '@hibana/dataframe/internal';
import type { Message } from './codec.js';

type TypeMessage = Message<'DataType'>;

/** The types that have nothing to them but their kind, by their field in a message. */
const PLAIN_TYPES = {
  null: T.VOID,
  binary: T.BINARY,
  boolean: T.BOOLEAN,
  byte: T.BYTE,
  short: T.SHORT,
  integer: T.INT,
  long: T.LONG,
  float: T.FLOAT,
  double: T.DOUBLE,
  string: T.STRING,
  char: T.STRING,
  var_char: T.STRING,
  date: T.DATE,
  timestamp: T.TIMESTAMP,
  timestamp_ntz: T.TIMESTAMP_NTZ,
  calendar_interval: T.CALENDAR_INTERVAL,
} satisfies { [Field in keyof TypeMessage]: T.DataType };

/** The type as a query on the cluster holds it: a vector or a matrix is its struct. See `lower/held-types.ts`. */
export function typeMessage(type: T.DataType): TypeMessage {
  switch (type.kind) {
    case 'decimal':
      return { decimal: { precision: type.precision, scale: type.scale } };
    case 'daytime':
      return { day_time_interval: { start_field: type.startField, end_field: type.endField } };
    case 'yearmonth':
      return { year_month_interval: { start_field: type.startField, end_field: type.endField } };
    case 'array':
      return { array: { element_type: typeMessage(type.elementType), contains_null: type.containsNull } };
    case 'map': {
      const [key_type, value_type] = [type.keyType, type.valueType].map(typeMessage);
      return { map: { key_type, value_type, value_contains_null: type.valueContainsNull } };
    }
    case 'struct': {
      const fields = type.fields.map(({ name, dataType, nullable }) => ({
        name,
        data_type: typeMessage(dataType),
        nullable,
      }));
      return { struct: { fields } };
    }
    case 'vector':
      return typeMessage(T.VECTOR_STORAGE);
    case 'matrix':
      return typeMessage(T.MATRIX_STORAGE);
    default:
      return { [Object.entries(PLAIN_TYPES).find(([, { kind }]) => kind === type.kind)![0]]: {} };
  }
}

function fieldOf({
  name = '',
  data_type = {},
  nullable,
  metadata,
}: Message<'DataType.StructField'>): T.StructField {
  return new T.StructField(name, typeOf(data_type, name), nullable ?? false, JSON.parse(metadata || '{}'));
}

/** `column` is the name of what has the type, for errors. */
export function typeOf(message: TypeMessage, column: string): T.DataType {
  const {
    decimal,
    array,
    map,
    struct,
    udt,
    day_time_interval: dayTime,
    year_month_interval: yearMonth,
  } = message;
  if (decimal) return new T.DecimalType(decimal.precision, decimal.scale ?? 0);
  if (dayTime) return new T.DayTimeIntervalType(dayTime.start_field, dayTime.end_field);
  if (yearMonth) return new T.YearMonthIntervalType(yearMonth.start_field, yearMonth.end_field);
  if (array) return new T.ArrayType(typeOf(array.element_type!, column), array.contains_null ?? false);
  if (map) {
    const [key, value] = [typeOf(map.key_type!, column), typeOf(map.value_type!, column)];
    return new T.MapType(key, value, map.value_contains_null ?? false);
  }
  if (struct) return new T.StructType(struct.fields?.map(fieldOf));
  if (udt?.jvm_class?.endsWith('.linalg.VectorUDT')) return T.VECTOR;
  if (udt?.jvm_class?.endsWith('.linalg.MatrixUDT')) return T.MATRIX;
  const plain = Object.entries(PLAIN_TYPES).find(([field]) => field in message);
  if (plain) return plain[1];
  throw unsupported(
    `the type that Spark gives the column \`${column}\``,
    'Cast it to a string in spark.sql(), or leave it out.',
  );
}
