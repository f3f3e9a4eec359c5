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
export interface AnyArrayType extends ArrayType<DataType> {}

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

export class NullType extends BaseType {
  readonly kind = 'void';
}

export class BooleanType extends BaseType {
  readonly kind = 'boolean';
}

export class ByteType extends BaseType {
  readonly kind = 'byte';
}

export class ShortType extends BaseType {
  readonly kind = 'short';
}

export class IntegerType extends BaseType {
  readonly kind = 'integer';
}

export class LongType extends BaseType {
  readonly kind = 'long';
}

export class FloatType extends BaseType {
  readonly kind = 'float';
}

export class DoubleType extends BaseType {
  readonly kind = 'double';
}

export class StringType extends BaseType {
  readonly kind = 'string';
}

export class BinaryType extends BaseType {
  readonly kind = 'binary';
}

export class DateType extends BaseType {
  readonly kind = 'date';
}

export class TimestampType extends BaseType {
  readonly kind = 'timestamp';
}

export class TimestampNTZType extends BaseType {
  readonly kind = 'timestamp_ntz';
}

export class VectorUDT extends BaseType {
  readonly kind = 'vector';
}

export class MatrixUDT extends BaseType {
  readonly kind = 'matrix';
}

export const MAX_DECIMAL_PRECISION = 38;

export class DecimalType extends BaseType {
  readonly kind = 'decimal';

  constructor(
    readonly precision: number = 10,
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
  readonly startField: number;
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
  readonly startField: number;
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

export class ArrayType<Element extends DataType = DataType> extends BaseType {
  readonly kind = 'array';

  constructor(
    readonly elementType: Element,
    readonly containsNull: boolean = true,
  ) {
    super();
    this.elementType = checkedType(elementType, "an array's items") as Element;
  }
}

export class MapType extends BaseType {
  readonly kind = 'map';

  constructor(
    readonly keyType: DataType,
    readonly valueType: DataType,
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

export class StructField {
  readonly dataType: DataType;

  constructor(
    readonly name: string,
    dataType: DataType | string,
    readonly nullable: boolean = true,
    readonly metadata: Metadata = {},
  ) {
    this.dataType = checkedType(dataType, `the field ${name}`);
  }
}

/** A schema: `new StructType([new StructField('id', new LongType(), false)])`. */
export class StructType extends BaseType {
  readonly kind = 'struct';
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

  get names(): string[] {
    return this.fieldNames();
  }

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
