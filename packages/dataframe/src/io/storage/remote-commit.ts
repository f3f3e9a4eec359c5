// A remote save uploads its files under `_hibana-saves/WRITER/`, where no reader looks, and then one marker,
// `_hibana-saves/WRITER.json`. With that it is complete: readers see the new files through the marker while the
// writer, or the next one if that dies, moves them into place.
import { HibanaError } from '../../errors.js';
import { childKey, nameOf } from './remote-path.js';
import type { RemoteEntry, RemoteStore, Upload } from './remote-store.js';
import { forEachAtOnce, isNotFound, unlessMissing } from './requests.js';

export const HOLDER = '_hibana-saves';
const FILES_AT_ONCE = 8;

/** All names are relative to the folder that has the holder. */
export interface Manifest {
  readonly formatVersion: 1;
  /** A file is staged under its place in this list. */
  readonly files: readonly { readonly name: string; readonly size: number }[];
  readonly oldFiles: readonly string[];
  /** Each comes after the folders in it. */
  readonly oldFolders: readonly string[];
}

export interface Commit extends Manifest {
  readonly base: string;
  /** The key of the folder of staged files. */
  readonly draft: string;
  readonly modified: number;
}

export function stagedKey(draft: string, index: number): string {
  return `${draft}/${index}`;
}

export function markerKey(draft: string): string {
  return `${draft}.json`;
}

function parseManifest(bytes: Buffer, key: string): Manifest {
  try {
    const manifest: Manifest = JSON.parse(bytes.toString());
    const names = [...manifest.files.map(({ name }) => name), ...manifest.oldFiles, ...manifest.oldFolders];
    if (manifest.formatVersion === 1 && !names.some((name) => name.split('/').includes('..')))
      return manifest;
  } catch {
    // It gets the same message as one that says something impossible.
  }
  throw new HibanaError(
    'REMOTE_STORAGE.INCOMPLETE_WRITE',
    `The marker ${key} of a save cannot be understood. Upgrade Hibana, or remove that folder and save again.`,
  );
}

/** The complete saves among the entries of a folder's holder, oldest first. */
export async function commitsAmong(
  store: RemoteStore,
  base: string,
  held: readonly RemoteEntry[],
): Promise<Commit[]> {
  const markers = held.filter(({ key, isFolder }) => !isFolder && key.endsWith('.json'));
  const commits: Commit[] = [];
  for (const marker of markers.toSorted((left, right) => left.modified - right.modified)) {
    const bytes = await store.read(marker, 0, marker.size).catch(unlessMissing);
    const draft = marker.key.replace(/\.json$/, '');
    if (bytes) commits.push({ ...parseManifest(bytes, marker.key), base, draft, modified: marker.modified });
  }
  return commits;
}

/** Writes a file so that it is never seen in part. `spare` is a key for the time between. */
export async function writeWhole(
  store: RemoteStore,
  key: string,
  content: Upload,
  spare: string,
): Promise<void> {
  if (store.writesAtomically) return store.write(key, content);
  await store.write(spare, content);
  await moveOnce(store, spare, key, Buffer.isBuffer(content) ? content.length : content.size);
}

/** Another writer, or an attempt whose answer was lost, may have moved it already. */
async function moveOnce(store: RemoteStore, from: string, to: string, size: number): Promise<void> {
  try {
    await store.move(from, to, size);
  } catch (error) {
    if (!isNotFound(error) || (await store.stat(to))?.size !== size) throw error;
  }
}

export async function removeRemoteDraft(store: RemoteStore, base: string, draft: string): Promise<void> {
  await store.remove(markerKey(draft));
  await forEachAtOnce(await store.list(draft), FILES_AT_ONCE, ({ key }) => store.remove(key));
  // Only where folders are things of their own is there more to remove.
  if (store.writesAtomically) return;
  await store.remove(draft, true);
  await store.remove(childKey(base, HOLDER), true);
}

/** Puts a complete save in place. For other programs, `_SUCCESS` is absent until all else is there. */
export async function finishCommit(store: RemoteStore, commit: Commit): Promise<void> {
  const { base, draft } = commit;
  const files = commit.files.map(({ name, size }, index) => ({ key: childKey(base, name), size, index }));
  const isFlag = ({ key, size }: (typeof files)[number]): boolean => nameOf(key) === '_SUCCESS' && size === 0;
  const flags = files.filter(isFlag);
  await forEachAtOnce(flags, FILES_AT_ONCE, ({ key }) => store.remove(key));
  await forEachAtOnce(commit.oldFiles, FILES_AT_ONCE, (name) => store.remove(childKey(base, name)));
  for (const name of commit.oldFolders) await store.remove(childKey(base, name), true);
  const content = files.filter((file) => !isFlag(file));
  await forEachAtOnce(content, FILES_AT_ONCE, ({ key, size, index }) =>
    moveOnce(store, stagedKey(draft, index), key, size),
  );
  await forEachAtOnce(flags, FILES_AT_ONCE, ({ key }) => store.write(key, Buffer.alloc(0)));
  await removeRemoteDraft(store, base, draft);
}
