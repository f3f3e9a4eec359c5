import { basename, dirname } from 'node:path';
import { functions as F, type DataFrame, type Row, type SparkSession } from '@hibana/dataframe';
import { fullPath, pathExists } from '@hibana/dataframe/internal';
import type { Invocation } from '../arguments.js';
import { CommandError } from '../failure.js';
import { key } from '../input/read-tables.js';
import { loadModel, MIXTURE, withMixtures } from '../model/saved-model.js';
import { topicTable } from '../model/topic-table.js';
import { documentsHeader } from '../output/csv-files.js';
import { DocumentLines, type ListedDocument } from '../output/document-lines.js';
import { unguarded } from '@hibana/explorer/internal';
import { DOCUMENTS_FILE, inFolder, type RunRecord } from '../output/layout.js';
import { mainTopic, roundedShares, SHARE_DIGITS } from '../output/shares.js';
import { print, report, toJson } from '../terminal.js';

async function documentsFile(given: string): Promise<string> {
  const folder = fullPath(given);
  const holders = basename(folder) === 'model' ? [folder, dirname(folder)] : [folder];
  for (const file of holders.map((holder) => inFolder(holder, DOCUMENTS_FILE)))
    if (await pathExists(file)) return file;
  throw new CommandError(
    `${inFolder(given, DOCUMENTS_FILE)} is missing. Give a folder that "hibana topics --out" wrote.`,
  );
}

/** The documents that have shares, with their place in the file and those shares as a mixture. */
async function savedDocuments(
  spark: SparkSession,
  file: string,
  record: RunRecord,
  k: number,
): Promise<DataFrame> {
  const header = documentsHeader(record.columns, k);
  const read = await spark.read.options({ header: true, multiLine: true, escape: '"' }).csv(file);
  if (read.columns.length !== header.length || read.columns.at(-1) !== header.at(-1)) {
    throw new CommandError(`${file} no longer has the columns that were written. Run "hibana topics" again.`);
  }
  const keys = header.map((_, place) => key(place));
  const shares = keys.slice(-k).map((name) => F.coalesce(F.col(name).cast('double'), F.lit(0)));
  // The rows' ids ascend, but have gaps between partitions.
  const numbered = read.toDF(keys).coalesce(1).withColumn('place', F.monotonically_increasing_id());
  return numbered.select(...keys.slice(0, record.columns.length), 'place', F.array(...shares).as(MIXTURE));
}

function matchOf(row: Row, { columns }: RunRecord): ListedDocument & { similarity: number } {
  const shares = roundedShares(row[MIXTURE]);
  return {
    document: row.place + 1,
    similarity: Number(row.similarity.toFixed(SHARE_DIGITS)),
    topic: mainTopic(shares),
    shares,
    columns: Object.fromEntries(columns.map((name, place) => [name, unguarded(row[key(place)] ?? '')])),
  };
}

export async function run(
  spark: SparkSession,
  { operands: [folder, ...words], flags }: Invocation,
): Promise<void> {
  const saved = await loadModel(spark, folder);
  const { model, record } = saved;
  if (!record)
    throw new CommandError(`${folder} has no documents. Give a folder that "hibana topics --out" wrote.`);
  const documents = await savedDocuments(spark, await documentsFile(folder), record, model.getK());
  const query = withMixtures(saved, spark.createDataFrame([[words.join(' ')]], 'query string'), 'query');
  const found = await model.similarDocuments(documents, query, { n: flags.top });
  const matches = (await found.collect()).map((row) => matchOf(row, record));

  if (matches.length === 0) report('No matches: the text has no term that the model knows.');
  if (flags.json) await print(`${toJson({ matches })}\n`);
  else if (matches.length > 0) {
    const lines = new DocumentLines(await topicTable(model, saved.vocabulary, {}), record.textColumn);
    await print(
      lines.header('similarity') + matches.map((match) => lines.line(match, match.similarity)).join(''),
    );
  }
}
