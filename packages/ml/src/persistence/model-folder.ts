import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, isAbsolute, sep } from 'node:path';
import {
  AnalysisException,
  HibanaError,
  IllegalArgumentException,
  localSpellings,
} from '@hibana/dataframe/internal';

/** The error for a saved model that is damaged, or is not what it should be. `problem` is text or an error. */
export function damagedModel(file: string, problem: unknown): HibanaError {
  const text = (problem instanceof Error ? problem.message : String(problem)).replace(/^\[\S+\] /, '');
  return new HibanaError(
    'INVALID_SAVED_MODEL',
    `Cannot load ${file}: ${text}${/[.?]$/.test(text) ? '' : '.'} Check the path, or save the model again.`,
    problem instanceof Error ? { cause: problem } : undefined,
  );
}

/** The absolute path for a path or a `file:` URL. */
export function localPath(path: string | URL): string {
  const spellings = localSpellings(path);
  return resolve(spellings.find((spelling) => existsSync(spelling)) ?? spellings.at(-1)!);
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

function checkTarget(target: string, overwrite: boolean): void {
  if (!existsSync(target)) return;
  if (!overwrite) {
    throw new AnalysisException(
      'PATH_ALREADY_EXISTS',
      `Path ${target} already exists. To overwrite it, use write().overwrite().save(path).`,
    );
  }
  const toWorkingFolder = relative(target, process.cwd());
  if (toWorkingFolder.split(sep)[0] !== '..' && !isAbsolute(toWorkingFolder)) {
    throw new IllegalArgumentException(
      'INVALID_PATH',
      `Overwriting ${target} would delete the working folder. Give the model a folder of its own.`,
    );
  }
}

async function replace(target: string, fresh: string, aside: string): Promise<void> {
  if (!existsSync(target)) return rename(fresh, target);
  await rename(target, aside);
  await rename(fresh, target).catch(async (error) => {
    await rename(aside, target);
    throw error;
  });
  await rm(aside, { recursive: true, force: true });
}

/** Has `write` fill a temporary sibling, then renames that to `path`, so that a failed save loses nothing. */
export async function saveFolder(
  path: string | URL,
  overwrite: boolean,
  write: (folder: string) => Promise<void>,
): Promise<void> {
  const target = localPath(path);
  checkTarget(target, overwrite);
  let scratch: string | undefined;
  try {
    await mkdir(dirname(target), { recursive: true });
    scratch = await mkdtemp(join(dirname(target), `.${basename(target).slice(0, 40)}-`));
    const fresh = join(scratch, 'model');
    await mkdir(fresh);
    await write(fresh);
    checkTarget(target, overwrite);
    await replace(target, fresh, `${scratch}.old`);
  } catch (error) {
    if (error instanceof HibanaError) throw error;
    const message = `Cannot save to ${target}: ${(error as Error).message}. What was there is unchanged.`;
    throw new HibanaError('CANNOT_SAVE_MODEL', message, { cause: error });
  } finally {
    if (scratch) await rm(scratch, { recursive: true, force: true });
  }
}
