import type { Table } from 'apache-arrow';
import { scopeOf } from '../analysis/hidden-columns.js';
import { isPlainObject } from '../batch/write-values.js';
import { keywordArguments } from '../keyword-arguments.js';
import { findColumn, unresolvedColumn } from '../analysis/resolve-name.js';
import type { Scope } from '../analysis/resolve-name.js';
import { Column, columnListSyntax, columnSyntax } from '../column/column.js';
import type { ColumnList, ColumnOrName } from '../column/column.js';
import { scalarLiteral } from '../column/literal-syntax.js';
import { nameSyntax } from '../column/name-syntax.js';
import type { Syntax } from '../column/syntax.js';
import type { Loose } from '../loose.js';
import type { Settings } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { schemaOf } from '../plan/plan-tree.js';
import type { RDD } from '../rdd/rdd.js';
import { rddOf } from '../rdd/sources.js';
import type { SparkSession } from '../session/spark-session.js';
import { expressionSyntax } from '../sql/fragments.js';
import type { AnyStage } from '../stage/partition-stage.js';
import type { Metadata, StructType } from '../types/data-type.js';
import { toSchema } from '../types/to-type.js';
import type { SchemaSpec } from '../types/to-type.js';
import { mapInArrow, toArrow } from '../user-function/arrow-functions.js';
import type { ArrowPartitionFunction } from '../user-function/arrow-functions.js';
import type { FunctionArgument, FunctionOptions } from '../user-function/user-function.js';

import { dropColumns, qualify, renameAll, renameColumn, withColumns } from '../verbs/columns.js';
import { hashPartition, repartition, sortWithinPartitions } from '../verbs/partitions.js';
import { filter, limit, sort } from '../verbs/rows.js';
import { distinct, setOperation, unionByName } from '../verbs/set-operation.js';
import { cubeSets, rollupSets } from '../verbs/aggregate.js';
import { select } from '../verbs/select.js';
import { mapWithStage, withStage } from '../verbs/stage.js';
import { collectArrays, collectRows, countRows, iterateRows, lastRows } from './actions.js';
import { join, partitioning, planOf, sortKeys } from './arguments.js';
import type { JoinArguments, SortArguments } from './arguments.js';
import { GroupedData } from './grouped-data.js';
import type { Aggregates } from './grouped-data.js';
import { DataFrameNaFunctions } from './na-functions.js';
import type { DropArguments, FillArguments, ReplaceArguments } from './na-functions.js';
import { randomSplit, sample, sampleBy } from './sampling.js';
import type { Fractions, SampleArguments, Seed } from './sampling.js';
import { DataFrameStatFunctions } from './stat-functions.js';
import type { Quantiles } from './stat-functions.js';
import type { StorageLevel } from './storage-level.js';
import { summary } from './summary.js';
import { unpivot } from './unpivot.js';
import type { UnpivotArguments } from './unpivot.js';
import type { ColumnName, Picked, Renamed, ValueAt, WithColumns, Without } from './row-types.js';
import { showString } from './show.js';
import type { ShowArguments } from './show.js';

/** A lazy table whose rows are of the type `Row`. Nothing runs before an action, and actions are awaited. */
export class DataFrame<Row = Loose> {
  readonly sparkSession: SparkSession;
  /** @internal */
  readonly plan: Plan;

  /** @internal */
  constructor(sparkSession: SparkSession, plan: Plan) {
    this.sparkSession = sparkSession;
    this.plan = plan;
  }

  /** @internal */
  get settings(): Settings {
    return this.sparkSession.conf.settings;
  }

  /** @internal */
  get scope(): Scope {
    return scopeOf(this.plan, this.settings);
  }

  /** @internal */
  derive(plan: Plan): DataFrame {
    return new DataFrame(this.sparkSession, plan);
  }

  get schema(): StructType {
    return schemaOf(this.plan.output);
  }

  get columns(): string[] {
    return this.plan.output.map(({ name }) => name);
  }

  /** Each column's name and type, such as `['id', 'bigint']`. */
  get dtypes(): [string, string][] {
    return this.plan.output.map(({ name, dataType }) => [name, dataType.simpleString()]);
  }

  /** The rows as an RDD of plain objects. */
  get rdd(): RDD<Row> {
    return rddOf(this);
  }

  printSchema(level?: number): void {
    console.log(this.schema.treeString(level));
  }

