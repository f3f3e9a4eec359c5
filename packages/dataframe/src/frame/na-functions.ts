import { isPlainObject } from '../batch/write-values.js';
import { callColumn } from '../column/call-column.js';
import { Column, valueSyntax } from '../column/column.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Attribute, Expression } from '../plan/expression.js';
import type { DataType } from '../types/data-type.js';
import { isFloating, isNumeric } from '../types/type-families.js';
import type { DataFrame } from './data-frame.js';
import { columnOf, resolveNames } from './named-columns.js';

type Value = string | number | bigint | boolean;
type Subset = string | readonly string[] | null;
type Replacements = Readonly<Record<string, Value | null>> | ReadonlyMap<Value, Value | null>;

interface DropOptions {
  /** Drop a row if `any` value is missing, which is the default, or only if `all` are. */
  how?: 'any' | 'all';
  /** Instead, keep the rows that have at least this many values. */
  thresh?: number | null;
  /** The columns to look at; all by default. */
  subset?: Subset;
}

export type DropArguments =
  | [how?: DropOptions['how'], thresh?: number | null, subset?: Subset]
  | [options: DropOptions]
  | [how: DropOptions['how'], options: DropOptions]
  | [subset: readonly string[]];

export type FillArguments =
  | [value: Value, subset?: Subset | { subset: Subset }]
  | [valuesByColumn: Readonly<Record<string, Value>>]
  | [options: { value: Value; subset: Subset }];

export type ReplaceArguments =
  | [
      old: Value | readonly Value[],
      replacement: Value | null | readonly (Value | null)[],
      subset?: Subset | { subset: Subset },
    ]
  | [replacements: Replacements, options?: { subset: Subset }];

/** A value is only ever put in columns of its own kind. */
function suits(value: unknown, type: DataType): boolean {
  if (typeof value === 'number' || typeof value === 'bigint') return isNumeric(type);
  if (typeof value === 'string' || typeof value === 'boolean') return type.kind === typeof value;
  throw new IllegalArgumentException(
    'NOT_BOOL_OR_DICT_OR_FLOAT_OR_INT_OR_STR',
    `Expected a number, a string or a boolean, but got ${describeValue(value)}.`,
  );
}

function withoutNaN(column: Column, type: DataType): Column {
  return isFloating(type) ? callColumn('nanvl', column, new Column(valueSyntax(null)).cast(type)) : column;
}

function filled(attribute: Attribute, value: Value | Column): Column {
  const { dataType } = attribute;
  return callColumn(
    'coalesce',
    withoutNaN(columnOf(attribute), dataType),
    new Column(valueSyntax(value)).cast(dataType),
  );
}

function replacementPairs(old: ReplaceArguments[0], replacement: unknown): [Value, Value | null][] {
  if (old instanceof Map) return [...old];
  if (isPlainObject(old)) return Object.entries(old as Record<string, Value>);
  const olds = [old].flat() as Value[];
  if (replacement === undefined || (Array.isArray(replacement) && replacement.length !== olds.length)) {
    throw new IllegalArgumentException(
      'LENGTH_SHOULD_BE_THE_SAME',
      `Give one replacement, or one for each of ${describeValue(old)}.`,
    );
  }
  return olds.map((value, index) => [value, Array.isArray(replacement) ? replacement[index] : replacement]);
}

/** `df.na`. Null and NaN both count as missing. */
export class DataFrameNaFunctions<out Row> {
  /** @internal */
  constructor(private readonly frame: DataFrame) {}

  /** Leaves out rows with a null or NaN: in `any` column (the default), or in `all`. */
  drop(...given: DropArguments): DataFrame<Row> {
    // Scala takes the columns first.
    const args = Array.isArray(given[0]) ? [{ subset: given[0] }] : given;
    const {
      how = 'any',
      thresh,
      subset,
    } = keywordArguments<DropOptions>('dropna', ['how', 'thresh', 'subset'], args);
    if (how !== 'any' && how !== 'all')
      throw new IllegalArgumentException(
        'VALUE_NOT_ANY_OR_ALL',
        `how must be 'any' or 'all', not ${describeValue(how)}.`,
      );
    const names = subset === undefined || subset === null ? undefined : [subset].flat();
    const columns = names?.map((name) => this.frame.col(name)) ?? this.frame.plan.output.map(columnOf);
    const present = this.chosen(subset).map(({ dataType }, index) =>
      withoutNaN(columns[index], dataType).isNotNull(),
    );
    const count = callColumn('size', callColumn('array_remove', [false, ...present], false));
    return this.frame.where(count.geq(thresh ?? (how === 'any' ? columns.length : 1)));
  }

  /** Fills the columns of the value's kind, or, given an object, each named column with its own value. */
  fill(...given: FillArguments): DataFrame<Row> {
    const [first] = given;
    if (isPlainObject(first) && !('value' in first && 'subset' in first)) {
      const values = Object.values(first) as Value[];
      const columns = this.chosen(Object.keys(first));
      return this.change(columns, (column, index) => filled(column, values[index]));
    }
    const { value, subset } = keywordArguments<{ value: Value; subset: Subset }>(
      'fillna',
      ['value', 'subset'],
      given,
    );
    // PySpark passes any number as a double, which shows in what can be null.
    const filler = typeof value === 'number' ? new Column(valueSyntax(value)).cast('double') : value!;
    return this.change(
      this.chosen(subset).filter(({ dataType }) => suits(value, dataType)),
      (column) => filled(column, filler),
    );
  }

  /**
   * `replace('n/a', null)`, `replace([1, 2], [10, 20], 'score')` or `replace({ old: 'new' })`. Use a Map for other
   * keys than strings.
   */
  replace(...[old, ...others]: ReplaceArguments): DataFrame<Row> {
    const { value, subset } = keywordArguments<{ value: unknown; subset: Subset }>(
      'replace',
      ['value', 'subset'],
      others,
    );
    const pairs = replacementPairs(old, value);
    const kinds = new Set(
      pairs
        .flat()
        .flatMap((item) => (item === null ? [] : typeof item === 'bigint' ? 'number' : typeof item)),
    );
    if (kinds.size > 1)
      throw new IllegalArgumentException(
        'MIXED_TYPE_REPLACEMENT',
        `The replacements ${describeValue(pairs)} must be all numbers, all strings or all booleans.`,
      );
    const columns = this.chosen(subset).filter(
      ({ dataType }) => pairs.length > 0 && suits(pairs[0][0], dataType),
    );
    return this.change(columns, (attribute) => {
      const column = columnOf(attribute);
      const branches = pairs.flatMap(([from, to]) => [
        column.equalTo(from),
        new Column(valueSyntax(to)).cast(attribute.dataType),
      ]);
      return callColumn('case', ...branches, column);
    });
  }

  private chosen(subset: Subset | undefined): readonly Expression[] {
    return subset === undefined || subset === null
      ? this.frame.plan.output
      : resolveNames(this.frame, subset);
  }

  private change(
    columns: readonly Expression[],
    change: (column: Attribute, index: number) => Column,
  ): DataFrame {
    const changed = this.frame.plan.output.map((attribute) => {
      const index = columns.findIndex((column) => column.kind === 'attribute' && column.id === attribute.id);
      return index < 0 ? columnOf(attribute) : change(attribute, index).as(attribute.name);
    });
    return this.frame.select(changed);
  }
}
