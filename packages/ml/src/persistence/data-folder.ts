import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { batchesFromArrow, batchesToArrow, batchFromRows, batchToRows } from '@hibana/dataframe/internal';
import { StructType, type Batch, type Loose, type Row } from '@hibana/dataframe/internal';
import { verifyChecksums, writeChecksums } from './checksums.js';
import { SPARK_VERSION } from './metadata.js';
import { damagedModel, partFiles, writePartFile } from './model-folder.js';

const READ_BATCH_ROWS = 65_536;
const MAGIC = 'PAR1';

function libraries(): Promise<[typeof import('apache-arrow'), typeof import('parquet-wasm')]> {
  return Promise.all([import('apache-arrow'), import('parquet-wasm')]);
}

/** Spark's JSON for a schema. Only this tells Spark that a struct is a vector, and of which API. */
function footerSchema(schema: StructType, api: 'ml' | 'mllib'): string {
  return JSON.stringify(schema.jsonValue(), (key, value) =>
    key === 'class' || key === 'pyClass' ? value.replace('.ml.linalg.', `.${api}.linalg.`) : value,
  );
}

/** Writes batches as Spark writes a model's Parquet folder. An mllib model's vectors are of another class. */
export async function writeDataFolder(
  folder: string,
  schema: StructType,
  batches: readonly Batch[],
  api: 'ml' | 'mllib' = 'ml',
): Promise<void> {
  const [arrow, parquet] = await libraries();
  const footer = new Map([
    ['org.apache.spark.version', SPARK_VERSION],
    ['org.apache.spark.sql.parquet.row.metadata', footerSchema(schema, api)],
  ]);
  // A model's numbers and terms hardly repeat, so a dictionary would only cost time.
  const properties = new parquet.WriterPropertiesBuilder()
    .setCompression(parquet.Compression.SNAPPY)
    .setDictionaryEnabled(false)
    .setStatisticsEnabled(parquet.EnabledStatistics.None)
    .setKeyValueMetadata(footer)
    .build();
  const table = parquet.Table.fromIPCStream(
    arrow.tableToIPC(await batchesToArrow(batches, schema), 'stream'),
  );
  const name = `part-00000-${randomUUID()}-c000.snappy.parquet`;
  const bytes = parquet.writeParquet(table, properties);
  await writePartFile(folder, name, bytes);
  await writeChecksums(join(folder, name), bytes);
}

async function readPart(file: string, schemaFor: (names: string[]) => StructType): Promise<Batch[]> {
  const [arrow, parquet] = await libraries();
  try {
    const bytes = await readFile(file);
    if (bytes.toString('latin1', bytes.length - MAGIC.length) !== MAGIC) {
      throw new Error('it is cut short, or is not Parquet');
    }
    await verifyChecksums(file, bytes);
    const stream = parquet.readParquet(bytes, { batchSize: READ_BATCH_ROWS }).intoIPCStream();
    const table = arrow.tableFromIPC(stream);
    return batchesFromArrow(table, schemaFor(table.schema.names as string[]));
  } catch (error) {
    throw damagedModel(file, error);
  }
}

/** Reads the columns of `schema`, by name, from all the part files of a model's Parquet folder. */
export async function readDataFolder(folder: string, schema: StructType): Promise<Batch[]> {
  const batches = [];
  for (const file of await partFiles(folder)) batches.push(...(await readPart(file, () => schema)));
  return batches;
}

/** Writes a Parquet folder of one row, which is how most models keep their data. */
export function writeDataRow(
  folder: string,
  schema: StructType,
  row: Row,
  api?: 'ml' | 'mllib',
): Promise<void> {
  return writeDataFolder(folder, schema, [batchFromRows([row], schema)], api);
}

/**
 * Reads the only row of a Parquet folder, and makes something of it with `build`, whose errors then name the
 * file. No value may be null; the columns in `optional`, which some versions of Spark lack, may be missing.
 */
export async function readDataRow<Built = Row>(
  folder: string,
  schema: StructType,
  { optional = [], build = (row): Loose => row }: { optional?: string[]; build?: (row: Row) => Built } = {},
): Promise<Built> {
  const found = [];
  for (const file of await partFiles(folder)) {
    let present = schema;
    const batches = await readPart(file, (names) => {
      present = new StructType(
        schema.fields.filter(({ name }) => names.includes(name) || !optional.includes(name)),
      );
      return present;
    });
    for (const batch of batches) found.push({ file, batch, present });
  }
  const rowCount = found.reduce((sum, { batch }) => sum + batch.rowCount, 0);
  if (rowCount !== 1) throw damagedModel(folder, `it has ${rowCount} rows, not 1`);
  const [{ file, batch, present }] = found;
  try {
    const [row] = batchToRows(batch, present);
    const empty = present.names.find((name) => row[name] === null);
    if (empty) throw new Error(`\`${empty}\` is null`);
    return build(row);
  } catch (error) {
    throw damagedModel(file, error);
  }
}
