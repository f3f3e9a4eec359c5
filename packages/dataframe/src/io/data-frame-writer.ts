import { isPlainObject } from '../batch/write-values.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException, unsupported } from '../errors.js';
import type { Plan } from '../plan/plan.js';
import type { SparkSession } from '../session/spark-session.js';
import type { OptionValue } from './read/read-options.js';
import type { SaveMode } from './storage/save-mode.js';
import type { WriteRequest } from './write/write-request.js';

/** Spark's options by name, as PySpark takes them for keywords. */
export interface WriterOptions {
  /** The folder to write, if the call does not name it. */
  readonly path?: string | URL;
  /** What to do if the path exists: `error` (the default), `overwrite`, `append` or `ignore`. */
  readonly mode?: string | null;
  /** Columns whose values become folders, such as `year=2024`. */
  readonly partitionBy?: string | readonly string[] | null;
  readonly [name: string]: OptionValue | URL | readonly string[];
}

/** The path and other values in PySpark's order, and then perhaps an object with the rest. */
type WriterArguments = (OptionValue | URL | readonly string[] | WriterOptions)[];

const PARAMETERS = {
  save: 'path format mode partitionBy',
  saveAsTable: 'name format mode partitionBy',
  insertInto: 'tableName overwrite',
  csv: `path mode compression sep quote escape header nullValue escapeQuotes quoteAll dateFormat timestampFormat
    ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace charToEscapeQuoteEscaping encoding emptyValue lineSep`,
  json: 'path mode compression dateFormat timestampFormat lineSep encoding ignoreNullFields',
  text: 'path compression lineSep',
  parquet: 'path mode partitionBy compression',
};

const SAVE_MODES = new Map<string, SaveMode>([
  ['error', 'error'],
  ['errorifexists', 'error'],
  ['default', 'error'],
  ['overwrite', 'overwrite'],
  ['append', 'append'],
  ['ignore', 'ignore'],
]);

function namedArguments(method: keyof typeof PARAMETERS, args: WriterArguments): [string, unknown][] {
  const names = PARAMETERS[method].split(/\s+/);
  return args.flatMap((arg, position): [string, unknown][] => {
    if (isPlainObject(arg)) return Object.entries(arg);
    if (position < names.length) return [[names[position], arg]];
    throw new IllegalArgumentException(
      'WRONG_NUM_ARGS',
      `${method}() does not take ${describeValue(arg)} there. Give options in an object.`,
    );
  });
}

/**
 * Writes a frame to a folder of files. Setters change the writer and return it.
 *
 * ```ts
 * await sales.write.mode('overwrite').partitionBy('year').parquet('sales');
 * await sales.coalesce(1).write.csv('report', { header: true });
 * ```
 */
export class DataFrameWriter {
  private formatName = 'parquet';
  private saveMode: SaveMode = 'error';
  private partitionColumns: readonly string[] = [];
  private readonly entries: [string, OptionValue][] = [];

  /** @internal */
  constructor(
    private readonly session: SparkSession,
    private readonly plan: Plan,
  ) {}

  /** One of `csv`, `json`, `text`, `libsvm`, `arrow` and `parquet`, which is the default. */
  format(source: string): this {
    this.formatName = source;
    return this;
  }

  /** What to do if the path exists: `error` (the default), `overwrite`, `append` or `ignore`. */
  mode(saveMode: string | null | undefined): this {
    if (saveMode === null || saveMode === undefined) return this;
    const mode = SAVE_MODES.get(String(saveMode).toLowerCase());
    if (mode === undefined) {
      throw new IllegalArgumentException(
        'INVALID_SAVE_MODE',
        `${describeValue(saveMode)} is not a save mode. Use one of: ${[...SAVE_MODES.keys()].join(', ')}.`,
      );
    }
    this.saveMode = mode;
    return this;
  }

  /** Sets an option of the format: `option('compression', 'gzip')`. */
  option(name: string, value: OptionValue): this {
    this.entries.push([name, value]);
    return this;
  }

  /** Sets several options: `options({ header: true, sep: ';' })`. */
  options(options: Readonly<Record<string, OptionValue>> | ReadonlyMap<string, OptionValue>): this {
    this.entries.push(...(options instanceof Map ? options : Object.entries(options)));
    return this;
  }

  /** Puts the rows in a folder for each value of these columns, such as `year=2020`. */
  partitionBy(...columns: (string | readonly string[])[]): this {
    const names = columns.flat();
    const wrong = names.findIndex((name) => typeof name !== 'string');
    if (wrong >= 0) {
      throw new IllegalArgumentException(
        'NOT_LIST_OF_STR',
        `partitionBy takes names of columns, not ${describeValue(names[wrong])}. Add the column first.`,
      );
    }
    this.partitionColumns = names;
    return this;
  }

  /** Writes to the path, or to the option `path`, in the writer's format. */
  save(...args: WriterArguments): Promise<void> {
    return this.write('save', args);
  }

  /** By default there is no header; see `header`. */
  csv(...args: WriterArguments): Promise<void> {
    return this.format('csv').write('csv', args);
  }

  /** One object on each line. */
  json(...args: WriterArguments): Promise<void> {
    return this.format('json').write('json', args);
  }

  /** A line for each value of the frame's one string column. */
  text(...args: WriterArguments): Promise<void> {
    return this.format('text').write('text', args);
  }

  /** Saves a folder of Parquet files, which keep every type and which Spark reads. */
  parquet(...args: WriterArguments): Promise<void> {
    return this.format('parquet').write('parquet', args);
  }

  /** On a cluster: saves the rows as one of Spark's tables. */
  saveAsTable(...args: WriterArguments): Promise<void> {
    return this.write('saveAsTable', args);
  }

  /** On a cluster: adds the rows to one of Spark's tables, whose columns they fill by position. */
  insertInto(...args: WriterArguments): Promise<void> {
    return this.write('insertInto', args);
  }

  private async write(method: keyof typeof PARAMETERS, args: WriterArguments): Promise<void> {
    const isTable = method === 'saveAsTable' || method === 'insertInto';
    let path: string | URL | undefined;
    let tableName = '';
    for (const [name, value] of namedArguments(method, args)) {
      if (value === null || value === undefined) continue;
      if (name === 'path' && !isTable) path = value as string | URL;
      else if (isTable && (name === 'name' || name === 'tableName')) tableName = String(value);
      else if (name === 'overwrite' && method === 'insertInto') this.mode(value ? 'overwrite' : 'append');
      else if (name === 'mode') this.mode(value as string);
      else if (name === 'partitionBy') this.partitionBy(value as string[]);
      else if (name === 'format' && method.startsWith('save')) this.format(value as string);
      else this.option(name, value as OptionValue);
    }
    const request: WriteRequest = {
      format: this.formatName,
      path,
      mode: this.saveMode,
      options: [...this.entries],
      partitionBy: this.partitionColumns,
      table: isTable ? { name: tableName, method } : undefined,
    };
    const { remote } = this.session.engine;
    if (remote) {
      const { writeOnCluster } = await import('./read/cluster-files.js');
      if (await writeOnCluster(remote, this.plan, request)) return;
    }
    if (isTable) throw unsupported(`${method} without a cluster`, 'Write files, or make a temporary view.');
    const { writeFiles } = await import('./write/write-files.js');
    await writeFiles(this.session, this.plan, request);
  }
}
