import { findColumn, unresolvedColumn } from '../analysis/resolve-name.js';
import { isPlainObject } from '../batch/write-values.js';
import { callColumn } from '../column/call-column.js';
import { Column, columnListSyntax, columnSyntax } from '../column/column.js';
import type { ColumnList, ColumnOrName } from '../column/column.js';
import type { NameOf, ReadBy } from '../column/column-types.js';
import { scalarLiteral } from '../column/literal-syntax.js';
import { nameSyntax } from '../column/name-syntax.js';
import type { Syntax } from '../column/syntax.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Loose } from '../loose.js';
import type { Plan } from '../plan/plan.js';
import type { RDD } from '../rdd/rdd.js';
import { expressionSyntax } from '../sql/fragments.js';
import type { AnyStage } from '../stage/partition-stage.js';
import type { Metadata } from '../types/data-type.js';
import type { RowOf } from '../types/value-of.js';
import type { ZodSchema } from '../types/from-zod.js';
import { toSchema } from '../types/to-type.js';
import type { SchemaSpec } from '../types/to-type.js';
import { mapInArrow } from '../user-function/arrow-functions.js';
import type { ArrowPartitionFunction } from '../user-function/arrow-functions.js';
import type { FunctionOptions } from '../user-function/user-function.js';
import { cubeSets, rollupSets } from '../verbs/aggregate.js';
import { dropColumns, qualify, renameAll, renameColumn, withColumns } from '../verbs/columns.js';
import { hashPartition, repartition, sortWithinPartitions } from '../verbs/partitions.js';
import { filter, limit, sort } from '../verbs/rows.js';
import { select } from '../verbs/select.js';
import { distinct, setOperation, unionByName } from '../verbs/set-operation.js';
import { mapWithStage, withStage } from '../verbs/stage.js';
import {
  groupingKeys,
  join,
  matchingColumns,
  partitioning,
  planOf,
  setPositions,
  sortKeys,
} from './arguments.js';
import type { GroupingKeys, JoinArguments, SortArguments } from './arguments.js';
import { asRows } from './as-rows.js';
import { FrameBase } from './frame-base.js';
import { GroupedData } from './grouped-data.js';
import type { Aggregates } from './grouped-data.js';
import { DataFrameNaFunctions } from './na-functions.js';
import type { DropArguments, FillArguments, ReplaceArguments } from './na-functions.js';
import type { ColumnName, Dropped, Has, HasColumns, Joined, JoinKeys, JoinReads } from './row-types.js';
import type { Nullable, Renamed, RenamedOne, Selected, WithAllColumns, WithColumn } from './row-types.js';
import { randomSplit, sample, sampleBy } from './sampling.js';
import type { Fractions, SampleArguments, Seed } from './sampling.js';
import { DataFrameStatFunctions } from './stat-functions.js';
import type { Quantiles } from './stat-functions.js';
import { summary } from './summary.js';
import { unpivot } from './unpivot.js';
import type { UnpivotArguments } from './unpivot.js';

/** Columns and names, one after another or in a list. */
type Columns<Row> = (Column | ColumnName<Row> | readonly (Column | ColumnName<Row>)[])[];

type Subset = (string | readonly string[])[] | [{ subset: readonly string[] }];

/** A lazy table whose rows are of the type `Row`. Nothing runs before an action, and actions are awaited. */
export class DataFrame<out Row = Loose> extends FrameBase<Row> {
  /** Only the compiler sees this. */
  declare readonly columnNames?: (name: keyof Row) => void;

  /** @internal */
  derive(plan: Plan): DataFrame {
    return new DataFrame(this.sparkSession, plan);
  }

  /** A column of this very frame: PySpark's `df['name']`. */
  col<Name extends keyof Row & string>(name: Name): Column<Row[Name], NameOf<Name>, never>;
  col<Name extends string>(this: Has<Name>, name: Name): Column<Loose, string, never, { column: Name }>;
  col(name: string): Column {
    const syntax = nameSyntax(name);
    if (syntax.kind !== 'name')
      return new Column(name === '*' ? { kind: 'star', qualifier: [], origin: this.plan } : syntax);
    const found = findColumn(syntax.parts, this.scope);
    if (!found) throw unresolvedColumn(syntax.parts, this.plan.output);
    const column: Syntax = { kind: 'bound', attribute: found.column, origin: this.plan };
    const field = found.fields.reduce<Syntax>(
      (child, key) => ({ kind: 'extract', child, key: scalarLiteral(key) }),
      column,
    );
    return new Column(
      found.fields.length === 0 ? column : { kind: 'alias', child: field, names: found.fields.slice(-1) },
    );
  }

