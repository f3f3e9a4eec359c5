import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import type { DataFrame } from '../frame/data-frame.js';
import type { Loose } from '../loose.js';
import type { Metadata } from '../types/data-type.js';
import { toDataType } from '../types/to-type.js';
import type { TypeSpec } from '../types/to-type.js';
import type { ValueOf } from '../types/value-of.js';
import { withBranch } from './case-syntax.js';
import type { ItemOf, NamesAColumn, ReadBy, Source, SourceFor, SourceOf } from './column-types.js';
import { scalarLiteral } from './literal-syntax.js';
import { nameParts, nameSyntax } from './name-syntax.js';
import { syntaxText } from './syntax-text.js';
import { apply } from './syntax.js';
import type { Syntax } from './syntax.js';
import type { WindowSpec } from './window.js';

/** A column, or the name of one. */
export type ColumnOrName = Column | string | NamesAColumn;

/** A column, or a value that stands for itself. */
export type Operand =
  Column | string | number | bigint | boolean | Date | Uint8Array | null | readonly Operand[];

/** A cast keeps a column's name, but not a name such as `sum(x)`. */
type CastName<Name extends string> = Name extends `${string}(${string}` ? string : Name;

/** What is computed from a column that reads `Reads`, and from other operands. */
type Computed<Value, Reads extends string, Others = never, From = Source> = Column<
  Value,
  string,
  Reads | ReadBy<Others>,
  From
>;

/** A number if both sides are; dates and decimals give other things. */
type Arithmetic<Reads extends string, Left, Right> = Computed<
  Loose,
  Reads,
  Right,
  { numberIfAll: Left | SourceOf<Right> }
>;

type Branches<Reads extends string, Earlier, Last> = Computed<
  Loose,
  Reads,
  Last,
  { oneOf: Earlier | SourceOf<Last> }
>;

/**
 * An expression whose values are of the type `Value`. Operators have Java's names: `F.col('a').plus(1).gt(2)`.
 *
 * The other type parameters serve typed frames: the column's own `Name`, the columns that it `Reads`, and where its
 * type comes `From` if only the frame can tell. They never keep one column from being assigned to another.
 */
export class Column<
  out Value = Loose,
  Name extends string = string,
  Reads extends string = string,
  From = Source,
