import { join } from 'node:path';
import type { DataFrame, SparkSession } from '@hibana/dataframe';
import type { Invocation } from '../arguments.js';
import { readDocuments, type Documents } from '../input/documents.js';
import { inputFiles } from '../input/input-files.js';
import { loadModel, MIXTURE, withMixtures } from '../model/saved-model.js';
import { topicTable } from '../model/topic-table.js';
import { writeDocumentsCsv } from '../output/csv-files.js';
import { DocumentLines, type ListedDocument } from '../output/document-lines.js';
import { DOCUMENTS_FILE, inFolder } from '../output/layout.js';
import { fileOutput } from '../output/open-output.js';
import { mainTopic, roundedShares } from '../output/shares.js';
import { print, report, toJson } from '../terminal.js';

const PRINTED_AT_ONCE = 1 << 16;

async function* listed({ names, keys }: Documents, mixed: DataFrame): AsyncGenerator<ListedDocument> {
  let document = 0;
  for await (const row of mixed.toLocalIterator()) {
    const shares = roundedShares(row[MIXTURE]);
    const columns = Object.fromEntries(names.map((name, place) => [name, row[keys[place]] ?? '']));
    yield {
      document: ++document,
      topic: mainTopic(shares),
      shares: shares.length > 0 ? shares : null,
      columns,
    };
  }
}

async function* asJson(documents: AsyncIterable<ListedDocument>): AsyncGenerator<string> {
  yield '{"documents":[';
  for await (const each of documents) yield (each.document > 1 ? ',' : '') + toJson(each);
  yield ']}\n';
}

async function* asTable(
  documents: AsyncIterable<ListedDocument>,
  lines: DocumentLines,
): AsyncGenerator<string> {
  yield lines.header('share');
  for await (const each of documents) yield lines.line(each, each.shares?.[each.topic!]);
}

async function printAll(parts: AsyncIterable<string>): Promise<void> {
  let pending = '';
  for await (const part of parts) {
    pending += part;
    if (pending.length < PRINTED_AT_ONCE) continue;
    if (!(await print(pending))) return;
    pending = '';
  }
  await print(pending);
}

export async function run(
  spark: SparkSession,
  { operands: [folder, ...inputs], flags }: Invocation,
): Promise<void> {
  const output = await fileOutput(flags, DOCUMENTS_FILE);
  const saved = await loadModel(spark, folder);
  const files = await inputFiles(inputs, flags);
  output?.protect([...files.map(({ path }) => path), inFolder(folder, DOCUMENTS_FILE)]);
  const hints = { textName: saved.record?.textColumn, mayBeLines: saved.record?.isByLine ?? false };
  const documents = await readDocuments(spark, files, flags, hints);
  const mixed = withMixtures(saved, documents.frame, documents.textKey);
  const topics = await topicTable(saved.model, saved.vocabulary, {});

  if (output && flags.json) mixed.cache();
  await output?.write((draft) =>
    writeDocumentsCsv(join(draft, output.entries[0]), documents, mixed, topics.length),
  );
  if (flags.json) await printAll(asJson(listed(documents, mixed)));
  else if (!output)
    await printAll(asTable(listed(documents, mixed), new DocumentLines(topics, documents.textName)));
  if (output) report(`Saved ${output.shown()}.`);
}
