import { statSync } from 'node:fs';
import { join } from 'node:path';
import { IllegalArgumentException } from '../../errors.js';
import { isDeadWriter, newWriterName } from './drafts.js';
import type { HadoopSettings } from './hadoop-configuration.js';
import { filesUnder } from './local-publish.js';
import { finishCommit, HOLDER, markerKey, removeRemoteDraft } from './remote-commit.js';
import { stagedKey, writeWhole, type Manifest } from './remote-commit.js';
import { childKey, nameOf, parentKey, parseRemote, remoteText, type RemotePath } from './remote-path.js';
import { openStore, type RemoteEntry, type RemoteStore } from './remote-store.js';
import { RemoteTree } from './remote-tree.js';
import { forEachAtOnce } from './requests.js';
import { proceedsOnExisting, saveFailure, type Save } from './save-mode.js';
import { withScratchFolder } from './scratch.js';

const UPLOADS_AT_ONCE = 4;

/** The last save to each path from this process. */
const queues = new Map<string, Promise<unknown>>();

async function afterOthers(path: string, step: () => Promise<void>): Promise<void> {
  const mine = (queues.get(path) ?? Promise.resolve()).then(step, step);
  queues.set(path, mine);
  try {
    await mine;
  } finally {
    if (queues.get(path) === mine) queues.delete(path);
  }
}

/** Everything in a folder but drafts; a folder comes after what is in it. */
async function contentOf(store: RemoteStore, folder: string): Promise<RemoteEntry[]> {
  const entries = (await store.list(folder)).filter(({ key }) => nameOf(key) !== HOLDER);
  const inner = await Promise.all(
    entries.map(({ key, isFolder }) => (isFolder ? contentOf(store, key) : [])),
  );
  return [...inner.flat(), ...entries];
}

class RemoteSave {
  private readonly path: string;

  constructor(
    private readonly store: RemoteStore,
    private readonly target: RemotePath,
    private readonly save: Save,
  ) {
    this.path = remoteText(target, target.key);
  }

  async run(): Promise<void> {
    const { store, save, target } = this;
    // Before `fill`, which may be long, and may read this very path.
    if (save.mode === 'overwrite' || save.mode === 'append') await store.stat(target.key);
    else if ((await this.settledTarget()) && !proceedsOnExisting(this.path, save)) return;
    await withScratchFolder(async (folder) => {
      await save.fill(folder);
      await afterOthers(this.path, () => this.upload(folder));
    });
  }

  /** What is at the path, once the saves that others left are finished or cleared away. */
  private async settledTarget(): Promise<RemoteEntry | undefined> {
    const { store, target } = this;
    const isInside = (key: string): boolean => `${key}/`.startsWith(`${target.key}/`);
    for (const commit of await new RemoteTree(store, target).commitsDownTo(target.key)) {
      const names = [...commit.files.map(({ name }) => name), ...commit.oldFiles];
      const concernsUs =
        commit.base === target.key || names.some((name) => isInside(childKey(commit.base, name)));
      if (concernsUs) await finishCommit(store, commit);
    }
    const found = await store.stat(target.key);
    if (!found?.isFolder) return found;
    const entries = await store.list(target.key);
    if (!entries.some(({ key }) => nameOf(key) === HOLDER)) return found;
    await this.removeAbandoned();
    return entries.length > 1 ? found : undefined;
  }

  private async removeAbandoned(): Promise<void> {
    const { store, target } = this;
    for (const { key: draft, isFolder } of await store.list(childKey(target.key, HOLDER))) {
      if (!isFolder) continue;
      const lastSign = (await store.list(draft)).reduce((last, { modified }) => Math.max(last, modified), 0);
      if (!isDeadWriter(nameOf(draft), lastSign || Date.now()) || (await store.stat(markerKey(draft))))
        continue;
      await removeRemoteDraft(store, target.key, draft);
    }
  }