> {
  /** Only the compiler sees this. */
  declare readonly valueType?: Value;
  /** @internal */
  readonly syntax: Syntax;

  /** @internal */
  constructor(syntax: Syntax) {
    this.syntax = syntax;
  }

  /** Names the column. A generator that gives several columns takes several names. */
  alias<Alias extends string>(
    name: Alias,
    options?: { metadata: Metadata },
  ): Column<Value, Alias, Reads, From>;
  alias(...names: (string | readonly string[])[]): Column<Value, string, Reads>;
  alias(...given: (string | readonly string[] | { metadata: Metadata } | undefined)[]): Column<Value> {
    const flat = given.flat().filter((part) => part !== undefined);
    const options =
      typeof flat.at(-1) === 'object' ? (flat.pop() as { metadata: Metadata } | null) : undefined;
    if (flat.length === 0 || options === null || flat.some((name) => typeof name !== 'string')) {
      throw new IllegalArgumentException(
        'NOT_STR',
        `An alias must be a string, not ${describeValue(given)}.`,
      );
    }
    return new Column({
      kind: 'alias',
      child: this.syntax,
      names: flat as string[],
      metadata: options?.metadata,
    });
  }

  /** Scala's name for `alias`. */
  as<Alias extends string>(name: Alias): Column<Value, Alias, Reads, From>;
  as(...names: (string | readonly string[])[]): Column<Value, string, Reads>;
  as(...names: (string | readonly string[])[]): Column<Value> {
    return this.alias(...names);
  }

  /** Another name for `alias`. */
  name<Alias extends string>(name: Alias): Column<Value, Alias, Reads, From>;
  name(...names: string[]): Column<Value, string, Reads>;
  name(...names: string[]): Column<Value> {
    return this.alias(...names);
  }

  /** Converts as Spark does: `F.col('a').cast('int')`. */
  cast<const Type extends TypeSpec>(dataType: Type): Column<ValueOf<Type>, CastName<Name>, Reads> {
    return new Column({ kind: 'cast', child: this.syntax, dataType: toDataType(dataType), isTry: false });
  }

  /** Another name for `cast`. */
  astype<const Type extends TypeSpec>(dataType: Type): Column<ValueOf<Type>, CastName<Name>, Reads> {
    return this.cast(dataType);
  }

  /** Like `cast`, but a value that does not convert gives null in either ANSI mode. */
  try_cast<const Type extends TypeSpec>(dataType: Type): Column<ValueOf<Type>, CastName<Name>, Reads> {
    return new Column({ kind: 'cast', child: this.syntax, dataType: toDataType(dataType), isTry: true });
  }

  /** An array's item, counted from 0, or a map's value; null where there is none. */
  getItem<Items>(
    this: Column<Items>,
    key: Operand,
  ): Computed<ItemOf<Items>, Reads, never, { itemOf: SourceFor<Items, From> }> {
    return new Column({ kind: 'extract', child: this.syntax, key: valueSyntax(key) });
  }

  /** A struct's field. */
  getField<Struct, Field extends string>(
    this: Column<Struct>,
    name: Field,
  ): Computed<Field extends keyof Struct ? Struct[Field] : Loose, Reads> {
    return new Column({ kind: 'extract', child: this.syntax, key: valueSyntax(name) });
  }

  /** Spark's `+`, for numbers, dates, times and intervals. To join text, use `F.concat`. */
  plus<Other extends Operand>(other: Other): Arithmetic<Reads, SourceFor<Value, From>, Other> {
    return this.call('+', other);
  }

  /** Spark's `-`, for numbers, dates, times and intervals. */
  minus<Other extends Operand>(other: Other): Arithmetic<Reads, SourceFor<Value, From>, Other> {
    return this.call('-', other);
  }

  /** Spark's `*`. */
  multiply<Other extends Operand>(other: Other): Arithmetic<Reads, SourceFor<Value, From>, Other> {
    return this.call('*', other);
  }

  /** Spark's `/`. Whole numbers give a double. Dividing by zero gives null, or an error in ANSI mode. */
  divide<Other extends Operand>(other: Other): Arithmetic<Reads, SourceFor<Value, From>, Other> {
    return this.call('/', other);
  }

  /** Spark's `%`. The result has the sign of this side; `F.pmod`'s is never negative for a positive divisor. */
  mod<Other extends Operand>(other: Other): Arithmetic<Reads, SourceFor<Value, From>, Other> {
    return this.call('%', other);
  }

  /** PySpark's `column ** other`. */
  pow<Other extends Operand>(other: Other): Computed<number, Reads, Other> {
    return this.call('power', other);
  }

  /** PySpark's `-column`. */
  negate(): Computed<Value, Reads, never, From> {
    return this.call('negative');
  }

  /** The bits that are set in both whole numbers. */
  bitwiseAND<Other extends Operand>(other: Other): Arithmetic<Reads, SourceFor<Value, From>, Other> {
    return this.call('&', other);
  }

  /** The bits that are set in either whole number. */
  bitwiseOR<Other extends Operand>(other: Other): Arithmetic<Reads, SourceFor<Value, From>, Other> {
    return this.call('|', other);
  }

  /** The bits that are set in just one of two whole numbers. */
  bitwiseXOR<Other extends Operand>(other: Other): Arithmetic<Reads, SourceFor<Value, From>, Other> {
    return this.call('^', other);
  }

  /** Whether the value is one of these, given one after another, in a list, in a set or in a frame. */
  isin(...items: (Operand | ReadonlySet<Operand>)[] | [DataFrame]): Computed<boolean, Reads> {
    const [first] = items;
    if (typeof first === 'object' && first !== null && 'plan' in first) {
      const { syntax } = this;
      const values = syntax.kind === 'apply' && syntax.name === 'struct' ? syntax.args : [syntax];
      return new Column({ kind: 'subquery', form: 'in', values, plan: () => first.plan });
    }
    const flat = items.flatMap((item): unknown => (item instanceof Set ? [...item] : item));
    return new Column({ kind: 'apply', name: 'in', args: [this.syntax, ...flat.map(valueSyntax)] });
  }

  /** Calls a function on the column, so that steps of your own can be chained. */
  transform<Result>(step: (column: Column) => Column<Result>): Column<Result> {
    return step(this);
  }

  /** Scala's `isin` for values that are in a collection. */
  isInCollection(items: Iterable<Operand>): Computed<boolean, Reads> {
    return this.isin([...items]);
  }

  /** Both bounds are included. */
  between(lowerBound: Operand, upperBound: Operand): Computed<boolean, Reads> {
    return this.geq(lowerBound).and(this.leq(upperBound));
  }

  /** Adds a branch: `F.when(a.gt(0), 'up').when(a.lt(0), 'down').otherwise('flat')`. */
  when<Condition extends Column, Other extends Operand>(
    condition: Condition,
    value: Other,
  ): Branches<Reads | ReadBy<Condition>, SourceFor<Value, From>, Other> {
    return new Column(withBranch(this.syntax, 'when', conditionSyntax(condition), valueSyntax(value)));
  }

  /** The value where no `when` holds. Without it, that is null. */
  otherwise<Other extends Operand>(value: Other): Branches<Reads, SourceFor<Value, From>, Other> {
    return new Column(withBranch(this.syntax, 'otherwise', valueSyntax(value)));
  }

  /** Whether a float or a double is not a number. False for null. */
  isNaN(): Computed<boolean, Reads> {
    return this.call('isnan');
  }

  /** Spark's `==`: `col('city').equalTo('Oslo')`. Null if either side is null. */
  equalTo<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.call('=', other);
  }

  /** Spark's `!=`. Null if either side is null, so a filter drops those rows. */
  notEqual<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.equalTo(other).call('not');
  }

  /** SQL's `<=>`: like `equalTo`, but two nulls are equal, and the result is never null. */
  eqNullSafe<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.call('<=>', other);
  }

  /** Spark's `>`: `col('age').gt(17)`. */
  gt<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.call('>', other);
  }

  /** Spark's `>=`. */
  geq<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.call('>=', other);
  }

  /** Spark's `<`. */
  lt<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.call('<', other);
  }

  /** Spark's `<=`. */
  leq<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.call('<=', other);
  }

  /** Spark's `&`. False if either side is false, and otherwise null if either is null. */
  and<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.call('and', other);
  }

  /** Spark's `|`. True if either side is true, and otherwise null if either is null. */
  or<Other extends Operand>(other: Other): Computed<boolean, Reads, Other> {
    return this.call('or', other);
  }

  /** PySpark's `~column`. */
  not(): Computed<boolean, Reads> {
    return this.call('not');
  }

  /** Whether the value is missing. `equalTo(null)` is never true, so use this. */
  isNull(): Computed<boolean, Reads> {
    return this.call('isnull');
  }

  /** Whether there is a value. NaN and the empty string are values. */
  isNotNull(): Computed<boolean, Reads> {
    return this.call('isnotnull');
  }

  /** An aggregate or a window function over a window; with none, over all the rows. */
  over(window?: WindowSpec): Computed<Value, Reads, never, From> {
    return new Column({ kind: 'over', child: this.syntax, partitionBy: [], orderBy: [], ...window?.syntax });
  }

  /** SQL's LIKE, where `%` is any text and `_` any character. */
  like(pattern: Column | string): Computed<boolean, Reads> {
    return this.call('like', pattern);
  }

  /** Like `like`, without regard to case. */
  ilike(pattern: Column | string): Computed<boolean, Reads> {
    return this.call('ilike', pattern);
  }

  /** Whether a Java regular expression matches anywhere. */
  rlike(pattern: Column | string): Computed<boolean, Reads> {
    return this.call('rlike', pattern);
  }

  /** Whether the text has the other in it. Case counts, and no character is a wildcard. */
  contains<Other extends Operand>(part: Other): Computed<boolean, Reads, Other> {
    return this.call('contains', part);
  }

  /** Whether the text has this prefix. Case counts, and no character is a wildcard. */
  startswith<Other extends Operand>(prefix: Other): Computed<boolean, Reads, Other> {
    return this.call('startswith', prefix);
  }

  /** Whether the text has this prefix. Case counts, and no character is a wildcard. */
  startsWith<Other extends Operand>(prefix: Other): Computed<boolean, Reads, Other> {
    return this.startswith(prefix);
  }

  /** Whether the text has this suffix. Case counts, and no character is a wildcard. */
  endswith<Other extends Operand>(suffix: Other): Computed<boolean, Reads, Other> {
    return this.call('endswith', suffix);
  }

  /** Whether the text has this suffix. Case counts, and no character is a wildcard. */
  endsWith<Other extends Operand>(suffix: Other): Computed<boolean, Reads, Other> {
    return this.endswith(suffix);
  }

  /** So many characters from a position, which counts from 1, or from the end if it is negative. */
  substr(startPos: Column | number, length: Column | number): Computed<Loose, Reads> {
    return this.call('substr', startPos, length);
  }

  /** A struct with a field added or replaced. `a.b` is a field of a field. */
  withField(fieldName: string, col: Column): Column {
    return this.call('[with field]', col, ...nameParts(fieldName));
  }

  /** A struct without some fields. A name that it does not have is passed over. */
  dropFields(...fieldNames: string[]): Column {
    return fieldNames.reduce<Column>((struct, name) => struct.call('[drop field]', ...nameParts(name)), this);
  }

  /** A sort key: the smallest first, after the nulls. */
  asc(): Computed<Value, Reads> {
    return this.ordered({ ascending: true, nullsFirst: true });
  }

  /** A sort key: the smallest first, after the nulls. */
  asc_nulls_first(): Computed<Value, Reads> {
    return this.ordered({ ascending: true, nullsFirst: true });
  }

  /** A sort key: the smallest first, and nulls at the end. */
  asc_nulls_last(): Computed<Value, Reads> {
    return this.ordered({ ascending: true, nullsFirst: false });
  }

  /** A sort key: the largest first, and nulls at the end. */
  desc(): Computed<Value, Reads> {
    return this.ordered({ ascending: false, nullsFirst: false });
  }

  /** A sort key: the largest first, after the nulls. */
  desc_nulls_first(): Computed<Value, Reads> {
    return this.ordered({ ascending: false, nullsFirst: true });
  }

  /** A sort key: the largest first, and nulls at the end. */
  desc_nulls_last(): Computed<Value, Reads> {
    return this.ordered({ ascending: false, nullsFirst: false });
  }

  private ordered(direction: { ascending: boolean; nullsFirst: boolean }): Column<Value> {
    return new Column({ kind: 'order', child: this.syntax, ...direction });
  }

  private call(name: string, ...others: Operand[]): Column {
    return new Column(apply(name, this.syntax, ...others.map(valueSyntax)));
  }

  /** As PySpark prints it: `Column<'+(a, 1)'>`. */
  toString(): string {
    return `Column<'${syntaxText(this.syntax)}'>`;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  /** JavaScript has no operator overloading, so `column > 1` would silently be false. */
  valueOf(): never {
    throw new IllegalArgumentException(
      'CANNOT_CONVERT_COLUMN_INTO_VALUE',
      "A Column cannot be used with JavaScript's operators. Use its methods: plus, minus, gt, equalTo, and, or.",
    );
  }
}

