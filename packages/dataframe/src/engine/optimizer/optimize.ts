import type { Plan } from '../../plan/plan.js';
import { transformUp } from '../../plan/plan-tree.js';
import { mapSubqueries } from '../../plan/subqueries.js';
import { hoistStageCalls } from './hoist-stage-calls.js';
import { mergeProjects } from './merge-projects.js';
import { nameInputFiles } from './name-input-files.js';
import { openFiles } from './open-files.js';
import { placeSubqueries } from './place-subqueries.js';
import { pruneColumns } from './prune-columns.js';
import { pushLimits } from './push-limits.js';

/** Rules that only save work: no result depends on them. All else is left to DuckDB. */
const SAVING_RULES = { pruneColumns, mergeProjects, pushLimits };

function withRules(plan: Plan, excludedRules: readonly string[], last: (plan: Plan) => Plan): Plan {
  const inside = transformUp(plan, (node) =>
    mapSubqueries(node, (inner) => withRules(inner, excludedRules, last)),
  );
  const saved = Object.entries(SAVING_RULES)
    .filter(([name]) => !excludedRules.includes(name))
    .reduce((current, [, rule]) => rule(current), hoistStageCalls(openFiles(nameInputFiles(inside))));
  return last(saved);
}

export function optimize(plan: Plan, excludedRules: readonly string[]): Plan {
  return withRules(plan, excludedRules, placeSubqueries);
}

/** Spark takes subqueries where they were written. */
export function optimizeForSpark(plan: Plan, excludedRules: readonly string[]): Plan {
  return withRules(plan, excludedRules, (saved) => saved);
}
