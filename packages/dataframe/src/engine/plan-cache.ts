import type { Plan } from '../plan/plan.js';
import { mapChildren, project } from '../plan/plan-tree.js';
import { mapSubqueries } from '../plan/subqueries.js';

export interface CacheEntry<Holder> {
  readonly holder: Holder;
  readonly release: () => void;
}

/** Nobody unpersists a checkpoint: as in Spark, it goes when the last frame that reads it is collected. */
const unreachable = new FinalizationRegistry<() => void>((release) => release());

/** The plans that are marked with `cache()`. Any plan that is built on one reads its rows from a holder. */
export abstract class PlanCache<Holder extends object = object> {
  /** An entry is made by the first action that needs it, so that it can build on caches marked later. */
  private readonly entries = new Map<Plan, CacheEntry<Holder> | undefined>();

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
    return this.reading(plan, entry.holder);
  }

  /** A plan with the same rows and no history. */
  checkpoint(plan: Plan): Plan {
    const copy = project(plan, plan.output);
    const { holder, release } = this.entryFor(copy);
    unreachable.register(holder, release);
    return this.reading(copy, holder);
  }

  protected substituteBelow(plan: Plan): Plan {
    const substitute = (inner: Plan): Plan => this.substitute(inner);
    return mapSubqueries(mapChildren(plan, substitute), substitute);
  }

  protected abstract entryFor(plan: Plan): CacheEntry<Holder>;

  /** The leaf that stands in for a plan. */
  protected abstract reading(plan: Plan, holder: Holder): Plan;
}
