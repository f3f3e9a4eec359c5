// Which files the INPUT arguments stand for, and the reader of each.
import { basename, dirname, sep } from 'node:path';
import { detectFormat, filesAt, fullPath, isRemote, pathExists } from '@hibana/dataframe/internal';
import { CommandError } from '../failure.js';
import type { Flags } from '../flags.js';
import { inFolder, isWithin, OUTPUTS, RECORD_FILE, RECORD_NAME } from '../output/layout.js';
import { counted, report } from '../terminal.js';

export type Format = NonNullable<Flags['format']>;

export interface InputFile {
  readonly path: string;
  readonly format: Format;
  /** The folder that it was found in, if an argument named one. */
  readonly folder?: string;
}

const NO_DOCUMENTS = new RegExp(
  '\\.(png|jpe?g|gif|bmp|tiff?|webp|heic|ico|svg|mp[34]|wav|mov|avi|pdf|docx?|pptx?|od[tpsg]|epub|rtf|' +
    'zip|7z|rar|xz|zst|tar|tgz|tar\\.\\w+|exe|dll|so|bin|db|sqlite|ini|lnk)$|^~\\$',
  'i',
);
const FILES_TO_LOOK_AT = 15;

/** The file's name without a URL's query. */
export function nameOf(path: string): string {
  return basename(path.replace(/^(https?:[^?#]*).*/i, '$1'));
}

function endingOf(path: string): string {
  return /(\.[a-z]\w*)?(\.gz|\.bz2)?$/i.exec(nameOf(path))![0].toLowerCase();
}

/** So that `hibana topics . --out results` does not read its earlier results. */
async function withoutOutputs(paths: readonly string[]): Promise<string[]> {
  const folders = paths.flatMap((path) => {
    if (OUTPUTS.includes(basename(path))) return dirname(path);
    return basename(path) === RECORD_NAME && basename(dirname(path)) === 'model'
      ? dirname(dirname(path))
      : [];
  });
  const outputs: string[] = [];
  for (const folder of new Set(folders)) {
    if (!(await pathExists(inFolder(folder, RECORD_FILE)))) continue;
    outputs.push(...[...OUTPUTS, 'model'].map((name) => inFolder(folder, name)));
  }
  return paths.filter((path) => !outputs.some((output) => isWithin(path, output)));
}

/** Files with one ending are of one format, so that a letter with a comma in each line is not taken for a table. */
async function formatsByEnding(paths: readonly string[]): Promise<(path: string) => Format> {
  const formats = new Map<string, Format>();
  for (const ending of new Set(paths.map(endingOf))) {
    const alike = paths.filter((path) => endingOf(path) === ending);
    const step = Math.ceil(alike.length / FILES_TO_LOOK_AT);
    const found = await Promise.all(alike.filter((_, place) => place % step === 0).map(detectFormat));
    const votes = (format: Format): number =>
      found.filter((each) => each === format).length + (format === 'text' ? 0.5 : 0);
    formats.set(ending, found.toSorted((left, right) => votes(right) - votes(left))[0]);
  }
  return (path) => formats.get(endingOf(path))!;
}

/** A folder is one of texts or one of tables: a README among tables is no document, nor an index among texts. */
function ofMainKind(files: readonly InputFile[]): InputFile[] {
  const texts = files.filter(({ format }) => format === 'text');
  const tables = files.filter(({ format }) => format !== 'text');
  const notes = texts.filter(({ path }) => /^(readme|licen[sc]e|notice|changelog)\b/i.test(nameOf(path)));
  return texts.length - notes.length > tables.length || tables.length === 0 ? texts : tables;
}

async function filesOf(input: string, flags: Flags): Promise<InputFile[]> {
  const root = fullPath(input).replace(/(?<=.)[/\\]+$/, '');
  const listed = await filesAt(input);
  const paths = listed.map(({ path }) => path);
  if (paths.length === 1 && (paths[0] === root || /^https?:/i.test(input))) {
    const isEmpty = listed[0].size === 0 && !isRemote(input);
    if (isEmpty && endingOf(root) !== '.txt') throw new CommandError(`${input} is empty.`);
    if (flags.format === undefined && NO_DOCUMENTS.test(nameOf(root))) {
      throw new CommandError(
        `${input} is of a kind that cannot be read. Unpack it, or save it as text or CSV.`,
      );
    }
    return [{ path: paths[0], format: flags.format ?? (await detectFormat(paths[0])) }];
  }

  const stopWords = flags['stop-words'] && fullPath(flags['stop-words']);
  const candidates = (await withoutOutputs(paths)).filter((path) => path !== stopWords);
  const readable = candidates.filter((path) => !NO_DOCUMENTS.test(nameOf(path)));
  const formatOf = flags.format ? () => flags.format! : await formatsByEnding(readable);
  const folder = paths.every((path) => path.startsWith(root + (isRemote(root) ? '/' : sep)))
    ? root
    : undefined;
  const files = ofMainKind(readable.map((path) => ({ path, format: formatOf(path), folder })));
  if (files.length === 0) {
    throw new CommandError(
      `${input} has no documents: no text, CSV, Excel, JSON, Parquet or Wikipedia file.`,
    );
  }
  const kept = new Set(files.map(({ path }) => path));
  const others = candidates.filter((path) => !kept.has(path));
  if (others.length > 0) {
    const example = nameOf(others[0]);
    report(`Left out: ${counted(others.length, 'file')} of another kind in ${input}, such as ${example}`);
  }
  return files;
}

/** In the order of the arguments, and by name within each. A file that is named twice counts once. */
export async function inputFiles(inputs: readonly string[], flags: Flags): Promise<InputFile[]> {
  const files = new Map<string, InputFile>();
  for (const input of inputs) {
    for (const file of await filesOf(input, flags)) if (!files.has(file.path)) files.set(file.path, file);
  }
  return [...files.values()];
}
