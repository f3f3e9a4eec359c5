import type { ModelNumbers } from '../../model-numbers.js';
import { iterationSeconds } from '../costs.js';
import { startTrainer } from '../start-trainer.js';
import type { IterationResult, Learned, Settings, Trainer } from '../trainer.js';
import type { RoundWorkspace } from './round-workspace.js';
import { restore, snapshotOf, type SoloModel, type SoloResult } from './solo-step.js';

/** Long beside what a round costs, and short for someone who watches the progress. */
const ROUND_WORK_SECONDS = 3;
const MOST_ITERATIONS = 200;

/**
 * For a corpus that is too small to repay a round for each iteration, and so is one partition. Its executor runs
 * the local trainer, many iterations in a round, and the driver then reports them one by one.
 */
export class SoloTrainer implements Trainer {
  readonly state: readonly Float64Array[];
  /** It does no work, but holds the state between rounds. */
  private readonly twin: Trainer;
  private readonly iterationsInRound: number;
  private isAtStart = false;
  private unreported: IterationResult[] = [];

  /** A round ends at each multiple of `checkpointInterval`, so that the state is that iteration's. */
  constructor(
    private readonly workspace: RoundWorkspace,
    private readonly settings: Settings,
    private readonly base: ModelNumbers | undefined,
    private readonly checkpointInterval: number = settings.maxIter,
  ) {
    this.twin = startTrainer(workspace, settings, base);
    this.state = this.twin.state;
    const fitting = Math.ceil(ROUND_WORK_SECONDS / iterationSeconds(workspace.corpus, settings));
    this.iterationsInRound = Math.min(fitting, MOST_ITERATIONS);
  }

  /** The first round does this, and `start`. */
  async randomize(): Promise<void> {}

  async start(): Promise<void> {
    this.isAtStart = true;
  }

  async iterate(iteration: number): Promise<IterationResult> {
    if (this.unreported.length === 0) {
      const nextCheckpoint = iteration - (iteration % this.checkpointInterval) + this.checkpointInterval;
      await this.round(
        iteration,
        Math.min(iteration + this.iterationsInRound, nextCheckpoint, this.settings.maxIter),
      );
    }
    return this.unreported.shift()!;
  }

  async finish(): Promise<Learned> {
    if (this.isAtStart) await this.round(0, 0);
    return this.twin.finish();
  }

  private async round(first: number, end: number): Promise<void> {
    const { workspace, twin, settings, base } = this;
    const snapshot = this.isAtStart ? undefined : snapshotOf(workspace, twin);
    const model: SoloModel = { settings, base, snapshot, first, end };
    const take = (result: SoloResult): void => {
      restore(workspace, twin, result.snapshot);
      this.unreported = result.iterations;
    };
    await workspace.rounds.run('trainAlone', model, take, {
      keeps: workspace.keepsCounts,
      signal: workspace.signal,
    });
    this.isAtStart = false;
  }
}
