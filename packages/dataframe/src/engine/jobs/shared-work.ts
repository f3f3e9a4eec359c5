import { isCancellation } from './jobs.js';
import type { Jobs } from './jobs.js';

/** Work that the first action to need it does for all, such as a shuffle. If that fails, the next one tries again. */
export class SharedWork<Result> {
  private result: Promise<Result> | undefined;
  private isDone = false;

  constructor(
    private readonly jobs: Jobs,
    private readonly work: () => Promise<Result>,
  ) {}

  readonly get = async (): Promise<Result> => {
    while (this.result && !this.isDone) {
      // Waiting is a job of its own: it can be cancelled, and outlives the cancelling of the one at work.
      const ending = this.result.catch((error) =>
        isCancellation(error) ? undefined : Promise.reject(error),
      );
      await this.jobs.run(() => ending);
    }
    return (this.result ??= this.begin());
  };

  /** Forgets the result, and hands it over to be freed once no running job can be reading it. */
  release(free: (result: Result) => unknown): void {
    this.jobs.afterRunning(() => {
      // A failure was reported to the action that caused it.
      this.result?.then(free).catch(() => undefined);
      this.result = undefined;
      this.isDone = false;
    });
  }

  private begin(): Promise<Result> {
    const result = this.work().then(
      (value) => {
        this.isDone = this.result === result;
        return value;
      },
      (error: unknown) => {
        if (this.result === result) this.result = undefined;
        throw error;
      },
    );
    return result;
  }
}
