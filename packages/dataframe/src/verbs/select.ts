import type { SelectItem } from '../analysis/select-list.js';
import { projectItems, resolveItems } from '../analysis/select-list.js';
import type { Syntax } from '../column/syntax.js';
import { partWithRole } from '../functions/registry.js';
import type { Settings } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { aggregateItems } from './aggregate.js';
import { extractGenerators } from './generate.js';

/** Builds the nodes that a resolved select list needs. */
export function selectItems(child: Plan, items: readonly SelectItem[]): Plan {
  const isAggregate = items.some(({ expression }) => partWithRole(expression, 'aggregate'));
  const grouped = isAggregate ? aggregateItems(child, [], items) : { plan: child, items };
  return finishSelect(grouped.plan, grouped.items);
}

/** What follows the grouping, if there is one. */
export function finishSelect(child: Plan, items: readonly SelectItem[]): Plan {
  const generated = extractGenerators(child, items);
  return projectItems(generated.plan, generated.items);
}

export function select(child: Plan, list: readonly Syntax[], settings: Settings): Plan {
  return selectItems(child, resolveItems(list, { columns: child.output, settings }));
}
