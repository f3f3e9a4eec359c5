// How the static type of a frame's rows follows its methods. Nothing here exists at run time.
import type { IsAny, NamedBy, NamedSource, NameOf, PlainName, ReadBy } from '../column/column-types.js';
import type { ValueIn } from '../column/column-types.js';
import type { Loose } from '../loose.js';

/** True where the compiler does not know all of a frame's columns. */
export type IsLoose<Row> = string extends keyof Row ? true : false;

interface Entry<Name, Value> {
  name: Name;
  value: Value;
}

type FromEntries<Entries> = {
  [
    Each in Entries as Each extends Entry<infer Name extends PropertyKey, unknown> ? Name : never
  ]: Each extends Entry<unknown, infer Value> ? Value : never;
} & {};

/**
 * Spells a row out, for readable tooltips. Going by way of its entries cuts it loose from the rows before it, which
 * in a long chain would nest deeper than the compiler allows.
 */
type Flat<Row> = { [Name in keyof Row]-?: Entry<Name, Row[Name]> }[keyof Row] extends infer Entries
  ? FromEntries<Entries>
  : never;

/** `Result`, unless any of `Rows` is loose. */
type IfKnown<Rows extends readonly unknown[], Result> = true extends {
  [Index in keyof Rows]: IsLoose<Rows[Index]>;
}[number]
  ? Loose
  : Flat<Result>;

/** A frame with these columns, or with unknown ones. As the type of `this`, it refuses a misspelt name. */
export interface HasColumns<Names> {
  readonly columnNames?: (name: Names) => void;
}

/** A frame that has all the columns that `Given` names or reads. */
export type Has<Given> = HasColumns<NamedBy<Given>>;

/** Any string, with the frame's columns for an editor to offer. */
export type ColumnName<Row> = (keyof Row & string) | (string & {});

/** A row with one column, or a loose one if its name is not one known name. */
type Single<Name extends string, Value, All = Name> = Name extends unknown
  ? [All] extends [Name]
    ? {} extends Record<Name, 0>
      ? Loose
      : Record<Name, Value>
    : Loose
  : never;

type SelectedItem<Row, Item> =
  IsAny<Item> extends true
    ? Loose
    : [Item] extends ['*']
      ? Row
      : [Item] extends [readonly unknown[]]
        ? SelectedItems<Row, Item>
        : Single<NameOf<Item>, ValueIn<Row, NamedSource<Item>>>;

type SelectedItems<Row, Items, Found = {}> = Items extends readonly []
  ? Found
  : Items extends readonly [infer First, ...infer Others]
    ? SelectedItems<Row, Others, Found & SelectedItem<Row, First>>
    : Loose;

/** The row of `select(...items)`. */
export type Selected<Row, Items> = IfKnown<[Row, SelectedItems<Row, Items>], SelectedItems<Row, Items>>;

/** A row with more columns, which replace those of the same names. It is loose if either side is. */
export type WithColumns<Row, Added> = IfKnown<[Row, Added], Omit<Row, keyof Added> & Added>;

export type WithColumn<Row, Name extends string, Given> = WithColumns<
  Row,
  Single<Name, ValueIn<Row, NamedSource<Given>>>
>;

export type WithAllColumns<Row, Given> = WithColumns<
  Row,
  { -readonly [Name in keyof Given]: ValueIn<Row, NamedSource<Given[Name]>> }
>;

/** The row of `drop(...items)`. */
export type Dropped<Row, Items> = IfKnown<
  [Row, SelectedItems<Row, Items>],
  Omit<Row, keyof SelectedItems<Row, Items>>
>;

/** `Names` has the new name of each column that gets one. */
export type Renamed<Row, Names> = IfKnown<
  [Row, Names, Record<Names[keyof Names] & string, 0>],
  { [Name in keyof Row as Name extends keyof Names ? Names[Name] & string : Name]: Row[Name] }
>;

export type RenamedOne<Row, From extends string, To extends string> = Renamed<Row, Single<From, To>>;

export type Nullable<Row> = { [Name in keyof Row]: Row[Name] | null };

/** The columns of two rows. Where both have a name, it is either's. */
type Merged<Left, Right> = {
  [Name in keyof Left | keyof Right]:
    (Name extends keyof Left ? Left[Name] : never) | (Name extends keyof Right ? Right[Name] : never);
};

type Side<Row, Keys, MayLack> = MayLack extends true
  ? Pick<Row, Keys & keyof Row> & Nullable<Omit<Row, Keys & keyof Row>>
  : Row;

type OuterJoin<Side extends string> = Side | `${Side}${'' | '_'}outer`;
type FullJoin = 'outer' | OuterJoin<'full'>;
type FilteringJoin = `${'' | 'left' | 'left_'}${'semi' | 'anti'}`;

type JoinedBy<Left, Right, Keys, How> = string extends How
  ? Loose
  : How extends FilteringJoin
    ? Left
    : IfKnown<
        [Left, Right],
        Merged<
          Side<Left, Keys, How extends FullJoin | OuterJoin<'right'> ? true : false>,
          Side<Right, Keys, How extends FullJoin | OuterJoin<'left'> ? true : false>
        >
      >;

/** `on` or `how` among the arguments of `join`, by position or by name. */
type JoinOption<Given extends readonly unknown[], Name extends string, Position extends string> =
  Extract<Given[number], Record<Name, unknown>> extends infer Named
    ? [Named] extends [never]
      ? Position extends keyof Given
        ? Given[Position]
        : never
      : Named[Name & keyof Named]
    : never;

type JoinOn<Given extends readonly unknown[]> = JoinOption<Given, 'on', '0'>;
type JoinHow<Given extends readonly unknown[], How = JoinOption<Given, 'how', '1'>> = [How] extends [
  undefined,
]
  ? 'inner'
  : string extends How
    ? string
    : Lowercase<How & string>;

/** The names that a join needs on both sides. */
export type JoinKeys<Given extends readonly unknown[]> =
  JoinOn<Given> extends infer On ? PlainName<On extends readonly (infer Key)[] ? Key : On> : never;

/** What a join's condition reads that the right side lacks. */
export type JoinReads<Right, Given extends readonly unknown[]> = Exclude<ReadBy<JoinOn<Given>>, keyof Right>;

/** The row of `join(right, ...given)`. */
export type Joined<Left, Right, Given extends readonly unknown[]> = JoinedBy<
  Left,
  Right,
  JoinKeys<Given>,
  JoinHow<Given>
>;
