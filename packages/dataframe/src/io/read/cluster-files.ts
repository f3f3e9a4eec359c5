// Reading and writing in a session that runs on a cluster. Spark does it, but for what only Hibana can.
import { mkdir } from 'node:fs/promises';
import type { Batch } from '../../batch/batch.js';
import { describeValue } from '../../describe-value.js';
import type { DataSource } from '../../engine/remote/cluster.js';
import { tablePlan } from '../../engine/remote/cluster-tables.js';
import type { RemoteEngine } from '../../engine/remote/remote-engine.js';
import { lacksFileSystem } from '../../engine/remote/spark-lacks.js';
import { IllegalArgumentException } from '../../errors.js';
import { DataFrame } from '../../frame/data-frame.js';
import type { Plan } from '../../plan/plan.js';
import type { SparkSession } from '../../session/spark-session.js';
import type { StructType } from '../../types/data-type.js';
import { withDetectionsOf } from '../detect/detection.js';
import { FORMAT_NAMES, type FormatName } from './known-options.js';
import { ReadOptions, type OptionValue } from './read-options.js';
import { sourceName } from './source-options.js';
import { isWebUrl, shownPath } from '../storage/remote-path.js';
import type { WriteRequest } from '../write/write-request.js';

type Entries = readonly (readonly [string, OptionValue])[];

const OWN_FORMATS = ['arrow', 'excel', 'wikipedia'];
const OWN_OPTIONS = ['maxrecordsize', 'maxexpansionratio'];

/** Hibana checks the options of the formats that it knows. Spark takes any others as they are. */
function sourceOf(formatName: string, paths: readonly (string | URL)[], entries: Entries): DataSource {
  const format = sourceName(formatName);
  // This refuses a path with a password, which Spark would repeat in its errors.
  paths.forEach(shownPath);
  if (FORMAT_NAMES.includes(format as FormatName)) {
    return { format, paths, options: new ReadOptions(format as FormatName, entries).entries() };
  }
  const given = entries.filter(([, value]) => value !== null && value !== undefined);
  return { format: formatName, paths, options: given.map(([name, value]) => [name, String(value)]) };
}

function needsHibana({ format, paths, options }: DataSource): boolean {
  const isOwn = ([name, value]: readonly [string, string]): boolean =>
    OWN_OPTIONS.includes(name) ||
    (name === 'detect' && value.toLowerCase() !== 'false') ||
    (name === 'encoding' && format === 'text');
  const isKnown = FORMAT_NAMES.includes(format as FormatName);
  return (
    OWN_FORMATS.includes(format) || (isKnown && (options.some(isOwn) || paths.map(String).some(isWebUrl)))
  );
}

/** A path at which the client can read what the cluster has at `path`. Copies last as long as the session. */
function reachable(remote: RemoteEngine, path: string | URL): Promise<string | URL> {
  return remote.run(async ({ files }, signal) => {
    if (await files.isShared(path)) return path;
    const folder = remote.spillFolder.newPath('cluster');
    await mkdir(folder);
    return files.download(path, folder, signal);
  });
}

/** Rows that the client makes, as a leaf: so none of the stages that read its files goes to an executor. */
function uploaded(remote: RemoteEngine, plan: Plan): Plan {
  const { output } = plan;
  async function* partitions(): AsyncGenerator<Batch> {
    for await (const { batch } of remote.local.slices(plan)) yield batch;
  }
  return { kind: 'local', children: [], output, columns: output, partitions };
}

type LocalRead = (
  session: SparkSession,
  paths: readonly (string | URL)[],
  entries: Entries,
) => Promise<DataFrame>;

export async function readOnCluster(
  remote: RemoteEngine,
  request: {
    format: string;
    paths: readonly (string | URL)[];
    entries: Entries;
    schema: StructType | undefined;
  },
  readLocally: LocalRead,
): Promise<DataFrame> {
  const source = sourceOf(request.format, request.paths, request.entries);
  const pathOption = source.options.find(([name]) => name === 'path')?.[1];
  const paths = request.paths.length === 0 && pathOption !== undefined ? [pathOption] : request.paths;
  if (!needsHibana({ ...source, paths })) {
    try {
      const table = await remote.run((cluster, signal) => cluster.read(source, request.schema, signal));
      const label = `Read ${source.format} ${paths.map(shownPath).join(', ')}`;
      return new DataFrame(remote.session, tablePlan(remote, table, label));
    } catch (error) {
      if (!lacksFileSystem(error) || !FORMAT_NAMES.includes(source.format as FormatName)) throw error;
    }
  }
  const copies = await Promise.all(paths.map((path) => reachable(remote, path)));
  const entries =
    paths === request.paths ? source.options : source.options.filter(([name]) => name !== 'path');
  const frame = await readLocally(remote.clientSession, copies, entries);
  return withDetectionsOf(frame, new DataFrame(remote.session, uploaded(remote, frame.plan)));
}

/** False if Spark cannot, so that the client must. */
export async function writeOnCluster(
  remote: RemoteEngine,
  plan: Plan,
  request: WriteRequest,
): Promise<boolean> {
  const { path, mode, partitionBy, table } = request;
  if (path !== undefined && typeof path !== 'string' && !(path instanceof URL)) {
    throw new IllegalArgumentException(
      'INVALID_PATH',
      `${describeValue(path)} is not a path. Give a folder.`,
    );
  }
  const source = sourceOf(request.format, path === undefined ? [] : [path], request.options);
  if (!table && OWN_FORMATS.includes(source.format)) return false;
  try {
    await remote.run((cluster, signal) =>
      cluster.write(plan, { ...source, mode, partitionBy, table }, signal),
    );
    return true;
  } catch (error) {
    if (table || !lacksFileSystem(error)) throw error;
    return false;
  }
}
