import { columnName } from '../analysis/column-name.js';
import { resolve } from '../analysis/resolve.js';
import { resolveItems } from '../analysis/select-list.js';
import type { SelectItem } from '../analysis/select-list.js';
import { isPlainObject } from '../batch/write-values.js';
import { Column, columnListSyntax, columnSyntax, valueSyntax } from '../column/column.js';
import type { ColumnList, ColumnOrName, Operand } from '../column/column.js';
import { apply } from '../column/syntax.js';
import { AnalysisException, IllegalArgumentException, unsupported } from '../errors.js';
import { count } from '../functions/index.js';
import type { Loose } from '../loose.js';
import { isNumeric } from '../types/type-families.js';
import type { SchemaSpec } from '../types/to-type.js';
import { applyInArrow } from '../user-function/arrow-functions.js';
import type { ArrowGroupFunction } from '../user-function/arrow-functions.js';
import type { FunctionOptions } from '../user-function/user-function.js';
import type { GroupingSets } from '../verbs/aggregate.js';
import { pivotItems, pivotValueOf } from '../verbs/pivot.js';
import { selectItems } from '../verbs/select.js';
import type { DataFrame } from './data-frame.js';
import { columnOf, resolveNames } from './named-columns.js';
import { distinctValues } from './pivot-values.js';
import type { Has, IsLoose, Renamed, Selected, WithColumns } from './row-types.js';

/** Aggregate columns, or an object from a column's name to a function's: `{ price: 'avg', '*': 'count' }`. */
export type Aggregates = ColumnList | [functions: Readonly<Record<string, string>>];

type Names = (string | readonly string[])[];

/** A typed frame of the keys and the aggregates, where the compiler knows both. */
type Aggregated<Result, Keys, Added> =
  IsLoose<Keys> extends true ? Result : DataFrame<WithColumns<Keys, Added>>;

/** The columns of `sum('a', 'b')`: `sum(a)` and `sum(b)`. */
type OfNumbers<Row, Label extends string, Given> = Given extends readonly []
  ? Loose
  : Renamed<Selected<Row, Given>, { [Name in keyof Selected<Row, Given> & string]: `${Label}(${Name})` }>;

const FUNCTION_SPELLINGS = new Map([
  ['mean', 'avg'],
  ['average', 'avg'],
  ['std', 'stddev'],
  ['size', 'count'],
]);

function namedAggregate([name, given]: [string, unknown]): Column {
  const functionName = FUNCTION_SPELLINGS.get(String(given).toLowerCase()) ?? String(given);
  return functionName === 'count' ? count(name) : new Column(apply(functionName, columnSyntax(name)));
}

/**
 * A frame's rows in groups: `df.groupBy('topic').agg(F.avg('score'))`. After a `pivot` with no values, await the
 * result.
 */
export class GroupedData<Result = DataFrame, Row = Loose, Keys = Loose> {
  /** Only the compiler sees this. */
  declare readonly columnNames?: (name: keyof Row) => void;

  private constructor(
    private readonly frame: DataFrame,
    private readonly keys: readonly SelectItem[],
    private readonly sets: GroupingSets | undefined,
    private readonly finish: (aggregates: readonly SelectItem[]) => Result,
    private readonly isPivoted: boolean,
  ) {}

  /** @internal */
  static of(
    frame: DataFrame,
    columns: ColumnList,
    setsFor?: (keyCount: number) => GroupingSets,
  ): GroupedData {
    const keys = resolveItems(columnListSyntax(columns), frame.scope);
    const sets = setsFor?.(keys.length);
    const groupBy = { keys: keys.map(({ expression }) => expression), sets };
    return new GroupedData(
      frame,
      keys,
      sets,
      (aggregates) => frame.derive(selectItems(frame.plan, [...keys, ...aggregates], groupBy)),
      false,
    );
  }

  /** A row for each group, with its keys and these aggregates. */
  agg<const Given extends Aggregates>(
    this: Has<Given[number]>,
    ...columns: Given
  ): Aggregated<Result, Keys, Selected<Row, Given>>;
  agg(...columns: Aggregates): unknown {
    const list = isPlainObject(columns[0])
      ? Object.entries(columns[0]).map(namedAggregate)
      : (columns as ColumnList).flat();
    if (list.length === 0)
      throw new IllegalArgumentException('CANNOT_BE_EMPTY', 'agg needs at least one aggregate.');
    return this.finish(resolveItems(columnListSyntax(list), this.frame.scope));
  }

  /** The number of rows in each group, in a column `count`. */
  count(): Aggregated<Result, Keys, { count: number }> {
    return this.agg(count('*').as('count')) as Loose;
  }

