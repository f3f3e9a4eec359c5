import type { Batch } from '../../batch/batch.js';
import { batchFromRows } from '../../batch/write-values.js';
import { mapInOrder } from '../../engine/operators/slice-streams.js';
import type { StructType } from '../../types/data-type.js';
import { readFileBytes } from '../files/file-bytes.js';
import { slashedPath } from '../scan/file-url.js';
import { listFiles, type FileEntry } from '../files/list-files.js';
import { isRemote } from './remote-path.js';

const BATCH_BYTES = 1 << 20;
const BATCH_FILES = 64;

async function* groupsOf(files: readonly FileEntry[]): AsyncGenerator<FileEntry[]> {
  let group: FileEntry[] = [];
  let size = 0;
  for (const file of files) {
    if (group.length > 0 && (size + file.size > BATCH_BYTES || group.length === BATCH_FILES)) {
      yield group;
      [group, size] = [[], 0];
    }
    group.push(file);
    size += file.size;
  }
  yield group;
}

async function rowOf({ path }: FileEntry): Promise<string[]> {
  return [isRemote(path) ? path : `file:${slashedPath(path)}`, (await readFileBytes(path)).toString()];
}

/** `wholeTextFiles` of paths that DuckDB cannot open. */
export async function* wholeTextBatches(paths: readonly string[], schema: StructType): AsyncGenerator<Batch> {
  const groups = groupsOf(await listFiles(paths, { commaSeparated: true }));
  yield* mapInOrder(groups, 2, async (files) => batchFromRows(await Promise.all(files.map(rowOf)), schema));
}