  /** A column of this very frame: PySpark's `df['name']`. */
  col<Name extends string>(name: Name): Column<ValueAt<Row, Name>> {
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

  select<Names extends ColumnName<Row>>(...names: Names[]): DataFrame<Picked<Row, Names>>;
  select(...columns: ColumnList): DataFrame;
  select(...columns: ColumnList): DataFrame {
    return this.derive(select(this.plan, columnListSyntax(columns), this.settings));
  }

  /** Selects expressions in Spark's SQL: `selectExpr('id', 'price * count AS total')`. */
  selectExpr(...expressions: (string | readonly string[])[]): DataFrame {
    const list = expressions.flat().map((text) => expressionSyntax(text, this.sparkSession));
    return this.derive(select(this.plan, list, this.settings));
  }

  /** Adds a column at the end, or replaces the one of that name. */
  withColumn<Name extends string, Value>(
    name: Name,
    column: Column<Value>,
  ): DataFrame<WithColumns<Row, Record<Name, Value>>> {
    return this.derive(withColumns(this.plan, [[name, columnSyntax(column)]], this.settings));
  }

  /** Adds or replaces several columns, each computed from this frame's. */
  withColumns(columns: Readonly<Record<string, Column>>): DataFrame {
    const entries = Object.entries(columns).map(([name, column]): [string, Syntax] => [
      name,
      columnSyntax(column),
    ]);
    return this.derive(withColumns(this.plan, entries, this.settings));
  }

  /** Renames several columns, one after another. */
  withColumnsRenamed(names: Readonly<Record<string, string>>): DataFrame {
    return Object.entries(names).reduce<DataFrame>(
      (frame, [from, to]) => frame.withColumnRenamed(from, to),
      this,
    );
  }

  withMetadata(name: string, metadata: Metadata): DataFrame<Row> {
    return this.withColumns({ [name]: this.col(name).alias(name, { metadata }) });
  }

  /** Names the frame, so that a join can tell its columns from another's: `F.col('left.id')`. */
  alias(name: string): DataFrame<Row> {
    return this.derive(qualify(this.plan, name));
  }

  as(name: string): DataFrame<Row> {
    return this.alias(name);
  }

  /** Names the frame for `spark.sql` and `spark.table`, in the place of any view of that name. */
  createOrReplaceTempView(name: string): void {
    this.sparkSession.catalog.addView(name, this.plan, { mayReplace: true });
  }

  createTempView(name: string): void {
    this.sparkSession.catalog.addView(name, this.plan, {});
  }

  /** Spark 1's name for `createOrReplaceTempView`. */
  registerTempTable(name: string): void {
    this.createOrReplaceTempView(name);
  }

  /** Makes the view `global_temp.name`. */
  createOrReplaceGlobalTempView(name: string): void {
    this.sparkSession.catalog.addView(name, this.plan, { isGlobal: true, mayReplace: true });
  }

  createGlobalTempView(name: string): void {
    this.sparkSession.catalog.addView(name, this.plan, { isGlobal: true });
  }

  /** Calls a function on the frame, so that steps of your own can be chained. */
  transform<Args extends unknown[], Result extends DataFrame>(
    step: (frame: this, ...args: Args) => Result,
    ...args: Args
  ): Result {
    return step(this, ...args);
  }

  withColumnRenamed<From extends string, To extends string>(
    from: From,
    to: To,
  ): DataFrame<Renamed<Row, From, To>> {
    return this.derive(renameColumn(this.plan, from, to, this.settings));
  }

  /** Renames every column. */
  toDF(...names: (string | readonly string[])[]): DataFrame {
    return names.length === 0 ? this.derive(this.plan) : this.derive(renameAll(this.plan, names.flat()));
  }

  drop<Names extends string>(...names: Names[]): DataFrame<Without<Row, Names>>;
  drop(...columns: ColumnList): DataFrame;
  drop(...columns: ColumnList): DataFrame {
    const targets = columns
      .flat()
      .map((column) => (typeof column === 'string' ? column : columnSyntax(column)));
    return this.derive(dropColumns(this.plan, targets, this.settings));
  }

  /** Keeps the rows where a condition holds. A string is SQL: `filter('age > 30')`. */
  filter(condition: ColumnOrName): DataFrame<Row> {
    const syntax =
      typeof condition === 'string'
        ? expressionSyntax(condition, this.sparkSession)
        : columnSyntax(condition);
    return this.derive(filter(this.plan, syntax, this.settings));
  }

  where(condition: ColumnOrName): DataFrame<Row> {
    return this.filter(condition);
  }

  /** `orderBy(F.desc('count'), 'word')`, or `orderBy('count', { ascending: false })`. */
  orderBy(...keys: SortArguments): DataFrame<Row> {
    return this.derive(sort(this.plan, sortKeys(this, keys), this.settings));
  }

  sort(...keys: SortArguments): DataFrame<Row> {
    return this.orderBy(...keys);
  }

  sortWithinPartitions(...keys: SortArguments): DataFrame<Row> {
    return this.derive(sortWithinPartitions(this.plan, sortKeys(this, keys), this.settings));
  }

  /** Skips the first rows. */
  offset(count: number): DataFrame<Row> {
    return this.derive(limit(this.plan, Infinity, count));
  }

  distinct(): DataFrame<Row> {
    return this.derive(distinct(this.plan, undefined, this.settings));
  }

  /** Keeps the first row for each value of these columns; with none, of all columns. */
  dropDuplicates(
    ...subset: (string | readonly string[])[] | [{ subset: readonly string[] }]
  ): DataFrame<Row> {
    const names = subset.flatMap((given) =>
      isPlainObject(given) ? (given.subset as string[]) : (given as string),
    );
    return this.derive(distinct(this.plan, subset.length === 0 ? undefined : names, this.settings));
  }

  drop_duplicates(...subset: Parameters<DataFrame['dropDuplicates']>): DataFrame<Row> {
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
  join(other: DataFrame, ...options: JoinArguments): DataFrame {
    return join(this, other, options);
  }

  crossJoin(other: DataFrame): DataFrame {
    return this.join(other);
  }

  /** The rows of both frames, duplicates included. Columns are matched by position. */
  union(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('union', true, this.plan, planOf(other, this), this.settings));
  }

  unionAll(other: DataFrame): DataFrame<Row> {
    return this.union(other);
  }

  unionByName(other: DataFrame, options?: boolean | { allowMissingColumns?: boolean }): DataFrame {
    const { allowMissingColumns = false } = keywordArguments<{ allowMissingColumns: boolean }>(
      'unionByName',
      ['allowMissingColumns'],
      [options],
    );
    return this.derive(unionByName(this.plan, planOf(other, this), allowMissingColumns, this.settings));
  }

  intersect(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('intersect', false, this.plan, planOf(other, this), this.settings));
  }

