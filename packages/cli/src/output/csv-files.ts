import { writeFile } from 'node:fs/promises';
import type { DataFrame } from '@hibana/dataframe';
import { distinctNames } from '../input/column-names.js';
import type { Documents } from '../input/documents.js';
import { MIXTURE } from '../model/saved-model.js';
import { wordsOf, type Topic } from '../model/topic-table.js';
import { counted, report } from '../terminal.js';
import type { DocumentRows } from './document-rows.worker.js';
import { BYTE_ORDER_MARK, csvLine, LONGEST_CELL, MOST_ROWS } from '@hibana/explorer/internal';

export function writeTopicsCsv(file: string, topics: readonly Topic[]): Promise<void> {
  const lines = topics.map((topic) => csvLine([topic.topic, topic.share, wordsOf(topic)]));
  return writeFile(file, [BYTE_ORDER_MARK, csvLine(['topic', 'share', 'terms']), ...lines]);
}

/** The input's columns keep their names, so it is an added one that gives way. */
export function documentsHeader(names: readonly string[], k: number): string[] {
  const added = ['topic', ...Array.from({ length: k }, (_, topic) => `topic_${topic}`)];
  const isFree = (prefix: string): boolean => !added.some((name) => taken.has(prefix + name));
  const taken = new Set(names.map((name) => name.toLowerCase()));
  let prefix = '';
  while (!isFree(prefix)) prefix += 'hibana_';
  return [...distinctNames(names), ...added.map((name) => prefix + name)];
}

/** `mixed` has the columns of the documents, and their mixtures of `k` topics. */
export async function writeDocumentsCsv(
  file: string,
  documents: Documents,
  mixed: DataFrame,
  k: number,
): Promise<void> {
  const module = new URL('./document-rows.worker.js', import.meta.url);
  const stage = { name: 'documents.csv', module, export: 'documentRows', args: k, light: true };
  let [rows, cutCells] = [0, 0];
  async function* content(): AsyncGenerator<string | Uint8Array> {
    yield BYTE_ORDER_MARK + csvLine(documentsHeader(documents.names, k));
    for await (const some of mixed.select(...documents.keys, MIXTURE).partialResults<DocumentRows>(stage)) {
      rows += some.rowCount;
      cutCells += some.cutCells;
      yield some.bytes;
    }
  }
  await writeFile(file, content());
  if (cutCells > 0) {
    const limit = counted(LONGEST_CELL, 'character');
    report(`Note: The CSV file has ${counted(cutCells, 'cell')} cut to Excel's limit, ${limit}.`);
  }
  if (rows >= MOST_ROWS)
    report(`Note: Excel opens only the first ${counted(MOST_ROWS, 'row')} of the CSV file.`);
}
