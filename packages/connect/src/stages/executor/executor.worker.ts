// The Node process that relay.py starts on an executor. It runs the tasks of one Python worker, one at a time.
import { pathToFileURL } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import {
  batchesToArrow,
  collectUpdates,
  packError,
  relocateModules,
  typeFromJson,
} from '@hibana/dataframe/internal';
import type { Batch, StructType } from '@hibana/dataframe/internal';
import { tableToIPC } from 'apache-arrow';
import { readArrow } from '../../rows/read-arrow.js';
import { homePath } from './folders.js';
import { Pipes, Tag, type Frame } from './frames.js';
import type { Job, PartitionTask, TaskContext } from './job.js';
import { releaseTask, roundTask } from './round-task.js';
import { stageTask } from './stage-task.js';

/** Spark keeps a session's Python workers long after the session has ended, so Node must leave by itself. */
const IDLE_MILLIS = 10_000;

const pipes = new Pipes(Number(process.argv[4]), Number(process.argv[5]));
const relocated = new Map<string, string>();

/** With whatever users' functions have started. A plain exit would wait for the read that is under way. */
function leave(): void {
  process.kill(-process.pid, 'SIGKILL');
}

function open({ count: partition, content }: Frame): { task: PartitionTask; input: StructType } {
  const { work, schemas, modules }: Job = deserialize(content);
  for (const [url, path] of Object.entries(modules))
    relocated.set(url, pathToFileURL(homePath('code', path)).href);
  const [input, output] = schemas.map((json) => typeFromJson(JSON.parse(json)) as StructType);
  const emit = async (batch: Batch): Promise<void> => {
    if (batch.rowCount === 0) return;
    pipes.send(Tag.rows, batch.rowCount, tableToIPC(await batchesToArrow([batch], output), 'stream'));
  };
  const context: TaskContext = { partition, input, emit };
  if (work.kind === 'stage') return { task: stageTask(work, context), input };
  return { task: work.kind === 'round' ? roundTask(work, context) : releaseTask(work), input };
}

/** Stacks name the files as the client has them. */
function failureText(error: unknown): Uint8Array {
  return Buffer.from(
    JSON.stringify(packError(error)).replaceAll(pathToFileURL(homePath('code')).href, 'file://'),
  );
}

async function serve(): Promise<void> {
  let current: ReturnType<typeof open> | undefined;
  let idle: NodeJS.Timeout | undefined;
  for (let frame; (frame = await pipes.receive());) {
    clearTimeout(idle);
    const updates = collectUpdates();
    try {
      if (frame.tag === Tag.open) current = open(frame);
      else if (frame.tag === Tag.end) await current!.task.end();
      else if (frame.content.length === 0) await current!.task.add({ rowCount: frame.count, columns: [] });
      else for (const batch of readArrow(frame.content, current!.input)) await current!.task.add(batch);
      if (updates.length > 0) pipes.send(Tag.updates, 0, serialize(updates));
      pipes.send(Tag.done);
    } catch (error) {
      pipes.send(Tag.failure, 0, failureText(error));
    }
    if (frame.tag === Tag.end) {
      current = undefined;
      idle = setTimeout(leave, IDLE_MILLIS);
    }
  }
}

new Worker(new URL('./watchdog.worker.js', import.meta.url), { workerData: process.ppid }).unref();
relocateModules((url) => relocated.get(url) ?? url);
void serve().finally(leave);
