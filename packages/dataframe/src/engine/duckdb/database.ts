import { fixedColumn } from '../../batch/batch.js';
import type { Batch } from '../../batch/batch.js';
import { sliceBatch } from '../../batch/reshape.js';
import { storageOf } from '../../batch/storage.js';
import { HibanaError } from '../../errors.js';
import type { ScriptCall } from '../../functions/definition.js';
import type { DataType } from '../../types/data-type.js';
import { BOOLEAN } from '../../types/common-types.js';
import type { MemoryBudget } from '../memory/memory-budget.js';
import { tableColumn } from '../sql/plan-sql.js';
import { duckType } from '../sql/type-sql.js';
import { duckdb } from './bindings.js';
import type { Appender, Connection, Handle, Result } from './bindings.js';
import { logicalType } from './logical-type.js';
import { queryError } from './query-error.js';
import { readChunk } from './read-vector.js';
import { registerScript } from './script-function.js';
import { writeVector } from './write-vector.js';

interface DatabaseOptions {
  readonly threads: number;
  readonly memory: MemoryBudget;
  readonly spillFolder: string;
}

/**
 * How far DuckDB may compute ahead of the reader. It counts a string as 16 bytes however long it is, so with its
 * usual megabyte it would read thousands of files into memory.
 */
function readAheadFor(types: readonly DataType[], readsWholeFiles: boolean): string {
  if (types.every((type) => storageOf(type).layout === 'fixed')) return '1MB';
  return readsWholeFiles ? '2KB' : '256KB';
}

function appendBatch(appender: Appender, batch: Batch, types: readonly DataType[]): void {
  const api = duckdb();
  const chunk = api.create_data_chunk(types.map(logicalType));
  for (let start = 0; start < batch.rowCount; start += api.vector_size()) {
    const { rowCount, columns } = sliceBatch(
      batch,
      start,
      Math.min(start + api.vector_size(), batch.rowCount),
    );
    columns.forEach((column, index) =>
      writeVector(api.data_chunk_get_vector(chunk, index), column, types[index]),
    );
    api.data_chunk_set_size(chunk, rowCount);
    api.append_data_chunk(appender, chunk);
    api.data_chunk_reset(chunk);
  }
}

/** One session's DuckDB. Each statement has a connection to itself, so actions can run at the same time. */
export class Database {
  private readonly idle: Connection[] = [];
  private readonly busy = new Set<Connection>();
  private readonly scripts = new Set<string>();
  private readonly readAheads = new WeakMap<Connection, string>();
  private tableCount = 0;
  private memoryLimit: number;
  private isClosed = false;

  private constructor(
    private readonly handle: Handle,
    private readonly memory: MemoryBudget,
  ) {
    this.memoryLimit = memory.forDatabase;
  }

  static async open({ threads, memory, spillFolder }: DatabaseOptions): Promise<Database> {
    const api = duckdb();
    const config = api.create_config();
    const settings = {
      threads,
      memory_limit: `${memory.forDatabase}B`,
      temp_directory: spillFolder,
      autoinstall_known_extensions: false,
      autoload_known_extensions: false,
      // It would hold on to every file that was read, at the cost of the budget.
      enable_external_file_cache: false,
      // Each step of a long script is a level of subquery.
      max_expression_depth: 8000,
    };
    for (const [name, value] of Object.entries(settings)) api.set_config(config, name, String(value));
    return new Database(await api.open(':memory:', config), memory);
  }

  newTableName(): string {
    return `table${++this.tableCount}`;
  }

  async addScripts(scripts: ReadonlyMap<string, ScriptCall>): Promise<void> {
    if ([...scripts.keys()].every((name) => this.scripts.has(name))) return;
    await this.withConnection((connection) => {
      for (const [name, call] of scripts) {
        if (!this.scripts.has(name)) registerScript(connection, name, call);
        this.scripts.add(name);
      }
    });
  }

  async run(sql: string): Promise<void> {
    await this.withConnection((connection) => duckdb().query(connection, sql));
  }

  async dropTables(names: readonly string[]): Promise<void> {
    if (!this.isClosed && names.length > 0)
      await this.run(names.map((name) => `DROP TABLE IF EXISTS ${name};`).join(''));
  }

