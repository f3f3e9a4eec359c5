import { forEachPart } from '../../plan/expression-tree.js';
import type { Attribute, Definition } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { expressionsOf, idsOf, isUnionAll, mapChildren, project } from '../../plan/plan-tree.js';

/** The node without what it computes for nobody. */
function withoutUnused(node: Plan, used: ReadonlySet<number>): Plan {
  const isUsed = ({ attribute }: Definition): boolean => used.has(attribute.id);
  if (node.kind === 'project') return { ...node, definitions: node.definitions.filter(isUsed) };
  if (node.kind === 'window') {
    const definitions = node.definitions.filter(isUsed);
    return definitions.length > 0 ? { ...node, definitions } : project(node.children[0], node.output);
  }
  if (isUnionAll(node)) {
    const kept = (columns: readonly Attribute[]): Attribute[] =>
      columns.filter((_, position) => used.has(node.columns[position].id));
    return { ...node, columns: kept(node.columns), inputs: node.inputs.map(kept) };
  }
  if (node.kind === 'aggregate') return { ...node, aggregates: node.aggregates.filter(isUsed) };
  if (node.kind === 'stage' && node.rowForRow && !node.produces.some(({ id }) => used.has(id))) {
    return project(node.children[0], node.output);
  }
  return node;
}

/** Makes every node give, and compute, only the columns that something above it reads. */
export function pruneColumns(plan: Plan): Plan {
  const needed = idsOf(plan.output);
  const node = withoutUnused(plan, needed);
  for (const expression of expressionsOf(node)) {
    forEachPart(expression, (part) => {
      if (part.kind === 'attribute') needed.add(part.id);
    });
  }
  return mapChildren(node, (child) =>
    pruneColumns({ ...child, output: child.output.filter(({ id }) => needed.has(id)) }),
  );
}
