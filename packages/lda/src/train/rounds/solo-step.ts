import type { Floats } from '../../kernels.js';
import type { ModelNumbers } from '../../model-numbers.js';
import { startTrainer } from '../start-trainer.js';
import type { IterationResult, Settings, Trainer } from '../trainer.js';
import type { Workspace } from '../workspace.js';
import { inWorkspace, keepCounts, type PartitionStep } from './partition-workspace.js';

/** All that a trainer has between two iterations, but for the documents' own counts. */
export interface Snapshot {
  readonly state: readonly Float64Array[];
  readonly counts: Floats;
}

export function snapshotOf(workspace: Workspace, trainer: Trainer): Snapshot {
  return { state: trainer.state, counts: workspace.matrix(workspace.layout.at.counts).slice() };
}

export function restore(workspace: Workspace, trainer: Trainer, { state, counts }: Snapshot): void {
  trainer.state.forEach((numbers, at) => numbers.set(state[at]));
  workspace.matrix(workspace.layout.at.counts).set(counts);
}

export interface SoloModel {
  readonly settings: Settings;
  readonly base: ModelNumbers | undefined;
  /** Undefined at the start. */
  readonly snapshot: Snapshot | undefined;
  readonly first: number;
  readonly end: number;
}

export interface SoloResult {
  readonly snapshot: Snapshot;
  readonly iterations: IterationResult[];
}

/** Runs the local trainer for some iterations, on the partition that has all the documents. */
export const trainAlone: PartitionStep<SoloModel, SoloResult> = (
  partition,
  { needs, settings, base, snapshot, first, end },
) =>
  inWorkspace(partition, { ...needs, base: base !== undefined }, async (workspace) => {
    const trainer = startTrainer(workspace, settings, base);
    if (snapshot) {
      restore(workspace, trainer, snapshot);
    } else {
      if (!base) await trainer.randomize();
      await trainer.start();
    }
    const iterations: IterationResult[] = [];
    for (let iteration = first; iteration < end && !iterations.at(-1)?.converged; iteration++) {
      const before = performance.now();
      iterations.push({ ...(await trainer.iterate(iteration)), took: (performance.now() - before) / 1000 });
    }
    keepCounts(workspace, partition);
    return { snapshot: snapshotOf(workspace, trainer), iterations };
  });
