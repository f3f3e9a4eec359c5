import { existsSync } from 'node:fs';
import { normalize } from 'node:path';
import { batchToArrays } from '../../batch/read-values.js';
import { fileListSql } from '../../engine/sql/whole-text-sql.js';
import { HibanaError } from '../../errors.js';
import type { Loose } from '../../loose.js';
import type { ParquetFiles } from '../../plan/plan.js';
import type { SparkSession } from '../../session/spark-session.js';
import { isTimeZone } from '../../time/time-zone.js';
import type { StructType } from '../../types/data-type.js';
import { parseType, typeFromJson } from '../../types/parse-type.js';
import type { FileEntry } from '../files/list-files.js';
import { readFailure } from '../files/local-path.js';
import type { ReadOptions } from '../read/read-options.js';
import { REBASE_MODES, type Calendar, type RebaseMode } from './old-calendar.js';
import { storedSchema, type SchemaElement } from './parquet-types.js';

export const SPARK_SCHEMA_KEY = 'org.apache.spark.sql.parquet.row.metadata';
export const SPARK_VERSION_KEY = 'org.apache.spark.version';
const LEGACY_DATETIME_KEY = 'org.apache.spark.legacyDateTime';
const LEGACY_INT96_KEY = 'org.apache.spark.legacyINT96';
const TIME_ZONE_KEY = 'org.apache.spark.timeZone';

/** How a file stores its columns. Files that do so alike share one. */
type Layout = Omit<ParquetFiles, 'paths'>;

const ELEMENT_ITEMS = `name, type, repetition_type IS NOT DISTINCT FROM 'REPEATED', coalesce(num_children, 0)::INTEGER,
  converted_type, logical_type, coalesce(precision, 0)::INTEGER, coalesce(scale, 0)::INTEGER`;

function elementOf(row: Loose[]): SchemaElement {
  const [name, physical, repeated, childCount, converted, logical, precision, scale] = row;
  return { name, physical, repeated, childCount, converted, logical, precision, scale };
}

function isTime({ physical, converted, logical }: SchemaElement): boolean {
  return physical === 'INT96' || /date|timestamp/i.test(`${converted} ${logical}`);
}

function footerFailure(paths: readonly string[], cause: Error): HibanaError {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) return readFailure(missing, Object.assign(cause, { code: 'ENOENT' }));
  return new HibanaError(
    'FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER',
    `${cause.message.replace(/^\[.*?\] /, '')}. Check that the file is Parquet, and whole.`,
    { cause },
  );
}

/** What the footers of Parquet files say. Each is read once, when a query first needs its file. */
export class Footers {
  private readonly byPath = new Map<string, Layout>();
  private readonly byContent = new Map<string, Layout>();
  private readonly unmarked: Omit<Calendar, 'timeZone'>;

  constructor(
    private readonly session: SparkSession,
    options: ReadOptions,
  ) {
    this.unmarked = {
      datetime: options.choice('datetimeRebaseMode', REBASE_MODES) ?? 'CORRECTED',
      int96: options.choice('int96RebaseMode', REBASE_MODES) ?? 'CORRECTED',
    };
  }

  /** DuckDB scans together only files that store the same columns. */
  async groups(files: readonly FileEntry[]): Promise<ParquetFiles[]> {
    await this.read([...new Set(files.map(({ path }) => path))].filter((path) => !this.byPath.has(path)));
    const groups: (Layout & { paths: string[] })[] = [];
    for (const { path } of files) {
      const layout = this.byPath.get(path)!;
      if (layout.stored === groups.at(-1)?.stored) groups.at(-1)!.paths.push(path);
      else groups.push({ ...layout, paths: [path] });
    }
    return groups;
  }

  /** The schema that Spark left in a file, which knows vectors, intervals and the columns' metadata. */
  async sparkSchemaOf(path: string): Promise<StructType | undefined> {
    const json = (await this.notesOf([path], [SPARK_SCHEMA_KEY])).get(path)?.[0][1];
    try {
      return json && (typeFromJson(JSON.parse(json)) as StructType);
    } catch {
      // Like Spark, go by the stored types where that schema has one that is unknown here.
      return undefined;
    }
  }

