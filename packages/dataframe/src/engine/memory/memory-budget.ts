const MEBIBYTE = 1 << 20;
/** DuckDB needs some blocks for each thread before it can spill at all. */
const LEAST_FOR_DATABASE = 128 * MEBIBYTE;
const DATABASE_STEP = 32 * MEBIBYTE;

/**
 * `spark.driver.memory`. Cached batches and training data may take half, and a store that asks for it a little more.
 * DuckDB has whatever they leave.
 */
export class MemoryBudget {
  /** Lets DuckDB give up what has been reserved. */
  onReserve: (() => void) | undefined;
  private reserved = 0;

  constructor(readonly total: number) {}

  /** How many more bytes can be reserved. */
  get available(): number {
    return Math.floor(this.total / 2) - this.reserved;
  }

  /** It moves in steps, since each change is a statement. */
  get forDatabase(): number {
    return Math.max(
      LEAST_FOR_DATABASE,
      this.total - Math.floor(this.reserved / DATABASE_STEP) * DATABASE_STEP,
    );
  }

  /** False if the bytes do not fit, and must go to disk. `extraShare` of the total may be taken beyond the half. */
  tryReserve(bytes: number, extraShare: number = 0): boolean {
    if (bytes > this.available + extraShare * this.total) return false;
    this.reserved += bytes;
    this.onReserve?.();
    return true;
  }

  release(bytes: number): void {
    this.reserved -= bytes;
  }
}
