// Each file's rows go into a table, which DuckDB spills if it must, and DuckDB copies that to Parquet.
import { batchBytes } from '../../batch/batch-size.js';
import type { Batch } from '../../batch/batch.js';
import type { Database } from '../../engine/duckdb/database.js';
import type { Job } from '../../engine/jobs/job.js';
import { mapInOrder } from '../../engine/operators/slice-streams.js';
import { stringSql } from '../../engine/sql/literal-sql.js';
import { HibanaError, IllegalArgumentException } from '../../errors.js';
import type { StructType } from '../../types/data-type.js';
import { asNullable } from '../../types/type-families.js';
import type { ReadOptions } from '../read-options.js';
import { runsOf } from '../write/runs.js';
import { refuseTypes, type FilePart, type FormatRequest, type FormatWriter } from '../write/write-request.js';
import { SPARK_SCHEMA_KEY, SPARK_VERSION_KEY } from './parquet-footers.js';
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

/** Each of DuckDB's threads holds a row group while it writes or reads. */
const ROW_GROUP_BYTES = 16 << 20;
const MOST_GROUP_ROWS = 122_880;
const FEWEST_GROUP_ROWS = 2048;
/** One file is compressed while the rows of the next are gathered. */
const FILES_AT_ONCE = 2;

interface LoadedFile {
  readonly path: string;
  readonly table: string;
  readonly rowsPerGroup: number;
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

class ParquetFiles {
  private readonly columns: StoredColumns;
  private readonly footer: string;
  private readonly tables = new Set<string>();
  private readonly copies: Promise<void>[] = [];

  constructor(
    private readonly database: Database,
    private readonly schema: StructType,
    private readonly codec: string,
    private readonly job: Job,
  ) {
    this.columns = new StoredColumns(schema);
    this.footer = footerSql(schema);
  }

  async write(parts: AsyncIterable<FilePart>): Promise<void> {
    const copy = (file: LoadedFile): Promise<void> => this.copies[this.copies.push(this.copy(file)) - 1];
    try {
      for await (const _ of mapInOrder(this.load(parts), FILES_AT_ONCE, copy));
    } finally {
      await Promise.allSettled(this.copies);
      await this.database.dropTables([...this.tables]);
    }
  }

  private async *load(parts: AsyncIterable<FilePart>): AsyncGenerator<LoadedFile> {
    const types = this.schema.fields.map(({ dataType }) => dataType);
    for await (const [path, run] of runsOf(parts, (part) => part.path)) {
      let [rows, bytes] = [0, 1];
      const counted = async function* (): AsyncGenerator<Batch> {
        for await (const { batch } of run) {
          rows += batch.rowCount;
          bytes += batchBytes(batch);
          yield batch;
        }
      };
      const table = this.database.newTableName();
      this.tables.add(table);
      await this.database.load(table, types, counted(), this.job);
      const fitting = Math.ceil((rows * ROW_GROUP_BYTES) / bytes);
      yield { path, table, rowsPerGroup: Math.min(MOST_GROUP_ROWS, Math.max(FEWEST_GROUP_ROWS, fitting)) };
    }
  }

  private async copy({ path, table, rowsPerGroup }: LoadedFile): Promise<void> {
    const settings = `FORMAT parquet, USE_TMP_FILE false, COMPRESSION '${this.codec}',
      ROW_GROUP_SIZE ${rowsPerGroup}, KV_METADATA ${this.footer}`;
    const query = `SELECT ${this.columns.selectList} FROM ${table}`;
    try {
      await this.database.run(`COPY (${query}) TO ${stringSql(path)} (${settings})`, this.job);
    } catch (error) {
      // This query reads no file, so a fault of the disk is one of writing.
      const isOfDisk = error instanceof HibanaError && error.code.startsWith('FAILED_READ_FILE');
      throw isOfDisk ? error.cause : error;
    }
    this.tables.delete(table);
    await this.database.dropTables([table]);
    await this.columns.nameIn(path);
  }
}

export async function writerFor(request: FormatRequest): Promise<FormatWriter> {
  const { session, options, schema } = request;
  refuseTypes(request, ({ kind }) => kind === 'interval');
  const [codec, ending] = codecOf(options);
  return {
    extension: `${ending}.parquet`,
    async write(parts) {
      const job = session.engine.jobs.start();
      try {
        await new ParquetFiles(await session.engine.database(), schema, codec, job).write(parts);
      } finally {
        job.end();
      }
    },
  };
}
