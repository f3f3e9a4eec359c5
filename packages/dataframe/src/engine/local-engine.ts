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
import { flowsInBatches, lower } from './lower.js';
import { MemoryBudget } from './memory/memory-budget.js';
import { SpillFolder } from './memory/spill-folder.js';
import type { Operator, Runtime } from './operators/operator.js';
import { partialResultsOf } from './operators/stage-operator.js';
import { optimize } from './optimizer/optimize.js';
import { WorkerPool } from './workers/worker-pool.js';

export interface EngineOptions {
  readonly threads: number;
  readonly memoryBytes: number;
  readonly temporaryFolder: string | undefined;
  /** The optimizer's rules that are switched off at the moment. */
  readonly excludedRules: () => readonly string[];
}

/** Runs plans in this process. DuckDB and the workers each start when a plan first needs them. */
export class LocalEngine implements Engine, Runtime {
  readonly workers: WorkerPool;
  readonly memory: MemoryBudget;
  readonly spillFolder: SpillFolder;
  readonly cache = new Cache(this);
  private opening: Promise<Database> | undefined;
  private isStopped = false;
  private readonly excludedRules: () => readonly string[];

  constructor({ threads, memoryBytes, temporaryFolder, excludedRules }: EngineOptions) {
    this.excludedRules = excludedRules;
    this.workers = new WorkerPool(threads);
    this.memory = new MemoryBudget(memoryBytes);
    this.spillFolder = new SpillFolder(temporaryFolder);
  }

  database(): Promise<Database> {
    this.checkRunning();
    this.opening ??= Database.open({
      threads: this.workers.size,
      memory: this.memory,
      spillFolder: this.spillFolder.newPath('duckdb'),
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
    return this.lower(this.prepare(plan)).run();
  }

  partialResults(plan: Plan, stage: AnyStage): AsyncGenerator<unknown> {
    return partialResultsOf(this.prepare(mapWithStage(plan, stage, new StructType())), this);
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
    this.cache.clear();
    await Promise.all([this.workers.close(), this.opening?.then((database) => database.close())]);
    this.spillFolder.remove();
  }

  private prepare(plan: Plan): Plan {
    this.checkRunning();
    return this.optimize(this.cache.substitute(plan));
  }

  private checkRunning(): void {
    if (!this.isStopped) return;
    throw new HibanaError(
      'SESSION_STOPPED',
      'This session has been stopped. Get a new one from SparkSession.builder().getOrCreate().',
    );
  }
}
