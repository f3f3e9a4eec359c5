import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HibanaError, publishFolder } from '@hibana/dataframe/internal';

/** The error for a saved model that is damaged, or is not what it should be. `problem` is text or an error. */
export function damagedModel(file: string, problem: unknown): HibanaError {
  const text = (problem instanceof Error ? problem.message : String(problem)).replace(/^\[\S+\] /, '');
  return new HibanaError(
    'INVALID_SAVED_MODEL',
    `Cannot load ${file}: ${text}${/[.?]$/.test(text) ? '' : '.'} Check the path, or save the model again.`,
    problem instanceof Error ? { cause: problem } : undefined,
  );
}

/** The files that hold a folder's content, in order. As in Spark, names from `_` or `.` do not count. */
export async function partFiles(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error) => {
    throw damagedModel(folder, error.code === 'ENOENT' ? 'that folder is missing' : error);
  });
  const parts = names.filter((name) => !/^[_.]/.test(name)).toSorted();
  if (parts.length === 0) throw damagedModel(folder, 'that folder has no part file');
  return parts.map((name) => join(folder, name));
}

/** Adds a part file to a folder, which is made and marked complete as Spark's are. */
export async function writePartFile(
  folder: string,
  name: string,
  content: string | Uint8Array,
): Promise<void> {
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, name), content);
  await writeFile(join(folder, '_SUCCESS'), '');
}

/** Has `write` fill a staging folder, which then becomes `path`, so that a failed save loses nothing. */
export function saveFolder(
  path: string | URL,
  overwrite: boolean,
  write: (folder: string) => Promise<void>,
): Promise<void> {
  return publishFolder(undefined, path, overwrite ? 'overwrite' : 'error', write, {
    remedy: 'To overwrite it, use write().overwrite().save(path).',
    failureCode: 'CANNOT_SAVE_MODEL',
  });
}
