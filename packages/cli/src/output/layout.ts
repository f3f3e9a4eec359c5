// What `hibana topics --out DIR` writes. `infer` and `similar` read it, so it may only be added to.
import { isAbsolute, join, relative, sep } from 'node:path';
import { isRemote } from '@hibana/dataframe/internal';

export const TOPICS_FILE = 'topics.csv';
export const DOCUMENTS_FILE = 'documents.csv';
export const PAGE_FILE = 'index.html';
export const RECORD_NAME = 'command.json';
export const RECORD_FILE = `model/${RECORD_NAME}`;

/** The parts of `model/` are named one by one, so that a user's notes in it outlive `--force`. */
export const OUTPUTS: readonly string[] = [
  'model/metadata',
  'model/stages',
  RECORD_FILE,
  TOPICS_FILE,
  DOCUMENTS_FILE,
  PAGE_FILE,
];

/** How the documents were read. */
export interface RunRecord {
  readonly language: string;
  readonly textColumn: string;
  /** The columns of the input, with which those of documents.csv begin. */
  readonly columns: readonly string[];
  /** Whether the input was a text file with a document on each line. */
  readonly isByLine: boolean;
}

/** `join` would take the two slashes out of a URL. */
export function inFolder(folder: string, entry: string): string {
  return isRemote(folder) ? `${folder.replace(/\/+$/, '')}/${entry}` : join(folder, entry);
}

/** Whether `path` is `other`, or lies in it. */
export function isWithin(path: string, other: string): boolean {
  const steps = relative(other, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}
