import { batchBytes } from '../../batch/batch-size.js';
import { fixedColumn } from '../../batch/batch.js';
import type { Batch } from '../../batch/batch.js';
import { storageOf } from '../../batch/storage.js';
import type { HibanaError } from '../../errors.js';
import type { ScriptCall } from '../../functions/definition.js';
import type { DataType } from '../../types/data-type.js';
import { BOOLEAN } from '../../types/common-types.js';
import type { Job } from '../jobs/job.js';
import { sessionStopped } from '../jobs/jobs.js';
import type { MemoryBudget } from '../memory/memory-budget.js';
import { tableColumn } from '../sql/plan-sql.js';
import { duckType } from '../sql/type-sql.js';
import { appendBatch } from './append-batch.js';
import { duckdb } from './bindings.js';
import type { Connection, Handle, Result } from './bindings.js';
import { DatabaseFolder } from './database-folder.js';
import { guardExit, keepInterrupting } from './exit-guard.js';
import { failedPartWay, mayBeShortOfMemory, queryError } from './query-error.js';
import { readChunk } from './read-vector.js';
import { registerScript } from './script-function.js';

interface DatabaseOptions {
  readonly threads: number;
  readonly memory: MemoryBudget;
  /** Where DuckDB makes its temporary folder. */
  readonly spillParent: string;
  readonly onSpillFailure: () => void;
}

/** DuckDB forgets an interruption when the next statement starts, so it is repeated. */
const INTERRUPT_MILLIS = 10;
const MOST_IDLE_CONNECTIONS = 8;
/** An appender holds 200,000 rows of any size before it flushes by itself, and they cannot spill. */
const FLUSH_BYTES = 2 ** 24;

/**
 * How far DuckDB may compute ahead of the reader. It counts a string as 16 bytes however long it is, so with its
 * usual megabyte it would read thousands of files into memory.
 */
function readAheadFor(types: readonly DataType[], readsWholeFiles: boolean): string {
  if (types.every((type) => storageOf(type).layout === 'fixed')) return '1MB';
  return readsWholeFiles ? '2KB' : '256KB';
}

/** Interrupts a connection's statements from when the job is cancelled until the returned function is called. */
function interruptWith(job: Job | undefined, connection: Connection): () => void {
  let timer: NodeJS.Timeout | undefined;
  const unwatch = job?.onEnd(() => {
    if (job.signal.aborted)
      timer = setInterval(() => duckdb().interrupt(connection), INTERRUPT_MILLIS).unref();
  });
  return () => {
    unwatch?.();
    clearInterval(timer);
  };
}

/** One session's DuckDB. Each statement has a connection to itself, so actions can run at the same time. */
export class Database {
  private readonly idle: Connection[] = [];
  /** Each with what stops watching its job. */
  private readonly busy = new Map<Connection, () => void>();
  private readonly scripts = new Set<string>();
  private readonly readAheads = new WeakMap<Connection, string>();
  private readonly frugal = new WeakSet<Connection>();
  private readonly tables = new Set<string>();
  private tableCount = 0;
  private memoryLimit: number;
  private isClosed = false;

  private constructor(
    private readonly handle: Handle,
    private readonly memory: MemoryBudget,
    private readonly folder: DatabaseFolder,
    private readonly onSpillFailure: () => void,
  ) {
    this.memoryLimit = memory.forDatabase;
    memory.onReserve = () => void this.followBudget();
  }

  static async open({ threads, memory, spillParent, onSpillFailure }: DatabaseOptions): Promise<Database> {
    const folder = new DatabaseFolder(spillParent);
    const api = duckdb();
    const config = api.create_config();
    const settings = {
      threads,
      memory_limit: `${memory.forDatabase}B`,
      temp_directory: folder.path,
      autoinstall_known_extensions: false,
      autoload_known_extensions: false,
      // It would hold on to every file that was read, at the cost of the budget.
      enable_external_file_cache: false,
      // Each step of a long script is a level of subquery.
      max_expression_depth: 8000,
    };
    for (const [name, value] of Object.entries(settings)) api.set_config(config, name, String(value));
    return new Database(await api.open(':memory:', config), memory, folder, onSpillFailure);
  }

  /** Nothing would be lost by closing it. */
  get isUnused(): boolean {
    return this.busy.size === 0 && this.tables.size === 0;
  }

