import type { Batch } from '../batch/batch.js';
import type { Loose } from '../loose.js';
import type { StructType } from '../types/data-type.js';

interface StageTraits {
  /** What `explain()` and errors call the stage. */
  readonly name: string;
  /** Give the function each partition as one batch, empty partitions too. */
  readonly wholePartitions?: boolean;
  /** @internal With `wholePartitions`: a partition may come in several batches, once it is larger than this. */
  readonly pieceBytes?: number;
  /** @internal The stage reads batches that the driver has cut, and a cluster must not cut them again. */
  readonly asCut?: boolean;
  /** The function reads `place.firstRow`. */
  readonly rowNumbers?: boolean;
  /** The work is small for a small batch, so a small input need not wait for a worker to start. */
  readonly light?: boolean;
}

/**
 * Work on the batches of a frame that runs on the workers. `module` exports a `StageFactory`.
 *
 * ```ts
 * const stage = { name: 'shout', module: new URL('./shout.js', import.meta.url), export: 'shout' };
 * df.withStage(stage, ['text'], 'loud string');
 * ```
 */
export interface PartitionStage<Args = Loose> extends StageTraits {
  readonly module: string | URL;
  readonly export: string;
  /** Plain data, typed arrays included. Each worker gets one copy, however many batches it runs. */
  readonly args?: Args;
  /**
   * Neighbours with the same `module` and `export` run as one stage, whose factory gets a `StageChain`
   * of their args. For `withStage` only.
   */
  readonly chains?: boolean;
}

/** A stage whose function cannot be sent to a worker. */
export interface DriverStage extends StageTraits {
  /** Why it stays on the driver, for `explain()`. */
  readonly reason: string;
  readonly factory: StageFactory<undefined, Loose>;
}

export type AnyStage = PartitionStage | DriverStage;

/** The columns of the batches that a stage gets, and of those that it must give. */
export interface StageSchemas {
  /** The columns of the batches that come in. */
  readonly input: StructType;
  /** The columns of the batches that must go out; none for a partial result. */
  readonly output: StructType;
}

/** Where a batch lies in the stage's input. */
export interface BatchPlace {
  readonly partition: number;
  /** The number of its first row, from 0. Certain to be known only if the stage asks for `rowNumbers`. */
  readonly firstRow: number | undefined;
  /** @internal On the driver, a loop over a user's function calls this often, and awaits what it gives. */
  readonly pause?: () => Promise<void> | undefined;
}

export type BatchFunction<Result = Batch> = (batch: Batch, place: BatchPlace) => Result | Promise<Result>;

/**
 * Called once on each thread that runs the stage; what it prepares lasts from batch to batch. A result
 * must not depend on which batches the thread saw before.
 */
export type StageFactory<Args = Loose, Result = Batch> = (
  args: Args,
  schemas: StageSchemas,
) => BatchFunction<Result> | Promise<BatchFunction<Result>>;

/** Stages that run as one. Numbers stand for columns. */
export interface StageChain<Args = Loose> {
  /** The columns of the incoming batch. */
  readonly inputs: readonly number[];
  /** In order. A step reads incoming columns and those of earlier steps. */
  readonly steps: readonly { args: Args; inputs: readonly number[]; outputs: readonly number[] }[];
  /** The columns that something downstream reads: the only ones to build. */
  readonly outputs: readonly number[];
}
