import { isPlainObject } from '../batch/write-values.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { DataFrame } from '../frame/data-frame.js';
import type { SparkSession } from '../session/spark-session.js';
import type { StructType } from '../types/data-type.js';
import { POSITIONAL_OPTIONS, type FormatName } from './read/known-options.js';
import type { OptionValue } from './read/read-options.js';
import type { Loose } from '../loose.js';
import type { ZodSchema } from '../types/from-zod.js';
import type { SchemaSpec } from '../types/to-type.js';
import type { RowOf } from '../types/value-of.js';

/** A file, a folder or a glob, or a list of them. */
export type Paths = string | URL | readonly (string | URL)[];

/** Spark's options by name, as PySpark takes them for keywords. */
export interface ReaderOptions {
  /** The columns, so that none is inferred: DDL such as `'id int'`, a `StructType` or a zod object. */
  readonly schema?: SchemaSpec | null;
  readonly [name: string]: OptionValue | SchemaSpec;
}

/** Values in PySpark's order, and then perhaps an object with the others. */
type ReaderArguments = (OptionValue | StructType | ReaderOptions)[];

/**
 * Reads files into a frame. Setters change the reader and return it.
 *
 * ```ts
 * const sales = await spark.read.option('header', true).csv('sales/*.csv');
 * const posts = await spark.read.json('posts.jsonl.gz', { schema: 'id long, text string' });
 * ```
 */
export class DataFrameReader<Row = Loose> {
  private formatName = 'parquet';
  private userSchema: unknown;
  private readonly entries: [string, OptionValue][] = [];

  constructor(private readonly session: SparkSession) {}

  /** One of `csv`, `json`, `text`, `excel`, `libsvm`, `wikipedia` and `parquet`, which is the default. */
  format(source: string): this {
    this.formatName = source;
    return this;
  }

  /** The columns, so that they need not be inferred: `schema('id int, name string')`. */
  schema(schema: string | StructType): DataFrameReader;
  /** With a zod object the frame is typed. A file may still lack any value, and that reads as null. */
  schema<Output extends object>(schema: ZodSchema<Output>): DataFrameReader<RowOf<Output>>;
  schema(schema: SchemaSpec): DataFrameReader {
    this.userSchema = schema;
    return this;
  }

  /** Sets an option of the format: `option('header', true)`. Case is ignored, and an unknown name throws. */
  option(name: string, value: OptionValue): this {
    this.entries.push([name, value]);
    return this;
  }

  /** Sets several options: `options({ header: true, sep: ';' })`. */
  options(options: Readonly<Record<string, OptionValue>> | ReadonlyMap<string, OptionValue>): this {
    this.entries.push(...(options instanceof Map ? options : Object.entries(options)));
    return this;
  }

  /** Reads the paths, or the option `path`, in the reader's format. */
  async load(path?: Paths | ReaderOptions, ...args: ReaderArguments): Promise<DataFrame<Row>> {
    if (isPlainObject(path)) return this.load(undefined, path as ReaderOptions);
    this.applyArguments('load', args);
    // Most scripts read one format or none, so each loads on first use.
    const { readFiles } = await import('./read/read-files.js');
    const paths = [path ?? []].flat() as (string | URL)[];
    return readFiles(this.session, this.formatName, paths, this.entries, this.userSchema);
  }

  /** By default there is no header and every column is a string; see `header` and `inferSchema`. */
  csv(path: Paths, ...args: ReaderArguments): Promise<DataFrame<Row>> {
    return this.loadAs('csv', path, args);
  }

  /** One object on each line, or with `multiLine` one value in each file. */
  json(path: Paths, ...args: ReaderArguments): Promise<DataFrame<Row>> {
    return this.loadAs('json', path, args);
  }

  /** A row for each line, or with `wholetext` for each file, in a column called `value`. */
  text(paths: Paths, ...args: ReaderArguments): Promise<DataFrame<Row>> {
    return this.loadAs('text', paths, args);
  }

  /** Takes any number of paths, and then perhaps options. */
  parquet(...args: (Paths | ReaderOptions)[]): Promise<DataFrame<Row>> {
    const paths = args.filter((arg) => !isPlainObject(arg)).flat() as (string | URL)[];
    return this.loadAs('parquet', paths, args.filter(isPlainObject) as ReaderOptions[]);
  }

  /** The frame behind a temporary view, or one of a cluster's tables. */
  async table(tableName: string): Promise<DataFrame> {
    return new DataFrame(this.session, await this.session.catalog.fetchTable(tableName));
  }

  private async loadAs(format: FormatName, path: Paths, args: ReaderArguments): Promise<DataFrame<Row>> {
    this.format(format).applyArguments(format, args);
    return this.load(path);
  }

  private applyArguments(method: FormatName | 'load', args: ReaderArguments): void {
    const names = POSITIONAL_OPTIONS[method].match(/\S+/g) ?? [];
    const entries = args.flatMap((arg, position): [string, unknown][] => {
      if (isPlainObject(arg)) return Object.entries(arg);
      if (position < names.length) return [[names[position], arg]];
      throw new IllegalArgumentException(
        'WRONG_NUM_ARGS',
        `${method}() does not take ${describeValue(arg)} there. Give paths in an array, and options in an object.`,
      );
    });
    for (const [name, value] of entries) {
      if (value === null || value === undefined) continue;
      if (name === 'schema') this.schema(value as string | StructType);
      else if (name === 'format' && method === 'load') this.format(value as string);
      else this.option(name, value as OptionValue);
    }
  }
}
