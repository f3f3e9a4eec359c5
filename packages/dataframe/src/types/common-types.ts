import * as T from './data-type.js';

export const VOID = new T.NullType();
export const BOOLEAN = new T.BooleanType();
export const BYTE = new T.ByteType();
export const SHORT = new T.ShortType();
export const INT = new T.IntegerType();
export const LONG = new T.LongType();
export const FLOAT = new T.FloatType();
export const DOUBLE = new T.DoubleType();
export const STRING = new T.StringType();
export const BINARY = new T.BinaryType();
export const DATE = new T.DateType();
export const TIMESTAMP = new T.TimestampType();
export const TIMESTAMP_NTZ = new T.TimestampNTZType();
export const CALENDAR_INTERVAL = new T.CalendarIntervalType();
export const VECTOR = new T.VectorUDT();
export const MATRIX = new T.MatrixUDT();

export const INTERVAL_STORAGE = new T.StructType()
  .add('months', INT, false)
  .add('days', INT, false)
  .add('microseconds', LONG, false);

/** How Spark stores a vector. `type` is 0 for sparse and 1 for dense. */
export const VECTOR_STORAGE = new T.StructType()
  .add('type', BYTE, false)
  .add('size', INT)
  .add('indices', new T.ArrayType(INT, false))
  .add('values', new T.ArrayType(DOUBLE, false));

export const MATRIX_STORAGE = new T.StructType()
  .add('type', BYTE, false)
  .add('numRows', INT, false)
  .add('numCols', INT, false)
  .add('colPtrs', new T.ArrayType(INT, false))
  .add('rowIndices', new T.ArrayType(INT, false))
  .add('values', new T.ArrayType(DOUBLE, false))
  .add('isTransposed', BOOLEAN, false);

/** A map is stored as a list of these. */
export function mapEntryType(type: T.MapType): T.StructType {
  return new T.StructType()
    .add('key', type.keyType, false)
    .add('value', type.valueType, type.valueContainsNull);
}
