import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeadWriter, namesIn, newWriterName, withDraft } from './drafts.js';
import { hadoopSettings } from './hadoop-configuration.js';
import { isTaken, Recovery, swapHolder } from './recovery.js';
import { writeWhole } from './remote-commit.js';
import { childKey, isRemote, nameOf, parentKey, parseRemote } from './remote-path.js';
import { openStore } from './remote-store.js';
import { RemoteTree } from './remote-tree.js';
import { renamePatiently } from './rename-patiently.js';
import { withScratchFolder } from './scratch.js';

const PARTIAL = '.hibana-partial-';

async function upload(path: string, file: string): Promise<void> {
  const target = parseRemote(path);
  const store = await openStore(target, hadoopSettings());
  const folder = parentKey(target.key);
  for (const { key, modified } of store.writesAtomically ? [] : await store.list(folder)) {
    const [before, writer] = nameOf(key).split(PARTIAL);
    if (before === '' && isDeadWriter(writer, modified)) await store.remove(key);
  }
  const spare = childKey(folder, PARTIAL + newWriterName());
  try {
    await writeWhole(store, target.key, { file, size: statSync(file).size }, spare);
  } catch (error) {
    if (!store.writesAtomically) await store.remove(spare).catch(() => undefined);
    throw error;
  }
}

export async function publishFileAt(
  path: string,
  write: (localFile: string) => Promise<void>,
): Promise<void> {
  if (isRemote(path)) {
    return withScratchFolder(async (folder) => {
      await write(join(folder, 'file'));
      await upload(path, join(folder, 'file'));
    });
  }
  new Recovery().entriesOf(dirname(path), namesIn(dirname(path)));
  await withDraft(swapHolder(path), async (draft) => {
    await write(join(draft, 'file'));
    renamePatiently(join(draft, 'file'), path);
  });
}

export async function removeRemoteFileAt(path: string): Promise<void> {
  const target = parseRemote(path);
  await (await openStore(target, hadoopSettings())).remove(target.key);
}

export async function existsAt(path: string): Promise<boolean> {
  if (!isRemote(path)) return isTaken(new Recovery().locate(path));
  // Through the tree, which sees the files of a save that is complete but not yet in place.
  const tree = await RemoteTree.open(path, hadoopSettings());
  return (await tree.find(tree.readings(path)[0].path)).length > 0;
}