  /** The name must go to `dropTables` in the end, whether or not the table is made. */
  newTableName(): string {
    const name = `table${++this.tableCount}`;
    this.tables.add(name);
    return name;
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

  async run(sql: string, job?: Job): Promise<void> {
    try {
      await this.withConnection((connection) => duckdb().query(connection, sql), job);
    } catch (error) {
      if (!mayBeShortOfMemory(error)) throw error;
      await this.withConnection(async (connection) => {
        await this.makeFrugal(connection);
        await duckdb().query(connection, sql);
      }, job);
    }
  }

  async dropTables(names: readonly string[]): Promise<void> {
    for (const name of names) this.tables.delete(name);
    if (!this.isClosed && names.length > 0)
      await this.run(names.map((name) => `DROP TABLE IF EXISTS ${name};`).join(''));
  }

  /** Makes a table of the batches. DuckDB spills it if it outgrows the budget. */
  async load(
    name: string,
    types: readonly DataType[],
    batches: AsyncIterable<Batch> | Iterable<Batch>,
    job?: Job,
  ): Promise<void> {
    // A table needs a column, even where only the number of rows matters.
    const stored = types.length > 0 ? types : [BOOLEAN];
    await this.run(
      `CREATE TABLE ${name} (${stored.map((type, index) => `${tableColumn(index)} ${duckType(type)}`).join(', ')})`,
    );
    const connection = await this.connect();
    const appender = duckdb().appender_create(connection, null, name);
    let unflushed = 0;
    try {
      for await (const batch of batches) {
        await job?.pause();
        const columns = types.length > 0 ? batch.columns : [fixedColumn(new Uint8Array(batch.rowCount))];
        appendBatch(appender, { rowCount: batch.rowCount, columns }, stored);
        unflushed += batchBytes(batch);
        if (unflushed < FLUSH_BYTES) continue;
        duckdb().appender_flush_sync(appender);
        unflushed = 0;
      }
      duckdb().appender_close_sync(appender);
    } catch (error) {
      duckdb().appender_clear(appender);
      throw this.failure(error, job);
    } finally {
      await this.release(connection);
    }
  }

  /** A query's rows, computed no faster than they are taken. */
  async *stream(
    sql: string,
    types: readonly DataType[],
    readsWholeFiles = false,
    job?: Job,
  ): AsyncGenerator<Batch> {
    let hasRows = false;
    try {
      for await (const batch of this.streamOnce(sql, types, job, { readsWholeFiles, isFrugal: false })) {
        hasRows = true;
        yield batch;
      }
    } catch (error) {
      if (hasRows || !mayBeShortOfMemory(error)) throw error;
      yield* this.streamOnce(sql, types, job, { readsWholeFiles, isFrugal: true });
    }
  }

  /** Interrupts what is running. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.interruptAll();
    for (const connection of this.idle.splice(0)) duckdb().disconnect_sync(connection);
    duckdb().close_sync(this.handle);
    await this.folder.remove();
  }

  private async *streamOnce(
    sql: string,
    types: readonly DataType[],
    job: Job | undefined,
    { readsWholeFiles, isFrugal }: { readsWholeFiles: boolean; isFrugal: boolean },
  ): AsyncGenerator<Batch> {
    const api = duckdb();
    const connection = await this.connect(job);
    let isDrained = false;
    try {
      if (isFrugal) await this.makeFrugal(connection);
      await this.setReadAhead(connection, readAheadFor(types, readsWholeFiles || isFrugal));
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
        job?.signal.throwIfAborted();
      }
      await this.checkEnding(result, sql, job);
      isDrained = true;
    } catch (error) {
      throw this.failure(error, job);
    } finally {
      this.busy.get(connection)?.();
      // The next statement on a connection ends the one before it.
      if (!isDrained && !this.isClosed) await api.query(connection, 'SELECT 1').catch(() => undefined);
      await this.release(connection);
    }
  }

  /**
   * A sort merges 122,880 rows at a time, however long they are, and fails if those do not fit. This pragma, which
   * is meant for DuckDB's tests and is slower, makes that 2,048. The connection is not used again.
   */
  private async makeFrugal(connection: Connection): Promise<void> {
    this.frugal.add(connection);
    await duckdb().query(connection, 'PRAGMA verify_parallelism');
  }

  /** A stream that fails just ends, and the bindings keep its message. A run that does not stream gives it. */
  private async checkEnding(result: Result, sql: string, job: Job | undefined): Promise<void> {
    if (duckdb().result_return_type(result) !== duckdb().ResultType.INVALID) return;
    await this.run(`SELECT max(hash(COLUMNS(*))) FROM (${sql})`, job);
    throw failedPartWay();
  }

  private async setReadAhead(connection: Connection, size: string): Promise<void> {
    if (this.readAheads.get(connection) === size) return;
    await duckdb().query(connection, `SET streaming_buffer_size = '${size}'`);
    this.readAheads.set(connection, size);
  }

  private failure(error: unknown, job: Job | undefined): HibanaError {
    if (job?.signal.aborted) return job.signal.reason;
    if (this.isClosed) return sessionStopped();
    const failure = queryError(error, this.folder.path);
    if (failure !== error && failure.code === 'SPILL_FAILED') this.onSpillFailure();
    return failure;
  }

  private async withConnection(use: (connection: Connection) => unknown, job?: Job): Promise<void> {
    const connection = await this.connect(job);
    try {
      await use(connection);
    } catch (error) {
      throw this.failure(error, job);
    } finally {
      await this.release(connection);
    }
  }

  private interruptAll(): void {
    for (const connection of this.busy.keys()) duckdb().interrupt(connection);
  }

  private readonly onExit = (): void => {
    keepInterrupting(() => this.interruptAll());
    if (this.scripts.size > 0) guardExit();
  };

  private async connect(job?: Job): Promise<Connection> {
    await this.followBudget();
    if (this.isClosed || job?.signal.aborted) throw this.failure(undefined, job);
    const connection = this.idle.pop() ?? (await duckdb().connect(this.handle));
    if (this.busy.size === 0) process.prependListener('exit', this.onExit);
    this.busy.set(connection, interruptWith(job, connection));
    this.folder.expectUse();
    return connection;
  }

  /** DuckDB has what the session's caches leave, and those may grow while it runs. */
  private async followBudget(): Promise<void> {
    if (this.memory.forDatabase === this.memoryLimit) return;
    this.memoryLimit = this.memory.forDatabase;
    // DuckDB refuses a limit below what running queries have pinned; it then keeps the one it has.
    const statement = `SET memory_limit = '${this.memoryLimit}B'`;
    await this.withConnection((connection) => duckdb().query(connection, statement)).catch(() => undefined);
  }

  private async release(connection: Connection): Promise<void> {
    this.busy.get(connection)?.();
    this.busy.delete(connection);
    const isSpare = this.frugal.has(connection) || this.idle.length >= MOST_IDLE_CONNECTIONS;
    if (this.isClosed || isSpare) duckdb().disconnect_sync(connection);
    else this.idle.push(connection);
    if (this.busy.size > 0) return;
    process.off('exit', this.onExit);
    await (this.isClosed ? this.folder.remove() : this.folder.settle());
  }
}
