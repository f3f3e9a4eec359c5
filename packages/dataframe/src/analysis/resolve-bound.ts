import type { BoundSyntax } from '../column/syntax.js';
import { AnalysisException } from '../errors.js';
import type { Attribute } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { quoteName } from '../quote-name.js';
import { columnLayers, sameName } from './resolve-name.js';
import type { Scope } from './resolve-name.js';

/** The ids under which a frame's column could reach a node, each with the number of nodes in between. */
function trace(node: Plan, bound: BoundSyntax): Map<number, number> {
  if (node === bound.origin) return new Map([[bound.attribute.id, 0]]);
  const found = new Map<number, number>();
  for (const child of node.children) {
    for (const [id, distance] of trace(child, bound)) {
      const twin =
        node.kind === 'project'
          ? node.definitions.find(
              ({ attribute, expression }) =>
                attribute.twinOf !== undefined && expression.kind === 'attribute' && expression.id === id,
            )
          : undefined;
      // The node that tells twins apart is no step of the user's.
      const [reached, steps] = twin ? [twin.attribute.id, distance] : [id, distance + 1];
      found.set(reached, Math.min(steps, found.get(reached) ?? Infinity));
    }
  }
  return found;
}

function lineOf(column: Attribute): number {
  return column.twinOf ?? column.id;
}

/** The columns that a bound one may mean. After a self-join, those nearest to the frame that it was taken from. */
export function boundCandidates(bound: BoundSyntax, scope: Scope): Attribute[] {
  const related = new Map<number, Attribute>();
  const isRelated = (column: Attribute): boolean => lineOf(column) === lineOf(bound.attribute);
  for (const layer of columnLayers(scope)) {
    for (const column of layer)
      if (isRelated(column) && !related.has(column.id)) related.set(column.id, column);
  }
  const columns = [...related.values()];
  const distances =
    scope.plan && (columns.length > 1 || !related.has(bound.attribute.id))
      ? trace(scope.plan, bound)
      : undefined;
  const nearest = Math.min(...(distances?.values() ?? []));
  if (nearest === Infinity) return columns.filter(({ id }) => id === bound.attribute.id);
  return columns.filter(({ id }) => distances!.get(id) === nearest);
}

export function resolveBound(bound: BoundSyntax, scope: Scope): Attribute {
  const { name } = bound.attribute;
  const candidates = boundCandidates(bound, scope);
  if (candidates.length === 1) return { ...candidates[0], name };
  if (candidates.length > 1) {
    throw new AnalysisException(
      'AMBIGUOUS_COLUMN_REFERENCE',
      `The frame of the column ${quoteName(name)} is on both sides of a join. ` +
        `Name the sides with alias(), and write F.col('left.${name}').`,
    );
  }
  const hasNamesake = scope.columns.some((column) => sameName(column.name, name, scope.settings));
  throw new AnalysisException(
    `MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_${hasNamesake ? 'APPEAR_IN_OPERATION' : 'MISSING_FROM_INPUT'}`,
    `The column ${quoteName(name)} was taken from another frame. Take it from this one, or name it with F.col().`,
  );
}