/** For an argument where a string is text. */
export function valueSyntax(value: unknown): Syntax {
  if (value instanceof Column) return value.syntax;
  return Array.isArray(value) ? apply('array', ...value.map(valueSyntax)) : scalarLiteral(value);
}

/** What a port most likely meant by a value where a column belongs. */
function remedyFor(value: unknown): string {
  if (value === undefined) return "PySpark's df.name and df['name'] are df.col('name') here.";
  if (value instanceof Promise) return 'Await it, and wrap the value in F.lit().';
  if (typeof value === 'boolean') return 'Compare columns with equalTo, not ===, or wrap a value in F.lit().';
  return 'Wrap a value in F.lit().';
}

/** For an argument where a string names a column. */
export function columnSyntax(column: unknown): Syntax {
  if (column instanceof Column) return column.syntax;
  if (typeof column === 'string') return nameSyntax(column);
  throw new IllegalArgumentException(
    'NOT_COLUMN_OR_STR',
    `Expected a Column or a column's name, but got ${describeValue(column)}. ${remedyFor(column)}`,
  );
}

/** The condition of a `when`. A plain boolean there is most likely JavaScript's `===` on a column. */
export function conditionSyntax(condition: unknown): Syntax {
  if (condition instanceof Column) return condition.syntax;
  throw new IllegalArgumentException(
    'NOT_COLUMN',
    `The condition of when() must be a Column, not ${describeValue(condition)}. Write F.col('a').equalTo(1).`,
  );
}

/** Columns one after another, or in a list. */
export type ColumnList = (ColumnOrName | readonly ColumnOrName[])[];

export function columnListSyntax(columns: ColumnList): Syntax[] {
  return columns.flat().map(columnSyntax);
}
