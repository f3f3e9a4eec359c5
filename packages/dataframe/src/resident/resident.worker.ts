import { loadExport } from '../engine/workers/load-export.js';
import { LaneBoard, type LaneFactory } from './lane-board.js';
import type { RoundPartition, RoundStep } from './resident-data-set.js';

/** An export of a module that any thread can import. */
export interface ModuleExport {
  readonly module: string | URL;
  readonly export: string;
}

export interface LaneCall extends ModuleExport {
  readonly args: unknown;
  readonly lane: number;
  readonly board: SharedArrayBuffer;
}

/** A lane with nothing to do gives its worker back after this long; the next round calls it again. */
const IDLE_MILLIS = 200;

/** Takes tasks until the board closes or falls idle. */
export async function runLane(call: LaneCall): Promise<void> {
  const board = new LaneBoard(call.board);
  if (!board.isOpen) return;
  const factory: LaneFactory<unknown> = await loadExport(String(call.module), call.export);
  const steps = Object.values(factory(call.args, call.lane));
  while (board.isOpen && (board.runTask(steps) || board.awaitTask(IDLE_MILLIS)));
}

export interface StepCall extends ModuleExport {
  readonly partition: RoundPartition;
  readonly model: unknown;
  readonly keeps?: boolean;
}

export interface StepResult<Partial = unknown> {
  readonly partial: Partial;
  /** Only from a round that keeps. */
  readonly state: Uint8Array | undefined;
}

export async function runStep(call: StepCall): Promise<StepResult> {
  const step: RoundStep<unknown, unknown> = await loadExport(String(call.module), call.export);
  const partition = { ...call.partition };
  const partial = await step(partition, call.model);
  return { partial, state: call.keeps ? partition.state : undefined };
}
