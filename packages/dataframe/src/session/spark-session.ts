import type { Engine } from '../engine/engine.js';
import { LocalEngine } from '../engine/local-engine.js';
import { RemoteEngine } from '../engine/remote/remote-engine.js';
import { HibanaError } from '../errors.js';
import { DataFrame } from '../frame/data-frame.js';
import { DataFrameReader } from '../io/data-frame-reader.js';
import { findActiveSessionWith } from '../io/storage/hadoop-configuration.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Loose, Row } from '../loose.js';
import { RDD } from '../rdd/rdd.js';
import { SparkContext } from '../rdd/spark-context.js';
import { toDataFrame } from '../rdd/to-data-frame.js';
import { Catalog } from '../sql/catalog.js';
import type { SqlArguments } from '../sql/parameters.js';
import { planAtOnce } from '../sql/plan-at-once.js';
import { runStatement } from '../sql/run-statement.js';
import type { ZodSchema } from '../types/from-zod.js';
import type { TypeSpec } from '../types/to-type.js';
import { UDFRegistration } from '../user-function/udf-registration.js';
import { newBuilder } from './builder.js';
import type { Builder } from './builder.js';
import { publicSettings, serverOf } from './choose-engine.js';
import { engineOptions } from './engine-options.js';
import { rangePlan, rowsPlan } from './local-plans.js';
import { RuntimeConfig } from './runtime-config.js';
import type { RowOf } from '../types/value-of.js';

type Whole = number | bigint;

interface RangeOptions {
  /** The first value; 0 by default. */
  start?: Whole;
  /** The bound, which is left out. */
  end?: Whole;
  /** The distance between values; 1 by default, and negative to count down. */
  step?: Whole;
  /** How many partitions the frame has. */
  numPartitions?: number;
}

type RangeArguments =
  [start: Whole, end?: Whole, step?: Whole, numPartitions?: number] | [...Whole[], RangeOptions];

let activeSession: SparkSession | null = null;
findActiveSessionWith(() => activeSession);

/** Where frames come from. It starts nothing until an action runs, and never keeps the process alive. */
export class SparkSession {
  /** The release of Spark whose results Hibana gives. */
  readonly version: string = '4.1.2';
  /** The settings: `spark.conf.set('spark.sql.session.timeZone', 'UTC')`. */
  readonly conf: RuntimeConfig;
  /** Makes RDDs, broadcasts and accumulators. Scripts often call it `sc`. */
  readonly sparkContext: SparkContext = new SparkContext(this);
  /** Makes functions known to SQL: `spark.udf.register('twice', (x) => x * 2, 'int')`. */
  readonly udf: UDFRegistration = new UDFRegistration();
  /** Lists, caches and drops views. */
  readonly catalog: Catalog = new Catalog(this);
  /** @internal */
  readonly engine: Engine;

  /** @internal */
  constructor(settings: ReadonlyMap<string, string>) {
    const server = serverOf(settings);
    this.conf = new RuntimeConfig(
      new Map([
        ['spark.master', 'local[*]'],
        ['spark.app.name', 'hibana'],
        ...publicSettings(settings, server),
      ]),
    );
    const options = engineOptions(this.conf);
    this.engine = server ? new RemoteEngine(server, this, options) : new LocalEngine(options);
    // oxlint-disable-next-line typescript/no-this-alias
    activeSession = this;
  }

  /** Works with and without parentheses: `SparkSession.builder.appName('topics').getOrCreate()`. */
  static get builder(): Builder {
    return newBuilder();
  }

  /** The running session, or null. */
  static getActiveSession(): SparkSession | null {
    return activeSession;
  }

  /** The running session. Throws if there is none. */
  static active(): SparkSession {
    if (activeSession) return activeSession;
    throw new HibanaError(
      'NO_ACTIVE_OR_DEFAULT_SESSION',
      'No session is running. Start one with SparkSession.builder().getOrCreate().',
    );
  }

