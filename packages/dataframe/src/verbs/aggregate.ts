import { columnName } from '../analysis/column-name.js';
import type { SelectItem } from '../analysis/select-list.js';
import { AnalysisException } from '../errors.js';
import { partWithRole, roleOf } from '../functions/registry.js';
import { argsOf, keyOf, rewrite } from '../plan/expression-tree.js';
import { define } from '../plan/expression.js';
import type { Definition, Expression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';

function notGrouped(column: Expression, hasGroups: boolean): AnalysisException {
  const remedy = 'Group by it, or wrap it in an aggregate function such as first().';
  return new AnalysisException(
    hasGroups ? 'MISSING_AGGREGATION' : 'MISSING_GROUP_BY',
    `The column "${columnName(column)}" is neither grouped nor aggregated. ${remedy}`,
  );
}

/** Groups the child, and rewrites a select list to read the groups and the aggregates. */
export function aggregateItems(
  child: Plan,
  keys: readonly Expression[],
  items: readonly SelectItem[],
): { plan: Plan; items: SelectItem[] } {
  const misplaced = keys.find((key) => partWithRole(key, 'aggregate'));
  if (misplaced) {
    throw new AnalysisException(
      'GROUP_BY_AGGREGATE',
      `Cannot group by the aggregate "${columnName(misplaced)}". Move it to agg().`,
    );
  }
  const groups = new Map(keys.map((key) => [keyOf(key), define(columnName(key), key)]));
  const aggregates = new Map<string, Definition>();
  const readGrouped = (part: Expression): Expression | undefined => {
    const key = keyOf(part);
    if (groups.has(key)) return groups.get(key)!.attribute;
    if (part.kind === 'attribute') throw notGrouped(part, keys.length > 0);
    if (roleOf(part) !== 'aggregate') return undefined;
    if (argsOf(part).some((arg) => partWithRole(arg, 'aggregate'))) {
      throw new AnalysisException(
        'NESTED_AGGREGATE_FUNCTION',
        `"${columnName(part)}" has an aggregate inside an aggregate. Use two steps.`,
      );
    }
    if (!aggregates.has(key)) aggregates.set(key, define(columnName(part), part));
    return aggregates.get(key)!.attribute;
  };
  const rewritten = items.map((item) => ({ ...item, expression: rewrite(item.expression, readGrouped) }));
  const output = [...groups.values(), ...aggregates.values()].map(({ attribute }) => attribute);
  const plan: Plan = {
    kind: 'aggregate',
    children: [child],
    output,
    groups: [...groups.values()],
    aggregates: [...aggregates.values()],
  };
  return { plan, items: rewritten };
}
