import { fileURLToPath } from 'node:url';
import { hadoopConfigurationOf, type HadoopConfiguration } from '../io/storage/hadoop-configuration.js';
import { shownPath } from '../io/storage/remote-path.js';
import { setLogLevel } from '../log.js';
import type { Loose } from '../loose.js';
import { SparkSession } from '../session/spark-session.js';
import { Accumulator } from '../user-function/accumulator.js';
import type { AccumulatorParam } from '../user-function/accumulator.js';
import { Broadcast } from '../user-function/broadcast.js';
import { invalidArgument, optional, wholeNumber } from './arguments.js';
import { DEFERRED } from './deferred.js';
import type { Element } from './element-types.js';
import { union } from './exchange.js';
import { Lineage, once } from './lineage.js';
import { lineageOf } from './pair-methods.js';
import { RDD } from './rdd.js';
import { counted, emptyLineage, linesOfFiles, parallelized, wholeFiles } from './sources.js';

type Paths = string | URL | readonly (string | URL)[];

function pathList(given: Paths, method: string): string[] {
  return [given].flat().map((path) => {
    if (path instanceof URL) return path.protocol === 'file:' ? fileURLToPath(path) : shownPath(path);
    if (typeof path === 'string') return path;
    throw invalidArgument(method, 'path', 'a string or a URL', path);
  });
}

/** `spark.sparkContext`: where RDDs, broadcasts and accumulators come from. */
export class SparkContext {
  readonly #session: SparkSession;
  #checkpointDir: string | null = null;

  /** @internal */
  constructor(session: SparkSession) {
    this.#session = session;
  }

  /** The context of the running session, or of a new one with the default settings. */
  static getOrCreate(): SparkContext {
    return SparkSession.builder().getOrCreate().sparkContext;
  }

  /** What the builder's `appName` was given. */
  get appName(): string {
    return this.#session.conf.get('spark.app.name');
  }

  /** Where the work runs, such as `local[*]`. */
  get master(): string {
    return this.#session.conf.get('spark.master');
  }

  /** The same as `spark.version`. */
  get version(): string {
    return this.#session.version;
  }

  /** The settings of remote storage: `sc.hadoopConfiguration.set('fs.s3a.endpoint', url)`. */
  get hadoopConfiguration(): HadoopConfiguration {
    return hadoopConfigurationOf(this.#session.conf);
  }

  /** PySpark reaches those settings as `sc._jsc.hadoopConfiguration()`. */
  get _jsc(): Pick<SparkContext, 'hadoopConfiguration'> {
    return this;
  }

  /** `spark.default.parallelism` if that is set, and otherwise the number of workers. */
  get defaultParallelism(): number {
    return this.#chosenParallelism() ?? this.#session.engine.workers.size;
  }

  /** An RDD of a copy of these elements. */
  parallelize<T extends Element = Loose>(
    elements: Iterable<T>,
    numSlices?: number | { numSlices?: number },
  ): RDD<[T] extends [never] ? Loose : T> {
    if (typeof elements?.[Symbol.iterator] !== 'function') {
      throw invalidArgument('parallelize', 'elements', 'an array or another iterable', elements);
    }
    const chosen = optional('parallelize', [numSlices], 'numSlices').numSlices ?? this.#chosenParallelism();
    return new RDD(parallelized(this.#session, [...elements], chosen));
  }

  /** @internal */
  [DEFERRED]<T>(method: string, load: () => Promise<T[]>): RDD<T> {
    const build = once(this.#session, async () => parallelized(this.#session, await load()).pipeline());
    return new RDD(new Lineage(this.#session, { method, build }));
  }

  /** The whole numbers from `start` up to, but not including, `end`. `range(3)` is 0, 1, 2. */
  range(start: number, end?: number, step?: number, numSlices?: number): RDD<number>;
  range(start: number, options: { end?: number; step?: number; numSlices?: number }): RDD<number>;
  range(start: number, end: number, options: { step?: number; numSlices?: number }): RDD<number>;
  range(start: number, ...rest: unknown[]): RDD<number> {
    const {
      end,
      step = 1,
      numSlices = this.#chosenParallelism(),
    } = optional('range', rest, 'end', 'step', 'numSlices');
    for (const [name, value] of Object.entries({ start, end: end ?? 0, step })) {
      if (!Number.isSafeInteger(value)) throw invalidArgument('range', name, 'a whole number', value);
    }
    if (step === 0) throw invalidArgument('range', 'step', 'above or below 0', step);
    return new RDD(counted(this.#session, end === undefined ? 0 : start, end ?? start, step, numSlices));
  }

  /** An RDD with no elements, such as the start of a union. */
  emptyRDD<T = Loose>(): RDD<T> {
    return new RDD(emptyLineage(this.#session));
  }

  /** The lines of files, folders or globs, which may have commas between them. */
  textFile(path: Paths, minPartitions?: number | { minPartitions?: number }): RDD<string> {
    const least = optional('textFile', [minPartitions], 'minPartitions').minPartitions;
    return new RDD(linesOfFiles(this.#session, pathList(path, 'textFile'), least));
  }

  /** A pair for each file: its URL and its text. As in Spark, `minPartitions` is only a hint. */
  wholeTextFiles(path: Paths, minPartitions?: number | { minPartitions?: number }): RDD<[string, string]> {
    optional('wholeTextFiles', [minPartitions], 'minPartitions');
    return new RDD(wholeFiles(this.#session, pathList(path, 'wholeTextFiles')));
  }

  /** The elements of all these RDDs in turn, repeats included. */
  union<T>(rdds: readonly RDD<T>[]): RDD<T> {
    if (!Array.isArray(rdds)) throw invalidArgument('union', 'rdds', 'a list of RDDs', rdds);
    return rdds.length === 0 ? this.emptyRDD() : new RDD(union(rdds.map((rdd) => lineageOf(rdd, 'union'))));
  }

  /** A value to list in the `captures` of any number of functions. */
  broadcast<T>(value: T): Broadcast<T> {
    return new Broadcast(value);
  }

  /** A total that functions add to and the driver reads. List it in their `captures`. */
  accumulator(initial: number): Accumulator<number>;
  accumulator(initial: bigint): Accumulator<bigint>;
  accumulator<T, Term = Loose>(initial: T, param: AccumulatorParam<T, Term>): Accumulator<T, Term>;
  accumulator(initial: unknown, param?: AccumulatorParam): Accumulator {
    return new Accumulator(initial, param);
  }

  /** `ERROR` or `OFF` silences Hibana's warnings. */
  setLogLevel(level: string): void {
    setLogLevel(level);
  }

  /** Where LDA keeps its checkpoints, local or remote. Frames and RDDs write nothing there. */
  setCheckpointDir(dirName: string): void {
    this.#checkpointDir = pathList(dirName, 'setCheckpointDir')[0];
  }

  /** The folder that `setCheckpointDir` chose, if it was called. */
  getCheckpointDir(): string | null {
    return this.#checkpointDir;
  }

  /** Makes every running action throw `OPERATION_CANCELED`. */
  cancelAllJobs(): void {
    this.#session.engine.jobs.interruptAll('cancelAllJobs');
  }

  /** Stops the session. */
  stop(): Promise<void> {
    return this.#session.stop();
  }

  #chosenParallelism(): number | undefined {
    const key = 'spark.default.parallelism';
    const setting = this.#session.conf.get(key, undefined);
    return setting === undefined ? undefined : wholeNumber(Number(setting), 1, 'the settings', key);
  }
}
