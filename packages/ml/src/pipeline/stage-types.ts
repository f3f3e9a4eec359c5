// How the static type of a frame's rows follows a stage. Nothing here exists at run time.
import type { Loose, Row, WithColumns } from '@hibana/dataframe';

export declare const added: unique symbol;
declare const output: unique symbol;
declare const renamed: unique symbol;
declare const dropped: unique symbol;
declare const untyped: unique symbol;

/** The column that a stage adds, or any columns if the compiler does not know its name. */
export type OutputColumn<Name extends string, Value> = (string extends Name ? Row : Record<Name, Value>) & {
  readonly [output]?: Value;
};

/** Beside the columns that a stage adds: it drops those whose values are of this type. */
export interface Drops<Value> {
  readonly [dropped]: Value;
}

/** A stage whose output column a setter has named. The name does not keep it from being assigned to another. */
export interface OutputNamed<Name extends string> {
  readonly [renamed]?: OutputNamed<Name>;
}

/** A stage that a setter has changed so that the compiler no longer knows its columns. */
export interface Untyped {
  readonly [untyped]?: true;
}

/** The model of an estimator has the name that the estimator's setter gave. */
export type NamedAs<Stage, Fitted> = typeof renamed extends keyof Stage
  ? Fitted & Pick<Stage, typeof renamed>
  : Fitted;

type Renamed<Added, Name extends string> = typeof output extends keyof Added
  ? OutputColumn<Name, Exclude<Added[typeof output], undefined>> & Pick<Added, typeof dropped & keyof Added>
  : Row;

/** The columns that a transformer adds, or that an estimator's model does. */
export type AddedBy<Stage> = typeof untyped extends keyof Stage
  ? Row
  : Stage extends { readonly [added]: infer Added }
    ? typeof renamed extends keyof Stage
      ? NonNullable<Stage[typeof renamed]> extends OutputNamed<infer Name>
        ? Renamed<Added, Name>
        : Row
      : Added
    : Row;

/** The columns that a list of stages adds. */
export type AddedByAll<Stages> = Stages extends readonly [infer First, ...infer Rest]
  ? AddedBy<First> & AddedByAll<Rest>
  : Stages extends readonly []
    ? unknown
    : Row;

type WithoutValues<Fields, Value> = {
  [
    Name in keyof Fields as 0 extends 1 & Fields[Name] ? Name : Fields[Name] extends Value ? never : Name
  ]: Fields[Name];
};

/** The rows that come out of a stage that adds `Added`. */
export type Transformed<Input, Added> = string extends keyof Input | keyof Added
  ? Loose
  : Added extends Drops<infer Value>
    ? WithoutValues<WithColumns<Input, Omit<Added, symbol>>, Value>
    : WithColumns<Input, Omit<Added, symbol>>;