  /** The sums of these columns; with none, of every numeric one. */
  sum<const Given extends Names>(
    this: Has<Given[number]>,
    ...columns: Given
  ): Aggregated<Result, Keys, OfNumbers<Row, 'sum', Given>>;
  sum(...columns: Names): unknown {
    return this.ofNumbers('sum', columns.flat());
  }

  /** Each group's average of these columns, or of all columns of numbers, as `avg(name)`. */
  avg<const Given extends Names>(
    this: Has<Given[number]>,
    ...columns: Given
  ): Aggregated<Result, Keys, OfNumbers<Row, 'avg', Given>>;
  avg(...columns: Names): unknown {
    return this.ofNumbers('avg', columns.flat());
  }

  /** Another name for `avg`. */
  mean<const Given extends Names>(
    this: Has<Given[number]>,
    ...columns: Given
  ): Aggregated<Result, Keys, OfNumbers<Row, 'avg', Given>>;
  mean(...columns: Names): unknown {
    return this.ofNumbers('avg', columns.flat());
  }

  /** Each group's smallest value of these columns, or of all columns of numbers, as `min(name)`. */
  min<const Given extends Names>(
    this: Has<Given[number]>,
    ...columns: Given
  ): Aggregated<Result, Keys, OfNumbers<Row, 'min', Given>>;
  min(...columns: Names): unknown {
    return this.ofNumbers('min', columns.flat());
  }

  /** Each group's largest value of these columns, or of all columns of numbers, as `max(name)`. */
  max<const Given extends Names>(
    this: Has<Given[number]>,
    ...columns: Given
  ): Aggregated<Result, Keys, OfNumbers<Row, 'max', Given>>;
  max(...columns: Names): unknown {
    return this.ofNumbers('max', columns.flat());
  }

  /**
   * Gives each aggregate a column for each value of `column`. Without `values` it must read them, so await the
   * aggregate.
   */
  pivot(column: ColumnOrName): GroupedData<Promise<DataFrame>>;
  pivot(column: ColumnOrName, values: readonly Operand[]): GroupedData;
  pivot(column: ColumnOrName, values?: readonly Operand[]): GroupedData<DataFrame | Promise<DataFrame>> {
    const { frame, keys } = this;
    if (this.isPivoted || this.sets) {
      throw new AnalysisException(
        this.isPivoted ? 'REPEATED_CLAUSE' : 'UNSUPPORTED_FEATURE.PIVOT_AFTER_GROUP_BY',
        'pivot can be used once, and only after groupBy.',
      );
    }
    const pivot = resolve(columnSyntax(column), frame.scope);
    const pivoted = (aggregates: readonly SelectItem[], list: readonly SelectItem[]): DataFrame => {
      const items = pivotItems(
        pivot,
        list.map((value) => pivotValueOf(value, pivot, frame.settings)),
        aggregates,
        frame.settings,
      );
      return frame.derive(
        selectItems(frame.plan, [...keys, ...items], { keys: keys.map(({ expression }) => expression) }),
      );
    };
    const given = values?.map(valueSyntax).map((syntax) => ({
      expression: resolve(syntax, frame.scope),
      names: syntax.kind === 'alias' ? syntax.names : undefined,
    }));
    const finish = (aggregates: readonly SelectItem[]): DataFrame | Promise<DataFrame> =>
      given
        ? pivoted(aggregates, given)
        : distinctValues(frame, column).then((found) => pivoted(aggregates, found));
    return new GroupedData(frame, keys, undefined, finish, true);
  }

  /** The rows that a function makes of each group's Arrow table. With two parameters, it gets the keys first. */
  applyInArrow(fn: ArrowGroupFunction, schema: SchemaSpec, options?: FunctionOptions): DataFrame {
    if (this.isPivoted || this.sets)
      throw unsupported('applyInArrow after pivot, rollup or cube', 'Use groupBy alone.');
    return applyInArrow(this.frame, this.keys, fn, schema, options);
  }

  private ofNumbers(name: string, names: readonly string[]): Result {
    const { frame } = this;
    const odd = resolveNames(frame, names).find(({ dataType }) => !isNumeric(dataType));
    if (odd) {
      throw new AnalysisException(
        'NOT_NUMERIC_COLUMNS',
        `"${columnName(odd)}" is not a numeric column. Use agg(F.${name}(...)) for other types.`,
      );
    }
    const columns =
      names.length > 0
        ? names
        : frame.plan.output.filter(({ dataType }) => isNumeric(dataType)).map(columnOf);
    return this.finish(
      resolveItems(
        columns.map((column) => apply(name, columnSyntax(column))),
        frame.scope,
      ),
    );
  }
}
