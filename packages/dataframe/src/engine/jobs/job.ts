import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';

/** The longest that the driver works without letting timers and signals through. */
const TURN_MILLIS = 20;

/** One piece of running work that can be cancelled: a query, the filling of a cache, a training run. */
export class Job {
  private readonly controller = new AbortController();
  private readonly endings: (() => void)[] = [];
  private hasEnded = false;
  private nextTurnAt = performance.now() + TURN_MILLIS;

  constructor(
    readonly id: string,
    readonly tags: ReadonlySet<string>,
  ) {
    // Each task in flight listens.
    setMaxListeners(0, this.signal);
  }

  /** Its reason is the error that the action throws. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Nobody waits for its results any more. */
  get isOver(): boolean {
    return this.hasEnded;
  }

  cancel(reason: Error): void {
    this.controller.abort(reason);
    this.end();
  }

  end(): void {
    this.hasEnded = true;
    for (const ending of this.endings.splice(0)) ending();
  }

  /** Returns a function that takes the request back. */
  onEnd(ending: () => void): () => void {
    if (this.hasEnded) ending();
    else this.endings.push(ending);
    return () => {
      const index = this.endings.indexOf(ending);
      if (index >= 0) this.endings.splice(index, 1);
    };
  }

  /** The work's result, unless the job is cancelled first. */
  race<Result>(work: Promise<Result>): Promise<Result> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const onAbort = (): void => reject(signal.reason);
      if (signal.aborted) onAbort();
      signal.addEventListener('abort', onAbort);
      void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort));
    });
  }

  /** For loops on the driver. Now and then it gives a promise to await, which fails if the job was cancelled. */
  readonly pause = (): Promise<void> | undefined => {
    this.signal.throwIfAborted();
    return performance.now() < this.nextTurnAt ? undefined : this.takeTurn();
  };

  private async takeTurn(): Promise<void> {
    await nextTurn();
    this.nextTurnAt = performance.now() + TURN_MILLIS;
    this.signal.throwIfAborted();
  }
}