  /** The columns whose whole names match a Java regular expression in backquotes: ``df.colRegex('`topic_.*`')``. */
  colRegex(pattern: string): Column {
    return new Column(matchingColumns(this, pattern));
  }

  /** Each row as a JSON object, in an RDD of strings. */
  toJSON(): RDD<string> {
    return this.select(callColumn('to_json', callColumn('struct', this.col('*'))).as('json')).rdd.map(
      (row) => row.json,
    );
  }

  /** The columns that these names and expressions give: `select('id', F.lower('title').as('title'))`. */
  select<const Given extends Columns<Row>>(
    this: Has<Given[number]>,
    ...columns: Given
  ): DataFrame<Selected<Row, Given>>;
  select(...columns: ColumnList): DataFrame {
    return this.derive(select(this.plan, columnListSyntax(columns), this.settings));
  }

  /** Selects expressions in Spark's SQL: `selectExpr('id', 'price * count AS total')`. */
  selectExpr(...expressions: (string | readonly string[])[]): DataFrame {
    const list = expressions.flat().map((text) => expressionSyntax(text, this.sparkSession));
    return this.derive(select(this.plan, list, this.settings));
  }

  /** Adds a column at the end, or replaces the one of that name. */
  withColumn<Name extends string, Given extends Column>(
    this: Has<Given>,
    name: Name,
    column: Given,
  ): DataFrame<WithColumn<Row, Name, Given>>;
  withColumn(name: string, column: Column): DataFrame {
    return this.derive(withColumns(this.plan, [[name, columnSyntax(column)]], this.settings));
  }

  /** Adds or replaces several columns, each computed from this frame's. */
  withColumns<Given extends Readonly<Record<string, Column>>>(
    this: Has<Given[keyof Given]>,
    columns: Given,
  ): DataFrame<WithAllColumns<Row, Given>>;
  withColumns(columns: Readonly<Record<string, Column>>): DataFrame {
    const entries = Object.entries(columns).map(([name, column]): [string, Syntax] => [
      name,
      columnSyntax(column),
    ]);
    return this.derive(withColumns(this.plan, entries, this.settings));
  }

  /** Renames several columns, one after another. */
  withColumnsRenamed<const Names extends Readonly<Record<string, string>>>(
    this: Has<keyof Names>,
    names: Names,
  ): DataFrame<Renamed<Row, Names>>;
  withColumnsRenamed(names: Readonly<Record<string, string>>): DataFrame {
    return Object.entries(names).reduce<DataFrame>(
      (frame, [from, to]) => frame.withColumnRenamed(from, to),
      this,
    );
  }

  /** Replaces what a column says about itself in the schema. */
  withMetadata(name: string, metadata: Metadata): DataFrame<Row> {
    return this.withColumns({ [name]: this.col(name).alias(name, { metadata }) }) as DataFrame;
  }

  /** Names the frame, so that a join can tell its columns from another's: `F.col('left.id')`. */
  alias(name: string): DataFrame<Row> {
    return this.derive(qualify(this.plan, name));
  }

  /** Scala's name for `alias`. */
  as(name: string): DataFrame<Row>;
  /**
   * The columns that a zod object names, in a frame that the compiler checks. Throws if one is missing or of
   * another type; it reads no rows, so it does not look for nulls.
   *
   * ```ts
   * const posts = (await spark.read.json('posts.jsonl')).as(z.object({ id: z.int(), text: z.string() }));
   * ```
   */
  as<Output extends object>(schema: ZodSchema<Output>): DataFrame<RowOf<Output>>;
  as(given: string | ZodSchema): DataFrame {
    return typeof given === 'string' ? this.alias(given) : asRows(this, given);
  }

  /** Calls a function on the frame, so that steps of your own can be chained. */
  transform<Args extends unknown[], Result extends DataFrame>(
    step: (frame: this, ...args: Args) => Result,
    ...args: Args
  ): Result {
    return step(this, ...args);
  }

  /** Renames a column, if there is one of that name. */
  withColumnRenamed<From extends ColumnName<Row>, To extends string>(
    this: Has<From>,
    from: From,
    to: To,
  ): DataFrame<RenamedOne<Row, From, To>>;
  withColumnRenamed(from: string, to: string): DataFrame {
    return this.derive(renameColumn(this.plan, from, to, this.settings));
  }

