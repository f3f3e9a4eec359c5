import { columnName } from '../analysis/column-name.js';
import { reveal, scopeAbove } from '../analysis/hidden-columns.js';
import type { Scope } from '../analysis/resolve-name.js';
import { resolve, resolveOrdering } from '../analysis/resolve.js';
import type { Syntax } from '../column/syntax.js';
import { describeValue } from '../describe-value.js';
import { AnalysisException } from '../errors.js';
import { partWithRole } from '../functions/registry.js';
import type { Expression, Settings } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { isOrderable } from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';

export function checkScalar(expression: Expression, verb: string): void {
  const part =
    partWithRole(expression, 'generator') ??
    partWithRole(expression, 'aggregate') ??
    partWithRole(expression, 'window');
  if (!part) return;
  const isAggregateFilter = verb === 'filter' && partWithRole(expression, 'aggregate');
  const usual = isAggregateFilter ? 'INVALID_WHERE_CONDITION' : 'UNSUPPORTED_EXPR_FOR_OPERATOR';
  throw new AnalysisException(
    partWithRole(expression, 'generator') ? 'UNSUPPORTED_GENERATOR.OUTSIDE_SELECT' : usual,
    `"${columnName(part)}" cannot be in a ${verb}. Select it as a column first, and use that.`,
  );
}

export function checkCondition(condition: Expression, verb: 'filter' | 'join'): void {
  checkScalar(condition, verb);
  if (condition.dataType.kind === 'boolean' || condition.dataType.kind === 'void') return;
  throw new AnalysisException(
    verb === 'filter' ? 'DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN' : 'JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE',
    `The condition "${columnName(condition)}" has the type "${typeSql(condition.dataType)}". It must be a boolean.`,
  );
}

export function filter(
  child: Plan,
  syntax: Syntax,
  settings: Settings,
  scope: Scope = scopeAbove(child, settings),
): Plan {
  const { plan, expressions } = reveal(child, [resolve(syntax, scope)], true);
  checkCondition(expressions[0], 'filter');
  return { kind: 'filter', children: [plan], output: child.output, condition: expressions[0] };
}

export function sort(
  child: Plan,
  keys: readonly Syntax[],
  settings: Settings,
  scope: Scope = scopeAbove(child, settings),
): Plan {
  if (keys.length === 0) return child;
  const resolved = keys.map((key) => resolveOrdering(key, scope));
  const { plan, expressions } = reveal(
    child,
    resolved.map(({ expression }) => expression),
    true,
  );

  for (const expression of expressions) {
    checkScalar(expression, 'sort');
    if (isOrderable(expression.dataType)) continue;
    throw new AnalysisException(
      'DATATYPE_MISMATCH.INVALID_ORDERING_TYPE',
      `Cannot sort by "${columnName(expression)}": the type "${typeSql(expression.dataType)}" has no order.`,
    );
  }
  const orderings = resolved.map((ordering, index) => ({ ...ordering, expression: expressions[index] }));
  return { kind: 'sort', children: [plan], output: child.output, orderings };
}

export function checkRowCount(count: number): void {
  if (count === Infinity || (Number.isInteger(count) && count >= 0)) return;
  throw new AnalysisException(
    `INVALID_LIMIT_LIKE_EXPRESSION.${count < 0 ? 'IS_NEGATIVE' : 'DATA_TYPE'}`,
    `A number of rows must be a whole number from 0, not ${describeValue(count)}.`,
  );
}

export function limit(child: Plan, count: number, offset = 0): Plan {
  checkRowCount(count);
  checkRowCount(offset);
  return { kind: 'limit', children: [child], output: child.output, count, offset };
}
