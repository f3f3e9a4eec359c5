// SQL can neither name nor build Spark's vector and matrix types, so queries hold such a value as its struct.
// It takes its real type only where that shows: in a file, in a table, and as text.
import { typeString } from '@hibana/dataframe/engines';
import {
  ArrayType,
  MapType,
  MATRIX_STORAGE,
  StructField,
  StructType,
  VECTOR_STORAGE,
} from '@hibana/dataframe/internal';
import type { DataType } from '@hibana/dataframe/internal';
import { nameSql, stringSql } from './sql-text.js';

function partsOf(type: DataType): DataType[] {
  if (type.kind === 'array') return [type.elementType];
  if (type.kind === 'map') return [type.keyType, type.valueType];
  return type.kind === 'struct' ? type.fields.map(({ dataType }) => dataType) : [];
}

export function hasPart(type: DataType, matches: (part: DataType) => boolean): boolean {
  return matches(type) || partsOf(type).some((part) => hasPart(part, matches));
}

export function isLinalg(type: DataType): boolean {
  return type.kind === 'vector' || type.kind === 'matrix';
}

/** Changes each part of a type, the inner ones first. */
export function mapType(type: DataType, change: (part: DataType) => DataType): DataType {
  const inner = (part: DataType): DataType => mapType(part, change);
  if (type.kind === 'array') return change(new ArrayType(inner(type.elementType), type.containsNull));
  if (type.kind === 'map')
    return change(new MapType(inner(type.keyType), inner(type.valueType), type.valueContainsNull));
  if (type.kind !== 'struct') return change(type);
  const fields = type.fields.map(
    ({ name, dataType, nullable, metadata }) => new StructField(name, inner(dataType), nullable, metadata),
  );
  return change(new StructType(fields));
}

export function heldType(type: DataType): DataType {
  return mapType(type, (part) => {
    if (part.kind === 'vector') return VECTOR_STORAGE;
    return part.kind === 'matrix' ? MATRIX_STORAGE : part;
  });
}

/** The held type in DDL. Anything may be null there, since a cast can only loosen that. */
export function typeSql(type: DataType): string {
  if (isLinalg(type)) return typeSql(heldType(type));
  if (type.kind === 'array') return `ARRAY<${typeSql(type.elementType)}>`;
  if (type.kind === 'map') return `MAP<${typeSql(type.keyType)}, ${typeSql(type.valueType)}>`;
  if (type.kind !== 'struct') return typeString(type).toUpperCase();
  const fields = type.fields.map(({ name, dataType }) => `${nameSql(name)}: ${typeSql(dataType)}`);
  return `STRUCT<${fields.join(', ') || ' '}>`;
}

export function hasRepeatedNames(type: DataType): boolean {
  return (
    type.kind === 'struct' && new Set(type.names.map((name) => name.toLowerCase())).size < type.fields.length
  );
}

/** The same struct with its fields named by their positions. */
export function positional(type: StructType): StructType {
  return new StructType(
    type.fields.map(({ dataType, nullable }, at) => new StructField(`f${at}`, dataType, nullable)),
  );
}

/** Each field of a struct. Spark finds one only by a name that no other has. */
export function fieldsSql(struct: string, type: StructType): string[] {
  if (hasRepeatedNames(type))
    return fieldsSql(`CAST(${struct} AS ${typeSql(positional(type))})`, positional(type));
  return type.names.map((name) => `(${struct}).${nameSql(name)}`);
}

export function structSql(names: readonly string[], values: readonly string[]): string {
  return `named_struct(${values.map((value, at) => `${stringSql(names[at])}, ${value}`).join(', ')})`;
}

/** An interval from its struct of months, days and microseconds. */
export function calendarIntervalSql(span: string): string {
  const seconds = `CAST(${span}.microseconds AS DECIMAL(19)) / 1000000`;
  return `make_interval(0, ${span}.months, 0, ${span}.days, 0, 0, ${seconds})`;
}

interface PartChange {
  matches(type: DataType): boolean;
  change(value: string, type: DataType): string;
}

/** Changes some parts of a value, however deep they lie. */
export function mapPartsSql(value: string, type: DataType, parts: PartChange, depth = 0): string {
  if (parts.matches(type)) return parts.change(value, type);
  if (!hasPart(type, parts.matches)) return value;
  const inner = (part: string, partType: DataType): string => mapPartsSql(part, partType, parts, depth + 1);
  const [key, item] = [`key${depth}`, `item${depth}`];
  if (type.kind === 'array') return `transform(${value}, ${item} -> ${inner(item, type.elementType)})`;
  if (type.kind === 'map')
    return `transform_values(${value}, (${key}, ${item}) -> ${inner(item, type.valueType)})`;
  const { names, fields } = type as StructType;
  const members = fieldsSql(value, type as StructType).map((field, at) => inner(field, fields[at].dataType));
  return `IF(${value} IS NULL, NULL, ${structSql(names, members)})`;
}

/** JSON holds every double exactly, and `from_json` is the one function that takes such a type by name. */
function throughJson(value: string, type: DataType): string {
  return `from_json(to_json(named_struct('v', ${value})), ${stringSql(new StructType().add('v', type).json())}).v`;
}

/** A held value, with Spark's own types for its vectors and matrices. */
export function fromHeldSql(value: string, type: DataType): string {
  return mapPartsSql(value, type, { matches: isLinalg, change: throughJson });
}

export function toHeldSql(value: string, type: DataType): string {
  return mapPartsSql(value, type, {
    matches: isLinalg,
    change: (part, partType) => throughJson(part, heldType(partType)),
  });
}
