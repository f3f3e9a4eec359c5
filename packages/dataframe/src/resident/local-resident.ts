import type { Job } from '../engine/jobs/job.js';
import type { LocalEngine } from '../engine/local-engine.js';
import { loadExport, moduleUrl } from '../engine/workers/load-export.js';
import type { Plan } from '../plan/plan.js';
import type { AnyStage, PartitionStage } from '../stage/partition-stage.js';
import { ByteStore } from './byte-store.js';
import { Lanes } from './lanes.js';
import type { PackedPartition, ResidentDataSet, Round } from './resident-data-set.js';
import type { StepCall, StepResult } from './resident.worker.js';

const LANE_ROUND_SECONDS = 5e-6;
const LARGE_BYTES = 2 ** 23;

interface Partitions {
  readonly store: ByteStore;
  /** Where each partition ends in the store. */
  readonly ends: readonly number[];
  readonly summaries: readonly unknown[];
  readonly states: (Uint8Array | undefined)[];
}

async function runRound<Model, Partial, Total>(
  { workers }: LocalEngine,
  { store, ends, summaries, states }: Partitions,
  round: Round<Model, Partial, Total>,
  job: Job,
): Promise<Total> {
  const module = new URL('./resident.worker.js', import.meta.url);
  const runOn = (index: number): Promise<Partial> => {
    round.signal?.throwIfAborted();
    const start = ends[index - 1] ?? 0;
    const bytes = new Uint8Array(new SharedArrayBuffer(ends[index] - start));
    store.read(start, bytes);
    const args: StepCall = {
      module: moduleUrl(round.module),
      export: round.export,
      model: round.model,
      keeps: round.keeps,
      partition: { index, bytes, summary: summaries[index], state: states[index] },
    };
    const partial = workers
      .call<StepResult<Partial>>(
        { module, export: 'runStep', args },
        { job, name: `partition ${index} of a round` },
      )
      .then((result) => {
        if (round.keeps) states[index] = result.state;
        return result.partial;
      });
    // Only the first failure is reported; the calls behind it are never awaited.
    partial.catch(() => {});
    return partial;
  };
  const running: Promise<Partial>[] = [];
  let total = round.initial;
  for (let started = 0; started < ends.length || running.length > 0;) {
    while (started < ends.length && running.length <= workers.size) running.push(runOn(started++));
    total = round.reduce(total, await running.shift()!);
  }
  return total;
}

/** The packed rows end up on the driver, so light packing costs less there than a trip to a worker and back. */
function placed(stage: PartitionStage): AnyStage {
  if (!stage.light) return stage;
  const { module, export: name, args, ...traits } = stage;
  return {
    ...traits,
    reason: 'packs rows where they are kept',
    factory: async (_, schemas) => (await loadExport(moduleUrl(module), name))(args, schemas),
  };
}

/** The resident data set of the local engine. */
export async function localResident<Summary>(
  engine: LocalEngine,
  plan: Plan,
  stage: PartitionStage,
  signal: AbortSignal | undefined,
): Promise<ResidentDataSet<Summary>> {
  const { workers, memory } = engine;
  const store = new ByteStore(engine);
  const summaries: Summary[] = [];
  const ends: number[] = [];
  const states: Partitions['states'] = [];
  try {
    signal?.throwIfAborted();
    for await (const packed of engine.partialResults(plan, placed(stage))) {
      signal?.throwIfAborted();
      const { bytes, summary } = packed as PackedPartition<Summary>;
      store.append(bytes);
      summaries.push(summary);
      ends.push(store.byteLength);
      // Training on this much will want the workers, and they can load meanwhile.
      if (store.byteLength > LARGE_BYTES && workers.size > 1) workers.start();
    }
  } catch (error) {
    store.release();
    throw error;
  }
  return {
    summaries,
    roundSeconds: LANE_ROUND_SECONDS,
    local: {
      store,
      memory,
      laneCount: workers.size,
      // What a trainer keeps for each row is read and written at random in every pass.
      createStore: () => new ByteStore(engine, true),
      startLanes: (work) => Lanes.start(workers, engine.jobs, work),
    },
    round: (round) =>
      engine.jobs.run((job) => runRound(engine, { store, ends, summaries, states }, round, job)),
    release: () => store.release(),
  };
}
