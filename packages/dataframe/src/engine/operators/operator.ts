import type { Slice } from '../../batch/batch.js';
import type { Plan } from '../../plan/plan.js';
import type { Database } from '../duckdb/database.js';
import type { Job } from '../jobs/job.js';
import type { MemoryBudget } from '../memory/memory-budget.js';
import type { SpillFolder } from '../memory/spill-folder.js';
import type { WorkerPool } from '../workers/worker-pool.js';

/** One part of a physical plan. Making it does no work; `run` pulls from its sources as its own rows are pulled. */
export interface Operator {
  /** What `explain()` says of it. */
  readonly label: string;
  /** What `explain(true)` adds. */
  readonly detail?: string;
  readonly sources: readonly Operator[];
  run(): AsyncIterable<Slice>;
}

/** What operators run on. */
export interface Runtime {
  readonly workers: WorkerPool;
  readonly memory: MemoryBudget;
  readonly spillFolder: SpillFolder;
  /** The job that the operators work for, if they are made to run. */
  readonly job?: Job;
  database(): Promise<Database>;
  optimize(plan: Plan): Plan;
  lower(plan: Plan): Operator;
}
