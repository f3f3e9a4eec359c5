import { inspect, isDeepStrictEqual } from 'node:util';
import { DenseMatrix, DenseVector, isPlainObject, quoteIfNeeded } from '@hibana/dataframe/internal';
import { SparseVector, StructType } from '@hibana/dataframe/internal';
import type { DataType, Loose, StructField } from '@hibana/dataframe/internal';

/** Marks, controls and every space but the plain one, which a reader could not see or copy. */
const UNSEEN = /(?! )[\p{C}\p{Z}\p{M}]/gu;

function textCode(text: string): string {
  const quoted = inspect(text, { maxStringLength: null, breakLength: Infinity });
  return quoted.replace(UNSEEN, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

function keyCode(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : textCode(name);
}

function listCode(items: Iterable<unknown>): string {
  return `[${Array.from(items, valueCode).join(', ')}]`;
}

/** One line of TypeScript that makes the value. */
export function valueCode(value: unknown): string {
  if (typeof value === 'string') return textCode(value);
  if (Array.isArray(value)) return listCode(value);
  if (value instanceof Date) return `new Date(${valueCode(value.toJSON())})`;
  if (value instanceof Uint8Array) return `new Uint8Array(${listCode(value)})`;
  if (value instanceof Map) return `new Map(${listCode(value)})`;
  if (value instanceof DenseVector) return `Vectors.dense(${listCode(value.values)})`;
  if (value instanceof SparseVector)
    return `Vectors.sparse(${value.size}, ${listCode(value.indices)}, ${listCode(value.values)})`;
  if (value instanceof DenseMatrix)
    return `Matrices.dense(${value.numRows}, ${value.numCols}, ${listCode(value.toArray())})`;
  if (!isPlainObject(value)) return inspect(value, { breakLength: Infinity });
  const fields = Object.entries(value).map(([name, field]) => `${keyCode(name)}: ${valueCode(field)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

function typeDdl(type: DataType): string {
  if (type.kind === 'array') return `array<${typeDdl(type.elementType)}>`;
  if (type.kind === 'map') return `map<${typeDdl(type.keyType)}, ${typeDdl(type.valueType)}>`;
  if (type.kind === 'struct')
    return `struct<${type.fields.map((field) => fieldDdl(field, ': ')).join(', ')}>`;
  return type.simpleString();
}

function fieldDdl({ name, dataType, nullable }: StructField, separator: string): string {
  return `${quoteIfNeeded(name)}${separator}${typeDdl(dataType)}${nullable ? '' : ' not null'}`;
}

/** A DDL string where that says it all, and the JSON form where there is metadata or an array without nulls. */
export function schemaCode(schema: StructType): string {
  const ddl = schema.fields.map((field) => fieldDdl(field, ' ')).join(', ');
  const isWhole = ddl !== '' && isDeepStrictEqual(StructType.fromDDL(ddl).jsonValue(), schema.jsonValue());
  return isWhole ? textCode(ddl) : `StructType.fromJson(${valueCode(schema.jsonValue())})`;
}

export function frameCode(rows: readonly Loose[], schema: StructType): string {
  const lines = rows.map((row) => `\n  ${valueCode(row)},`).join('');
  return `spark.createDataFrame([${lines}${lines && '\n'}], ${schemaCode(schema)})`;
}
