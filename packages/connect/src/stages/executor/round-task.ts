import { deserialize, serialize } from 'node:v8';
import { runStep, type PackedPartition } from '@hibana/dataframe/internal';
import { blobAt, intAt, resultBatches } from './blob-rows.js';
import type { PartitionTask, ReleaseJob, RoundJob, SentRound, TaskContext } from './job.js';
import { changedPartition, digestOf, PartitionFiles } from './partition-files.js';
import { contentOf } from './stage-task.js';

/** Without `partial` as a key, this executor does not have the partition at hand. */
export interface RoundAnswer {
  readonly index: number;
  readonly partial?: unknown;
}

async function partialOf(job: RoundJob, index: number, packed: PackedPartition): Promise<unknown> {
  const files = new PartitionFiles(job.dataSet);
  const rounds = [...job.history, job.round];
  const stateName = (round: number): string => `${index}-${round}-${rounds[round].digest}`;
  const run = (
    { model, ...step }: SentRound,
    state: Uint8Array | undefined,
    keeps: boolean,
  ): ReturnType<typeof runStep> =>
    runStep({ ...step, model: contentOf(model), keeps, partition: { ...packed, index, state } });

  // The latest state that this executor has, brought up to date by the rounds that it has missed.
  let next = job.history.length;
  let found: Uint8Array | undefined;
  while (next > 0 && !(found = files.read(stateName(next - 1)))) next--;
  let state: Uint8Array | undefined = found && deserialize(found);
  for (const missed of job.history.slice(next)) ({ state } = await run(missed, state, true));
  if (next < job.history.length) files.write(stateName(job.history.length - 1), serialize(state));

  const result = await run(job.round, state, job.keeps);
  if (job.keeps) files.write(stateName(job.history.length), serialize(result.state));
  // The state before this round stays, as Spark may run the task again.
  for (const old of [next - 1, next - 2, job.history.length - 2]) {
    if (old >= 0 && old < job.history.length - 1) files.remove(stateName(old));
  }
  return result.partial;
}

/** The rows have the number of a partition, and its bytes in order if an earlier try did not find them at hand. */
export function roundTask(job: RoundJob, { emit }: TaskContext): PartitionTask {
  const files = new PartitionFiles(job.dataSet);
  const received = new Map<number, Uint8Array[]>();
  return {
    async add({ rowCount, columns: [indices, blobs] }) {
      for (let row = 0; row < rowCount; row++) {
        const index = intAt(indices, row);
        if (!received.has(index)) received.set(index, []);
        if (blobs) received.get(index)!.push(blobAt(blobs, row));
      }
    },
    async end() {
      for (const [index, parts] of received) {
        const digest = job.digests[index];
        const bytes = parts.length > 0 ? Buffer.concat(parts) : files.read(digest);
        if (parts.length > 0) {
          if (digestOf(bytes!) !== digest) throw changedPartition(index);
          files.write(digest, bytes!);
        }
        const answer: RoundAnswer = bytes
          ? { index, partial: await partialOf(job, index, deserialize(bytes)) }
          : { index };
        for (const rows of resultBatches(serialize(answer))) await emit(rows);
      }
    },
  };
}

export function releaseTask({ dataSet }: ReleaseJob): PartitionTask {
  return { add: async () => {}, end: async () => new PartitionFiles(dataSet).remove() };
}