  /** Makes a table of the batches. DuckDB spills it if it outgrows the budget. */
  async load(
    name: string,
    types: readonly DataType[],
    batches: AsyncIterable<Batch> | Iterable<Batch>,
  ): Promise<void> {
    // A table needs a column, even where only the number of rows matters.
    const stored = types.length > 0 ? types : [BOOLEAN];
    await this.run(
      `CREATE TABLE ${name} (${stored.map((type, index) => `${tableColumn(index)} ${duckType(type)}`).join(', ')})`,
    );
    const connection = await this.connect();
    const appender = duckdb().appender_create(connection, null, name);
    try {
      for await (const batch of batches) {
        const columns = types.length > 0 ? batch.columns : [fixedColumn(new Uint8Array(batch.rowCount))];
        appendBatch(appender, { rowCount: batch.rowCount, columns }, stored);
      }
      duckdb().appender_close_sync(appender);
    } catch (error) {
      duckdb().appender_clear(appender);
      throw queryError(error);
    } finally {
      this.release(connection);
    }
  }

  /** A query's rows, computed no faster than they are taken. */
  async *stream(sql: string, types: readonly DataType[], readsWholeFiles = false): AsyncGenerator<Batch> {
    const api = duckdb();
    const connection = await this.connect();
    let isDrained = false;
    try {
      await this.setReadAhead(connection, readAheadFor(types, readsWholeFiles));
      const statement = await api.prepare(connection, sql);
      const result = await api
        .execute_prepared_streaming(statement)
        .finally(() => api.destroy_prepare_sync(statement));
      for (
        let chunk = await api.fetch_chunk(result);
        chunk && api.data_chunk_get_size(chunk) > 0;
        chunk = await api.fetch_chunk(result)
      ) {
        const batch = readChunk(chunk, types);
        // Otherwise its memory would wait for a garbage collector that does not know how much there is.
        api.data_chunk_reset(chunk);
        yield batch;
      }
      await this.checkEnding(result, sql);
      isDrained = true;
    } catch (error) {
      throw this.failure(error);
    } finally {
      // The next statement on a connection ends the one before it.
      if (!isDrained && !this.isClosed) await api.query(connection, 'SELECT 1').catch(() => undefined);
      this.release(connection);
    }
  }

  /** Interrupts what is running. */
  close(): void {
    this.isClosed = true;
    for (const connection of this.busy) duckdb().interrupt(connection);
    for (const connection of this.idle.splice(0)) duckdb().disconnect_sync(connection);
    duckdb().close_sync(this.handle);
  }

  /** A stream that fails just ends, and the bindings keep its message. A run that does not stream gives it. */
  private async checkEnding(result: Result, sql: string): Promise<void> {
    if (duckdb().result_return_type(result) !== duckdb().ResultType.INVALID) return;
    await this.run(`SELECT max(hash(COLUMNS(*))) FROM (${sql})`);
    throw new HibanaError(
      'QUERY_FAILED',
      'A query failed part of the way, and worked when it was tried again. Run the action again.',
    );
  }

  private async setReadAhead(connection: Connection, size: string): Promise<void> {
    if (this.readAheads.get(connection) === size) return;
    await duckdb().query(connection, `SET streaming_buffer_size = '${size}'`);
    this.readAheads.set(connection, size);
  }

  private failure(error: unknown): HibanaError {
    return this.isClosed
      ? new HibanaError('SPARK_JOB_CANCELLED', 'The session was stopped while an action ran.')
      : queryError(error);
  }

  private async withConnection(use: (connection: Connection) => unknown): Promise<void> {
    const connection = await this.connect();
    try {
      await use(connection);
    } catch (error) {
      throw this.failure(error);
    } finally {
      this.release(connection);
    }
  }

  private async connect(): Promise<Connection> {
    if (this.isClosed) throw this.failure(undefined);
    const connection = this.idle.pop() ?? (await duckdb().connect(this.handle));
    this.busy.add(connection);
    if (this.memory.forDatabase !== this.memoryLimit) {
      this.memoryLimit = this.memory.forDatabase;
      // DuckDB refuses a limit below what running queries have pinned; it then keeps the one it has.
      await duckdb()
        .query(connection, `SET memory_limit = '${this.memoryLimit}B'`)
        .catch(() => undefined);
    }
    return connection;
  }

  private release(connection: Connection): void {
    this.busy.delete(connection);
    if (this.isClosed) duckdb().disconnect_sync(connection);
    else this.idle.push(connection);
  }
}
