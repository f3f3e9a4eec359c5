import type { SparkSession } from '../../session/spark-session.js';
import { parseTimestamp } from '../../time/parse-time.js';
import { checkTimeZone } from '../../time/time-zone.js';
import { listFiles, type FileEntry } from './list-files.js';
import { discoverPartitions, parentOf } from '../partitions/partition-folders.js';
import type { FoundFile, Partitions } from '../partitions/partition-folders.js';
import { invalidOption, type ReadOptions } from '../read/read-options.js';
import { fullPath } from '../storage/stored-paths.js';

/** In milliseconds since 1970. */
function timeOption(session: SparkSession, options: ReadOptions, name: string): number | undefined {
  const text = options.text(name);
  if (text === undefined) return undefined;
  const zone = options.text('timeZone') ?? session.conf.settings.timeZone;
  checkTimeZone(zone);
  const micros = parseTimestamp(text, zone);
  if (micros === undefined) throw invalidOption(name, text, 'a time such as 2020-06-01T13:00:00');
  return Number(micros) / 1000;
}

function timeFilter(session: SparkSession, options: ReadOptions): (file: FileEntry) => boolean {
  const after = timeOption(session, options, 'modifiedAfter');
  const before = timeOption(session, options, 'modifiedBefore');
  if (after === undefined && before === undefined) return () => true;
  return ({ modified }) => modified > (after ?? -Infinity) && modified < (before ?? Infinity);
}

/** The files of one path, and those in its folders at any depth, which count only if they are partitions. */
async function filesUnder(path: string, options: ReadOptions): Promise<FoundFile[]> {
  const nameGlob = options.text('pathGlobFilter');
  const folders: string[] = [];
  const own = await listFiles([path], { nameGlob, onSkippedFolder: (folder) => folders.push(folder) });
  const deeper = folders.toSorted().map(async (folder) => {
    const files = await listFiles([folder], { nameGlob, recursive: true });
    return files.map((file) => ({ file, root: parentOf(folder) }));
  });
  return [...own.map((file) => ({ file, root: parentOf(file.path) })), ...(await Promise.all(deeper)).flat()];
}

async function findAll(paths: readonly string[], options: ReadOptions): Promise<Partitions> {
  // WikiExtractor leaves its files in folders.
  if (options.flag('recursiveFileLookup') ?? options.format === 'wikipedia') {
    const files = await listFiles(paths, { nameGlob: options.text('pathGlobFilter'), recursive: true });
    return { names: [], files, texts: files.map(() => []) };
  }
  const basePath = options.text('basePath');
  return discoverPartitions(
    (await Promise.all(paths.map((path) => filesUnder(path, options)))).flat(),
    basePath === undefined ? undefined : fullPath(basePath).replace(/\/+$|(?<=^[A-Z]:)\\$/, ''),
    options.flag('ignoreInvalidPartitionPaths') ?? false,
  );
}

/** The files that a reader's paths and options choose, and the columns in their folders' names. */
export async function findFiles(
  session: SparkSession,
  paths: readonly string[],
  options: ReadOptions,
): Promise<Partitions> {
  const isWanted = timeFilter(session, options);
  const { names, files, texts } = await findAll(paths, options);
  return { names, files: files.filter(isWanted), texts: texts.filter((_, index) => isWanted(files[index])) };
}
