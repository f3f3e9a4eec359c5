import type { Table } from 'apache-arrow';
import { inspect } from 'node:util';
import { scopeOf } from '../analysis/hidden-columns.js';
import type { Scope } from '../analysis/resolve-name.js';
import { DataFrameWriter } from '../io/data-frame-writer.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Loose } from '../loose.js';
import type { Settings } from '../plan/expression.js';
import { inputFilesOf } from '../plan/input-files.js';
import { schemaOf } from '../plan/plan-tree.js';
import type { Plan } from '../plan/plan.js';
import type { RDD } from '../rdd/rdd.js';
import { rddOf } from '../rdd/sources.js';
import type { SparkSession } from '../session/spark-session.js';
import type { AnyStage } from '../stage/partition-stage.js';
import type { StructType } from '../types/data-type.js';
import { toArrow } from '../user-function/arrow-functions.js';
import type { FunctionArgument, FunctionOptions } from '../user-function/user-function.js';
import { limit } from '../verbs/rows.js';
import { collectArrays, collectRows, countRows, iterateRows, lastRows } from './actions.js';
import type { DataFrame } from './data-frame.js';
import { showString } from './show.js';
import type { ShowArguments } from './show.js';
import type { StorageLevel } from './storage-level.js';

/** The part of a `DataFrame` that looks at it, names it, keeps it and runs it. `DataFrame` adds what transforms it. */
export abstract class FrameBase<Row> {
  /** The session that made this frame, and runs its actions. */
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
  abstract derive(plan: Plan): DataFrame;

  /** The columns' names, types and nullability. It is known without reading any row. */
  get schema(): StructType {
    return schemaOf(this.plan.output);
  }

  /** The names of the columns, in their order. */
  get columns(): string[] {
    return this.plan.output.map(({ name }) => name);
  }

  /** Each column's name and type, such as `['id', 'bigint']`. */
  get dtypes(): [string, string][] {
    return this.plan.output.map(({ name, dataType }) => [name, dataType.simpleString()]);
  }

  /** The rows as an RDD of plain objects. */
  get rdd(): RDD<Row> {
    return rddOf(this.derive(this.plan));
  }

  /** Writes the rows to files: `await df.write.mode('overwrite').parquet('out')`. */
  get write(): DataFrameWriter {
    return new DataFrameWriter(this.sparkSession, this.plan);
  }

  /** The URLs of the files that the frame reads. */
  inputFiles(): string[] {
    return inputFilesOf(this.plan);
  }

  /** Prints the columns and their types as a tree, `level` deep if that is given. */
  printSchema(level?: number): void {
    console.log(this.schema.treeString(level));
  }

  /** Names the frame for `spark.sql` and `spark.table`, in the place of any view of that name. */
  createOrReplaceTempView(name: string): void {
    this.sparkSession.catalog.addView(name, this.plan, { mayReplace: true });
  }

  /** Names the frame for SQL. Throws if the name is taken. */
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

  /** Names the frame `global_temp.name` for SQL. Throws if that name is taken. */
  createGlobalTempView(name: string): void {
    this.sparkSession.catalog.addView(name, this.plan, { isGlobal: true });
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

  /** The same as `checkpoint` here. */
  localCheckpoint(eager?: boolean | { eager: boolean }): Promise<DataFrame<Row>> {
    return this.checkpoint(eager);
  }

  /** Frees what `cache` kept. The next action computes the rows again. */
  unpersist(_blocking?: boolean): this {
    this.sparkSession.engine.cache.remove(this.plan);
    return this;
  }

  /** Whether `cache` or `persist` is in force. */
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
    return toArrow(this.derive(this.plan));
  }

  /** The rows one by one, computed as they are taken: `for await (const row of df.toLocalIterator())`. */
  toLocalIterator(): AsyncGenerator<Row> {
    return iterateRows(this.sparkSession, this.plan);
  }

  /** Calls a function on each row, on the workers if it can run there. */
  foreach(fn: FunctionArgument<[row: Row], unknown>, options?: FunctionOptions): Promise<void> {
    return this.rdd.foreach(fn, options);
  }

  /** Calls a function once for each partition, with its rows in an array. */
  foreachPartition(fn: FunctionArgument<[rows: Row[]], unknown>, options?: FunctionOptions): Promise<void> {
    return this.rdd.foreachPartition(fn, options);
  }

  /** Runs the plan, and gives the number of rows. */
  count(): Promise<number> {
    return countRows(this.sparkSession, this.plan);
  }

  /** The first so many rows, as objects. It reads little more than they need. */
  async take(count: number): Promise<Row[]> {
    return collectRows(this.sparkSession, limit(this.plan, count));
  }

  /** The last rows. */
  tail(count: number): Promise<Row[]> {
    return lastRows(this.sparkSession, this.plan, count);
  }

  /** Whether there is no row. It stops at the first, so it is cheaper than `count`. */
  async isEmpty(): Promise<boolean> {
    return (await countRows(this.sparkSession, limit(this.plan, 1))) === 0;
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

  /** @internal */
  [inspect.custom](): string {
    return this.toString();
  }
}
