// Reads files of any format as tables of text, so that no value is altered on its way to documents.csv.
import { dirname } from 'node:path';
import {
  functions as F,
  StructType,
  type Column,
  type DataFrame,
  type SparkSession,
} from '@hibana/dataframe';
import type { DataFrameReader } from '@hibana/dataframe';
import { detectionsOf, fileUrl, type Detection } from '@hibana/dataframe/internal';
import type { Flags } from '../flags.js';
import { report } from '../terminal.js';
import type { Format, InputFile } from './input-files.js';

export interface Table {
  readonly format: Format;
  readonly files: readonly InputFile[];
  readonly detections: readonly Detection[];
  readonly names: readonly string[];
  /** The column `key(i)` is the one named `names[i]`, so that the users' names need no quoting and clash with none. */
  readonly frame: DataFrame;
}

const NESTED = ['array', 'map', 'struct'];

export function key(place: number): string {
  return `c${place}`;
}

function readerFor(spark: SparkSession, format: Format, flags: Flags): DataFrameReader {
  const { encoding, separator: sep, sheet: sheetName } = flags;
  const header = flags.header && flags.header === 'yes';
  const options = {
    csv: { detect: true, encoding, sep, header },
    excel: { detect: true, sheetName, header },
    json: { detect: true, encoding, primitivesAsString: true },
    parquet: { mergeSchema: true },
    arrow: {},
    wikipedia: { encoding },
    text: { detect: true, encoding, wholetext: true },
    lines: { detect: true, encoding },
  }[format];
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return spark.read.format(format === 'lines' ? 'text' : format).options(Object.fromEntries(given));
}

function asText(read: DataFrame): DataFrame {
  const keyed = read.toDF(read.columns.map((_, place) => key(place)));
  if (keyed.schema.fields.every(({ dataType }) => dataType.kind === 'string')) return keyed;
  const textOf = (name: string, kind: string): Column => {
    if (kind === 'void') return F.lit(null).cast('string');
    return NESTED.includes(kind) ? F.to_json(F.col(name)) : F.col(name).cast('string');
  };
  return keyed.select(keyed.schema.fields.map(({ name, dataType }) => textOf(name, dataType.kind).as(name)));
}

async function readTable(spark: SparkSession, files: readonly InputFile[], flags: Flags): Promise<Table> {
  const [{ format, folder }] = files;
  const paths = files.map(({ path }) => path);
  // Folders such as year=2024 hold a column.
  const isPartitioned = files.every(
    (file) => folder && /^[/\\][^/\\]+=/.test(dirname(file.path).slice(folder.length)),
  );
  const reader = (): DataFrameReader =>
    readerFor(spark, format, flags).options(isPartitioned ? { basePath: folder! } : {});
  let read = await reader().load(paths);
  if (format === 'json' && read.schema.fields.some(({ dataType }) => NESTED.includes(dataType.kind))) {
    // In a column of strings, an object or an array is its source text.
    const strings = read.columns.reduce((schema, name) => schema.add(name, 'string'), new StructType());
    read = await reader().schema(strings).load(paths);
  }
  for (const { name, dataType } of format === 'parquet' ? read.schema.fields : []) {
    if (dataType.kind === 'void')
      report(`Note: The column "${name}" has no type that can be read, and is left empty.`);
  }
  const table = { format, files, detections: detectionsOf(read) };
  if (format !== 'lines') return { ...table, names: read.columns, frame: asText(read) };
  return {
    ...table,
    names: ['text'],
    frame: asText(read.select('value').where(F.col('value').rlike('\\S'))),
  };
}

/** Each path from the deepest folder that holds them all, cut at its separators. */
function relativePaths(files: readonly InputFile[]): string[][] {
  const paths = files.map(({ path }) => path.replace(/^(https?:[^?#]*).*/i, '$1').split(/[/\\]/));
  let common = 0;
  while (paths.every((parts) => common < parts.length - 1 && parts[common] === paths[0][common])) common++;
  return paths.map((parts) => parts.slice(common));
}

/** A row for each file. The reader gives none for an empty one, hence the join. */
async function readTexts(spark: SparkSession, files: readonly InputFile[], flags: Flags): Promise<Table> {
  const read = await readerFor(spark, 'text', flags).load(files.map(({ path }) => path));
  const paths = relativePaths(files);
  const listing = spark.createDataFrame(
    paths.map((parts, place) => [
      place,
      fileUrl(files[place].path),
      parts.join('/'),
      parts.slice(0, -1).join('/'),
    ]),
    'place int, url string, file string, folder string',
  );
  const texts = read.select(F.input_file_name().as('url'), F.col('value').as('text'));
  const names = paths.some((parts) => parts.length > 1) ? ['file', 'folder', 'text'] : ['file', 'text'];
  const frame = asText(listing.join(texts, 'url', 'left').orderBy('place').select(names)).cache();
  return { format: 'text', files, detections: detectionsOf(read), names, frame };
}

/** The runs of neighbours for which `keyOf` is the same. */
function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && keyOf(run[0]) === keyOf(item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** One read matches the columns of CSV and Excel files by position, so only those with one header may share it. */
async function readByHeader(
  spark: SparkSession,
  files: readonly InputFile[],
  flags: Flags,
): Promise<Table[]> {
  const singles: Table[] = [];
  for (const file of files) singles.push(await readTable(spark, [file], flags));
  const runs = runsOf(singles, ({ names }) => JSON.stringify(names));
  const filesOf = (run: readonly Table[]): InputFile[] => run.flatMap((table) => table.files);
  return Promise.all(runs.map((run) => (run.length === 1 ? run[0] : readTable(spark, filesOf(run), flags))));
}

export async function readTables(
  spark: SparkSession,
  files: readonly InputFile[],
  flags: Flags,
): Promise<Table[]> {
  const tables: Table[] = [];
  for (const run of runsOf(files, ({ format }) => format)) {
    const [{ format }] = run;
    if (format === 'text') tables.push(await readTexts(spark, run, flags));
    else if (format === 'csv' || format === 'excel') tables.push(...(await readByHeader(spark, run, flags)));
    else tables.push(await readTable(spark, run, flags));
  }
  return tables;
}
