import { findPart, mapArgs } from '../../plan/expression-tree.js';
import { define } from '../../plan/expression.js';
import type { Definition, Expression, Subquery } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { extend, idsOf, mapExpressions, transformUp } from '../../plan/plan-tree.js';
import { hasSubquery, subqueryArgs } from '../../plan/subqueries.js';
import { withTwoValuedIn } from './two-valued-in.js';

/** These pass their arguments straight to DuckDB, which makes semi joins of the subqueries under them. */
const CONNECTIVES = ['and', 'or', 'not'];

function placeIn(node: Plan): Plan {
  const children: Plan[] = [...node.children];
  /** Adds a column to the first child that has all that it reads. */
  const addBelow = (definition: Definition): boolean => {
    const host = children.findIndex((child) => {
      const available = idsOf(child.output);
      return !findPart(definition.expression, (part) => part.kind === 'attribute' && !available.has(part.id));
    });
    if (host >= 0 && !idsOf(children[host].output).has(definition.attribute.id)) {
      children[host] = extend(children[host], [definition]);
    }
    return host >= 0;
  };
  const withParameters = (subquery: Subquery): Subquery => {
    const { tested, passed } = subqueryArgs(subquery);
    for (const [index, attribute] of subquery.parameters.entries())
      addBelow({ attribute, expression: passed[index] });
    return { ...subquery, args: [...tested, ...subquery.parameters] };
  };
  const place = (expression: Expression, isTop: boolean): Expression => {
    const isConnective = expression.kind === 'call' && CONNECTIVES.includes(expression.name);
    const visited = mapArgs(expression, (arg) => place(arg, isTop && isConnective));
    if (visited.kind !== 'subquery') return visited;
    const definition = define('subquery', withParameters(visited));
    return !isTop && addBelow(definition) ? definition.attribute : definition.expression;
  };
  const placed = mapExpressions(node, (expression) => place(expression, node.kind === 'filter'));
  return { ...placed, children } as Plan;
}

/**
 * Makes each parameter of a subquery a column of its own, since the subquery may read the same table as the query
 * around it. The subquery becomes a column too, since a function's SQL may repeat it or put it in a lambda.
 */
export function placeSubqueries(plan: Plan): Plan {
  return transformUp(plan, (node) => (hasSubquery(node) ? placeIn(withTwoValuedIn(node)) : node));
}
