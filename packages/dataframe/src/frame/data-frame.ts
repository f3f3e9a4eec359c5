import type { Table } from 'apache-arrow';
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
import type { AnyStage } from '../stage/partition-stage.js';
import type { StructType } from '../types/data-type.js';
import { toSchema } from '../types/to-type.js';
import type { SchemaSpec } from '../types/to-type.js';
import { mapInArrow, toArrow } from '../user-function/arrow-functions.js';
import type { ArrowPartitionFunction } from '../user-function/arrow-functions.js';
import type { FunctionArgument, FunctionOptions } from '../user-function/user-function.js';
import { dropColumns, renameAll, renameColumn, withColumns } from '../verbs/columns.js';
import { filter, limit, repartition, sort } from '../verbs/rows.js';
import { select } from '../verbs/select.js';
import { mapWithStage, withStage } from '../verbs/stage.js';
import { collectArrays, collectRows, countRows, iterateRows } from './actions.js';
import { GroupedData } from './grouped-data.js';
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
    return { columns: this.plan.output, settings: this.settings };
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
    if (syntax.kind !== 'name') return new Column(syntax);
    const found = findColumn(syntax.parts, this.scope);
    if (!found) throw unresolvedColumn(syntax.parts, this.plan.output);
    const column: Syntax = { kind: 'bound', attribute: found.column };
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

  /** Adds a column at the end, or replaces the one of that name. */
  withColumn<Name extends string, Value>(
    name: Name,
    column: Column<Value>,
  ): DataFrame<WithColumns<Row, Record<Name, Value>>> {
    return this.derive(withColumns(this.plan, [[name, columnSyntax(column)]], this.settings));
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

  filter(condition: ColumnOrName): DataFrame<Row> {
    return this.derive(filter(this.plan, columnSyntax(condition), this.settings));
  }

  where(condition: ColumnOrName): DataFrame<Row> {
    return this.filter(condition);
  }

  orderBy(...keys: ColumnList): DataFrame<Row> {
    return this.derive(sort(this.plan, columnListSyntax(keys), this.settings));
  }

  sort(...keys: ColumnList): DataFrame<Row> {
    return this.orderBy(...keys);
  }

  limit(count: number): DataFrame<Row> {
    return this.derive(limit(this.plan, count));
  }

  groupBy(...keys: ColumnList): GroupedData {
    return new GroupedData(this, keys);
  }

  /** Aggregates all the rows into one. */
  agg(...columns: ColumnList): DataFrame {
    return this.groupBy().agg(...columns);
  }

  /** Cuts the rows, in their order, into even partitions. */
  repartition(numPartitions: number): DataFrame<Row> {
    return this.derive(repartition(this.plan, numPartitions, false));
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
