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
    const patience = this.patienceMillis();
    if (!(error instanceof ConnectionError) || patience === 0) throw error;
    if (Date.now() - this.lostAt >= patience) {
      const last = error.message.slice(`[${error.code}] `.length);
      throw new ConnectionError(
        'CONNECTION_LOST',
        `The connection did not come back in ${patience / 1000} s. ${last}`,
      );
    }
    await sleep(this.pauseMillis, undefined, { signal }).catch(() => signal?.throwIfAborted());
    this.pauseMillis = Math.min(2 * this.pauseMillis + 50, 1000);
  }
}
