import { createWriteStream, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isDeepStrictEqual } from 'node:util';
import { HibanaError } from '../../errors.js';
import { readFailure } from '../files/local-path.js';
import { readChunks } from './file-access.js';
import { Surveyor, type FileTree, type Found } from './file-tree.js';
import { Recovery } from './recovery.js';
import { isRemote, isWebUrl } from './remote-path.js';
import { forEachAtOnce } from './requests.js';
import { withScratchFolder } from './scratch.js';

const MAX_ATTEMPTS = 20;
const DOWNLOADS_AT_ONCE = 4;

/** Reads until `look` gives the same before and after, so that two saves are never mixed. */
async function readUnchanged<State, Result>(
  path: string,
  look: () => Promise<State>,
  read: (state: State) => Promise<Result>,
): Promise<Result> {
  let state = await look();
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const before = state;
    const [outcome] = await Promise.allSettled([read(before)]);
    state = await look();
    if (!isDeepStrictEqual(state, before)) continue;
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }
  throw new HibanaError(
    'FAILED_READ_FILE.NO_HINT',
    `${path} was replaced each time that it was being read. Load it when the program that saves it has finished.`,
  );
}

function localState(path: string): { place: string; stamp?: bigint[] } {
  for (let attempt = 1; ; attempt++) {
    const recovery = new Recovery();
    const place = recovery.locate(path);
    try {
      const { ino, ctimeNs } = statSync(place, { bigint: true });
      return { place, stamp: [ino, ctimeNs] };
    } catch {
      // A live writer may have moved it aside just now.
      if (!recovery.sawDraft || attempt === 3) return { place };
    }
  }
}

/** A folder comes before what is in it. */
async function everythingAt(tree: FileTree, found: Found): Promise<Found[]> {
  if (found.kind !== 'folder') return [found];
  const children = await tree.children(
    found.path,
    (name) => !['', '.', '..'].includes(name) && !name.includes('\\'),
  );
  const inner = await Promise.all(children.map((child) => everythingAt(tree, child)));
  return [{ ...found, modified: 0 }, ...inner.flat()];
}

function remoteState(path: string): Promise<Found[]> {
  return new Surveyor().lookAt(path, async (tree) => {
    const [found] = await tree.find(tree.readings(path)[0].path);
    return found ? everythingAt(tree, found) : [];
  });
}

async function download(entries: readonly Found[], place: string): Promise<void> {
  await forEachAtOnce(entries, DOWNLOADS_AT_ONCE, async ({ path, kind }) => {
    const copy = join(place, path.slice(entries[0].path.length));
    try {
      await mkdir(kind === 'folder' ? copy : dirname(copy), { recursive: true });
      if (kind === 'file') await pipeline(readChunks(path, 1 << 20), createWriteStream(copy));
    } catch (error) {
      throw readFailure(path, error);
    }
  });
}

/** Makes an error about a local copy speak of what it is a copy of. */
export function renamedIn(error: unknown, copy: string, path: string): unknown {
  if (!(error instanceof Error)) return error;
  error.message = error.message.replaceAll(copy, () => path);
  error.stack = error.stack?.replaceAll(copy, () => path);
  return error;
}

export function readSavedAt<Result>(path: string, read: (place: string) => Promise<Result>): Promise<Result> {
  if (!isRemote(path))
    return readUnchanged(
      path,
      async () => localState(path),
      ({ place }) => read(place),
    );
  const readCopy = (entries: readonly Found[]): Promise<Result> =>
    withScratchFolder(async (folder) => {
      const place = join(folder, 'copy');
      await download(entries, place);
      return read(place).catch((error) => Promise.reject(renamedIn(error, place, path.replace(/\/$/, ''))));
    });
  // A URL is one file, which a second look would only download again.
  return isWebUrl(path)
    ? remoteState(path).then(readCopy)
    : readUnchanged(path, () => remoteState(path), readCopy);
}
