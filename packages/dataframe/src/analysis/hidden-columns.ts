// Spark lets a query use some columns that its input does not show: the other side's key after a join by name,
// and, in a filter or a sort, columns that an earlier select dropped and aggregates of an earlier grouping.
import { partWithRole } from '../functions/registry.js';
import { forEachPart } from '../plan/expression-tree.js';
import type { Attribute, Expression, Settings } from '../plan/expression.js';
import type { Aggregate, Plan } from '../plan/plan.js';
import { idsOf, mapChildren, sideMayBeNull } from '../plan/plan-tree.js';
import { Grouping } from './grouping.js';
import { unresolvedColumn } from './resolve-name.js';
import type { Scope } from './resolve-name.js';

/** The child whose columns a node could pass on as well as those that it does. */
function openChild(node: Plan): Plan | undefined {
  switch (node.kind) {
    case 'project':
      return node.sealed ? undefined : node.children[0];
    case 'stage':
      return node.rowForRow ? node.children[0] : undefined;
    case 'distinct':
      return node.keys && node.children[0];
    case 'filter':
    case 'sort':
    case 'limit':
    case 'generate':
    case 'window':
    case 'repartition':
      return node.children[0];
    default:
      return undefined;
  }
}

/** A node and those below it whose columns it could pass on, from the top. */
function openPath(plan: Plan): Plan[] {
  const path = [];
  for (let node: Plan | undefined = plan; node; node = openChild(node)) path.push(node);
  return path;
}

/** The keys that joins by name have hidden. */
export function joinKeysBehind(plan: Plan): Attribute[] {
  const join = openPath(plan).at(-1)!;
  if (join.kind !== 'join') return [];
  const sides =
    join.joinType === 'semi' || join.joinType === 'anti' ? join.children.slice(0, 1) : join.children;
  const inherited = sides.flatMap((side, index) =>
    joinKeysBehind(side).map((key) =>
      sideMayBeNull(join.joinType, index) ? { ...key, nullable: true } : key,
    ),
  );
  return [...join.hidden, ...inherited];
}

/** What a select list can name. */
export function scopeOf(plan: Plan, settings: Settings): Scope {
  return { columns: plan.output, settings, plan, joinKeys: () => joinKeysBehind(plan) };
}

/** What a filter or a sort can name. */
export function scopeAbove(plan: Plan, settings: Settings): Scope {
  const path = openPath(plan);
  const bottom = path.at(-1)!;
  const grouped = bottom.kind === 'aggregate' ? bottom.children[0].output : undefined;
  const dropped = [...path.slice(1).map((node) => node.output), ...(grouped ? [grouped] : [])];
  return { ...scopeOf(plan, settings), dropped, aggregateInput: grouped };
}

/** The plan with a column from below added to its output, or undefined if it has none such. */
function surface(plan: Plan, column: Attribute): Plan | undefined {
  if (plan.output.some(({ id }) => id === column.id)) return plan;
  const child = openChild(plan);
  const candidates = plan.kind === 'join' ? plan.children : child ? [child] : [];
  for (const [side, candidate] of candidates.entries()) {
    const surfaced = surface(candidate, column);
    if (surfaced)
      return {
        ...mapChildren(plan, (other, index) => (index === side ? surfaced : other)),
        output: [...plan.output, column],
      };
  }
  return undefined;
}

function replaceBottom(plan: Plan, bottom: Aggregate): Plan {
  return openChild(plan) ? mapChildren(plan, (child) => replaceBottom(child, bottom)) : bottom;
}

/** Makes the plan give every hidden column, and every aggregate of its grouping, that the expressions read. */
export function reveal(
  plan: Plan,
  expressions: readonly Expression[],
  withAggregates: boolean,
): { plan: Plan; expressions: readonly Expression[] } {
  const shown = idsOf(plan.output);
  const missingFrom = (list: readonly Expression[]): Attribute[] => {
    const missing: Attribute[] = [];
    for (const expression of list) {
      forEachPart(expression, (part) => {
        if (part.kind === 'attribute' && !shown.has(part.id)) missing.push(part);
      });
    }
    return missing;
  };
  let revealed = { plan, expressions };
  if (
    withAggregates &&
    (missingFrom(expressions).length > 0 || expressions.some((part) => partWithRole(part, 'aggregate')))
  ) {
    const bottom = openPath(plan).at(-1)!;
    if (bottom.kind === 'aggregate') {
      const grouping = new Grouping(bottom);
      const inputs = idsOf(bottom.children[0].output);
      const refuseInput = (column: Attribute): void => {
        if (inputs.has(column.id)) throw unresolvedColumn([column.name], plan.output);
      };
      const rewritten = expressions.map((expression) => grouping.read(expression, refuseInput));
      revealed = { plan: replaceBottom(plan, grouping.node), expressions: rewritten };
    }
  }
  const surfaced = missingFrom(revealed.expressions).reduce(
    (node, column) => surface(node, column) ?? node,
    revealed.plan,
  );
  return { plan: surfaced, expressions: revealed.expressions };
}
