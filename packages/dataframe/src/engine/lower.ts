import type { Plan } from '../plan/plan.js';
import { isUnionAll, mapChildren } from '../plan/plan-tree.js';
import { hasSubquery, readsOuterQuery } from '../plan/subqueries.js';
import { mayBeShortOfMemory } from './duckdb/query-error.js';
import type { Job } from './jobs/job.js';
import { sortedByKeys } from './operators/long-row-sort.js';
import type { Operator, Runtime } from './operators/operator.js';
import { batchQueryOperator, queryOperator } from './operators/query-operator.js';
import {
  limitOperator,
  localOperator,
  repartitionOperator,
  rowOperator,
  unionOperator,
} from './operators/row-operators.js';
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
export function wholeQuery(plan: Plan): Query {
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

/** A plan's query. If it ends in a sort whose rows prove too long for DuckDB, they are sorted by their keys. */
function sortingAnyRows(plan: Plan, runtime: Runtime): Operator {
  const queryOf = (node: Plan): Operator => queryOperator(wholeQuery(node), runtime);
  const query = queryOf(plan);
  let sort = plan;
  while (isNarrow(sort)) sort = sort.children[0]!;
  if (sort.kind !== 'sort') return query;
  const replaced = (node: Plan): Plan =>
    node === sort ? sortedByKeys(sort, runtime, queryOf) : mapChildren(node, replaced);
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
        if (hasRows || !mayBeShortOfMemory(error)) throw error;
        yield* runtime.lower(replaced(plan)).run();
      }
    },
  };
}

/** Shares a plan out between DuckDB and the workers, so that rows cross as seldom as they can. */
export function lower(plan: Plan, runtime: Runtime): Operator {
  if (!flowsInBatches(plan)) return sortingAnyRows(plan, runtime);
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
