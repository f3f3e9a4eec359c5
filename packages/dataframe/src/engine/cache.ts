import type { Cached, Plan } from '../plan/plan.js';
import type { Jobs } from './jobs/jobs.js';
import { SharedWork } from './jobs/shared-work.js';
import { flowsInBatches, storeInTable, withJob } from './lower.js';
import { SliceStore } from './memory/slice-store.js';
import type { Runtime } from './operators/operator.js';
import { PlanCache, type CacheEntry } from './plan-cache.js';

type Holder = Cached['holder'];

/** `cache()` on this machine: rows are kept on the side that makes them. */
export class Cache extends PlanCache<Holder> {
  constructor(
    private readonly runtime: Runtime,
    private readonly jobs: Jobs,
  ) {
    super();
  }

  protected reading({ output }: Plan, holder: Holder): Plan {
    return { kind: 'cached', children: [], output, columns: output, holder };
  }

  protected entryFor(plan: Plan): CacheEntry<Holder> {
    const { runtime } = this;
    const source = (): Plan => runtime.optimize(this.substituteBelow(plan));
    if (flowsInBatches(source())) {
      const free = (filled: SliceStore): void => filled.release();
      const store = this.filling(
        (running) => SliceStore.of(running.lower(source()).run(), runtime.memory, runtime.spillFolder),
        free,
      );
      const holder: Holder = {
        async *slices() {
          yield* (await store.get()).slices();
        },
      };
      return { holder, release: () => store.release(free) };
    }
    const drop = async (name: string): Promise<void> => (await runtime.database()).dropTables([name]);
    const table = this.filling((running) => storeInTable(source(), running), drop);
    return { holder: { table: table.get }, release: () => table.release(drop) };
  }

  /** Filling is a job of its own, since other actions may be waiting for it. */
  private filling<Content>(
    fill: (runtime: Runtime) => Promise<Content>,
    free: (content: Content) => unknown,
  ): SharedWork<Content> {
    return new SharedWork(this.jobs, () =>
      this.jobs.run(async (job) => {
        const content = await fill(withJob(this.runtime, job));
        if (job.isOver) await free(content);
        return content;
      }),
    );
  }
}