  private async replacedIn(found: RemoteEntry): Promise<RemoteEntry[]> {
    const { store, target, save } = this;
    if (save.mode === 'overwrite') return found.isFolder ? contentOf(store, target.key) : [found];
    const old: RemoteEntry[][] = [];
    for (const name of save.replaced ?? []) {
      const entry = await store.stat(childKey(target.key, name));
      if (entry) old.push(entry.isFolder ? await contentOf(store, entry.key) : [], [entry]);
    }
    return old.flat();
  }

  private async manifestOf(base: string, files: Manifest['files'], found?: RemoteEntry): Promise<Manifest> {
    const relative = ({ key }: RemoteEntry): string => key.slice(base === '' ? 0 : base.length + 1);
    const old = found ? await this.replacedIn(found) : [];
    const newFiles = new Set(files.map(({ name }) => name));
    const newFolders = new Set<string>();
    for (const name of newFiles) {
      for (let folder = parentKey(name); folder !== ''; folder = parentKey(folder)) newFolders.add(folder);
    }
    const gone = (isFolder: boolean, kept: Set<string>): string[] =>
      old.flatMap((entry) =>
        entry.isFolder === isFolder && !kept.has(relative(entry)) ? relative(entry) : [],
      );
    return { formatVersion: 1, files, oldFiles: gone(false, newFiles), oldFolders: gone(true, newFolders) };
  }

  private async upload(folder: string): Promise<void> {
    const { store, target, save } = this;
    const found = await this.settledTarget();
    if (found && !proceedsOnExisting(this.path, save)) return;
    const replacesFile = found?.isFolder === false;
    if (replacesFile && save.mode === 'append')
      throw new Error('it is a file, and only a folder can be added to');
    // A file has no room for a draft, so that goes beside it.
    const base = replacesFile ? parentKey(target.key) : target.key;
    const draft = childKey(base, `${HOLDER}/${newWriterName()}`);
    const files = filesUnder(folder).map((name) => ({
      name: replacesFile ? `${nameOf(target.key)}/${name}` : name,
      size: statSync(join(folder, name)).size,
      file: join(folder, name),
    }));
    let manifest: Manifest;
    try {
      await forEachAtOnce(files, UPLOADS_AT_ONCE, (file, index) =>
        store.write(stagedKey(draft, index), file),
      );
      manifest = await this.manifestOf(
        base,
        files.map(({ name, size }) => ({ name, size })),
        found,
      );
    } catch (error) {
      await this.discard(base, draft, found);
      throw error;
    }
    await this.commit(base, draft, manifest, found);
  }

  private async commit(base: string, draft: string, manifest: Manifest, found?: RemoteEntry): Promise<void> {
    const { store, path, save } = this;
    try {
      await writeWhole(store, markerKey(draft), Buffer.from(JSON.stringify(manifest)), `${draft}/marker`);
    } catch (error) {
      if (await this.discard(base, draft, found)) throw error;
      throw saveFailure(path, error, save, 'The path has either its old data or all of the new.');
    }
    try {
      await finishCommit(store, { ...manifest, base, draft, modified: Date.now() });
    } catch (error) {
      const outcome =
        'All of the new data is stored, and Hibana reads it. Save again before other programs do.';
      throw saveFailure(path, error, save, outcome);
    }
  }

  /** False if the server does not let us: the next save then clears the draft away. */
  private async discard(base: string, draft: string, found?: RemoteEntry): Promise<boolean> {
    try {
      await removeRemoteDraft(this.store, base, draft);
      if (!found && base !== '') await this.store.remove(base, true);
      return true;
    } catch {
      return false;
    }
  }
}

export async function publishRemotely(path: string, settings: HadoopSettings, save: Save): Promise<void> {
  const target = parseRemote(path);
  const store = await openStore(target, settings);
  if (target.key === '' && save.mode === 'overwrite') {
    throw new IllegalArgumentException(
      'INVALID_PATH',
      `Overwriting ${path} would delete everything there. Save to a folder of its own.`,
    );
  }
  await new RemoteSave(store, target, save).run().catch((error) => {
    throw saveFailure(path, error, save);
  });
}
