import { Jobs } from '../engine/jobs/jobs.js';
import { MemoryBudget } from '../engine/memory/memory-budget.js';
import { SpillFolder } from '../engine/memory/spill-folder.js';
import { WorkerPool } from '../engine/workers/worker-pool.js';
import { ByteStore } from './byte-store.js';
import { Lanes } from './lanes.js';
import type { LocalResidence } from './resident-data-set.js';

/**
 * A residence that is all in this thread, with one lane and no limit on memory. In it, the step of a round can
 * run on its partition the code that runs on a whole data set locally.
 */
export function ownResidence(bytes: Uint8Array = new Uint8Array(0)): LocalResidence {
  const resources = { memory: new MemoryBudget(Infinity), spillFolder: new SpillFolder(undefined) };
  const store = new ByteStore(resources);
  store.append(bytes);
  return {
    store,
    memory: resources.memory,
    laneCount: 1,
    createStore: () => new ByteStore(resources),
    startLanes: (work) => Lanes.start(new WorkerPool(1), new Jobs(), work),
  };
}
