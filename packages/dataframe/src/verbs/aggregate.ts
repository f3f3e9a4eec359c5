import { groupedBy, Grouping } from '../analysis/grouping.js';
import { unresolvedColumn } from '../analysis/resolve-name.js';
import type { SelectItem } from '../analysis/select-list.js';
import { AnalysisException } from '../errors.js';
import type { Attribute, Expression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { idsOf } from '../plan/plan-tree.js';
import { checkCondition } from './rows.js';

export type GroupingSets = readonly (readonly number[])[];

/** Groups the child, and rewrites a select list to read the groups and the aggregates. */
export function aggregateItems(
  child: Plan,
  keys: readonly Expression[],
  items: readonly SelectItem[],
  sets?: GroupingSets,
  having?: Expression,
): { plan: Plan; items: SelectItem[] } {
  const grouping = new Grouping(groupedBy(child, keys, sets));
  const inputs = idsOf(child.output);
  const refuseInput = ({ id, name }: Attribute): void => {
    if (!inputs.has(id)) return;
    throw new AnalysisException(
      keys.length > 0 ? 'MISSING_AGGREGATION' : 'MISSING_GROUP_BY',
      `The column "${name}" is neither grouped nor aggregated. ` +
        'Group by it, or wrap it in an aggregate such as first().',
    );
  };
  const rewritten = items.map((item) => ({
    ...item,
    expression: grouping.read(item.expression, refuseInput),
  }));
  if (!having) return { plan: grouping.node, items: rewritten };
  const condition = grouping.read(having, ({ id, name }) => {
    if (inputs.has(id)) throw unresolvedColumn([name], grouping.node.output);
  });
  checkCondition(condition, 'filter');
  const { node } = grouping;
  return { plan: { kind: 'filter', children: [node], output: node.output, condition }, items: rewritten };
}

function firstKeys(count: number): number[] {
  return Array.from({ length: count }, (_, key) => key);
}

/** All the keys, then all but the last, and so on down to none. */
export function rollupSets(keyCount: number): GroupingSets {
  return firstKeys(keyCount + 1).map((dropped) => firstKeys(keyCount - dropped));
}

/** Every choice of the keys. */
export function cubeSets(keyCount: number): GroupingSets {
  return firstKeys(2 ** keyCount).map((dropped) =>
    firstKeys(keyCount).filter((key) => !(dropped & (1 << key))),
  );
}
