import { normalize } from 'node:path';
import { batchToArrays } from '../../batch/read-values.js';
import { fileListSql } from '../../engine/sql/whole-text-sql.js';
import { HibanaError } from '../../errors.js';
import type { Loose } from '../../loose.js';
import type { ParquetFiles } from '../../plan/plan.js';
import type { SparkSession } from '../../session/spark-session.js';
import type { StructType } from '../../types/data-type.js';
import { parseType, typeFromJson } from '../../types/parse-type.js';
import { storedSchema, type SchemaElement } from './parquet-types.js';

export const SPARK_SCHEMA_KEY = 'org.apache.spark.sql.parquet.row.metadata';
export const SPARK_VERSION_KEY = 'org.apache.spark.version';

async function footerRows(session: SparkSession, sql: string, columns: string): Promise<Loose[][]> {
  const schema = parseType(columns) as StructType;
  const database = await session.engine.database();
  const rows = [];
  try {
    for await (const batch of database.stream(
      sql,
      schema.fields.map(({ dataType }) => dataType),
    )) {
      rows.push(...batchToArrays(batch, schema));
    }
  } catch (cause) {
    throw new HibanaError(
      'FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER',
      `${(cause as Error).message.replace(/^\[.*?\] /, '')}. Check that the file is Parquet, and whole.`,
      { cause },
    );
  }
  return rows;
}

/** Reads every file's footer, since DuckDB scans together only files that store the same columns. */
export async function groupBySchema(
  session: SparkSession,
  paths: readonly string[],
): Promise<ParquetFiles[]> {
  const rows = await footerRows(
    session,
    `SELECT file_name, name, type, repetition_type IS NOT DISTINCT FROM 'REPEATED', coalesce(num_children, 0)::INTEGER,
      converted_type, logical_type, coalesce(precision, 0)::INTEGER, coalesce(scale, 0)::INTEGER
    FROM parquet_schema(${fileListSql([...new Set(paths)])})`,
    'path string, a string, b string, c boolean, d int, e string, f string, g int, h int',
  );
  const elements = new Map<string, SchemaElement[]>();
  for (const [file, name, physical, repeated, childCount, converted, logical, precision, scale] of rows) {
    const path = normalize(file);
    if (!elements.has(path)) elements.set(path, []);
    elements.get(path)!.push({ name, physical, repeated, childCount, converted, logical, precision, scale });
  }
  const groups: { paths: string[]; stored: StructType }[] = [];
  let lastLayout;
  for (const path of paths) {
    const layout = JSON.stringify(elements.get(path));
    if (layout === lastLayout) groups.at(-1)!.paths.push(path);
    else groups.push({ paths: [path], stored: storedSchema(elements.get(path)!) });
    lastLayout = layout;
  }
  return groups;
}

/** The schema that Spark left in a file, which knows vectors, intervals and the columns' metadata. */
export async function sparkSchemaOf(session: SparkSession, path: string): Promise<StructType | undefined> {
  const rows = await footerRows(
    session,
    `SELECT decode(value) FROM parquet_kv_metadata(${fileListSql([path])})
    WHERE key = 'org.apache.spark.sql.parquet.row.metadata'::BLOB`,
    'json string',
  );
  try {
    return rows.length > 0 ? (typeFromJson(JSON.parse(rows[0][0])) as StructType) : undefined;
  } catch {
    // Like Spark, go by the stored types where that schema has one that is unknown here.
    return undefined;
  }
}
