import { createRequire } from 'node:module';
import type { Piscina } from 'piscina';
import { HibanaError } from '../../errors.js';
import type { Job } from '../jobs/job.js';
import { sessionStopped } from '../jobs/jobs.js';
import { unpackError } from './error-transport.js';
import type { PackedError } from './error-transport.js';
import { moduleUrl } from './load-export.js';
import { sendUpdate } from './side-effects.js';
import type { SideEffect } from './side-effects.js';
import type { Task } from './task.js';

export type Order = { task: Task } | { module: string; export: string; args: unknown };
export type Outcome = { value: unknown; updates: readonly SideEffect[] } | { error: PackedError };

export interface PoolOptions {
  /** `spark.task.maxFailures`: how often a task is tried when its workers crash. */
  readonly maxFailures: () => number;
  /** The most that a worker's JavaScript objects may take; undefined for Node's own limit. */
  readonly heapBytes: number | undefined;
}

export interface RunOptions {
  /** Cancelling it ends the worker that has the task. */
  readonly job?: Job;
  /** Set this if the work changes shared memory, and so cannot be done again. */
  readonly once?: boolean;
  /** What the work is, for the message of a crash. */
  readonly name?: string;
}

/** A task that nobody waits for may take this long to finish, which saves starting another worker. */
const GRACE_MILLIS = 1000;
const HOUR_MILLIS = 3_600_000;

/** Workers inherit Node's flags, and refuse to start with this one, which `node -e` scripts need. */
function workerFlags(): string[] | undefined {
  const flags = process.execArgv.join('\0');
  if (!flags.includes('--input-type')) return undefined;
  return (flags.match(/(?<=^|\0)(--import|--require|-r|--loader|--conditions)[=\0][^\0]+/g) ?? []).flatMap(
    (flag) => flag.split('\0'),
  );
}

function crashText(cause: unknown): string {
  const { message = String(cause), code } = Object(cause) as NodeJS.ErrnoException;
  if (code === 'ERR_WORKER_OUT_OF_MEMORY')
    return 'it ran out of memory. Keep less in the function, use more partitions, or raise spark.driver.memory';
  const exit = /^worker exited with code: (\d+)/.exec(message);
  if (exit) return `it exited with code: ${exit[1]}. A function must throw, not call process.exit()`;
  return `nothing caught the error "${message}". Await every promise that the function starts`;
}

function crash(name: string, attempts: number, cause: unknown): HibanaError {
  const what = attempts === 1 ? 'A worker crashed' : `Workers crashed ${attempts} times`;
  const message = `${what} on ${name}${attempts === 1 ? ':' : '. The last time,'} ${crashText(cause)}.`;
  return new HibanaError('WORKER_FAILED', message, { cause });
}

/** The worker threads. They start on first use, and never keep the process alive while idle. */
export class WorkerPool {
  private pool: Piscina | undefined;
  private isClosed = false;
  private readonly pending = new Set<AbortController>();
  private keepAlive: NodeJS.Timeout | undefined;

  constructor(
    readonly size: number,
    private readonly options: PoolOptions = { maxFailures: () => 1, heapBytes: undefined },
  ) {}

  get isStarted(): boolean {
    return this.pool !== undefined;
  }

  /** Lets the threads load while the driver does something else. */
  start(): Piscina {
    if (this.isClosed) throw sessionStopped();
    if (this.pool) return this.pool;
    const { Piscina: Pool } = createRequire(import.meta.url)('piscina') as { Piscina: typeof Piscina };
    const { heapBytes } = this.options;
    const pool = new Pool({
      filename: new URL('./pool-entry.cjs', import.meta.url).href,
      minThreads: this.size,
      maxThreads: this.size,
      // Waiting on Atomics would freeze the timers and output of users' functions between tasks.
      atomics: 'disabled',
      recordTiming: false,
      stricterFIFO: true,
      execArgv: workerFlags(),
      resourceLimits: heapBytes ? { maxOldGenerationSizeMb: Math.ceil(heapBytes / 2 ** 20) } : undefined,
    });
    // A thread that dies while idle is replaced, unless it died in starting: then tasks would wait for ever.
    pool.on('error', (cause) => pool.threads.length === 0 && this.giveUp(pool, cause));
    return (this.pool = pool);
  }

  runTask(task: Task, job?: Job): Promise<unknown> {
    const names = task.program.steps.map(({ name }) => name).join(', ');
    return this.run({ task }, { job, name: `partition ${task.place.partition} of the stage ${names}` });
  }

  /** Calls an exported function on one worker. `args` is cloned, so shared memory stays shared. */
  call<Result>(
    call: { module: string | URL; export: string; args?: unknown },
    options: RunOptions = {},
  ): Promise<Result> {
    const order = { module: moduleUrl(call.module), export: call.export, args: call.args };
    return this.run(order, { name: call.export, ...options }) as Promise<Result>;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.pool?.destroy();
  }

  private giveUp(pool: Piscina, cause: Error): void {
    if (this.pool !== pool) return;
    this.pool = undefined;
    const failure = new HibanaError('WORKER_FAILED', `The workers cannot start: ${cause.message}`, { cause });
    for (const controller of this.pending) controller.abort(failure);
    void pool.destroy();
  }

  private async run(order: Order, options: RunOptions): Promise<unknown> {
    const { job } = options;
    job?.signal.throwIfAborted();
    const controller = new AbortController();
    let grace: NodeJS.Timeout | undefined;
    const abort = (): void => controller.abort(job!.signal.reason);
    const unwatch = job?.onEnd(() =>
      job.signal.aborted ? abort() : (grace = setTimeout(abort, GRACE_MILLIS)),
    );
    this.pending.add(controller);
    // A thread that is starting in the place of a dead one does not keep the process alive.
    this.keepAlive ??= setInterval(() => undefined, HOUR_MILLIS);
    try {
      const outcome = await this.runWithRetries(order, options, controller.signal);
      if ('error' in outcome) throw unpackError(outcome.error);
      for (const update of outcome.updates) sendUpdate(update);
      return outcome.value;
    } finally {
      unwatch?.();
      clearTimeout(grace);
      this.pending.delete(controller);
      if (this.pending.size === 0) {
        clearInterval(this.keepAlive);
        this.keepAlive = undefined;
      }
    }
  }

  private async runWithRetries(order: Order, options: RunOptions, signal: AbortSignal): Promise<Outcome> {
    const { job, once, name = 'a task' } = options;
    const most = once ? 1 : this.options.maxFailures();
    for (let attempt = 1; ; attempt++) {
      const pool = this.start();
      try {
        return await pool.run(order, { signal });
      } catch (cause) {
        if (this.isClosed) throw sessionStopped();
        signal.throwIfAborted();
        if ((cause as Error | undefined)?.name === 'DataCloneError') {
          const problem = `The data of ${name} cannot cross threads: ${(cause as Error).message} Use plain data.`;
          throw new HibanaError('WORKER_FAILED', problem, { cause });
        }
        if (attempt >= most || job?.isOver) throw crash(name, attempt, cause);
      }
    }
  }
}
