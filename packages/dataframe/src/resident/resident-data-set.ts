import type { MemoryBudget } from '../engine/memory/memory-budget.js';
import type { DataFrame } from '../frame/data-frame.js';
import type { PartitionStage } from '../stage/partition-stage.js';
import type { ByteStore } from './byte-store.js';
import type { LaneSteps } from './lane-board.js';
import type { Lanes, LaneWork } from './lanes.js';
import type { ModuleExport } from './resident.worker.js';

/** What the packing stage of a resident data set returns for each batch. */
export interface PackedPartition<Summary = unknown> {
  /** The rows, in whatever form the steps want them. They stay where the steps run. */
  readonly bytes: Uint8Array;
  /** What the driver needs to know of them. */
  readonly summary: Summary;
}

/** A partition, as a step sees it. */
export interface RoundPartition<Summary = unknown> extends PackedPartition<Summary> {
  readonly index: number;
  /** What the step of the last round that `keeps` left here. Only such a round may replace it. */
  state: Uint8Array | undefined;
}

/**
 * Gives one partition's share of a round. It must change none of the arrays that it is given, and must give the
 * same bits whenever it is called: that is how a cluster makes good the loss of an executor.
 */
export type RoundStep<Model, Partial, Summary = unknown> = (
  partition: RoundPartition<Summary>,
  model: Model,
) => Partial | Promise<Partial>;

/** `export` is a `RoundStep`. The model and the partial results are plain data, typed arrays included. */
export interface Round<Model, Partial, Total> extends ModuleExport {
  readonly model: Model;
  /** The step sets its partition's `state`. Where that is lost, all the rounds that kept are run again. */
  readonly keeps?: boolean;
  /** Makes the round throw the signal's reason. */
  readonly signal?: AbortSignal;
  readonly initial: Total;
  /** Called on the driver, in the order of the partitions, so that sums always have the same bits. */
  reduce(total: Total, partial: Partial): Total;
}

/** What a trainer may use besides rounds when the partitions are on the driver's machine. */
export interface LocalResidence {
  /** The packed partitions, end to end. */
  readonly store: ByteStore;
  /** The session's memory budget, in which a trainer reserves what it keeps besides its model. */
  readonly memory: MemoryBudget;
  readonly laneCount: number;
  /** An empty store, for what a trainer keeps for each row. */
  createStore(): ByteStore;
  /** Rounds of a few microseconds, whose tasks work in place on a model in shared memory. */
  startLanes<Steps extends LaneSteps>(work: LaneWork): Promise<Lanes<Steps>>;
}

/** A frame that has been packed once, for training to go over many times. */
export interface ResidentDataSet<Summary = unknown> {
  /** One for each partition, in order. */
  readonly summaries: readonly Summary[];
  /** What the cheapest kind of round costs apart from its work. A trainer picks its schedule by this. */
  readonly roundSeconds: number;
  /** Undefined on a cluster, where only `round` reaches the partitions. */
  readonly local: LocalResidence | undefined;
  /** Sends the model to the partitions, runs a step on each, and reduces the results. */
  round<Model, Partial, Total>(round: Round<Model, Partial, Total>): Promise<Total>;
  release(): void;
}

/** A stage that returns a `PackedPartition` for each batch, and how a cluster may cut the rows for it. */
export interface PackingStage extends PartitionStage {
  /** Each partition should be a fair sample of the rows, rather than a run of them. */
  readonly dealt?: boolean;
  /** How many partitions a frame of this size repays, however many cores there are. */
  readonly worthwhilePartitions?: (size: { rows: number; bytes: number }) => number;
}

/** Reads a frame once, and packs it. */
export function residentDataSet<Summary>(
  df: DataFrame,
  pack: PackingStage,
  signal?: AbortSignal,
): Promise<ResidentDataSet<Summary>> {
  return df.sparkSession.engine.resident(df.plan, pack, signal);
}
