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

/** A zod schema's value as a frame gives it: null for undefined, a `Map` for a record, `_1` for a tuple's first. */
export type RowOf<Output> = 0 extends 1 & Output
  ? Loose
  : Output extends undefined
    ? null
    : Output extends bigint
      ? number | bigint
      : Output extends string | number | boolean | null | Date | Uint8Array | Vector | Matrix
        ? Output
        : Output extends ReadonlyMap<infer Key, infer Value>
          ? Map<RowOf<Key>, RowOf<Value>>
          : Output extends readonly [unknown, ...unknown[]]
            ? Record<`_${number}`, RowOf<Output[number]>>
            : Output extends readonly (infer Item)[]
              ? RowOf<Item>[]
              : string extends keyof Output
                ? Map<string, RowOf<Output[keyof Output]>>
                : { -readonly [Name in keyof Required<Output>]: RowOf<Output[Name]> };

/** The JavaScript type of the values of a `DataType`, a DDL string or a zod schema, where the compiler can tell. */
export type ValueOf<Type> = Type extends keyof ValuesByName
  ? ValuesByName[Type]
  : Type extends `array<${infer Item}>`
    ? ValueOf<Item>[]
    : Type extends { _zod: { output: infer Output } }
      ? RowOf<Output>
      : Type extends { kind: 'array'; elementType: { kind: infer Kind } }
        ? ('struct' extends Kind ? Loose : ValueOf<Kind>)[]
        : Type extends { kind: infer Kind }
          ? ValueOf<Kind>
          : Loose;
