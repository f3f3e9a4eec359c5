// Spark's types for a Parquet schema.
import { unsupported } from '../../errors.js';
import * as Types from '../../types/common-types.js';
import {
  ArrayType,
  DecimalType,
  MapType,
  StructField,
  StructType,
  TimestampType,
  type DataType,
} from '../../types/data-type.js';

/** A row of DuckDB's `parquet_schema`. A group has no physical type, and its children follow it. */
export interface SchemaElement {
  readonly name: string;
  readonly physical: string | null;
  readonly repeated: boolean;
  readonly childCount: number;
  readonly converted: string | null;
  readonly logical: string | null;
  readonly precision: number;
  readonly scale: number;
}

interface SchemaNode extends SchemaElement {
  readonly children: readonly SchemaNode[];
}

const BY_CONVERTED_TYPE: Record<string, DataType> = {
  UTF8: Types.STRING,
  ENUM: Types.STRING,
  JSON: Types.STRING,
  BSON: Types.BINARY,
  DATE: Types.DATE,
  INT_8: Types.BYTE,
  INT_16: Types.SHORT,
  INT_32: Types.INT,
  INT_64: Types.LONG,
  UINT_8: Types.SHORT,
  UINT_16: Types.INT,
  UINT_32: Types.LONG,
  UINT_64: new DecimalType(20, 0),
  TIMESTAMP_MILLIS: Types.TIMESTAMP,
  TIMESTAMP_MICROS: Types.TIMESTAMP,
};

/** A timestamp, which has its own rule for old times. */
export const INT96 = new TimestampType();

const BY_PHYSICAL_TYPE: Record<string, DataType> = {
  BOOLEAN: Types.BOOLEAN,
  INT32: Types.INT,
  INT64: Types.LONG,
  INT96,
  FLOAT: Types.FLOAT,
  DOUBLE: Types.DOUBLE,
  BYTE_ARRAY: Types.BINARY,
  FIXED_LEN_BYTE_ARRAY: Types.BINARY,
};

/** Stands for a type that Spark lacks, such as a time of day. The file's other columns can still be read. */
const UNREADABLE = Types.VOID;

function primitiveType({ physical, converted, logical, precision, scale }: SchemaElement): DataType {
  if (logical?.startsWith('TimestampType')) {
    return logical.includes('isAdjustedToUTC=1') ? Types.TIMESTAMP : Types.TIMESTAMP_NTZ;
  }
  if (converted === 'DECIMAL') return precision <= 38 ? new DecimalType(precision, scale) : UNREADABLE;
  if (converted !== null) return BY_CONVERTED_TYPE[converted] ?? UNREADABLE;
  if (logical?.startsWith('StringType')) return Types.STRING;
  return logical === null || logical.startsWith('NullType') ? BY_PHYSICAL_TYPE[physical!] : UNREADABLE;
}

function itemType(list: SchemaNode): DataType {
  const [repeated] = list.children;
  // Older writers repeat the item itself, with no group around it.
  const isItem = repeated.children.length !== 1 || ['array', `${list.name}_tuple`].includes(repeated.name);
  return isItem ? singleType(repeated) : typeOf(repeated.children[0]);
}

function structOf(group: SchemaNode): StructType {
  const struct = new StructType(group.children.map((child) => new StructField(child.name, typeOf(child))));
  return group.repeated && group.children.length === 1
    ? Object.assign(struct, { standsAlone: true })
    : struct;
}

/** DuckDB gives a repeated group of one field as that field, with no struct around it. */
export function standsAlone(stored: StructType): boolean {
  return 'standsAlone' in stored;
}

function singleType(node: SchemaNode): DataType {
  if (node.children.length === 0) return primitiveType(node);
  if (node.converted === 'LIST') return new ArrayType(itemType(node));
  if (node.converted !== 'MAP' && node.converted !== 'MAP_KEY_VALUE') return structOf(node);
  const [key, value] = node.children[0].children;
  return value === undefined ? UNREADABLE : new MapType(typeOf(key), typeOf(value));
}

function typeOf(node: SchemaNode): DataType {
  return node.repeated ? new ArrayType(singleType(node)) : singleType(node);
}

/** The columns as a file stores them: a vector is still a struct. */
export function storedSchema(elements: readonly SchemaElement[]): StructType {
  let next = 0;
  const readNode = (): SchemaNode => {
    const element = elements[next++];
    return { ...element, children: Array.from({ length: element.childCount }, readNode) };
  };
  return structOf(readNode());
}

export function checkReadable(stored: DataType, column: string, path: string): void {
  if (stored.kind !== UNREADABLE.kind) return;
  throw unsupported(`the Parquet type of \`${column}\` in ${path}`, 'Give a schema without that column.');
}
