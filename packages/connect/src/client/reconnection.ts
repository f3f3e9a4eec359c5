import { setTimeout as sleep } from 'node:timers/promises';
import { ConnectionError } from './spark-error.js';

/** Waits between the tries to get a lost connection back, for as long as there is hope. */
export class Reconnection {
  private lostAt: number | undefined;
  private pauseMillis = 0;

  constructor(private readonly patienceMillis: () => number) {}

  succeeded(): void {
    this.lostAt = undefined;
    this.pauseMillis = 0;
  }

  /** Throws the error, unless another try is due. */
  async failed(error: unknown, signal?: AbortSignal): Promise<void> {
    this.lostAt ??= Date.now();
    if (!(error instanceof ConnectionError) || Date.now() - this.lostAt >= this.patienceMillis()) throw error;
    await sleep(this.pauseMillis, undefined, { signal }).catch(() => signal?.throwIfAborted());
    this.pauseMillis = Math.min(2 * this.pauseMillis + 50, 1000);
  }
}