  /** Renames every column. */
  toDF(...names: (string | readonly string[])[]): DataFrame {
    return names.length === 0 ? this.derive(this.plan) : this.derive(renameAll(this.plan, names.flat()));
  }

  /** Leaves these columns out. A name that the frame lacks is passed over. */
  drop<const Given extends Columns<Row>>(
    this: Has<Given[number]>,
    ...columns: Given
  ): DataFrame<Dropped<Row, Given>>;
  drop(...columns: ColumnList): DataFrame {
    const targets = columns
      .flat()
      .map((column) => (typeof column === 'string' ? column : columnSyntax(column)));
    return this.derive(dropColumns(this.plan, targets, this.settings));
  }

  /** Keeps the rows where a condition holds. A string is SQL: `filter('age > 30')`. */
  filter<Given extends ColumnOrName>(this: HasColumns<ReadBy<Given>>, condition: Given): DataFrame<Row>;
  filter(condition: ColumnOrName): DataFrame<Row> {
    const syntax =
      typeof condition === 'string'
        ? expressionSyntax(condition, this.sparkSession)
        : columnSyntax(condition);
    return this.derive(filter(this.plan, syntax, this.settings));
  }

  /** Another name for `filter`. */
  where<Given extends ColumnOrName>(this: HasColumns<ReadBy<Given>>, condition: Given): DataFrame<Row>;
  where(condition: ColumnOrName): DataFrame<Row> {
    return this.filter(condition);
  }

  /** `orderBy(F.desc('count'), 'word')`, or `orderBy('count', { ascending: false })`. */
  orderBy<const Given extends SortArguments>(this: Has<Given[number]>, ...keys: Given): DataFrame<Row>;
  orderBy(...keys: SortArguments): DataFrame<Row> {
    return this.derive(sort(this.plan, sortKeys(this, keys), this.settings));
  }

  /** Another name for `orderBy`. */
  sort<const Given extends SortArguments>(this: Has<Given[number]>, ...keys: Given): DataFrame<Row>;
  sort(...keys: SortArguments): DataFrame<Row> {
    return this.orderBy(...keys);
  }

  /** Like `orderBy`, but no row leaves its partition. */
  sortWithinPartitions(...keys: SortArguments): DataFrame<Row> {
    return this.derive(sortWithinPartitions(this.plan, sortKeys(this, keys), this.settings));
  }

  /** Skips the first rows. */
  offset(count: number): DataFrame<Row> {
    return this.derive(limit(this.plan, Infinity, count));
  }

  /** Each row once. To compare only some columns, use `dropDuplicates`. */
  distinct(): DataFrame<Row> {
    return this.derive(distinct(this.plan, undefined, this.settings));
  }

  /** Keeps the first row for each value of these columns; with none, of all columns. */
  dropDuplicates<const Given extends Subset>(this: Has<Given[number]>, ...subset: Given): DataFrame<Row>;
  dropDuplicates(...subset: Subset): DataFrame<Row> {
    const names = subset.flatMap((given) =>
      isPlainObject(given) ? (given.subset as string[]) : (given as string),
    );
    return this.derive(distinct(this.plan, subset.length === 0 ? undefined : names, this.settings));
  }

  /** Another name for `dropDuplicates`. */
  drop_duplicates(...subset: Subset): DataFrame<Row> {
    return this.dropDuplicates(...subset);
  }

  /** About this share of the rows: `sample(0.1, 42)`, or `sample(true, 2, 42)` with replacement. */
  sample(...options: SampleArguments): DataFrame<Row> {
    return sample(this, options);
  }

  /** Samples each value of a column at a rate of its own; a value with no rate is dropped. */
  sampleBy(column: ColumnOrName, fractions: Fractions, seed?: Seed): DataFrame<Row> {
    return sampleBy(this, column, fractions, seed);
  }

  /** Puts each row in one of several frames, with odds by the weights. */
  randomSplit(weights: readonly number[], seed?: Seed): DataFrame<Row>[] {
    return randomSplit(this, weights, seed);
  }

  /** Joins on names that both frames have, or on a condition: `a.join(b, 'id', 'left')`. */
  join<Other, const Given extends JoinArguments>(
    this: HasColumns<JoinKeys<Given> | JoinReads<Other, Given>>,
    other: DataFrame<Other> & NoInfer<HasColumns<JoinKeys<Given>>>,
    ...options: Given
  ): DataFrame<Joined<Row, Other, Given>>;
  join(other: DataFrame, ...options: JoinArguments): DataFrame {
    return join(this, other, options);
  }

