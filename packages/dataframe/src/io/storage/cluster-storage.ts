// Saved folders in a cluster's storage, where the client has no way to it but through Spark.
import { join } from 'node:path';
import type { RemoteEngine } from '../../engine/remote/remote-engine.js';
import { HibanaError } from '../../errors.js';
import { renamedIn } from './read-saved.js';
import { shownPath } from './remote-path.js';
import { proceedsOnExisting, saveFailure, type Save } from './save-mode.js';
import { withScratchFolder } from './scratch.js';

function isShared(remote: RemoteEngine, path: string | URL): Promise<boolean> {
  return remote.run(({ files }) => files.isShared(path));
}

/** False if the client can reach the path itself, and so save there in one step. */
export async function publishOnCluster(
  remote: RemoteEngine,
  path: string | URL,
  save: Save,
): Promise<boolean> {
  const shown = shownPath(path);
  if (await isShared(remote, path)) return false;
  const exists = await remote.run(({ files }, signal) => files.exists(path, signal));
  if (exists && !proceedsOnExisting(shown, save)) return true;
  await withScratchFolder(async (folder) => {
    await save.fill(folder).catch((error) => Promise.reject(saveFailure(shown, error, save)));
    await remote.run(({ files }, signal) => files.upload(folder, path, save.mode === 'overwrite', signal));
  });
  return true;
}

/** Undefined if the client is to look for itself: it can reach the path, or the cluster has nothing there. */
export async function readSavedOnCluster<Result>(
  remote: RemoteEngine,
  path: string | URL,
  read: (place: string) => Promise<Result>,
): Promise<{ result: Result } | undefined> {
  const shown = shownPath(path);
  if (await isShared(remote, path)) return undefined;
  return withScratchFolder(async (folder) => {
    let place: string;
    try {
      place = await remote.run(({ files }, signal) => files.download(path, join(folder, 'copy'), signal));
    } catch (error) {
      if (error instanceof HibanaError && error.code === 'PATH_NOT_FOUND') return undefined;
      throw error;
    }
    return { result: await read(place).catch((error) => Promise.reject(renamedIn(error, place, shown))) };
  });
}
