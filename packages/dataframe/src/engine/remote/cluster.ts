import type { Slice } from '../../batch/batch.js';
import type { Plan } from '../../plan/plan.js';
import type { ResidentDataSet } from '../../resident/resident-data-set.js';
import type { SparkSession } from '../../session/spark-session.js';
import type { AnyStage, PartitionStage } from '../../stage/partition-stage.js';
import type { LocalEngine } from '../local-engine.js';
import type { ConnectionString } from './connection-string.js';

/** What `@hibana/connect` gets of the session that it serves. */
export interface ClusterHost {
  readonly server: ConnectionString;
  readonly session: SparkSession;
  /** For work that has to be done on the client. It shares its `jobs` with the session. */
  readonly local: LocalEngine;
  /** Swaps in caches, moves UDFs into stages and prunes columns. */
  prepare(plan: Plan): Plan;
}

/** Rows that the cluster keeps. */
export interface KeptRows {
  /** The name of a view whose first columns are the plan's. */
  readonly view: string;
  drop(): Promise<void>;
}

/** What `@hibana/connect` does for a session. Plans come as their frames have them; a signal stops the work. */
export interface Cluster {
  slices(plan: Plan, signal: AbortSignal): AsyncIterable<Slice>;
  partialResults(plan: Plan, stage: AnyStage, signal: AbortSignal): AsyncIterable<unknown>;
  resident<Summary>(
    plan: Plan,
    pack: PartitionStage,
    signal?: AbortSignal,
  ): Promise<ResidentDataSet<Summary>>;
  /** Has the rows kept from their first use on. This plan is prepared already. */
  keep(plan: Plan, signal: AbortSignal): Promise<KeptRows>;
  stop(): Promise<void>;
}
