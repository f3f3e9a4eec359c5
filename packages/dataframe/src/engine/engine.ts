import type { Slice } from '../batch/batch.js';
import type { Plan } from '../plan/plan.js';
import type { ResidentDataSet } from '../resident/resident-data-set.js';
import type { AnyStage, PartitionStage } from '../stage/partition-stage.js';
import type { Jobs } from './jobs/jobs.js';
import type { Runtime } from './operators/operator.js';
import type { PlanCache } from './plan-cache.js';
import type { RemoteEngine } from './remote/remote-engine.js';

/** What the driver's own machine has, wherever the plans run. */
type DriverResources = Pick<Runtime, 'workers' | 'memory' | 'spillFolder' | 'database'>;

/** What a session runs its plans on: this process, or a Spark cluster. */
export interface Engine extends DriverResources {
  readonly cache: PlanCache;
  /** Set if the plans run on a cluster, which then has files and tables of its own. */
  readonly remote?: RemoteEngine;
  /** What `interruptTag` and `interruptAll` cancel. All of an engine's work runs in these. */
  readonly jobs: Jobs;
  slices(plan: Plan): AsyncIterable<Slice>;
  partialResults(plan: Plan, stage: AnyStage): AsyncGenerator<unknown>;
  resident<Summary>(
    plan: Plan,
    pack: PartitionStage,
    signal?: AbortSignal,
  ): Promise<ResidentDataSet<Summary>>;
  /** Whether the rows reach the driver anyway, so that counting them there needs no query. */
  flowsInBatches(plan: Plan): boolean;
  explain(plan: Plan, extended: boolean): string;
  stop(): Promise<void>;
}
