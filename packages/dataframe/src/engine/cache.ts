import type { Cached, Plan } from '../plan/plan.js';
import { mapChildren, project } from '../plan/plan-tree.js';
import { mapSubqueries } from '../plan/subqueries.js';
import type { Jobs } from './jobs/jobs.js';
import { SharedWork } from './jobs/shared-work.js';
import { flowsInBatches, wholeQuery, withJob } from './lower.js';
import { SliceStore } from './memory/slice-store.js';
import type { Runtime } from './operators/operator.js';
import { storeQuery } from './operators/query-operator.js';

interface Entry {
  readonly holder: Cached['holder'];
  readonly release: () => void;
}

/** Nobody unpersists a checkpoint: as in Spark, it goes when the last frame that reads it is collected. */
const unreachable = new FinalizationRegistry<() => void>((release) => release());

/** The plans that are marked with `cache()`. Any plan that is built on one reads its rows from here. */
export class Cache {
  /** An entry is made by the first action that needs it, so that it can build on caches marked later. */
  private readonly entries = new Map<Plan, Entry | undefined>();

  constructor(
    private readonly runtime: Runtime,
    private readonly jobs: Jobs,
  ) {}

  has(plan: Plan): boolean {
    return this.entries.has(plan);
  }

  add(plan: Plan): void {
    if (!this.entries.has(plan)) this.entries.set(plan, undefined);
  }

  remove(plan: Plan): void {
    this.entries.get(plan)?.release();
    this.entries.delete(plan);
  }

  clear(): void {
    for (const plan of this.entries.keys()) this.remove(plan);
  }

  substitute(plan: Plan): Plan {
    if (!this.entries.has(plan)) return this.entries.size === 0 ? plan : this.substituteBelow(plan);
    const entry = this.entries.get(plan) ?? this.entryFor(plan);
    this.entries.set(plan, entry);
    return { kind: 'cached', children: [], output: plan.output, columns: plan.output, holder: entry.holder };
  }

  /** A plan with the same rows and no history. */
  checkpoint(plan: Plan): Plan {
    const copy = project(plan, plan.output);
    const { holder, release } = this.entryFor(copy);
    unreachable.register(holder, release);
    return { kind: 'cached', children: [], output: copy.output, columns: copy.output, holder };
  }

  private substituteBelow(plan: Plan): Plan {
    const substitute = (inner: Plan): Plan => this.substitute(inner);
    return mapSubqueries(mapChildren(plan, substitute), substitute);
  }

  private entryFor(plan: Plan): Entry {
    const { runtime } = this;
    const source = (): Plan => runtime.optimize(this.substituteBelow(plan));
    if (flowsInBatches(source())) {
      const free = (filled: SliceStore): void => filled.release();
      const store = this.filling(
        (running) => SliceStore.of(running.lower(source()).run(), runtime.memory, runtime.spillFolder),
        free,
      );
      const holder: Cached['holder'] = {
        async *slices() {
          yield* (await store.get()).slices();
        },
      };
      return { holder, release: () => store.release(free) };
    }
    const drop = async (name: string): Promise<void> => (await runtime.database()).dropTables([name]);
    const table = this.filling((running) => storeQuery(wholeQuery(source()), running), drop);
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
