// DuckDB holds more of a file the larger it is. So it writes each row group as a small file, and these are joined.
import { open, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { batchBytes } from '../../batch/batch-size.js';
import type { Batch } from '../../batch/batch.js';
import type { Database } from '../../engine/duckdb/database.js';
import type { Job } from '../../engine/jobs/job.js';
import { mapInOrder } from '../../engine/operators/slice-streams.js';
import { stringSql } from '../../engine/sql/literal-sql.js';
import { HibanaError, IllegalArgumentException } from '../../errors.js';
import type { StructType } from '../../types/data-type.js';
import { asNullable } from '../../types/type-families.js';
import type { ReadOptions } from '../read/read-options.js';
import { runsOf } from '../write/runs.js';
import { refuseTypes, type FilePart, type FormatRequest, type FormatWriter } from '../write/write-request.js';
import { SPARK_SCHEMA_KEY, SPARK_VERSION_KEY } from './parquet-footers.js';
import { Footer, MAGIC, TAIL_BYTES, type RowGroup } from './row-groups.js';
import { StoredColumns } from './stored-columns.js';

/** DuckDB's name for each of Spark's codecs, and what Spark puts in the files' names. */
const CODECS = new Map([
  ['snappy', ['snappy', '.snappy']],
  ['none', ['uncompressed', '']],
  ['uncompressed', ['uncompressed', '']],
  ['gzip', ['gzip', '.gz']],
  ['zstd', ['zstd', '.zstd']],
  ['lz4', ['lz4_raw', '.lz4raw']],
  ['lz4_raw', ['lz4_raw', '.lz4raw']],
  ['brotli', ['brotli', '.br']],
]);

const ROW_GROUP_BYTES = 16 << 20;
const MOST_GROUP_ROWS = 1 << 22;
/** A row group's table, DuckDB's copy of that and its pages, with room to spare for the query that makes the rows. */
const MEMORY_PER_GROUP = 16 * ROW_GROUP_BYTES;

/** The rows of one row group. */
interface GroupRows {
  readonly path: string;
  readonly isFirst: boolean;
  readonly batches: readonly Batch[];
}

/** A Parquet file of its own, which is to be part of the one at `path`. */
interface EncodedGroup {
  readonly path: string;
  readonly bytes: Buffer;
}

function codecOf(options: ReadOptions): string[] {
  const name = options.text('compression') ?? options.text('parquet.compression') ?? 'snappy';
  const codec = CODECS.get(name.toLowerCase());
  if (codec) return codec;
  throw new IllegalArgumentException(
    'CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION',
    `Parquet has no compression '${name}'. Use one of: ${[...CODECS.keys()].join(', ')}.`,
  );
}

/** The version tells Spark that old dates are Gregorian; the schema, which structs are vectors. */
function footerSql(schema: StructType): string {
  const json = stringSql(asNullable(schema).json());
  return `{'${SPARK_VERSION_KEY}': '4.1.0', '${SPARK_SCHEMA_KEY}': ${json}}`;
}

async function* groupsOf(parts: AsyncIterable<FilePart>): AsyncGenerator<GroupRows> {
  for await (const [path, run] of runsOf(parts, (part) => part.path)) {
    let batches: Batch[] = [];
    let bytes = 0;
    let isFirst = true;
    for await (const { batch } of run) {
      batches.push(batch);
      bytes += batchBytes(batch);
      if (bytes < ROW_GROUP_BYTES) continue;
      yield { path, isFirst, batches };
      [batches, bytes, isFirst] = [[], 0, false];
    }
    if (batches.length > 0) yield { path, isFirst, batches };
  }
}

class ParquetFiles {
  private readonly columns: StoredColumns;
  private readonly footer: string;
  private readonly running = new Set<Promise<unknown>>();

  constructor(
    private readonly database: Database,
    private readonly schema: StructType,
    private readonly codec: string,
    private readonly job: Job,
  ) {
    this.columns = new StoredColumns(schema);
    this.footer = footerSql(schema);
  }

  async write(parts: AsyncIterable<FilePart>, groupsAtOnce: number): Promise<void> {
    const encoded = mapInOrder(groupsOf(parts), groupsAtOnce, (rows) => {
      const work = this.encode(rows).finally(() => this.running.delete(work));
      this.running.add(work);
      return work;
    });
    try {
      for await (const [path, groups] of runsOf(encoded, (group) => group.path))
        await this.join(path, groups);
    } finally {
      // Nothing may write to the folder once it is being removed.
      await Promise.allSettled(this.running);
    }
  }

  private async encode({ path, isFirst, batches }: GroupRows): Promise<EncodedGroup> {
    const table = this.database.newTableName();
    const piece = join(dirname(path), `.${table}`);
    const notes = isFirst ? `, KV_METADATA ${this.footer}` : '';
    const settings = `FORMAT parquet, COMPRESSION '${this.codec}', ROW_GROUP_SIZE ${MOST_GROUP_ROWS}${notes}`;
    const types = this.schema.fields.map(({ dataType }) => dataType);
    try {
      await this.database.load(table, types, batches, this.job);
      await this.database.run(
        `COPY (SELECT ${this.columns.selectList} FROM ${table}) TO ${stringSql(piece)} (${settings})`,
        this.job,
      );
      return { path, bytes: await readFile(piece) };
    } catch (error) {
      // This query reads no file, so a fault of the disk is one of writing.
      const isOfDisk = error instanceof HibanaError && error.code.startsWith('FAILED_READ_FILE');
      throw isOfDisk ? error.cause : error;
    } finally {
      await Promise.all([this.database.dropTables([table]), rm(piece, { force: true })]);
    }
  }

  private async join(path: string, encoded: AsyncIterable<EncodedGroup>): Promise<void> {
    const file = await open(path, 'ax');
    try {
      await file.appendFile(MAGIC);
      const groups: RowGroup[] = [];
      let first: Footer | undefined;
      let written = 0;
      for await (const { bytes } of encoded) {
        const end = bytes.length - TAIL_BYTES;
        const start = end - bytes.readUInt32LE(end);
        // A copy, so that the footer does not keep the pages in memory.
        const footer = new Footer(Buffer.from(bytes.subarray(start, end)));
        first ??= footer;
        groups.push(...footer.rowGroupsMovedBy(written));
        await file.appendFile(bytes.subarray(MAGIC.length, start));
        written += start - MAGIC.length;
      }
      await file.appendFile(this.columns.withNames(first!.endingFor(groups)));
    } finally {
      await file.close();
    }
  }
}

export async function writerFor(request: FormatRequest): Promise<FormatWriter> {
  const { session, options, schema } = request;
  refuseTypes(request, ({ kind }) => kind === 'interval');
  const [codec, ending] = codecOf(options);
  const { workers, memory } = session.engine;
  const groupsAtOnce = Math.max(1, Math.min(workers.size + 1, Math.floor(memory.total / MEMORY_PER_GROUP)));
  return {
    extension: `${ending}.parquet`,
    async write(parts) {
      const job = session.engine.jobs.start();
      try {
        await new ParquetFiles(await session.engine.database(), schema, codec, job).write(
          parts,
          groupsAtOnce,
        );
      } finally {
        job.end();
      }
    },
  };
}
