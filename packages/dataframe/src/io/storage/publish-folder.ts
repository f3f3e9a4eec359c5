import type { SparkSession } from '../../session/spark-session.js';
import { localPath } from '../local-path.js';
import type { FillFolder, SaveMode, SaveWording } from './save-mode.js';

const WRITER_WORDING: SaveWording = {
  remedy: "Set mode('overwrite') to replace it, or choose another path.",
  failureCode: 'TASK_WRITE_FAILED',
};

/**
 * Has `fill` write a local staging folder, then makes that the content of `path`, or adds it, all or nothing.
 * `fill` may read `path`, and is not called if the mode says that nothing is to be written. Files to append
 * need names that the folder does not have yet.
 */
export async function publishFolder(
  _session: SparkSession | undefined,
  path: string | URL,
  mode: SaveMode,
  fill: FillFolder,
  wording: SaveWording = WRITER_WORDING,
): Promise<void> {
  const { publishLocally } = await import('./local-publish.js');
  await publishLocally(localPath(path), { mode, fill, wording });
}
