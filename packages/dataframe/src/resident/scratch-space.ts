import type { DataFrame } from '../frame/data-frame.js';
import { ByteStore } from './byte-store.js';

/** Room for what an estimator gathers on the driver. */
export interface ScratchSpace {
  /** How large its working tables may grow. */
  readonly workingBytes: number;
  /** An empty store for the rest, which spills when the session's budget is used up. */
  createStore(): ByteStore;
}

/** A table takes twice its size for a moment when it grows, and caches may have half of the budget. */
const SHARE_OF_BUDGET = 1 / 8;
const [LEAST_BYTES, MOST_BYTES] = [2 ** 20, 2 ** 29];

export function scratchSpace(df: DataFrame): ScratchSpace {
  const { engine } = df.sparkSession;
  return {
    workingBytes: Math.min(MOST_BYTES, Math.max(LEAST_BYTES, engine.memory.total * SHARE_OF_BUDGET)),
    createStore: () => new ByteStore(engine),
  };
}
