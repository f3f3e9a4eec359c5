import { describeValue } from '../describe-value.js';
import { AnalysisException, IllegalArgumentException } from '../errors.js';
import type { Loose } from '../loose.js';
import { parseType, typeFromJson } from './parse-type.js';
import { treeString, typeJson, typeName, typeString } from './type-text.js';

/** Any of Spark's types. Switch on `kind` to tell them apart. */
export type DataType =
  | NullType
  | BooleanType
  | ByteType
  | ShortType
  | IntegerType
  | LongType
  | FloatType
  | DoubleType
  | DecimalType
  | StringType
  | BinaryType
  | DateType
  | TimestampType
  | TimestampNTZType
  | DayTimeIntervalType
  | YearMonthIntervalType
  | CalendarIntervalType
  | AnyArrayType
  | MapType
  | StructType
  | VectorUDT
  | MatrixUDT;

/** A union cannot name itself through a type parameter's default, but it can through an interface. */
interface AnyArrayType extends ArrayType<DataType> {}

export type TypeKind = DataType['kind'];

/** What a column says about itself, such as an annotator's type. It must be JSON. */
export type Metadata = Readonly<Record<string, Loose>>;

abstract class BaseType {
  /** The short form, such as `array<string>`. */
  simpleString(this: DataType): string {
    return typeString(this);
  }

  /** The name that `printSchema` shows, such as `integer`. */
  typeName(this: DataType): string {
    return typeName(this);
  }

  /** Spark's JSON form of the type, as a value. */
  jsonValue(this: DataType): Loose {
    return typeJson(this);
  }

  /** Spark's JSON form of the type, as text. */
  json(this: DataType): string {
    return JSON.stringify(typeJson(this));
  }

  toString(this: DataType): string {
    return typeString(this);
  }
}

/** The type of a column that holds only nulls: `void` in DDL. */
export class NullType extends BaseType {
  readonly kind = 'void';
}

/** True or false: `boolean` in DDL. */
export class BooleanType extends BaseType {
  readonly kind = 'boolean';
}

/** A whole number of 8 bits: `tinyint` in DDL. */
export class ByteType extends BaseType {
  readonly kind = 'byte';
}

/** A whole number of 16 bits: `smallint` in DDL. */
export class ShortType extends BaseType {
  readonly kind = 'short';
}

/** A whole number of 32 bits: `int` in DDL. */
export class IntegerType extends BaseType {
  readonly kind = 'integer';
}

/** A whole number of 64 bits: `bigint` in DDL. In a row it is a `number` where that is exact, else a `bigint`. */
export class LongType extends BaseType {
  readonly kind = 'long';
}

/** A floating-point number of 32 bits: `float` in DDL. */
export class FloatType extends BaseType {
  readonly kind = 'float';
}

/** A floating-point number of 64 bits, as JavaScript's are: `double` in DDL. */
export class DoubleType extends BaseType {
  readonly kind = 'double';
}

/** Unicode text of any length: `string` in DDL. */
export class StringType extends BaseType {
  readonly kind = 'string';
}

/** Bytes, which are a `Uint8Array` in a row. */
export class BinaryType extends BaseType {
  readonly kind = 'binary';
}

/** A day with no time or zone. In a row it is a `Date` at midnight UTC. */
export class DateType extends BaseType {
  readonly kind = 'date';
}

/** An instant, to the microsecond, shown in the session's time zone. In a row it is a `Date`. */
export class TimestampType extends BaseType {
  readonly kind = 'timestamp';
}

/** A date and a time of day with no zone, as on a wall clock: `timestamp_ntz` in DDL. */
export class TimestampNTZType extends BaseType {
  readonly kind = 'timestamp_ntz';
}

/** The type of a column of dense or sparse vectors, such as a model's features. */
export class VectorUDT extends BaseType {
  readonly kind = 'vector';
}

/** The type of a column of `DenseMatrix` values. */
export class MatrixUDT extends BaseType {
  readonly kind = 'matrix';
}

export const MAX_DECIMAL_PRECISION = 38;

/** An exact number of up to 38 digits, such as `decimal(10,2)`. In a row it is a string. */
export class DecimalType extends BaseType {
  readonly kind = 'decimal';

  constructor(
    /** How many digits there are in all. */
    readonly precision: number = 10,
    /** How many of the digits follow the point. */
    readonly scale: number = 0,
  ) {
    super();
    const fits = precision >= 1 && precision <= MAX_DECIMAL_PRECISION && scale >= 0 && scale <= precision;
    if (!fits || !Number.isInteger(precision) || !Number.isInteger(scale)) {
      throw new IllegalArgumentException(
        precision > MAX_DECIMAL_PRECISION
          ? 'DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION'
          : 'INVALID_DECIMAL_TYPE',
        `decimal(${precision},${scale}) is not a type. Use a precision of 1 to 38 and a scale of 0 to the precision.`,
      );
    }
  }
}

/** Fields count from 0: day, hour, minute, second. */
export class DayTimeIntervalType extends BaseType {
  readonly kind = 'daytime';
  /** The largest unit that is shown. */
  readonly startField: number;
  /** The smallest unit that is kept. */
  readonly endField: number;

