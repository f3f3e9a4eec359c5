import { readdir, realpath, stat } from 'node:fs/promises';
import nativePaths, { basename, join } from 'node:path';
import { isMissing, localSpellings, readFailure } from '../files/local-path.js';
import type { FileTree, Found, Reading } from './file-tree.js';
import { Recovery } from './recovery.js';

async function described(path: string): Promise<Found[]> {
  try {
    const stats = await stat(path);
    const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'device';
    return [{ path, kind, size: stats.size, modified: stats.mtimeMs }];
  } catch (error) {
    if (isMissing(error)) return [];
    throw readFailure(path, error);
  }
}

/** On Windows a backslash parts folders, so it escapes nothing in a glob. */
export function readingOf(spelling: string, paths: typeof nativePaths = nativePaths): Required<Reading> {
  const { root } = paths.parse(spelling);
  const glob = spelling.slice(root.length).replaceAll(paths.sep, '/');
  return { path: paths.resolve(spelling), root: paths.resolve(root), glob };
}

export class LocalTree implements FileTree {
  private readonly recovery = new Recovery();
  readonly join = join;
  readonly identity = (folder: string): Promise<string> => realpath(folder);

  get sawDraft(): boolean {
    return this.recovery.sawDraft;
  }

  readings(given: string): Reading[] {
    return localSpellings(given).map((spelling) => readingOf(spelling));
  }

  async find(path: string): Promise<Found[]> {
    const place = this.recovery.locate(path);
    if (this.recovery.isUnfinished(place)) return [];
    const found = await described(place);
    // A live writer may have moved it aside since the first look.
    return found.length > 0 ? found : described(new Recovery().locate(path));
  }

  async children(folder: string, wanted: (name: string) => boolean): Promise<Found[]> {
    const names = await readdir(folder).catch((error) => {
      throw readFailure(folder, error);
    });
    const paths = this.recovery.entriesOf(folder, names).filter((path) => wanted(basename(path)));
    return (await Promise.all(paths.map(described))).flat();
  }
}
