import type { Plan } from '../../plan/plan.js';
import type { Jobs } from '../jobs/jobs.js';
import { SharedWork } from '../jobs/shared-work.js';
import { PlanCache, type CacheEntry } from '../plan-cache.js';
import type { KeptRows } from './cluster.js';

type Source = () => Promise<string>;

/** `cache()` on a cluster: Spark keeps the rows, under the name of a view. */
export class RemoteCache extends PlanCache<Source> {
  constructor(
    private readonly jobs: Jobs,
    private readonly keep: (plan: Plan, signal: AbortSignal) => Promise<KeptRows>,
  ) {
    super();
  }

  protected entryFor(plan: Plan): CacheEntry<Source> {
    const kept = new SharedWork(this.jobs, () =>
      this.jobs.run(({ signal }) => this.keep(this.substituteBelow(plan), signal)),
    );
    return { holder: viewOf(kept), release: releaseOf(kept) };
  }

  protected reading({ output }: Plan, source: Source): Plan {
    return { kind: 'cluster', children: [], output, columns: output, label: 'Cached rows', source };
  }
}

function viewOf(kept: SharedWork<KeptRows>): Source {
  return async () => (await kept.get()).view;
}

function releaseOf(kept: SharedWork<KeptRows>): () => void {
  return () => kept.release((rows) => rows.drop());
}
