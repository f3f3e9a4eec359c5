import { createRequire } from 'node:module';
import type { Piscina } from 'piscina';
import { HibanaError } from '../../errors.js';
import { unpackError } from './error-transport.js';
import type { PackedError } from './error-transport.js';
import { moduleUrl } from './load-export.js';
import type { Task } from './task.js';

export type Job = { task: Task } | { module: string; export: string; args: unknown };
export type Outcome = { value: unknown } | { error: PackedError };

/** Workers inherit Node's flags, and refuse to start with this one, which `node -e` scripts need. */
function workerFlags(): string[] | undefined {
  const flags = process.execArgv.join('\0');
  if (!flags.includes('--input-type')) return undefined;
  return (flags.match(/(?<=^|\0)(--import|--require|-r|--loader|--conditions)[=\0][^\0]+/g) ?? []).flatMap(
    (flag) => flag.split('\0'),
  );
}

/** The worker threads. They start on first use, and never keep the process alive while idle. */
export class WorkerPool {
  private pool: Piscina | undefined;
  private isClosed = false;

  constructor(readonly size: number) {}

  get isStarted(): boolean {
    return this.pool !== undefined;
  }

  /** Lets the threads load while the driver does something else. */
  start(): Piscina {
    if (this.isClosed)
      throw new HibanaError('SPARK_JOB_CANCELLED', 'The session was stopped while an action ran.');
    if (this.pool) return this.pool;
    const { Piscina: Pool } = createRequire(import.meta.url)('piscina') as { Piscina: typeof Piscina };
    this.pool = new Pool({
      filename: new URL('./pool.worker.js', import.meta.url).href,
      minThreads: this.size,
      maxThreads: this.size,
      // Waiting on Atomics would freeze the timers and output of users' functions between tasks.
      atomics: 'disabled',
      recordTiming: false,
      execArgv: workerFlags(),
    });
    // A thread that dies while idle is replaced; one that dies at work fails its job.
    this.pool.on('error', () => undefined);
    return this.pool;
  }

  runTask(task: Task): Promise<unknown> {
    return this.run({ task });
  }

  /** Calls an exported function on one worker. `args` is cloned, so shared memory stays shared. */
  call<Result>(call: { module: string | URL; export: string; args?: unknown }): Promise<Result> {
    return this.run({
      module: moduleUrl(call.module),
      export: call.export,
      args: call.args,
    }) as Promise<Result>;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.pool?.destroy();
  }

  private async run(job: Job): Promise<unknown> {
    const outcome: Outcome = await this.start()
      .run(job)
      .catch((cause: Error) => {
        throw new HibanaError(
          this.isClosed ? 'SPARK_JOB_CANCELLED' : 'WORKER_FAILED',
          `A worker did not finish its task: ${cause.message}`,
          { cause },
        );
      });
    if ('error' in outcome) throw unpackError(outcome.error);
    return outcome.value;
  }
}
