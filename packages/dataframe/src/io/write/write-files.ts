import { readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { emptyBatch } from '../../batch/reshape.js';
import { describeValue } from '../../describe-value.js';
import { AnalysisException, IllegalArgumentException } from '../../errors.js';
import type { Plan } from '../../plan/plan.js';
import { isUnionAll, schemaOf } from '../../plan/plan-tree.js';
import { hasSubquery } from '../../plan/subqueries.js';
import type { SparkSession } from '../../session/spark-session.js';
import { checkTimeZone } from '../../time/time-zone.js';
import type { StructType } from '../../types/data-type.js';
import { formatNamed, pathsOf, sourceOptions } from '../read/source-options.js';
import type { ReadOptions } from '../read/read-options.js';
import { nameKey } from '../read/read-request.js';
import { publishFolder, publishInnerFolders } from '../storage/publish-folder.js';
import { isRemote } from '../storage/remote-path.js';
import { FolderGroups, type SplitRows } from './folder-groups.js';
import { FILE_BYTES, PartFiles } from './part-files.js';
import { PartitionColumns } from './partition-columns.js';
import { runsOf } from './runs.js';
import { holdsType } from './write-request.js';
import type { FilePart, FormatRequest, FormatWriter, WriteRequest } from './write-request.js';

type Format = () => Promise<{ writerFor(request: FormatRequest): Promise<FormatWriter> }>;

const textFormat: Format = () => import('./text-writer.js');
const FORMATS = {
  csv: textFormat,
  json: textFormat,
  text: textFormat,
  libsvm: textFormat,
  parquet: () => import('../parquet/write-parquet.js'),
  arrow: () => import('../arrow/write-arrow.js'),
} satisfies Record<string, Format>;

/** Whether the user chose the frame's partitions, which are then its files. Others are only units of work. */
function hasChosenPartitions(plan: Plan): boolean {
  if (plan.kind === 'repartition') return true;
  const keepsThem = isUnionAll(plan) || ['project', 'filter', 'generate', 'stage'].includes(plan.kind);
  return keepsThem && !hasSubquery(plan) && plan.children.every(hasChosenPartitions);
}

async function* filePartsOf(
  { engine }: SparkSession,
  plan: Plan,
  files: PartFiles,
  split: SplitRows | undefined,
): AsyncGenerator<FilePart> {
  const isChosen = hasChosenPartitions(plan);
  for await (const [, slices] of runsOf(engine.slices(plan), ({ partition }) => isChosen && partition)) {
    files.nextPartition();
    const groups = split && new FolderGroups(engine, split);
    try {
      for await (const { batch } of slices) {
        if (batch.rowCount === 0) continue;
        if (groups) await groups.add(batch);
        else yield* files.partsOf('', batch);
      }
      for await (const { folder, batch } of groups?.rows() ?? []) yield* files.partsOf(folder, batch);
    } finally {
      await groups?.release();
    }
  }
  // A file with no rows still tells a reader the columns.
  if (files.isEmpty && !split) yield* files.partsOf('', emptyBatch(schemaOf(plan.output)));
}

function checkSchema(schema: StructType, options: ReadOptions, caseSensitive: boolean): void {
  const keys = schema.names.map((name) => nameKey(name, caseSensitive));
  const repeated = keys.findIndex((key, position) => keys.indexOf(key) !== position);
  // CSV alone goes by position.
  if (repeated >= 0 && options.format !== 'csv') {
    throw new AnalysisException(
      'COLUMN_ALREADY_EXISTS',
      `The frame has two columns named \`${schema.names[repeated]}\`. Rename or drop one before writing.`,
    );
  }
  if (!holdsType(schema, (type) => type.kind === 'struct' && type.fields.length === 0)) return;
  throw new AnalysisException(
    'EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE',
    `The ${options.format} writer needs a column in the frame and a field in each struct, but has ${schema}.`,
  );
}

function pathOf({ path }: WriteRequest, options: ReadOptions): string {
  const [found] = pathsOf(path === undefined ? [] : [path], options);
  if (typeof found === 'string') return found;
  throw new IllegalArgumentException(
    'INVALID_PATH',
    `${describeValue(found)} is not a path. Give the folder to write to.`,
  );
}

/** Each staged partition folder takes the place of its namesake. The path's other folders stay. */
async function replaceRemoteFolders(
  session: SparkSession,
  path: string,
  staging: string,
  folders: Iterable<string>,
): Promise<void> {
  const root = path.replace(/\/+$/, '');
  for (const folder of folders) {
    await publishFolder(session, `${root}/${folder}`, 'overwrite', async (target) => {
      const source = join(staging, folder);
      for (const name of await readdir(source)) await rename(join(source, name), join(target, name));
    });
  }
  for (const name of await readdir(staging)) await rm(join(staging, name), { recursive: true });
}

/** Runs a plan on this machine, and writes its rows as the request says. */
export async function writeFiles(session: SparkSession, plan: Plan, request: WriteRequest): Promise<void> {
  const format = formatNamed(request.format, Object.keys(FORMATS) as (keyof typeof FORMATS)[], 'write');
  const options = sourceOptions(session, format, request.options);
  const path = pathOf(request, options);
  const { settings } = session.conf;
  const schema = schemaOf(plan.output);
  checkSchema(schema, options, settings.caseSensitive);
  const columns = new PartitionColumns(schema, request.partitionBy, settings.caseSensitive);
  const timeZone = options.text('timeZone') ?? settings.timeZone;
  checkTimeZone(timeZone);
  const split = request.partitionBy.length > 0 ? columns.splitter(timeZone) : undefined;
  const maxRows = options.number('maxRecordsPerFile', 'a whole number', Number.isInteger) ?? 0;
  const limits = {
    maxRows: maxRows > 0 ? maxRows : Infinity,
    maxBytes: maxRows > 0 || hasChosenPartitions(plan) ? Infinity : FILE_BYTES,
  };
  const isDynamic = options.choice('partitionOverwriteMode', ['static', 'dynamic']) === 'dynamic';
  const replacesFolders = isDynamic && split !== undefined && request.mode === 'overwrite';
  const marksSuccess = options.flag('mapreduce.fileoutputcommitter.marksuccessfuljobs') ?? true;
  const writer = await (await FORMATS[format]()).writerFor({ session, options, schema: columns.dataSchema });
  const fill = async (staging: string): Promise<void> => {
    const files = new PartFiles(staging, writer.extension, limits);
    await writer.write(filePartsOf(session, plan, files, split));
    if (replacesFolders && isRemote(path)) await replaceRemoteFolders(session, path, staging, files.folders);
    if (marksSuccess) await writeFile(join(staging, '_SUCCESS'), '');
  };
  if (replacesFolders && !isRemote(path)) await publishInnerFolders(path, fill);
  else await publishFolder(session, path, replacesFolders ? 'append' : request.mode, fill);
}
