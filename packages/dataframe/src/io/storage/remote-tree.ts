import { HibanaError } from '../../errors.js';
import { warn } from '../../log.js';
import { readFailure } from '../files/local-path.js';
import type { FileTree, Found } from './file-tree.js';
import type { HadoopSettings } from './hadoop-configuration.js';
import { commitsAmong, HOLDER, stagedKey, type Commit } from './remote-commit.js';
import { registerRemoteFile } from './remote-files.js';
import { childKey, nameOf, parentKey, parseRemote, remoteText, type RemotePath } from './remote-path.js';
import { folderEntry, openStore, type RemoteEntry, type RemoteStore } from './remote-store.js';
import { isDenied, isNotFound } from './requests.js';

/** An entry that may still lie where it was staged. */
type Visible = RemoteEntry & { readonly staged?: string };

const warnedOf = new Set<string>();

/** A bucket or a remote file system, seen as it will be when the complete saves in it have been put in place. */
export class RemoteTree implements FileTree {
  sawDraft = false;
  private readonly commits = new Map<string, Promise<Commit[]>>();
  private readonly listings = new Map<string, Promise<RemoteEntry[]>>();
  private readonly added = new Map<string, Visible>();
  private readonly removed = new Set<string>();

  constructor(
    private readonly store: RemoteStore,
    private readonly root: RemotePath,
  ) {}

  static async open(path: string, settings: HadoopSettings): Promise<RemoteTree> {
    const root = parseRemote(path);
    return new RemoteTree(await openStore(root, settings), root);
  }

  readings(given: string): { path: string; root: string; glob: string }[] {
    const { key } = parseRemote(given);
    // The folders above the first wildcard may be closed to this user.
    const plain = parentKey(key.split(/[*?[{\\]/)[0]);
    const glob = key.slice(plain.length);
    return [{ path: remoteText(this.root, key), root: remoteText(this.root, plain), glob }];
  }

  join(folder: string, name: string): string {
    return remoteText(this.root, childKey(this.keyOf(folder), name));
  }

  async identity(folder: string): Promise<string> {
    return folder;
  }

  async find(path: string): Promise<Found[]> {
    const key = this.keyOf(path);
    const stored = await this.store.stat(key);
    if (key !== '') await this.commitsDownTo(parentKey(key));
    const entry = this.added.get(key) ?? (this.removed.has(key) ? undefined : stored);
    if (entry?.isFolder) await this.checkWritten(key);
    return entry ? [this.found(entry)] : [];
  }

  async children(folder: string, wanted: (name: string) => boolean): Promise<Found[]> {
    const entries = await this.entriesIn(this.keyOf(folder));
    return entries.filter(({ key }) => wanted(nameOf(key))).map((entry) => this.found(entry));
  }

  /** The complete saves that are not yet in place, of a folder and those above it. */
  async commitsDownTo(folder: string): Promise<Commit[]> {
    const above = folder === '' ? [] : this.commitsDownTo(parentKey(folder));
    if (!this.commits.has(folder)) this.commits.set(folder, this.loadCommits(folder));
    return (await Promise.all([above, this.commits.get(folder)!])).flat();
  }

  private keyOf(path: string): string {
    return path.slice(remoteText(this.root, '').length);
  }

  private listing(folder: string): Promise<RemoteEntry[]> {
    if (!this.listings.has(folder)) this.listings.set(folder, this.store.list(folder));
    return this.listings.get(folder)!;
  }

  private async entriesIn(folder: string): Promise<Visible[]> {
    const stored = await this.listing(folder);
    await this.commitsDownTo(folder);
    const isKept = ({ key }: RemoteEntry): boolean =>
      nameOf(key) !== HOLDER && !this.removed.has(key) && !this.added.has(key);
    return [
      ...stored.filter(isKept),
      ...[...this.added.values()].filter(({ key }) => parentKey(key) === folder),
    ];
  }

  private async checkWritten(folder: string): Promise<void> {
    const path = remoteText(this.root, folder);
    const names = (await this.entriesIn(folder)).map(({ key }) => nameOf(key));
    if (names.length === 0 && (await this.listing(folder)).some(({ key }) => nameOf(key) === HOLDER)) {
      throw new HibanaError(
        'REMOTE_STORAGE.INCOMPLETE_WRITE',
        `The save to ${path} is not complete: it is still running, or it was cut short. Wait, or save again.`,
      );
    }
    if (names.includes('_temporary') && !names.includes('_SUCCESS') && !warnedOf.has(path)) {
      warnedOf.add(path);
      warn(
        `${path} has _temporary and no _SUCCESS: the job that writes it has not finished, so rows may be missing.`,
      );
    }
  }

  private async loadCommits(folder: string): Promise<Commit[]> {
    const holder = childKey(folder, HOLDER);
    const listed = await this.listings.get(folder);
    if (listed && !listed.some(({ key }) => key === holder)) return [];
    const held = await this.store.list(holder).catch((error) => {
      if (isDenied(error) && !listed) return [];
      throw error;
    });
    if (listed || held.length > 0) this.sawDraft = true;
    const commits = await commitsAmong(this.store, folder, held);
    for (const commit of commits) this.overlay(commit);
    return commits;
  }

  private overlay({ base, draft, modified, files, oldFiles, oldFolders }: Commit): void {
    for (const name of [...oldFiles, ...oldFolders]) {
      this.removed.add(childKey(base, name));
      this.added.delete(childKey(base, name));
    }
    for (const [index, { name, size }] of files.entries()) {
      const key = childKey(base, name);
      this.added.set(key, { key, isFolder: false, size, modified, staged: stagedKey(draft, index) });
      for (let folder = parentKey(key); folder.length > base.length; folder = parentKey(folder)) {
        this.added.set(folder, folderEntry(folder));
      }
    }
  }

  private found(entry: Visible): Found {
    const { key, isFolder, size, modified } = entry;
    const path = remoteText(this.root, key);
    if (!isFolder) registerRemoteFile(path, { size, read: readerOf(this.store, entry, path) });
    return { path, kind: isFolder ? 'folder' : 'file', size, modified };
  }
}

function readerOf(
  store: RemoteStore,
  entry: Visible,
  path: string,
): (start: number, end: number) => Promise<Buffer> {
  return async (start, end) => {
    for (const key of entry.staged ? [entry.staged, entry.key] : [entry.key]) {
      try {
        return await store.read({ ...entry, key }, start, end);
      } catch (error) {
        if (!isNotFound(error)) throw error;
      }
    }
    throw readFailure(path, Object.assign(new Error('not found'), { code: 'ENOENT' }));
  };
}
