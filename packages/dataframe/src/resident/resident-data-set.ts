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

/** Gives one partition's share of a round. It must change neither the partition nor the model. */
export type RoundStep<Model, Partial> = (bytes: Uint8Array, model: Model, partition: number) => Partial;

/** `export` is a `RoundStep`. The model and the partial results are plain data, typed arrays included. */
export interface Round<Model, Partial, Total> extends ModuleExport {
  readonly model: Model;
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

/** Reads a frame once, through a stage that returns a `PackedPartition` for each batch. */
export function residentDataSet<Summary>(
  df: DataFrame,
  pack: PartitionStage,
  signal?: AbortSignal,
): Promise<ResidentDataSet<Summary>> {
  return df.sparkSession.engine.resident(df.plan, pack, signal);
}
