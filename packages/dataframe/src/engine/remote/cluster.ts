import type { Slice } from '../../batch/batch.js';
import type { SaveMode } from '../../io/storage/save-mode.js';
import type { Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import type { ResidentDataSet } from '../../resident/resident-data-set.js';
import type { SparkSession } from '../../session/spark-session.js';
import type { KeptBlob, WithBlobs } from '../../stage/kept-blobs.js';
import type { AnyStage, PartitionStage } from '../../stage/partition-stage.js';
import type { StructType } from '../../types/data-type.js';
import type { LocalEngine } from '../local-engine.js';
import type { ConnectionString } from './connection-string.js';

/** A question that a process of its own puts to the server, for a caller that cannot await. */
export type BlockingQuestion =
  | { readonly ask: 'schema' | 'files'; readonly table: readonly string[] }
  | { readonly ask: 'end'; readonly operations: readonly string[] };

/** What `@hibana/connect` gets of the session that it serves. */
export interface ClusterHost {
  readonly server: ConnectionString;
  /** The session's id on the server. */
  readonly sessionId: string;
  readonly session: SparkSession;
  /** For work that has to be done on the client. It shares its `jobs` with the session. */
  readonly local: LocalEngine;
  /** Swaps in caches, moves UDFs into stages and prunes columns. */
  prepare(plan: Plan): Plan;
  askNow(question: BlockingQuestion): unknown;
}

/** Rows that the cluster keeps. */
export interface KeptRows {
  /** The name of a view whose first columns are the plan's. */
  readonly view: string;
  drop(): Promise<void>;
}

/** A table or a view that Spark knows by this name. */
export interface ClusterTable {
  readonly path: readonly string[];
  readonly schema: StructType;
}

/** One of Spark's data sources, which need not be files. */
export interface DataSource {
  readonly format: string;
  readonly paths: readonly (string | URL)[];
  readonly options: readonly (readonly [name: string, value: string])[];
}

export interface ClusterWrite extends DataSource {
  readonly mode: SaveMode;
  readonly partitionBy: readonly string[];
  readonly table?: { readonly name: string; readonly method: 'saveAsTable' | 'insertInto' };
}

/** SQL that Spark gets as the user wrote it. */
export interface ClusterStatement {
  readonly text: string;
  /** The session's temporary views that it may read. */
  readonly views: ReadonlyMap<string, Plan>;
  readonly positional: readonly Expression[];
  readonly named: ReadonlyMap<string, Expression>;
}

/** Whole files in the cluster's storage. */
export interface ClusterFiles {
  /** Whether the client has the same thing at this path, so that it can do the work itself. */
  isShared(path: string | URL): Promise<boolean>;
  exists(path: string | URL, signal: AbortSignal): Promise<boolean>;
  /** Copies a file, a folder or a glob's matches into a folder, and gives the path that stands for `path` there. */
  download(path: string | URL, folder: string, signal: AbortSignal): Promise<string>;
  /** Adds a local folder's files to `path`, after emptying that if it `replaces`. */
  upload(folder: string, path: string | URL, replaces: boolean, signal: AbortSignal): Promise<void>;
}

/** What `@hibana/connect` does for a session. Plans come as their frames have them; a signal stops the work. */
export interface Cluster {
  readonly files: ClusterFiles;
  slices(plan: Plan, signal: AbortSignal): AsyncIterable<Slice>;
  partialResults(plan: Plan, stage: AnyStage, signal: AbortSignal): AsyncIterable<unknown>;
  /** `partialResults` for a stage that gives `WithBlobs`. The blobs stay on the cluster. */
  keptResults<Summary>(
    plan: Plan,
    stage: PartitionStage,
    signal: AbortSignal,
  ): Promise<WithBlobs<KeptBlob, Summary>[]>;
  resident<Summary>(
    plan: Plan,
    pack: PartitionStage,
    signal?: AbortSignal,
  ): Promise<ResidentDataSet<Summary>>;
  /** Has the rows kept from their first use on. This plan is prepared already. */
  keep(plan: Plan, signal: AbortSignal): Promise<KeptRows>;
  read(source: DataSource, schema: StructType | undefined, signal: AbortSignal): Promise<ClusterTable>;
  write(plan: Plan, target: ClusterWrite, signal: AbortSignal): Promise<void>;
  schemaOf(table: readonly string[]): Promise<StructType>;
  /** Runs a command, or makes a view of a query. Undefined if the result has no columns. */
  sql(statement: ClusterStatement, signal: AbortSignal): Promise<ClusterTable | undefined>;
  /** Spark's own plan. */
  explain(plan: Plan, extended: boolean, signal: AbortSignal): Promise<string>;
  stop(): Promise<void>;
}