  /**
   * A frame of rows, each an object or an array by position. Without a schema, all the rows decide the types.
   *
   * ```ts
   * spark.createDataFrame([[1, 'one']], 'id int, text string');
   * ```
   */
  createDataFrame<Output extends object>(
    rows: Iterable<unknown>,
    schema: ZodSchema<Output>,
  ): DataFrame<RowOf<Output>>;
  createDataFrame<Fields = Loose>(
    rows: Iterable<unknown>,
    schema?: TypeSpec | readonly string[],
  ): DataFrame<Fields>;
  /** From an RDD it is awaited, as `rdd.toDF` is. */
  createDataFrame(rdd: RDD, schema?: TypeSpec | readonly string[]): Promise<DataFrame>;
  createDataFrame(
    rows: Iterable<unknown> | RDD,
    schema?: TypeSpec | readonly string[],
  ): DataFrame | Promise<DataFrame> {
    if (rows instanceof RDD) return toDataFrame(rows.lineage, schema);
    return new DataFrame(this, rowsPlan(rows, schema));
  }

  /**
   * Runs a statement in Spark's SQL. A query gives a lazy frame; a command has run when the promise resolves.
   *
   * ```ts
   * await spark.sql('SELECT name FROM people WHERE age > :age', { age: 30 });
   * ```
   */
  async sql<Row = Loose>(sqlQuery: string, args?: SqlArguments | null): Promise<DataFrame<Row>> {
    return new DataFrame(this, await runStatement(this, sqlQuery, args));
  }

  /** @internal For SQLTransformer, whose `transform` is not awaited. */
  queryOn(df: DataFrame, table: string, query: string): DataFrame {
    return new DataFrame(this, planAtOnce(this, query, table, df.plan));
  }

  /** The frame behind a temporary view. */
  table<Row = Loose>(tableName: string): DataFrame<Row> {
    return new DataFrame(this, this.catalog.table(tableName));
  }

  /** A new reader of files: `await spark.read.option('header', true).csv('sales.csv')`. */
  get read(): DataFrameReader {
    return new DataFrameReader(this);
  }

  /** A column `id` that counts from `start` up to, but not including, `end`. `range(3)` is 0, 1, 2. */
  range(...given: RangeArguments): DataFrame<{ id: number } & Row> {
    const {
      start = 0,
      end,
      step = 1,
      numPartitions,
    } = keywordArguments<RangeOptions>('range', ['start', 'end', 'step', 'numPartitions'], given);
    const frame = new DataFrame(
      this,
      end === undefined ? rangePlan(0, start, step) : rangePlan(start, end, step),
    );
    return numPartitions === undefined ? frame : frame.repartition(numPartitions);
  }

  /**
   * Tags the actions that this code starts from here on, so that `interruptTag` can cancel them.
   *
   * ```ts
   * spark.addTag('report');
   * setTimeout(() => spark.interruptTag('report'), 5000);
   * await df.collect();
   * ```
   */
  addTag(tag: string): void {
    this.engine.jobs.tags.add(tag);
  }

  /** Actions that have started keep the tag. */
  removeTag(tag: string): void {
    this.engine.jobs.tags.remove(tag);
  }

  /** The tags that an action would get if it started here. */
  getTags(): Set<string> {
    return new Set(this.engine.jobs.tags.current);
  }

  /** Leaves the actions that start from here on without tags. */
  clearTags(): void {
    this.engine.jobs.tags.clear();
  }

  /** Makes the running actions with this tag throw `OPERATION_CANCELED`, and gives the ids of their jobs. */
  async interruptTag(tag: string): Promise<string[]> {
    return this.engine.jobs.interruptTag(tag);
  }

  /** Makes every running action throw `OPERATION_CANCELED`, and gives the ids of their jobs. */
  async interruptAll(): Promise<string[]> {
    return this.engine.jobs.interruptAll('interruptAll');
  }

  /** Frees the workers, the caches and the temporary files. A script that simply ends need not call it. */
  async stop(): Promise<void> {
    if (activeSession === this) activeSession = null;
    await this.engine.stop();
  }
}
