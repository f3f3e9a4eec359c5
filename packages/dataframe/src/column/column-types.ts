// What the compiler knows of a column before it meets a frame. Nothing here exists at run time.
import type { Loose } from '../loose.js';
import type { Column } from './column.js';

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** No value has this type. In the type of a parameter, it tells the compiler that a string there names a column. */
export interface NamesAColumn extends Column {
  readonly namesAColumn: true;
}

/** A literal that is just one column's name; never for any other string, a path such as `a.b` or a star. */
export type PlainName<Name> = Name extends `${string}${'.' | '*' | '`'}${string}`
  ? never
  : Name extends string
    ? {} extends Record<Name, 0>
      ? never
      : Name
    : never;

/** The columns that expressions read. A string is text. */
export type ReadBy<Given> =
  IsAny<Given> extends true
    ? never
    : Given extends Column<Loose, string, infer Reads>
      ? PlainName<Reads>
      : Given extends readonly (infer Item)[]
        ? ReadBy<Exclude<Item, readonly unknown[]>>
        : never;

/** The same where a string names a column. */
export type NamedBy<Given> =
  IsAny<Given> extends true
    ? never
    : Given extends readonly (infer Item)[]
      ? NamedBy<Exclude<Item, readonly unknown[]>>
      : PlainName<Given> | ReadBy<Given>;

/** The name that a column gets in a `select`, or `string` if that is not known. */
export type NameOf<Given> =
  IsAny<Given> extends true
    ? string
    : Given extends Column<Loose, infer Name>
      ? Name
      : [PlainName<Given>] extends [never]
        ? string
        : PlainName<Given>;

/** How the type of a column's values follows from a frame's row. `ValueIn` works it out. */
export type Source =
  | { readonly value: unknown }
  | { readonly column: string }
  | { readonly listOf: Source }
  | { readonly itemOf: Source }
  | { readonly numberIfAll: Source }
  | { readonly oneOf: Source };

/** A column's `From`, or else its own type. */
export type SourceFor<Value, From> = Source extends From ? { value: Value } : Extract<From, Source>;

export type Widened<Value> = Value extends string
  ? string
  : Value extends number | bigint
    ? number
    : Value extends boolean
      ? boolean
      : Value extends Date | null
        ? Value
        : Loose;

/** A string is text. */
export type SourceOf<Given> =
  IsAny<Given> extends true
    ? { value: Loose }
    : Given extends Column<infer Value, string, string, infer From>
      ? SourceFor<Value, From>
      : { value: Widened<Given> };

/** A string names a column. */
export type NamedSource<Given> =
  IsAny<Given> extends true ? { value: Loose } : Given extends string ? { column: Given } : SourceOf<Given>;

export type ItemOf<Value> =
  IsAny<Value> extends true
    ? Loose
    : Value extends readonly (infer Item)[] | ReadonlyMap<Loose, infer Item>
      ? Item
      : Loose;

type NumberIfAll<Value> =
  IsAny<Value> extends true ? Loose : [NonNullable<Value>] extends [number] ? number : Loose;

type ValueByPath<Value, Path> = Path extends keyof Value
  ? Value[Path]
  : Path extends `${infer Head extends keyof Value & string}.${infer Rest}`
    ? ValueByPath<NonNullable<Value[Head]>, Rest>
    : Loose;

/** The type of a column's values in a frame of `Row`s. */
export type ValueIn<Row, From> = From extends { value: infer Value }
  ? Value
  : From extends { column: infer Name }
    ? ValueByPath<Row, Name>
    : From extends { listOf: infer Inner }
      ? NonNullable<ValueIn<Row, Inner>>[]
      : From extends { itemOf: infer Inner }
        ? ItemOf<NonNullable<ValueIn<Row, Inner>>>
        : From extends { numberIfAll: infer Inner }
          ? NumberIfAll<ValueIn<Row, Inner>>
          : From extends { oneOf: infer Inner }
            ? NonNullable<ValueIn<Row, Inner>>
            : Loose;
