import type { Plan } from '../../plan/plan.js';
import { hoistStageCalls } from './hoist-stage-calls.js';
import { mergeProjects } from './merge-projects.js';
import { pruneColumns } from './prune-columns.js';
import { pushLimits } from './push-limits.js';

/** Rules that only save work: no result depends on them. All else is left to DuckDB. */
const SAVING_RULES = { pruneColumns, mergeProjects, pushLimits };

export function optimize(plan: Plan, excludedRules: readonly string[]): Plan {
  return Object.entries(SAVING_RULES)
    .filter(([name]) => !excludedRules.includes(name))
    .reduce((current, [, rule]) => rule(current), hoistStageCalls(plan));
}
