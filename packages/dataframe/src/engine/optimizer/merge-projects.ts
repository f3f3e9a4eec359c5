import { isVolatile } from '../../functions/registry.js';
import { depthOf, forEachPart, rewrite, sizeOf } from '../../plan/expression-tree.js';
import type { Expression } from '../../plan/expression.js';
import type { Plan, Project } from '../../plan/plan.js';
import { idsOf, project, transformUp } from '../../plan/plan-tree.js';

/** DuckDB binds an expression by recursion, and slows down on deep ones. */
const DEEPEST_EXPRESSION = 24;

/** DuckDB's planning is quadratic in nested SELECTs. Above this many, a small expression is rather written twice. */
const MANY_LEVELS = 8;
const LARGEST_REPEATED_EXPRESSION = 24;

function isDeep(node: Plan, levels: number): boolean {
  return levels === 0 || (node.kind === 'project' && isDeep(node.children[0], levels - 1));
}

function isFree(expression: Expression): boolean {
  return expression.kind === 'attribute' || expression.kind === 'literal';
}

function mergeWithChild(upper: Project, lower: Project): Plan {
  const passed = idsOf(upper.output);
  const values = new Map(lower.definitions.map(({ attribute, expression }) => [attribute.id, expression]));
  const seen = new Set<number>();
  let canInline = true;
  const noteUse = (part: Expression): void => {
    // A lambda's body runs once for each item, so what it reads counts as read twice.
    if (part.kind === 'lambda')
      forEachPart(part, (inner) => inner.kind === 'attribute' && seen.add(inner.id));
    if (part.kind !== 'attribute' || !values.has(part.id)) return;
    const value = values.get(part.id)!;
    const mayRepeat = isDeep(lower, MANY_LEVELS) && sizeOf(value) <= LARGEST_REPEATED_EXPRESSION;
    const isRepeated = !mayRepeat && (passed.has(part.id) || seen.has(part.id));
    if (!isFree(value) && (isRepeated || isVolatile(value) || depthOf(value) > DEEPEST_EXPRESSION))
      canInline = false;
    seen.add(part.id);
  };
  for (const { expression } of upper.definitions) forEachPart(expression, noteUse);
  if (!canInline) return upper;
  const inlined = upper.definitions.map(({ attribute, expression }) => ({
    attribute,
    expression: rewrite(expression, (part) => (part.kind === 'attribute' ? values.get(part.id) : undefined)),
  }));
  const kept = lower.definitions.filter(({ attribute }) => passed.has(attribute.id));
  return project(lower.children[0], upper.output, [...kept, ...inlined]);
}

/** Makes one SELECT of neighbouring projections, unless that would compute something twice. */
export function mergeProjects(plan: Plan): Plan {
  return transformUp(plan, (node) => {
    if (node.kind !== 'project') return node;
    const [child] = node.children;
    if (child.kind === 'project') return mergeWithChild(node, child);
    return node.definitions.length === 0 ? { ...child, output: node.output } : node;
  });
}
