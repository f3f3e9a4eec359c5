import { reveal, scopeOf } from '../analysis/hidden-columns.js';
import { resolveSelectList } from '../analysis/lateral-aliases.js';
import type { SelectItem } from '../analysis/select-list.js';
import { projectItems } from '../analysis/select-list.js';
import type { Syntax } from '../column/syntax.js';
import { partWithRole } from '../functions/registry.js';
import type { Expression, Settings } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { aggregateItems } from './aggregate.js';
import type { GroupingSets } from './aggregate.js';
import { extractGenerators } from './generate.js';
import { extractTimeWindow } from './time-window.js';
import { extractWindows } from './window.js';

export interface GroupKeys {
  readonly keys: readonly Expression[];
  readonly sets?: GroupingSets;
  /** Chooses groups, before any window sees them. */
  readonly having?: Expression;
}

function groupIfNeeded(
  child: Plan,
  items: readonly SelectItem[],
  groupBy: GroupKeys | undefined,
): { plan: Plan; items: readonly SelectItem[] } {
  if (!groupBy && !items.some(({ expression }) => partWithRole(expression, 'aggregate')))
    return { plan: child, items };
  return aggregateItems(child, groupBy?.keys ?? [], items, groupBy?.sets, groupBy?.having);
}

/** Builds the nodes that a resolved select list needs: grouping, then windows, then generators. */
export function selectItems(child: Plan, items: readonly SelectItem[], groupBy?: GroupKeys): Plan {
  const { keys = [], having } = groupBy ?? {};
  const clauses = having ? [...keys, having] : keys;
  const timed = extractTimeWindow(child, items, clauses);
  if (timed) {
    const rewritten = { keys: timed.keys.slice(0, keys.length), having: timed.keys[keys.length] };
    return selectItems(timed.plan, timed.items, groupBy && { ...groupBy, ...rewritten });
  }
  const read = [...items.map(({ expression }) => expression), ...clauses];
  const grouped = groupIfNeeded(reveal(child, read, false).plan, items, groupBy);
  const windowed = extractWindows(
    grouped.plan,
    grouped.items.map(({ expression }) => expression),
  );
  const remaining = grouped.items.map((item, index) => ({
    ...item,
    expression: windowed.expressions[index],
  }));
  const generated = extractGenerators(windowed.plan, remaining);
  return projectItems(generated.plan, generated.items);
}

export function select(child: Plan, list: readonly Syntax[], settings: Settings): Plan {
  const { plan, items } = resolveSelectList(child, list, scopeOf(child, settings));
  return selectItems(plan, items);
}
