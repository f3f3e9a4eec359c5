import type { Loose } from '../loose.js';

/** True where the compiler knows nothing of a frame's columns. */
type IsLoose<Row> = string extends keyof Row ? true : false;

/** Spells an intersection out, for readable tooltips and errors. */
type Flat<Row> = { [Name in keyof Row]: Row[Name] } & {};

/** The columns that the compiler knows. */
export type ColumnName<Row> = keyof Row & string;

export type ValueAt<Row, Name> =
  IsLoose<Row> extends true ? Loose : Name extends keyof Row ? Row[Name] : Loose;

export type Picked<Row, Names extends keyof Row> = IsLoose<Row> extends true ? Loose : Flat<Pick<Row, Names>>;

export type Without<Row, Names extends string> = true extends
  IsLoose<Row> | (string extends Names ? true : false)
  ? Loose
  : Flat<Omit<Row, Names>>;

/** A row with more columns, which replace those of the same names. It is loose if either side is. */
export type WithColumns<Row, Added> = true extends IsLoose<Row> | IsLoose<Added>
  ? Loose
  : Flat<Omit<Row, keyof Added> & Added>;

export type Renamed<Row, From extends string, To extends string> = From extends keyof Row
  ? WithColumns<Without<Row, From>, Record<To, Row[From]>>
  : Loose;
