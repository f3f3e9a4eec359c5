import { findPart, mapArgs } from './expression-tree.js';
import type { Expression, Subquery } from './expression.js';
import type { Plan } from './plan.js';
import { expressionsOf, mapExpressions } from './plan-tree.js';

/** The values that IN tests, and those that the parameters take. */
export function subqueryArgs({ args, parameters }: Subquery): { tested: Expression[]; passed: Expression[] } {
  const testedCount = args.length - parameters.length;
  return { tested: args.slice(0, testedCount), passed: args.slice(testedCount) };
}

function hasPart(node: Plan, kind: Expression['kind']): boolean {
  return expressionsOf(node).some((expression) => findPart(expression, (part) => part.kind === kind));
}

export function hasSubquery(node: Plan): boolean {
  return hasPart(node, 'subquery');
}

/** Whether this very node reads the query around its own. */
export function readsOuterQuery(node: Plan): boolean {
  return hasPart(node, 'outer');
}

export function isCorrelated(plan: Plan): boolean {
  return readsOuterQuery(plan) || plan.children.some(isCorrelated);
}

/** Changes the plans inside the expressions of one node. */
export function mapSubqueries(node: Plan, change: (plan: Plan) => Plan): Plan {
  const visit = (expression: Expression): Expression => {
    const visited = mapArgs(expression, visit);
    return visited.kind === 'subquery' ? { ...visited, plan: change(visited.plan) } : visited;
  };
  return hasSubquery(node) ? mapExpressions(node, visit) : node;
}
