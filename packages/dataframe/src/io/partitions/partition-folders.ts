// Finds columns in the names of folders, by Spark's rules.
import { AnalysisException, IllegalArgumentException } from '../../errors.js';
import { warn } from '../../log.js';
import type { FileEntry } from '../files/list-files.js';
import { unescapeName } from './folder-names.js';

const LAST_NAME = process.platform === 'win32' ? /[\\/]([^\\/]*)$/ : /\/([^/]*)$/;

export function parentOf(path: string): string {
  return path.replace(LAST_NAME, '');
}

export interface FoundFile {
  readonly file: FileEntry;
  /** The folder that the user's path gave: the file's own, or one above it. */
  readonly root: string;
}

export interface Partitions {
  readonly names: readonly string[];
  readonly files: readonly FileEntry[];
  /** For each file, a value for each name as its folder spells it. */
  readonly texts: readonly (readonly string[])[];
}

interface ParsedFolder {
  readonly folder: string;
  readonly names: string[];
  readonly texts: string[];
  /** The folder above the columns. */
  readonly table: string;
}

/** Goes up from a folder of files, through the first run of `name=value` folders, but never beyond a base. */
function parseFolder(folder: string, bases: ReadonlySet<string>): ParsedFolder {
  const names: string[] = [];
  const texts: string[] = [];
  let table = folder;
  for (; !bases.has(table) && LAST_NAME.test(table); table = parentOf(table)) {
    const [, name, text] = /^([^=]*)=(.*)$/s.exec(LAST_NAME.exec(table)![1]) ?? [];
    if (name === undefined && names.length > 0) break;
    if (name === undefined) continue;
    if (name === '' || text === '') {
      throw new AnalysisException(
        'EMPTY_PARTITION_COLUMN_VALUE',
        `The folder ${table} needs a column before its = and a value after it. ` +
          'Rename it, or set the option recursiveFileLookup.',
      );
    }
    names.unshift(unescapeName(name));
    texts.unshift(text);
  }
  return { folder, names, texts, table: names.length > 0 ? table : folder };
}

function checkOneTable(folders: readonly ParsedFolder[]): void {
  const [{ table }] = folders;
  const other = folders.find((folder) => folder.table.toLowerCase() !== table.toLowerCase());
  if (other === undefined) return;
  throw new AnalysisException(
    'CONFLICTING_DIRECTORY_STRUCTURES',
    `The partition folders have more than one root, such as ${table} and ${other.table}. If they are parts ` +
      'of one table, set the option basePath to its folder. If not, read them apart and use union.',
  );
}

function checkSameNames(folders: readonly ParsedFolder[]): void {
  const keyOf = ({ names }: ParsedFolder): string => JSON.stringify(names).toLowerCase();
  const [first] = folders;
  const other = folders.find((folder) => keyOf(folder) !== keyOf(first));
  if (other === undefined) return;
  throw new AnalysisException(
    'CONFLICTING_PARTITION_COLUMN_NAMES',
    `${first.folder} is partitioned by ${first.names.join(', ')}, but ${other.folder} by ` +
      `${other.names.join(', ')}. Read them apart, or set the option recursiveFileLookup.`,
  );
}

function checkWithin(basePath: string, root: string): void {
  let folder = root;
  while (folder !== basePath && LAST_NAME.test(folder)) folder = parentOf(folder);
  if (folder === basePath) return;
  throw new IllegalArgumentException(
    'INVALID_OPTION_VALUE',
    `The option basePath is ${basePath}, which does not hold ${root}. Give the folder above the partitions.`,
  );
}

/** `basePath` is spelt as the files' paths are. Without partitions, only the roots' own files are read. */
export function discoverPartitions(
  found: readonly FoundFile[],
  basePath: string | undefined,
  allowsSeveralRoots: boolean,
): Partitions {
  const roots = new Set(found.map(({ root }) => root));
  if (basePath !== undefined) for (const root of roots) checkWithin(basePath, root);
  const bases = basePath === undefined ? roots : new Set([basePath]);
  const leaves = new Set(found.map(({ file }) => parentOf(file.path)));
  const parsed = new Map([...leaves].map((folder) => [folder, parseFolder(folder, bases)]));
  const partitions = [...parsed.values()].filter(({ names }) => names.length > 0);
  if (partitions.length === 0) {
    const files = found.map(({ file }) => file).filter(({ path }) => roots.has(parentOf(path)));
    return { names: [], files, texts: files.map(() => []) };
  }
  if (!allowsSeveralRoots) checkOneTable([...parsed.values()]);
  checkSameNames(partitions);
  const textsOf = ({ path }: FileEntry): string[] => parsed.get(parentOf(path))!.texts;
  const stray = found.find(({ file }) => textsOf(file).length === 0);
  if (stray) warn(`${stray.file.path} is in no partition folder, and is left out. Read it by its own path.`);
  const files = found.map(({ file }) => file).filter((file) => textsOf(file).length > 0);
  return { names: partitions[0].names, files, texts: files.map(textsOf) };
}
