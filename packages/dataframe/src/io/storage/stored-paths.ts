// For Hibana's other packages: models, dictionaries and checkpoints at any path. The work loads on first use.
import { localPath } from '../files/local-path.js';
import { activeStorageSession } from './hadoop-configuration.js';
import { isRemote, shownPath } from './remote-path.js';

/** A remote path as it may be shown, or else the absolute local one. */
export function fullPath(path: string | URL): string {
  return isRemote(path) ? shownPath(path) : localPath(path);
}

/**
 * Has `read` take all that it needs from a local file or folder that holds what one whole save put at `path`.
 * If nothing is at `path`, nothing is at that place either. `read` runs again if the path is replaced meanwhile.
 */
export async function readSaved<Result>(
  path: string | URL,
  read: (place: string) => Promise<Result>,
): Promise<Result> {
  const remote = activeStorageSession()?.engine.remote;
  const fetched =
    remote && (await (await import('./cluster-storage.js')).readSavedOnCluster(remote, path, read));
  if (fetched) return fetched.result;
  return (await import('./read-saved.js')).readSavedAt(fullPath(path), read);
}

/** Has `write` make a local file, which then takes the place of `path` in one step. */
export async function publishFile(path: string, write: (localFile: string) => Promise<void>): Promise<void> {
  return (await import('./single-files.js')).publishFileAt(path, write);
}

export async function removeRemoteFile(path: string): Promise<void> {
  return (await import('./single-files.js')).removeRemoteFileAt(path);
}

export async function pathExists(path: string): Promise<boolean> {
  return (await import('./single-files.js')).existsAt(path);
}

/** The files that a file, a folder at any depth or a glob stands for, as the readers find them. */
export async function filesAt(path: string): Promise<{ path: string; size: number }[]> {
  return (await import('../files/list-files.js')).listFiles([path], { recursive: true });
}
