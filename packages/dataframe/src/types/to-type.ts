import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { asSchema, isDataType } from './data-type.js';
import type { DataType, StructType } from './data-type.js';
import { isZodSchema, typeFromZod } from './from-zod.js';
import type { ZodSchema } from './from-zod.js';
import { parseType } from './parse-type.js';

/** A type: a DDL string such as `'array<string>'`, a `DataType` or a zod schema. */
export type TypeSpec = string | DataType | ZodSchema;

/** A schema: a DDL string such as `'id int, text string'`, a `StructType` or a zod object. */
export type SchemaSpec = string | StructType | ZodSchema;

export function toDataType(spec: TypeSpec): DataType {
  if (typeof spec === 'string') return parseType(spec);
  if (isDataType(spec)) return spec;
  if (isZodSchema(spec)) return typeFromZod(spec);
  throw new IllegalArgumentException(
    'NOT_DATATYPE_OR_STR',
    `${describeValue(spec)} is not a type. ` +
      `Give a string such as 'int', a DataType such as new IntegerType(), or a zod schema.`,
  );
}

export function toSchema(spec: SchemaSpec): StructType {
  return asSchema(toDataType(spec));
}