  intersectAll(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('intersect', true, this.plan, planOf(other, this), this.settings));
  }

  /** The different rows that the other frame lacks. */
  subtract(other: DataFrame): DataFrame<Row> {
    return this.derive(setOperation('except', false, this.plan, planOf(other, this), this.settings));
  }

  except(other: DataFrame): DataFrame<Row> {
    return this.subtract(other);
  }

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

  melt(...options: UnpivotArguments): DataFrame {
    return unpivot(this, options);
  }

  /** Drops, fills and replaces missing values. */
  get na(): DataFrameNaFunctions<Row> {
    return new DataFrameNaFunctions(this);
  }

  dropna(...options: DropArguments): DataFrame<Row> {
    return this.na.drop(...options);
  }

  fillna(...options: FillArguments): DataFrame<Row> {
    return this.na.fill(...options);
  }

  replace(...options: ReplaceArguments): DataFrame<Row> {
    return this.na.replace(...options);
  }

  get stat(): DataFrameStatFunctions {
    return new DataFrameStatFunctions(this);
  }

  approxQuantile<Names extends string | readonly string[]>(
    columns: Names,
    probabilities: readonly number[],
    relativeError: number,
  ): Promise<Quantiles<Names>> {
    return this.stat.approxQuantile(columns, probabilities, relativeError);
  }

  corr(first: string, second: string, method?: 'pearson'): Promise<number> {
    return this.stat.corr(first, second, method);
  }

  cov(first: string, second: string): Promise<number> {
    return this.stat.cov(first, second);
  }

  crosstab(first: string, second: string): Promise<DataFrame> {
    return this.stat.crosstab(first, second);
  }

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

  limit(count: number): DataFrame<Row> {
    return this.derive(limit(this.plan, count));
  }

  groupBy(...keys: ColumnList): GroupedData {
    return GroupedData.of(this, keys);
  }

  groupby(...keys: ColumnList): GroupedData {
    return this.groupBy(...keys);
  }

  /** Groups by all the keys, by all but the last, and so on down to a grand total. */
  rollup(...keys: ColumnList): GroupedData {
    return GroupedData.of(this, keys, rollupSets);
  }

  /** Groups by every choice of the keys. */
  cube(...keys: ColumnList): GroupedData {
    return GroupedData.of(this, keys, cubeSets);
  }

  /** Aggregates all the rows into one. */
  agg(...columns: Aggregates): DataFrame {
    return this.groupBy().agg(...columns);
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

  /** Runs a partition stage that gives plain data for each batch, and yields those results in order. */
  partialResults<Result = Loose>(stage: AnyStage): AsyncGenerator<Result> {
    return this.sparkSession.engine.partialResults(this.plan, stage) as AsyncGenerator<Result>;
  }

  /** Keeps the rows from the first action on, within the memory budget and on disk beyond it. */
  cache(): this {
    this.sparkSession.engine.cache.add(this.plan);
    return this;
  }

  /** The same as `cache`: every storage level spills to disk. */
  persist(_storageLevel?: StorageLevel): this {
    return this.cache();
  }

  /** Computes the rows now, unless `eager` is false, and gives a frame that never computes them again. */
  async checkpoint(eager: boolean | { eager: boolean } = true): Promise<DataFrame<Row>> {
    const stored = this.derive(this.sparkSession.engine.cache.checkpoint(this.plan));
    if (keywordArguments<{ eager: boolean }>('checkpoint', ['eager'], [eager]).eager) await stored.count();
    return stored;
  }

  localCheckpoint(eager?: boolean | { eager: boolean }): Promise<DataFrame<Row>> {
    return this.checkpoint(eager);
  }

  unpersist(_blocking?: boolean): this {
    this.sparkSession.engine.cache.remove(this.plan);
    return this;
  }

  get is_cached(): boolean {
    return this.sparkSession.engine.cache.has(this.plan);
  }

  /** Prints what will run where. `explain(true)` adds the SQL that DuckDB gets. */
  explain(extended: boolean | 'simple' | 'extended' | 'formatted' = false): void {
    console.log(this.sparkSession.engine.explain(this.plan, extended !== false && extended !== 'simple'));
  }

  /** Every row, as a plain object. */
  collect(): Promise<Row[]> {
    return collectRows(this.sparkSession, this.plan);
  }

  /** Every row, as an array by position. Unlike `collect`, it takes repeated column names. */
  collectArrays(): Promise<Loose[][]> {
    return collectArrays(this.sparkSession, this.plan);
  }

  /** Every row, in an apache-arrow table. */
  toArrow(): Promise<Table> {
    return toArrow(this);
  }

  /** The rows one by one, computed as they are taken: `for await (const row of df.toLocalIterator())`. */
  toLocalIterator(): AsyncGenerator<Row> {
    return iterateRows(this.sparkSession, this.plan);
  }

  /** Calls a function on each row, on the workers if it can run there. */
  foreach(fn: FunctionArgument<[row: Row], unknown>, options?: FunctionOptions): Promise<void> {
    return this.rdd.foreach(fn, options);
  }

  foreachPartition(fn: FunctionArgument<[rows: Row[]], unknown>, options?: FunctionOptions): Promise<void> {
    return this.rdd.foreachPartition(fn, options);
  }

  count(): Promise<number> {
    return countRows(this.sparkSession, this.plan);
  }

  async take(count: number): Promise<Row[]> {
    return this.limit(count).collect();
  }

  /** The last rows. */
  tail(count: number): Promise<Row[]> {
    return lastRows(this.sparkSession, this.plan, count);
  }

  async isEmpty(): Promise<boolean> {
    return (await this.limit(1).count()) === 0;
  }

  /** The first row, or null if there is none. */
  async first(): Promise<Row> {
    const [row = null] = await this.take(1);
    return row as Row;
  }

  /** `head()` is `first()`, and `head(n)` is `take(n)`. */
  head(): Promise<Row>;
  head(count: number): Promise<Row[]>;
  head(count?: number): Promise<Row | Row[]> {
    return count === undefined ? this.first() : this.take(count);
  }

  /** Prints the first rows as Spark does: `show(5, false)` or `show({ n: 5, vertical: true })`. */
  async show(...options: ShowArguments): Promise<void> {
    console.log(await this.showString(...options));
  }

  /** What `show` prints. */
  showString(...options: ShowArguments): Promise<string> {
    return showString(this.sparkSession, this.plan, options);
  }

  toString(): string {
    return `DataFrame[${this.dtypes.map(([name, type]) => `${name}: ${type}`).join(', ')}]`;
  }
}