  /** A footer that cannot be read is left for the query that needs it to report. */
  async hasHadoopLz4(path: string): Promise<boolean> {
    const sqlFor = (list: string): string =>
      `true FROM parquet_metadata(${list}) WHERE compression = 'LZ4' LIMIT 1`;
    try {
      return (await this.query([path], sqlFor, 'found boolean')).size > 0;
    } catch (error) {
      if ((error as HibanaError).code === 'SPARK_JOB_CANCELLED') throw error;
      return false;
    }
  }

  private async read(paths: readonly string[]): Promise<void> {
    const types = 'a string, b string, c boolean, d int, e string, f string, g int, h int';
    const found = await this.query(paths, (list) => `${ELEMENT_ITEMS} FROM parquet_schema(${list})`, types);
    const timed = paths.filter((path) => found.get(path)!.map(elementOf).some(isTime));
    const notes = await this.notesOf(timed, [
      SPARK_VERSION_KEY,
      LEGACY_DATETIME_KEY,
      LEGACY_INT96_KEY,
      TIME_ZONE_KEY,
    ]);
    for (const path of paths) {
      const calendar = this.calendarOf(Object.fromEntries(notes.get(path) ?? []));
      const content = JSON.stringify([found.get(path), calendar]);
      if (!this.byContent.has(content)) {
        this.byContent.set(content, { stored: storedSchema(found.get(path)!.map(elementOf)), calendar });
      }
      this.byPath.set(path, this.byContent.get(content)!);
    }
  }

  private calendarOf(notes: Record<string, string>): Calendar {
    const version = notes[SPARK_VERSION_KEY];
    const modeOf = (since: string, key: string, unmarked: RebaseMode): RebaseMode => {
      if (version === undefined) return unmarked;
      return version < since || key in notes ? 'LEGACY' : 'CORRECTED';
    };
    const datetime = modeOf('3.0.0', LEGACY_DATETIME_KEY, this.unmarked.datetime);
    const int96 = modeOf('3.1.0', LEGACY_INT96_KEY, this.unmarked.int96);
    if (datetime !== 'LEGACY' && int96 !== 'LEGACY') return { datetime, int96, timeZone: 'UTC' };
    const zone = notes[TIME_ZONE_KEY];
    return {
      datetime,
      int96,
      timeZone: zone && isTimeZone(zone) ? zone : this.session.conf.settings.timeZone,
    };
  }

  private notesOf(paths: readonly string[], keys: readonly string[]): Promise<Map<string, Loose[][]>> {
    const wanted = keys.map((key) => `'${key}'::BLOB`).join(', ');
    const sqlFor = (list: string): string =>
      `decode(key), decode(value) FROM parquet_kv_metadata(${list}) WHERE key IN (${wanted})`;
    return this.query(paths, sqlFor, 'key string, value string');
  }

  /** Each file's rows. `sqlFor` gives the query after its first item, which is the file's name. */
  private async query(
    paths: readonly string[],
    sqlFor: (list: string) => string,
    columns: string,
  ): Promise<Map<string, Loose[][]>> {
    const rows = new Map<string, Loose[][]>();
    if (paths.length === 0) return rows;
    const schema = parseType(`path string, ${columns}`) as StructType;
    const types = schema.fields.map(({ dataType }) => dataType);
    const database = await this.session.engine.database();
    try {
      for await (const batch of database.stream(`SELECT file_name, ${sqlFor(fileListSql(paths))}`, types)) {
        for (const [file, ...row] of batchToArrays(batch, schema)) {
          const path = normalize(file);
          if (!rows.has(path)) rows.set(path, []);
          rows.get(path)!.push(row);
        }
      }
    } catch (cause) {
      if (cause instanceof HibanaError && cause.code === 'SPARK_JOB_CANCELLED') throw cause;
      throw footerFailure(paths, new Error((cause as Error).message, { cause }));
    }
    return rows;
  }
}
