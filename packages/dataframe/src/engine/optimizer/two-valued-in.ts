// Spark runs IN with a subquery as a join, so neither it nor NOT IN is ever null: where SQL says null, both are false.
import { resolveCall } from '../../analysis/resolve-call.js';
import { conjuncts, rewrite } from '../../plan/expression-tree.js';
import { define, literal } from '../../plan/expression.js';
import type { Expression, Subquery } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { mapExpressions } from '../../plan/plan-tree.js';
import { subqueryArgs } from '../../plan/subqueries.js';
import { BOOLEAN } from '../../types/common-types.js';

/** DuckDB's IN of several values only guesses at nulls, and cannot be correlated. `ifUnknown` stands for null. */
function asExists(subquery: Subquery, ifUnknown: boolean): Subquery {
  const { plan, settings } = subquery;
  const { tested, passed } = subqueryArgs(subquery);
  const added = tested.map((value) => define('', value).attribute);
  const equality = added
    .map((parameter, index) =>
      resolveCall('=', [{ ...parameter, kind: 'outer' }, plan.output[index]], settings),
    )
    .reduce((all, next) => resolveCall('and', [all, next], settings));
  const condition = ifUnknown
    ? resolveCall('coalesce', [equality, literal(true, BOOLEAN)], settings)
    : equality;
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
    if (subquery.kind !== 'subquery' || subquery.form !== 'in') return undefined;
    const { settings, plan, nullable } = subquery;
    if (plan.output.length > 1) {
      return subquery === part
        ? asExists(subquery, false)
        : resolveCall('not', [asExists(subquery, nullable)], settings);
    }
    if (!nullable || filtering.includes(part)) return part;
    return resolveCall('coalesce', [part, literal(false, BOOLEAN)], settings);
  };
  return mapExpressions(node, (expression) => rewrite(expression, change));
}
