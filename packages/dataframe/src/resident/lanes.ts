import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Job } from '../engine/jobs/job.js';
import type { Jobs } from '../engine/jobs/jobs.js';
import { loadExport, moduleUrl } from '../engine/workers/load-export.js';
import type { WorkerPool } from '../engine/workers/worker-pool.js';
import { LaneBoard, type LaneStep, type LaneSteps } from './lane-board.js';
import type { LaneCall, ModuleExport } from './resident.worker.js';

/** `export` is a `LaneFactory`. Shared memory in `args` stays shared; all else is copied. */
export interface LaneWork<Args = unknown> extends ModuleExport {
  readonly args: Args;
  /** A guess at all the rounds' time on one core. */
  readonly expectedSeconds?: number;
  /** Makes `run` throw the signal's reason. */
  readonly signal?: AbortSignal;
}

type NumbersOf<Step> = Step extends (task: number, ...numbers: infer Numbers extends number[]) => void
  ? Numbers
  : never;

/** How often the driver lets the event loop turn. Work that is over sooner never calls a worker. */
const TURN_MILLIS = 8;
/** Starting the workers takes so much from the cores that shorter work is done sooner without them. */
const WORTH_STARTING_SECONDS = 0.4;
/** Work that has taken this long is long, whatever was expected. */
const OVERDUE_MILLIS = 1000;

/**
 * Threads that share out the tasks of each round. The driver is lane 0 and can do them all, so a round never
 * waits for a worker to start or to come free.
 */
export class Lanes<Steps extends LaneSteps = LaneSteps> {
  private readonly board = new LaneBoard();
  private readonly names: string[];
  private readonly steps: LaneStep[];
  private readonly calledLanes = new Set<number>();
  private failure: { error: unknown } | undefined;
  private readonly startedAt = performance.now();
  private nextTurnAt = performance.now() + TURN_MILLIS;

  private constructor(
    private readonly pool: WorkerPool,
    private readonly work: LaneWork,
    steps: Steps,
    private readonly job: Job,
  ) {
    this.names = Object.keys(steps);
    this.steps = Object.values(steps);
  }

  static async start<Steps extends LaneSteps>(
    pool: WorkerPool,
    jobs: Jobs,
    work: LaneWork,
  ): Promise<Lanes<Steps>> {
    const factory = await loadExport(moduleUrl(work.module), work.export);
    return new Lanes(pool, work, factory(work.args, 0), jobs.start());
  }

  /** Calls a step once for each task number below `tasks`. After an error the lanes are of no more use. */
  async run<Name extends keyof Steps & string>(
    step: Name,
    tasks: number,
    ...numbers: NumbersOf<Steps[Name]>
  ): Promise<void> {
    const { board } = this;
    this.checkWanted();
    board.post(this.names.indexOf(step), tasks, numbers);
    while (!board.isFinished) {
      if (!board.runTask(this.steps)) board.awaitProgress(TURN_MILLIS);
      if (performance.now() >= this.nextTurnAt) await this.takeTurn();
    }
  }

  /** Sends the workers home. One that is in the middle of a task finishes it first. */
  close(): void {
    this.board.close();
    this.job.end();
  }

  private checkWanted(): void {
    this.work.signal?.throwIfAborted();
    this.job.signal.throwIfAborted();
  }

  private async takeTurn(): Promise<void> {
    this.callWorkers();
    await nextTurn();
    this.checkWanted();
    if (this.failure) throw this.failure.error;
    this.nextTurnAt = performance.now() + TURN_MILLIS;
  }

  private callWorkers(): void {
    const { work, pool, calledLanes } = this;
    const isLong =
      (work.expectedSeconds ?? 0) > WORTH_STARTING_SECONDS ||
      performance.now() - this.startedAt > OVERDUE_MILLIS;
    if (!pool.isStarted && !isLong) return;
    for (let lane = 1; lane < pool.size; lane++) {
      if (calledLanes.has(lane)) continue;
      calledLanes.add(lane);
      const args: LaneCall = {
        module: moduleUrl(work.module),
        export: work.export,
        args: work.args,
        lane,
        board: this.board.buffer,
      };
      const module = new URL('./resident.worker.js', import.meta.url);
      // A task that was half done has changed the model, so a crash ends the training.
      pool.call({ module, export: 'runLane', args }, { once: true, name: 'a round of training' }).then(
        () => calledLanes.delete(lane),
        (error) => (this.failure ??= { error }),
      );
    }
  }
}
