import { randomUUID } from 'node:crypto';
import type { Slice } from '../../batch/batch.js';
import type { Plan } from '../../plan/plan.js';
import { isAllUnder } from '../../plan/plan-settings.js';
import type { ResidentDataSet } from '../../resident/resident-data-set.js';
import type { SparkSession } from '../../session/spark-session.js';
import type { AnyStage, PartitionStage } from '../../stage/partition-stage.js';
import type { Database } from '../duckdb/database.js';
import type { Engine } from '../engine.js';
import type { Jobs } from '../jobs/jobs.js';
import { LocalEngine, type EngineOptions } from '../local-engine.js';
import type { MemoryBudget } from '../memory/memory-budget.js';
import type { SpillFolder } from '../memory/spill-folder.js';
import { optimizeForSpark } from '../optimizer/optimize.js';
import type { WorkerPool } from '../workers/worker-pool.js';
import { askNow } from './ask-now.js';
import type { BlockingQuestion, Cluster, ClusterHost } from './cluster.js';
import type { ConnectionString } from './connection-string.js';
import { explainRemote } from './explain-remote.js';
import { findConnect } from './load-connect.js';
import { RemoteCache } from './remote-cache.js';

/** Runs plans on a Spark cluster. It answers what needs no server, and loads `@hibana/connect` for the rest. */
export class RemoteEngine implements Engine, ClusterHost {
  readonly sessionId: string;
  readonly local: LocalEngine;
  readonly jobs: Jobs;
  readonly workers: WorkerPool;
  readonly memory: MemoryBudget;
  readonly spillFolder: SpillFolder;
  readonly cache: RemoteCache;
  private readonly connectModule = findConnect();
  private loading: Promise<Cluster> | undefined;

  constructor(
    readonly server: ConnectionString,
    readonly session: SparkSession,
    private readonly options: EngineOptions,
  ) {
    this.sessionId = server.sessionId ?? randomUUID();
    this.local = new LocalEngine(options);
    ({
      jobs: this.jobs,
      workers: this.workers,
      memory: this.memory,
      spillFolder: this.spillFolder,
    } = this.local);
    this.cache = new RemoteCache(this.jobs, async (plan, signal) =>
      (await this.cluster()).keep(this.optimize(plan), signal),
    );
  }

  get remote(): RemoteEngine {
    return this;
  }

  /** The same session, but with its plans run on the client. */
  get clientSession(): SparkSession {
    return Object.create(this.session, { engine: { value: this.local } });
  }

  askNow(question: BlockingQuestion): unknown {
    return askNow(this, this.connectModule, question);
  }

  cluster(): Promise<Cluster> {
    this.local.checkRunning();
    return (this.loading ??= import(this.connectModule.href).then(
      ({ ClusterEngine }) => new ClusterEngine(this),
    ));
  }

  /** Work on the cluster, as a job that can be interrupted. */
  run<Result>(work: (cluster: Cluster, signal: AbortSignal) => Promise<Result>): Promise<Result> {
    return this.jobs.run(async ({ signal }) => work(await this.cluster(), signal));
  }

  database(): Promise<Database> {
    return this.local.database();
  }

  prepare(plan: Plan): Plan {
    this.local.checkRunning();
    return this.optimize(this.cache.substitute(plan));
  }

  slices(plan: Plan): AsyncIterable<Slice> {
    return this.stream((cluster, signal) => cluster.slices(plan, signal));
  }

  partialResults(plan: Plan, stage: AnyStage): AsyncGenerator<unknown> {
    return this.stream((cluster, signal) => cluster.partialResults(plan, stage, signal));
  }

  async resident<Summary>(
    plan: Plan,
    pack: PartitionStage,
    signal?: AbortSignal,
  ): Promise<ResidentDataSet<Summary>> {
    return (await this.cluster()).resident(plan, pack, signal);
  }

  flowsInBatches(): boolean {
    return false;
  }

  explain(plan: Plan, extended: boolean): string {
    return explainRemote(this.prepare(plan), extended);
  }

  async stop(): Promise<void> {
    await this.local.stop();
    const cluster = await this.loading?.catch(() => undefined);
    await cluster?.stop();
    this.cache.clear();
  }

  private optimize(plan: Plan): Plan {
    // Nodes that were made under different settings go to Spark apart, so they must stay apart.
    const apart = isAllUnder(plan, this.session.conf.settings) ? [] : ['mergeProjects'];
    return optimizeForSpark(plan, [...this.options.excludedRules(), ...apart]);
  }

  private stream<Item>(
    work: (cluster: Cluster, signal: AbortSignal) => AsyncIterable<Item>,
  ): AsyncGenerator<Item> {
    const loading = this.cluster();
    return this.jobs.stream(async function* ({ signal }) {
      yield* work(await loading, signal);
    });
  }
}
