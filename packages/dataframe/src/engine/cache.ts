import type { Cached, Plan } from '../plan/plan.js';
import { mapChildren, project } from '../plan/plan-tree.js';
import { mapSubqueries } from '../plan/subqueries.js';
import { flowsInBatches, wholeQuery } from './lower.js';
import { SliceStore } from './memory/slice-store.js';
import type { Runtime } from './operators/operator.js';
import { storeQuery } from './operators/query-operator.js';

/** Something that is made on first use. If that fails, the next use tries again. */
class Lazy<Value> {
  private value: Promise<Value> | undefined;

  constructor(
    private readonly make: () => Promise<Value>,
    private readonly destroy: (value: Value) => unknown,
  ) {}

  readonly get = (): Promise<Value> =>
    (this.value ??= this.make().catch((error: unknown) => {
      this.value = undefined;
      throw error;
    }));

  release(): void {
    // A failure was reported to the action that caused it.
    this.value?.then(this.destroy).catch(() => undefined);
    this.value = undefined;
  }
}

interface Entry {
  readonly holder: Cached['holder'];
  readonly content: { release(): void };
}

/** The plans that are marked with `cache()`. Any plan that is built on one reads its rows from here. */
export class Cache {
  /** An entry is made by the first action that needs it, so that it can build on caches marked later. */
  private readonly entries = new Map<Plan, Entry | undefined>();

  constructor(private readonly runtime: Runtime) {}

  has(plan: Plan): boolean {
    return this.entries.has(plan);
  }

  add(plan: Plan): void {
    if (!this.entries.has(plan)) this.entries.set(plan, undefined);
  }

  remove(plan: Plan): void {
    this.entries.get(plan)?.content.release();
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
    this.add(copy);
    return this.substitute(copy);
  }

  private substituteBelow(plan: Plan): Plan {
    const substitute = (inner: Plan): Plan => this.substitute(inner);
    return mapSubqueries(mapChildren(plan, substitute), substitute);
  }

  private entryFor(plan: Plan): Entry {
    const { runtime } = this;
    const source = (): Plan => runtime.optimize(this.substituteBelow(plan));
    if (flowsInBatches(source())) {
      const store = new Lazy(
        () => SliceStore.of(runtime.lower(source()).run(), runtime.memory, runtime.spillFolder),
        (filled) => filled.release(),
      );
      const holder: Cached['holder'] = {
        async *slices() {
          yield* (await store.get()).slices();
        },
      };
      return { holder, content: store };
    }
    const table = new Lazy(
      () => storeQuery(wholeQuery(source()), runtime),
      async (name) => (await runtime.database()).dropTables([name]),
    );
    return { holder: { table: table.get }, content: table };
  }
}
