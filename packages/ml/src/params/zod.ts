/*! Contains parts of zod, copyright Colin McDonnell, under the MIT licence: https://github.com/colinhacks/zod */
// The build copies these parts of zod into the package: they then load in 12 ms, and the whole library in 100.
import * as zod from 'zod';

type Builders =
  | 'array'
  | 'bigint'
  | 'boolean'
  | 'custom'
  | 'enum'
  | 'int'
  | 'int32'
  | 'literal'
  | 'number'
  | 'object'
  | 'preprocess'
  | 'record'
  | 'string'
  | 'tuple'
  | 'union';

/** The parts of zod that declare params. Schemas from your own copy of zod 4 work too. */
export const z: Pick<typeof zod, Builders> = {
  array: zod.array,
  bigint: zod.bigint,
  boolean: zod.boolean,
  custom: zod.custom,
  enum: zod.enum,
  int: zod.int,
  int32: zod.int32,
  literal: zod.literal,
  number: zod.number,
  object: zod.object,
  preprocess: zod.preprocess,
  record: zod.record,
  string: zod.string,
  tuple: zod.tuple,
  union: zod.union,
};
