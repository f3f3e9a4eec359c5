import type { Batch } from '../../batch/batch.js';
import type { BatchPlace, StageChain, StageFactory } from '../../stage/partition-stage.js';

/** Where a step's function comes from. Args are serialised once, into memory that every worker can read. */
export type StepSource =
  | { readonly module: string; readonly export: string; readonly args: Uint8Array }
  | { readonly module: string; readonly export: string; readonly chain: StageChain<Uint8Array> }
  | { readonly factory: StageFactory };

/** One stage of a task. Columns lie in numbered slots while the task runs. */
export interface Step {
  /** Equal for steps that can use one function. */
  readonly key: string;
  readonly name: string;
  readonly source: StepSource;
  /** The JSON of the input and output schemas. */
  readonly schemas: string;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly gives: 'rowForRow' | 'rows' | 'partialResult';
}

/** Stages that run on a batch one after another, on one thread. */
export interface Program {
  /** The slots of the columns that come in. */
  readonly received: readonly number[];
  readonly steps: readonly Step[];
  /** The slots of the columns that go back. */
  readonly returned: readonly number[];
}

export interface Task {
  readonly program: Program;
  readonly batch: Batch;
  readonly place: BatchPlace;
}
