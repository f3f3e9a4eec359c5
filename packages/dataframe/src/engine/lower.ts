import { localRows } from '../plan/local-rows.js';
import type { Plan } from '../plan/plan.js';
import { isUnionAll, mapChildren } from '../plan/plan-tree.js';
import { hasSubquery, readsOuterQuery } from '../plan/subqueries.js';
import { mayBeShortOfMemory } from './duckdb/query-error.js';
import type { Job } from './jobs/job.js';
import { byKeys } from './operators/by-keys.js';
import { inBuckets, type QueryOr } from './operators/in-buckets.js';
import type { Operator, Runtime } from './operators/operator.js';
import { batchQueryOperator, queryOperator, storeQuery } from './operators/query-operator.js';
import {
  limitOperator,
  localOperator,
  repartitionOperator,
  rowOperator,
  unionOperator,
} from './operators/row-operators.js';
import { batchesOf } from './operators/slice-streams.js';
import { stageOperator } from './operators/stage-operator.js';
import { writeQuery } from './sql/plan-sql.js';
import type { Query } from './sql/plan-sql.js';
import { onlyRenames } from './workers/fuse-stages.js';

/** DuckDB can run such a node on a batch without seeing the others. */
function isNarrow(node: Plan): boolean {
  const isRowByRow = node.kind === 'project' || node.kind === 'filter' || node.kind === 'generate';
  return isRowByRow && !hasSubquery(node) && !readsOuterQuery(node);
}

/** Whether a plan's rows arise as batches on the driver, as opposed to inside DuckDB. */
export function flowsInBatches(plan: Plan): boolean {
  let node = plan;
  while (isNarrow(node) || node.kind === 'limit') node = node.children[0]!;
  if (isUnionAll(node)) return node.children.every(flowsInBatches);
  if (node.kind === 'cached') return 'slices' in node.holder;
  return node.kind === 'local' || node.kind === 'stage' || node.kind === 'repartition';
}

/**
 * The query for a plan whose rows arise in DuckDB. A limit on batches stays outside, where it can stop their
 * source.
 */
function wholeQuery(plan: Plan): Query {
  return writeQuery(plan, (node) => !isNarrow(node) && flowsInBatches(node));
}

/** The same runtime, whose operators stop when the job is cancelled. */
export function withJob(base: Runtime, job: Job): Runtime {
  const runtime: Runtime = {
    workers: base.workers,
    memory: base.memory,
    spillFolder: base.spillFolder,
    job,
    database: () => base.database(),
    optimize: (plan) => base.optimize(plan),
    lower: (plan) => lower(plan, runtime),
  };
  return runtime;
}

/** A plan's query. If DuckDB runs out of memory before the first row, it is the plan that `fallback` gives. */
function queryOr(plan: Plan, runtime: Runtime, fallback: () => Plan): Operator {
  const query = queryOperator(wholeQuery(plan), runtime);
  return {
    ...query,
    async *run() {
      let hasRows = false;
      try {
        for await (const slice of query.run()) {
          hasRows = true;
          yield slice;
        }
      } catch (error) {
        const other = !hasRows && mayBeShortOfMemory(error) ? fallback() : plan;
        if (other === plan) throw error;
        yield* runtime.lower(other).run();
      }
    },
  };
}

/** The plan with its topmost sorts, windows, joins and groupings done in parts, which is slower but needs less. */
function inParts(plan: Plan, runtime: Runtime): Plan {
  if (flowsInBatches(plan)) return plan;
  const query: QueryOr = (part, fallback) => queryOr(part, runtime, fallback);
  const split = (node: Plan): Plan => inBuckets(node, runtime, query);
  const replaced =
    plan.kind === 'sort' || plan.kind === 'window'
      ? byKeys(plan, runtime, (keys) => query(keys, () => split(keys)))
      : split(plan);
  if (replaced !== plan) return replaced;
  return mapChildren(plan, (child) => {
    const rows = inParts(child, runtime);
    if (rows === child || isNarrow(plan) || !flowsInBatches(rows)) return rows;
    // The selects and filters in between then run batch by batch, and may shorten the rows before DuckDB holds them.
    return localRows(rows.output, () => batchesOf(runtime.lower(rows).run()));
  });
}

/** Puts the rows of a plan in a new table of DuckDB's, and gives its name. */
export async function storeInTable(plan: Plan, runtime: Runtime): Promise<string> {
  try {
    return await storeQuery(wholeQuery(plan), runtime);
  } catch (error) {
    const other = mayBeShortOfMemory(error) ? inParts(plan, runtime) : plan;
    if (other === plan) throw error;
    return storeQuery(wholeQuery(other), runtime);
  }
}

/** Shares a plan out between DuckDB and the workers, so that rows cross as seldom as they can. */
export function lower(plan: Plan, runtime: Runtime): Operator {
  if (!flowsInBatches(plan)) return queryOr(plan, runtime, () => inParts(plan, runtime));
  if (plan.kind === 'stage' || onlyRenames(plan)) return stageOperator(plan, runtime);
  if (isUnionAll(plan)) return unionOperator(plan, runtime);
  if (plan.kind === 'local') return localOperator(plan);
  if (plan.kind === 'limit') return limitOperator(plan, runtime);
  if (plan.kind === 'repartition') return repartitionOperator(plan, runtime);
  if (plan.kind === 'cached' && 'slices' in plan.holder)
    return rowOperator('Cached batches', plan, plan.columns, [], plan.holder.slices);
  return batchQueryOperator(
    writeQuery(plan, (node) => !isNarrow(node)),
    runtime,
  );
}
