import type { Matrix } from '../linalg/matrix.js';
import type { Vector } from '../linalg/vector.js';
import type { Loose } from '../loose.js';

/** By kind and by DDL name. A bigint is typed as the number that it is up to 2^53. */
interface ValuesByName {
  boolean: boolean;
  byte: number;
  tinyint: number;
  short: number;
  smallint: number;
  int: number;
  integer: number;
  long: number;
  bigint: number;
  float: number;
  double: number;
  decimal: string;
  string: string;
  binary: Uint8Array;
  date: Date;
  timestamp: Date;
  timestamp_ntz: Date;
  interval: { months: number; days: number; microseconds: number };
  vector: Vector;
  matrix: Matrix;
}

/** The JavaScript type of the values of a `DataType`, a DDL string or a zod schema, where the compiler can tell. */
export type ValueOf<Type> = Type extends keyof ValuesByName
  ? ValuesByName[Type]
  : Type extends `array<${infer Item}>`
    ? ValueOf<Item>[]
    : Type extends { _zod: { output: infer Output } }
      ? Output
      : Type extends { kind: 'array'; elementType: { kind: infer Kind } }
        ? ('struct' extends Kind ? Loose : ValueOf<Kind>)[]
        : Type extends { kind: infer Kind }
          ? ValueOf<Kind>
          : Loose;
