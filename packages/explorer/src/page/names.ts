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

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
function csvCell(text: string): string {
  const inert = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

/** With a byte-order mark, without which Excel does not read it as UTF-8. */
export function namesAsCsv({ topics }: PageData, names: readonly string[]): string {
  const rows = names.map((name, topic) => `${topic},${csvCell(name)},${topics[topic].share}\r\n`);
  return `\uFEFFtopic,name,share\r\n${rows.join('')}`;
}
