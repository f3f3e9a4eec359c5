import type { Plan } from '../../plan/plan.js';
import { bundleColumns } from './bundle-columns.js';
import { hoistStageCalls } from './hoist-stage-calls.js';
import { mergeProjects } from './merge-projects.js';
import { pruneColumns } from './prune-columns.js';
import { pushLimits } from './push-limits.js';

export type Rule = (plan: Plan) => Plan;

/** Rules that only save work: no result depends on them. All else is left to DuckDB. */
export const SAVING_RULES: readonly Rule[] = [pruneColumns, mergeProjects, pushLimits, bundleColumns];

export function optimize(plan: Plan, rules: readonly Rule[] = SAVING_RULES): Plan {
  return rules.reduce((current, rule) => rule(current), hoistStageCalls(plan));
}
