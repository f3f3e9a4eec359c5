import type { Slice } from '../batch/batch.js';
import { HibanaError } from '../errors.js';
import type { Plan } from '../plan/plan.js';
import { localResident } from '../resident/local-resident.js';
import type { ResidentDataSet } from '../resident/resident-data-set.js';
import type { AnyStage, PartitionStage } from '../stage/partition-stage.js';
import { StructType } from '../types/data-type.js';
import { mapWithStage } from '../verbs/stage.js';
import { Cache } from './cache.js';
import { Database } from './duckdb/database.js';
import type { Engine } from './engine.js';
import { explainText } from './explain.js';
import { Jobs } from './jobs/jobs.js';
import { flowsInBatches, lower, withJob } from './lower.js';
import { MemoryBudget } from './memory/memory-budget.js';
import { SpillFolder } from './memory/spill-folder.js';
import type { Operator, Runtime } from './operators/operator.js';
import { partialResultsOf } from './operators/stage-operator.js';
import { optimize } from './optimizer/optimize.js';
import { WorkerPool } from './workers/worker-pool.js';
import type { PoolOptions } from './workers/worker-pool.js';

export interface EngineOptions {
  readonly threads: number;
  readonly memoryBytes: number;
  readonly temporaryFolder: string | undefined;
  readonly pool: PoolOptions;
  /** The optimizer's rules that are switched off at the moment. */
  readonly excludedRules: () => readonly string[];
}

/** Runs plans in this process. DuckDB and the workers each start when a plan first needs them. */
export class LocalEngine implements Engine, Runtime {
  readonly workers: WorkerPool;
  readonly memory: MemoryBudget;
  readonly spillFolder: SpillFolder;
  readonly jobs = new Jobs();
  readonly cache: Cache = new Cache(this, this.jobs);
  private opening: Promise<Database> | undefined;
  private isStopped = false;
  private readonly excludedRules: () => readonly string[];

  constructor({ threads, memoryBytes, temporaryFolder, pool, excludedRules }: EngineOptions) {
    this.excludedRules = excludedRules;
    this.workers = new WorkerPool(threads, pool);
    this.memory = new MemoryBudget(memoryBytes);
    this.spillFolder = new SpillFolder(temporaryFolder);
  }

  database(): Promise<Database> {
    this.checkRunning();
    this.opening ??= Database.open({
      threads: this.workers.size,
      memory: this.memory,
      spillParent: this.spillFolder.parent,
      onSpillFailure: () => this.jobs.afterRunning(() => void this.closeUnusedDatabase()),
    });
    return this.opening;
  }

  optimize(plan: Plan): Plan {
    return optimize(plan, this.excludedRules());
  }

  lower(plan: Plan): Operator {
    return lower(plan, this);
  }

  slices(plan: Plan): AsyncIterable<Slice> {
    const prepared = this.prepare(plan);
    return this.jobs.stream((job) => lower(prepared, withJob(this, job)).run());
  }

  partialResults(plan: Plan, stage: AnyStage): AsyncGenerator<unknown> {
    const prepared = this.prepare(mapWithStage(plan, stage, new StructType()));
    return this.jobs.stream((job) => partialResultsOf(prepared, withJob(this, job)));
  }

  resident<Summary>(
    plan: Plan,
    pack: PartitionStage,
    signal?: AbortSignal,
  ): Promise<ResidentDataSet<Summary>> {
    return localResident(this, plan, pack, signal);
  }

  flowsInBatches(plan: Plan): boolean {
    return flowsInBatches(this.prepare(plan));
  }

  explain(plan: Plan, extended: boolean): string {
    return explainText(this.lower(this.prepare(plan)), extended);
  }

  async stop(): Promise<void> {
    if (this.isStopped) return;
    this.isStopped = true;
    this.jobs.stop();
    this.cache.clear();
    await Promise.all([this.workers.close(), this.opening?.then((database) => database.close())]);
    await this.spillFolder.remove();
  }

  /** DuckDB keeps a temporary file that it failed to write until it closes, which would keep the disk full. */
  private async closeUnusedDatabase(): Promise<void> {
    const database = await this.opening;
    if (!database?.isUnused || this.jobs.size > 0 || this.isStopped) return;
    this.opening = undefined;
    await database.close();
  }

  private prepare(plan: Plan): Plan {
    this.checkRunning();
    return this.optimize(this.cache.substitute(plan));
  }

  checkRunning(): void {
    if (!this.isStopped) return;
    throw new HibanaError(
      'SESSION_STOPPED',
      'This session has been stopped. Get a new one from SparkSession.builder().getOrCreate().',
    );
  }
}
