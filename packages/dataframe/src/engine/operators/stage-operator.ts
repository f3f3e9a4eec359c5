import { BATCH_BYTES, batchBytes } from '../../batch/batch-size.js';
import type { Batch, Slice } from '../../batch/batch.js';
import { pickColumns } from '../../batch/reshape.js';
import type { Plan } from '../../plan/plan.js';
import { fuseStages } from '../workers/fuse-stages.js';
import type { FusedRun } from '../workers/fuse-stages.js';
import { runTask } from '../workers/run-task.js';
import type { OpenStages } from '../workers/run-task.js';
import type { Program } from '../workers/task.js';
import type { Operator, Runtime } from './operator.js';
import { mapInOrder, wholePartitions } from './slice-streams.js';

/** Enough that a worker has its next batch waiting, and one slow batch does not idle the others. */
const BATCHES_AHEAD_PER_WORKER = 2;

function runProgram(
  run: FusedRun,
  program: Program,
  source: Operator,
  { workers, job }: Runtime,
): AsyncGenerator<{ slice: Slice; result: unknown }> {
  const stages = run.groups.flat();
  const isOnDriver = stages.some((stage) => 'factory' in stage);
  const isLight = stages.every((stage) => stage.light);
  const driverStages: OpenStages = new Map();
  if (!isOnDriver && !isLight) workers.start();
  let rowsSeen = 0;
  let bytesSeen = 0;
  const wanted = stages.flatMap((stage) => (stage.wholePartitions ? (stage.pieceBytes ?? Infinity) : []));
  const slices = wanted.length > 0 ? wholePartitions(source.run(), Math.max(...wanted)) : source.run();
  // A closure may change its variables, so it sees one batch at a time, in order.
  return mapInOrder(slices, isOnDriver ? 1 : BATCHES_AHEAD_PER_WORKER * workers.size, async (slice) => {
    const task = {
      program,
      batch: pickColumns(slice.batch, program.received),
      place: { partition: slice.partition, firstRow: rowsSeen },
    };
    rowsSeen += slice.batch.rowCount;
    bytesSeen += batchBytes(slice.batch);
    if (isOnDriver) {
      await job?.pause();
      const pausing = { ...task, place: { ...task.place, pause: job?.pause } };
      return { slice, result: await runTask(pausing, driverStages) };
    }
    return {
      slice,
      result: await (isLight && bytesSeen < BATCH_BYTES ? runTask(task) : workers.runTask(task, job)),
    };
  });
}

function labelOf({ groups }: FusedRun): string {
  const names = groups.map((group) =>
    group.map((stage) => ('reason' in stage ? `${stage.name} (${stage.reason})` : stage.name)).join(' + '),
  );
  return `${'factory' in groups[0][0] ? 'Driver' : 'Workers'}: ${names.join(' -> ')}`;
}

/** The stages at the top of a plan. Columns that only pass by stay on the driver. */
export function stageOperator(plan: Plan, runtime: Runtime): Operator {
  const fused = fuseStages(plan);
  const source = runtime.lower(fused.source);
  if (fused.groups.length === 0) {
    return {
      ...source,
      async *run() {
        for await (const { partition, batch } of source.run())
          yield { partition, batch: pickColumns(batch, fused.outputSlots) };
      },
    };
  }
  return {
    label: labelOf(fused),
    sources: [source],
    async *run() {
      const program = fused.program();
      for await (const { slice, result } of runProgram(fused, program, source, runtime)) {
        const { rowCount, columns: made } = result as Batch;
        const columns = fused.outputSlots.map(
          (slot) => made[program.returned.indexOf(slot)] ?? slice.batch.columns[slot],
        );
        yield { partition: slice.partition, batch: { rowCount, columns } };
      }
    },
  };
}

/** Runs a plan whose top stage gives a result for each batch instead of rows. */
export async function* partialResultsOf(plan: Plan, runtime: Runtime): AsyncGenerator<unknown> {
  const fused = fuseStages(plan);
  const program = fused.program();
  const steps = program.steps.with(-1, { ...program.steps.at(-1)!, gives: 'partialResult' });
  for await (const { result } of runProgram(
    fused,
    { ...program, steps },
    runtime.lower(fused.source),
    runtime,
  ))
    yield result;
}
