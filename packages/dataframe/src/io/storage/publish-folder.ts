import type { SparkSession } from '../../session/spark-session.js';
import { localPath } from '../files/local-path.js';
import { activeStorageSession, hadoopSettings } from './hadoop-configuration.js';
import { isRemote, shownPath } from './remote-path.js';
import type { FillFolder, SaveMode, SaveWording } from './save-mode.js';

const WRITER_WORDING: SaveWording = {
  remedy: "Set mode('overwrite') to replace it, or choose another path.",
  failureCode: 'TASK_WRITE_FAILED',
};

/**
 * Has `fill` write a local staging folder, then makes that the content of `path`, or adds it, all or nothing.
 * `fill` may read `path`, and is not called if the mode says that nothing is to be written. Files to append
 * need names that the folder does not have yet. With no session, the active one has the settings.
 */
export async function publishFolder(
  session: SparkSession | undefined,
  path: string | URL,
  mode: SaveMode,
  fill: FillFolder,
  wording: SaveWording = WRITER_WORDING,
): Promise<void> {
  const save = { mode, fill, wording };
  const remote = (session ?? activeStorageSession())?.engine.remote;
  if (remote && (await (await import('./cluster-storage.js')).publishOnCluster(remote, path, save))) return;
  if (!isRemote(path)) return (await import('./local-publish.js')).publishLocally(localPath(path), save);
  const { publishRemotely } = await import('./remote-publish.js');
  await publishRemotely(shownPath(path), hadoopSettings(session?.conf), save);
}

/** Has the folders that `fill` writes take the place of their namesakes in a local folder, all or none. */
export async function publishInnerFolders(path: string, fill: FillFolder): Promise<void> {
  const save = { mode: 'append', fill, wording: WRITER_WORDING, replacesFolders: true } as const;
  await (await import('./local-publish.js')).publishLocally(localPath(path), save);
}

/** Has the files and folders that `fill` writes, `entries`, replace their namesakes in a remote folder, all or none. */
export async function publishRemoteEntries(
  path: string,
  entries: readonly string[],
  fill: FillFolder,
): Promise<void> {
  const save = { mode: 'append', fill, wording: WRITER_WORDING, replaced: entries } as const;
  await (await import('./remote-publish.js')).publishRemotely(shownPath(path), hadoopSettings(), save);
}
