import { ArrayType, functions as F, MapType, StringType, StructField, StructType } from '@hibana/dataframe';
import type { Column, DataFrame, DataType } from '@hibana/dataframe';

const TEXT = new StringType();
const NUMBER_LIKE = new Set([
  'boolean',
  'byte',
  'short',
  'integer',
  'long',
  'float',
  'double',
  'decimal',
  'string',
]);

/** Replaces columns by position, as names may repeat. */
function mapColumns(df: DataFrame, change: (column: Column, type: DataType) => Column): DataFrame {
  const positions = df.columns.map((_, index) => `_${index}`);
  const columns = df.schema.fields.map(({ dataType }, index) => change(F.col(positions[index]), dataType));
  return df
    .toDF(...positions)
    .select(...columns)
    .toDF(...df.columns);
}

/** Every column as text, in which 1, 1.0, '1.0' and true all read `1`. */
export function withTextColumns(df: DataFrame): DataFrame {
  return mapColumns(df, (column, type) => {
    if (!NUMBER_LIKE.has(type.kind)) return column.cast('string');
    const whole = column.try_cast('double').try_cast('int');
    return F.when(column.try_cast('float').equalTo(whole), whole.cast('string')).otherwise(
      column.cast('string'),
    );
  });
}

function withTextForTimes(type: DataType): DataType {
  if (type.kind === 'timestamp' || type.kind === 'timestamp_ntz') return TEXT;
  if (type.kind === 'array') return new ArrayType(withTextForTimes(type.elementType));
  if (type.kind === 'map')
    return new MapType(withTextForTimes(type.keyType), withTextForTimes(type.valueType));
  if (type.kind !== 'struct') return type;
  return new StructType(
    type.fields.map(({ name, dataType }) => new StructField(name, withTextForTimes(dataType))),
  );
}

function hasTimes(type: DataType): boolean {
  return withTextForTimes(type).simpleString() !== type.simpleString();
}

/** Timestamps as text, since a `Date` would drop their microseconds. */
export function withExactTimes(df: DataFrame): DataFrame {
  if (!hasTimes(df.schema)) return df;
  return mapColumns(df, (column, type) => (hasTimes(type) ? column.cast(withTextForTimes(type)) : column));
}
