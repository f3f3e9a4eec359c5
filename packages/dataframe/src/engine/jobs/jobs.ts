import { HibanaError } from '../../errors.js';
import { Job } from './job.js';
import { checkTag, Tags } from './tags.js';

/** What an iterator holds while it is open. It must not lead back to the iterator. */
interface Opening {
  close?: () => Promise<unknown>;
}

/** An iterator that is dropped half read never runs its `finally`. */
const abandoned = new FinalizationRegistry<Opening>((opening) => void opening.close?.());

export function isCancellation(error: unknown): boolean {
  return error instanceof HibanaError && error.code === 'OPERATION_CANCELED';
}

export function sessionStopped(): HibanaError {
  return new HibanaError('SPARK_JOB_CANCELLED', 'The session was stopped while an action ran.');
}

/** A session's running jobs. An engine does all its work in one, and stops that work on `job.signal`. */
export class Jobs {
  readonly tags = new Tags();
  private readonly running = new Set<Job>();
  private startedCount = 0;

  get size(): number {
    return this.running.size;
  }

  /** The caller must end it. */
  start(): Job {
    const job = new Job(String(this.startedCount++), this.tags.current);
    this.running.add(job);
    job.onEnd(() => this.running.delete(job));
    return job;
  }

  async run<Result>(work: (job: Job) => Promise<Result>): Promise<Result> {
    const job = this.start();
    try {
      return await job.race(work(job));
    } finally {
      job.end();
    }
  }

  /** A job that starts when its first item is asked for, and ends when the reader stops or is collected. */
  stream<Item>(work: (job: Job) => AsyncIterable<Item>): AsyncGenerator<Item> {
    const opening: Opening = {};
    const items = this.itemsOf(work, opening);
    abandoned.register(items, opening);
    return items;
  }

  /** Cancels the jobs with a tag, and gives their ids. */
  interruptTag(tag: string): string[] {
    checkTag(tag);
    const tagged = [...this.running].filter((job) => job.tags.has(tag));
    return interrupt(tagged, `its tag '${tag}' was interrupted`);
  }

  /** `method` is what the user called. */
  interruptAll(method: string): string[] {
    return interrupt([...this.running], `${method}() was called`);
  }

  stop(): void {
    for (const job of this.running) job.cancel(sessionStopped());
    this.tags.dispose();
  }

  /** Calls back once the jobs that are running now have ended, since they may still read what it frees. */
  afterRunning(callback: () => void): void {
    let left = this.running.size;
    if (left === 0) callback();
    for (const job of this.running) job.onEnd(() => --left === 0 && callback());
  }

  private async *itemsOf<Item>(
    work: (job: Job) => AsyncIterable<Item>,
    opening: Opening,
  ): AsyncGenerator<Item> {
    const job = this.start();
    try {
      const source = work(job)[Symbol.asyncIterator]();
      opening.close = closerOf(job, source);
      for (;;) {
        await job.pause();
        const next = await job.race(source.next());
        if (next.done) return;
        yield next.value;
      }
    } finally {
      // A cancelled source may be stuck in a user's function; it closes when it can.
      if (!job.signal.aborted) await opening.close?.();
      opening.close = undefined;
      job.end();
    }
  }
}

function closerOf(job: Job, source: AsyncIterator<unknown>): () => Promise<unknown> {
  const close = async (): Promise<void> => {
    await source.return?.().catch(() => undefined);
    job.end();
  };
  job.signal.addEventListener('abort', close);
  return close;
}

function interrupt(jobs: readonly Job[], why: string): string[] {
  for (const job of jobs)
    job.cancel(new HibanaError('OPERATION_CANCELED', `The action was cancelled: ${why}.`));
  return jobs.map(({ id }) => id);
}
