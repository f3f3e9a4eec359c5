import { BYTE_ORDER_MARK, csvLine } from '../excel-csv.js';
import type { PageData } from '../page-data.js';

const storageKey = ({ fingerprint }: PageData): string => `hibana-topic-names-${fingerprint}`;

/** The topics' names, with the reader's edits from earlier visits. */
export function loadNames(data: PageData): string[] {
  let edits: Record<number, string> = {};
  try {
    edits = JSON.parse(localStorage.getItem(storageKey(data)) ?? '{}');
  } catch {
    // A browser may deny storage to a page from a file.
  }
  return data.topics.map(({ name }, topic) => edits[topic] ?? name);
}

export function storeNames(data: PageData, names: readonly string[]): void {
  const edits = [...names.entries()].filter(([topic, name]) => name !== data.topics[topic].name);
  try {
    localStorage.setItem(storageKey(data), JSON.stringify(Object.fromEntries(edits)));
  } catch {
    // The edits then last until the page closes, and can still be exported.
  }
}

export function namesAsCsv({ topics }: PageData, names: readonly string[]): string {
  const rows = names.map((name, topic) => [topic, name, topics[topic].share]);
  return BYTE_ORDER_MARK + [['topic', 'name', 'share'], ...rows].map(csvLine).join('');
}