  constructor(startField?: number, endField?: number) {
    super();
    this.startField = startField ?? 0;
    this.endField = endField ?? startField ?? 3;
  }
}

/** Fields count from 0: year, month. */
export class YearMonthIntervalType extends BaseType {
  readonly kind = 'yearmonth';
  /** The largest unit that is shown. */
  readonly startField: number;
  /** The smallest unit that is kept. */
  readonly endField: number;

  constructor(startField?: number, endField?: number) {
    super();
    this.startField = startField ?? 0;
    this.endField = endField ?? startField ?? 1;
  }
}

/** Months, days and microseconds together. In a row it is `{ months, days, microseconds }`. */
export class CalendarIntervalType extends BaseType {
  readonly kind = 'interval';
}

/** A list of values of one type, which is an array in a row: `array<string>`. */
export class ArrayType<Element extends DataType = DataType> extends BaseType {
  readonly kind = 'array';

  constructor(
    /** The type of every item. */
    readonly elementType: Element,
    /** Whether an item may be null. */
    readonly containsNull: boolean = true,
  ) {
    super();
    this.elementType = checkedType(elementType, "an array's items") as Element;
  }
}

/** Keys with a value each, which are a `Map` in a row: `map<string,int>`. */
export class MapType extends BaseType {
  readonly kind = 'map';

  constructor(
    /** The type of every key. A key is never null. */
    readonly keyType: DataType,
    /** The type of every value. */
    readonly valueType: DataType,
    /** Whether a value may be null. */
    readonly valueContainsNull: boolean = true,
  ) {
    super();
    this.keyType = checkedType(keyType, "a map's keys");
    this.valueType = checkedType(valueType, "a map's values");
  }
}

/** A type, or its DDL string. */
function checkedType(given: DataType | string, place: string): DataType {
  if (typeof given === 'string') return parseType(given);
  if (isDataType(given)) return given;
  throw new IllegalArgumentException(
    'NOT_DATATYPE_OR_STR',
    `The type of ${place} is ${describeValue(given)}. Give a DataType, such as new IntegerType(), or a string.`,
  );
}

/** A column of a schema, or a field of a struct: `new StructField('id', new IntegerType(), false)`. */
export class StructField {
  /** The type of its values. Switch on its `kind`. */
  readonly dataType: DataType;

  constructor(
    /** Spelt as it was given, with no backticks. */
    readonly name: string,
    dataType: DataType | string,
    /** False promises that no value is null. */
    readonly nullable: boolean = true,
    /** What the column says about itself, such as a vector's size. `df.withMetadata` sets it. */
    readonly metadata: Metadata = {},
  ) {
    this.dataType = checkedType(dataType, `the field ${name}`);
  }
}

/** A schema: `new StructType([new StructField('id', new LongType(), false)])`. */
export class StructType extends BaseType {
  readonly kind = 'struct';
  /** Each field's name, type and nullability, in their order. */
  readonly fields: readonly StructField[];

  constructor(fields: readonly StructField[] = []) {
    super();
    this.fields = [...fields];
  }

  /** Reads `'id int, text string'`. */
  static fromDDL(ddl: string): StructType {
    return asSchema(parseType(ddl));
  }

  /** Reads what `jsonValue()` gives. */
  static fromJson(json: Loose): StructType {
    return asSchema(typeFromJson(json));
  }

  /** The names of the fields, in their order. */
  get names(): string[] {
    return this.fieldNames();
  }

  /** The names of the fields, in their order. */
  fieldNames(): string[] {
    return this.fields.map((field) => field.name);
  }

  /** Adds a field to this schema, as in PySpark, and returns it: `new StructType().add('id', 'bigint')`. */
  add(field: StructField): this;
  add(name: string, dataType: DataType | string, nullable?: boolean, metadata?: Metadata): this;
  add(
    field: StructField | string,
    dataType?: DataType | string,
    nullable?: boolean,
    metadata?: Metadata,
  ): this {
    const added = typeof field === 'string' ? new StructField(field, dataType!, nullable, metadata) : field;
    (this.fields as StructField[]).push(added);
    return this;
  }

  /** The field with exactly this name: PySpark's `schema['name']`. */
  get(name: string): StructField {
    const field = this.fields.find((candidate) => candidate.name === name);
    if (field) return field;
    throw new AnalysisException(
      'FIELD_NOT_FOUND',
      `No such struct field \`${name}\`. Use one of: ${this.fieldNames().join(', ')}.`,
    );
  }

  /** What `printSchema` prints. */
  treeString(maxDepth: number = Infinity): string {
    return treeString(this, maxDepth);
  }

  [Symbol.iterator](): Iterator<StructField> {
    return this.fields[Symbol.iterator]();
  }
}

export function isDataType(value: unknown): value is DataType {
  return value instanceof BaseType;
}

export function asSchema(type: DataType): StructType {
  if (type.kind === 'struct') return type;
  throw new IllegalArgumentException(
    'NOT_STRUCT',
    `${typeString(type)} is not a schema. Name the columns, as in 'id int, text string'.`,
  );
}