  /** Every row of this frame with every row of the other. */
  crossJoin<Other>(other: DataFrame<Other>): DataFrame<Joined<Row, Other, []>> {
    return join(this, other, []);
  }

  /** The rows of both frames, duplicates included. Columns are matched by position. */
  union(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('union', true, this.plan, planOf(other, this), this.settings));
  }

  /** Another name for `union`. */
  unionAll(other: DataFrame): DataFrame<Row> {
    return this.union(other);
  }

  /** Like `union`, but matches columns by name. `allowMissingColumns` fills absent ones with null. */
  unionByName(other: DataFrame, options?: boolean | { allowMissingColumns?: boolean }): DataFrame {
    const { allowMissingColumns = false } = keywordArguments<{ allowMissingColumns: boolean }>(
      'unionByName',
      ['allowMissingColumns'],
      [options],
    );
    return this.derive(unionByName(this.plan, planOf(other, this), allowMissingColumns, this.settings));
  }

  /** The distinct rows that both frames have. */
  intersect(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('intersect', false, this.plan, planOf(other, this), this.settings));
  }

  /** The rows that both frames have, each as often as the frame with fewer copies has it. */
  intersectAll(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('intersect', true, this.plan, planOf(other, this), this.settings));
  }

  /** The different rows that the other frame lacks. */
  subtract(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('except', false, this.plan, planOf(other, this), this.settings));
  }

  /** The distinct rows that the other frame lacks. Scala's name for `subtract`. */
  except(other: DataFrame): DataFrame<Row> {
    return this.subtract(other);
  }

  /** Takes away one copy of a row for each copy that the other frame has. */
  exceptAll(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('except', true, this.plan, planOf(other, this), this.settings));
  }

  /** A hint only chooses how Spark works, so it changes nothing here. */
  hint(_name: string, ..._parameters: unknown[]): DataFrame<Row> {
    return this;
  }

  /** Turns columns into rows of a name and a value. With no `values`, all that are not `ids`. */
  unpivot(...options: UnpivotArguments): DataFrame {
    return unpivot(this, options);
  }

  /** Another name for `unpivot`. */
  melt(...options: UnpivotArguments): DataFrame {
    return unpivot(this, options);
  }

  /** Drops, fills and replaces missing values. */
  get na(): DataFrameNaFunctions<Row> {
    return new DataFrameNaFunctions(this);
  }

  /** Leaves out rows with a null or NaN: `dropna({ subset: ['text'] })`. */
  dropna(...options: DropArguments): DataFrame<Row> {
    return this.na.drop(...options);
  }

  /** Replaces nulls and NaN: `fillna(0)` in all columns of numbers, or `fillna({ city: 'unknown' })`. */
  fillna(...options: FillArguments): DataFrame<Row> {
    return this.na.fill(...options);
  }

  /** Swaps whole values for others: `replace('n/a', null)`. For parts of a text, use `F.regexp_replace`. */
  replace(...options: ReplaceArguments): DataFrame<Row> {
    return this.na.replace(...options);
  }

  /** Correlations, quantiles, cross tables and stratified samples. */
  get stat(): DataFrameStatFunctions {
    return new DataFrameStatFunctions(this);
  }

  /** The values at these shares of a column: `[0.5]` asks for the median. They are exact here. */
  approxQuantile<Names extends string | readonly string[]>(
    columns: Names,
    probabilities: readonly number[],
    relativeError: number,
  ): Promise<Quantiles<Names>> {
    return this.stat.approxQuantile(columns, probabilities, relativeError);
  }

  /** Pearson's correlation of two columns of numbers. */
  corr(first: string, second: string, method?: 'pearson'): Promise<number> {
    return this.stat.corr(first, second, method);
  }

  /** The sample covariance of two columns of numbers. */
  cov(first: string, second: string): Promise<number> {
    return this.stat.cov(first, second);
  }

  /** Counts pairs of values, with a row for each of the first column's and a column for each of the second's. */
  crosstab(first: string, second: string): Promise<DataFrame> {
    return this.stat.crosstab(first, second);
  }

  /** One row, with each column's values that make up at least the share `support` of it (0.01). */
  freqItems(columns: string | readonly string[], support?: number): DataFrame {
    return this.stat.freqItems(columns, support);
  }

  /** The count, mean, standard deviation, minimum and maximum of numbers and strings. */
  describe(...columns: (string | readonly string[])[]): DataFrame {
    return summary(columns.length > 0 ? this.select(columns.flat()) : this, [
      'count',
      'mean',
      'stddev',
      'min',
      'max',
    ]);
  }

  /** Like `describe` with the quartiles, or with the statistics that you name: `summary('count', '90%')`. */
  summary(...statistics: (string | readonly string[])[]): DataFrame {
    return summary(this, statistics.flat());
  }

  /** A frame of the first so many rows. It is lazy, where `take` fetches them. */
  limit(count: number): DataFrame<Row> {
    return this.derive(limit(this.plan, count));
  }

  /** Groups the rows, for an aggregate: `groupBy('topic').agg(F.avg('score').as('mean'))`. */
  groupBy<const Given extends GroupingKeys>(
    this: Has<Given[number]>,
    ...keys: Given
  ): GroupedData<DataFrame, Row, Selected<Row, Given>>;
  groupBy(...keys: GroupingKeys): GroupedData {
    return GroupedData.of(this, groupingKeys(this, keys));
  }

  /** Another spelling of `groupBy`. */
  groupby<const Given extends GroupingKeys>(
    this: Has<Given[number]>,
    ...keys: Given
  ): GroupedData<DataFrame, Row, Selected<Row, Given>>;
  groupby(...keys: GroupingKeys): GroupedData {
    return this.groupBy(...keys);
  }

  /** Groups by all the keys, by all but the last, and so on down to a grand total. */
  rollup<const Given extends GroupingKeys>(
    this: Has<Given[number]>,
    ...keys: Given
  ): GroupedData<DataFrame, Row, Nullable<Selected<Row, Given>>>;
  rollup(...keys: GroupingKeys): GroupedData {
    return GroupedData.of(this, groupingKeys(this, keys), rollupSets);
  }

  /** Groups by every choice of the keys. */
  cube<const Given extends GroupingKeys>(
    this: Has<Given[number]>,
    ...keys: Given
  ): GroupedData<DataFrame, Row, Nullable<Selected<Row, Given>>>;
  cube(...keys: GroupingKeys): GroupedData {
    return GroupedData.of(this, groupingKeys(this, keys), cubeSets);
  }

  /** Groups by each of the `sets` in turn; `keys` lists every column that any of them has. */
  groupingSets(sets: readonly (readonly ColumnOrName[])[], ...keys: ColumnList): GroupedData {
    return GroupedData.of(this, keys, () => setPositions(this, sets, keys));
  }

  /** Aggregates all the rows into one. */
  agg<const Given extends Aggregates>(
    this: Has<Given[number]>,
    ...columns: Given
  ): DataFrame<Selected<Row, Given>>;
  agg(...columns: Aggregates): DataFrame {
    return GroupedData.of(this, []).agg(...columns);
  }

  /** Cuts the rows, in their order, into even partitions; with columns, puts equal values in one partition. */
  repartition(first: number | ColumnList[number], ...columns: ColumnList): DataFrame<Row> {
    const { count, keys } = partitioning(this, first, columns);
    return this.derive(
      keys.length > 0
        ? hashPartition(this.plan, count, keys, this.settings)
        : repartition(this.plan, count, false),
    );
  }

  /** Sorts the rows, and cuts them into even partitions. */
  repartitionByRange(first: number | ColumnList[number], ...columns: ColumnList): DataFrame<Row> {
    const { count, keys } = partitioning(this, first, columns);
    return this.derive(repartition(sort(this.plan, keys, this.settings), count, false));
  }

  /** Merges neighbouring partitions until at most so many are left. `coalesce(1)` writes one file. */
  coalesce(numPartitions: number): DataFrame<Row> {
    return this.derive(repartition(this.plan, numPartitions, true));
  }

  /**
   * Adds the columns that a partition stage computes, row for row, from `inputs`. One with the name of an
   * existing column replaces it.
   */
  withStage(stage: AnyStage, inputs: readonly ColumnOrName[], outputs: SchemaSpec): DataFrame {
    return this.derive(
      withStage(this.plan, stage, columnListSyntax([inputs]), toSchema(outputs), this.settings),
    );
  }

  /** The rows that a partition stage makes of each batch, however many. */
  mapWithStage(stage: AnyStage, outputs: SchemaSpec): DataFrame {
    return this.derive(mapWithStage(this.plan, stage, toSchema(outputs)));
  }

  /** The rows that a function makes of each partition's Arrow record batches. */
  mapInArrow(fn: ArrowPartitionFunction, schema: SchemaSpec, options?: FunctionOptions): DataFrame {
    return mapInArrow(this, fn, schema, options);
  }
}
