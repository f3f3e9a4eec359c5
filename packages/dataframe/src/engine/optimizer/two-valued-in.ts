// Spark runs IN with a subquery as a join, so neither it nor NOT IN is ever null: where SQL says null, both are false.
import { resolveCall } from '../../analysis/resolve-call.js';
import { conjuncts, rewrite } from '../../plan/expression-tree.js';
import { define, literal } from '../../plan/expression.js';
import type { Expression, Subquery } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { mapExpressions } from '../../plan/plan-tree.js';
import { subqueryArgs } from '../../plan/subqueries.js';
import { BOOLEAN } from '../../types/common-types.js';

/** Whether some row could equal the tested values, were the nulls known. For several, DuckDB's IN only guesses. */
function mayMatch(subquery: Subquery): Subquery {
  const { plan, settings } = subquery;
  const { tested, passed } = subqueryArgs(subquery);
  const added = tested.map((value) => define('', value).attribute);
  const equality = added
    .map((parameter, index) =>
      resolveCall('=', [{ ...parameter, kind: 'outer' }, plan.output[index]], settings),
    )
    .reduce((all, next) => resolveCall('and', [all, next], settings));
  const condition = resolveCall('coalesce', [equality, literal(true, BOOLEAN)], settings);
  return {
    ...subquery,
    form: 'exists',
    plan: { kind: 'filter', children: [plan], output: [], condition },
    parameters: [...subquery.parameters, ...added],
    args: [...passed, ...tested],
    nullable: false,
  };
}

export function withTwoValuedIn(node: Plan): Plan {
  // A filter drops null anyway, and DuckDB makes a quicker join of a bare IN.
  const filtering = node.kind === 'filter' ? conjuncts(node.condition) : [];
  const change = (part: Expression): Expression | undefined => {
    const subquery = part.kind === 'call' && part.name === 'not' ? part.args[0] : part;
    if (subquery.kind !== 'subquery' || subquery.form !== 'in' || !subquery.nullable) return undefined;
    const { settings, plan } = subquery;
    if (subquery !== part && plan.output.length > 1)
      return resolveCall('not', [mayMatch(subquery)], settings);
    return filtering.includes(part)
      ? part
      : resolveCall('coalesce', [part, literal(false, BOOLEAN)], settings);
  };
  return mapExpressions(node, (expression) => rewrite(expression, change));
}
