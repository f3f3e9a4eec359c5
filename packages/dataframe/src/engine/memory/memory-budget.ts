const MEBIBYTE = 1 << 20;
/** DuckDB needs some blocks for each thread before it can spill at all. */
const LEAST_FOR_DATABASE = 128 * MEBIBYTE;
const DATABASE_STEP = 32 * MEBIBYTE;

/** Holds data that is written once, and so loses little by lying on disk. */
export interface Evictable {
  /** Moves one piece to disk and releases its bytes. False if it has none left in memory. */
  evictOne(): boolean;
}

/** `spark.driver.memory`. Cached batches and training data may take half. DuckDB has whatever they leave. */
export class MemoryBudget {
  /** Those that `makeRoom` may ask, oldest first. */
  readonly evictable = new Set<Evictable>();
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

  /** False if the bytes do not fit, and must go to disk. */
  tryReserve(bytes: number): boolean {
    if (bytes > this.available) return false;
    this.reserved += bytes;
    this.onReserve?.();
    return true;
  }

  /** Sends cached data to disk until so many bytes are available, or there is no more of it. */
  makeRoom(bytes: number): void {
    for (const holder of this.evictable) while (bytes > this.available && holder.evictOne());
  }

  release(bytes: number): void {
    this.reserved -= bytes;
  }
}
