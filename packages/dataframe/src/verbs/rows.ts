import { columnName } from '../analysis/column-name.js';
import { resolve, resolveOrdering } from '../analysis/resolve.js';
import type { Syntax } from '../column/syntax.js';
import { describeValue } from '../describe-value.js';
import { AnalysisException, IllegalArgumentException } from '../errors.js';
import { partWithRole } from '../functions/registry.js';
import type { Expression, Settings } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { isOrderable } from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';

function checkScalar(expression: Expression, verb: string): void {
  const remedy = `Select it as a column first, then use that in ${verb}.`;
  const generator = partWithRole(expression, 'generator');
  if (generator) {
    throw new AnalysisException(
      'UNSUPPORTED_GENERATOR.OUTSIDE_SELECT',
      `"${columnName(generator)}" makes rows. ${remedy}`,
    );
  }
  const aggregate = partWithRole(expression, 'aggregate');
  if (aggregate) {
    const code = verb === 'filter' ? 'INVALID_WHERE_CONDITION' : 'UNSUPPORTED_EXPR_FOR_OPERATOR';
    throw new AnalysisException(code, `"${columnName(aggregate)}" is an aggregate. ${remedy}`);
  }
}

export function filter(child: Plan, syntax: Syntax, settings: Settings): Plan {
  const condition = resolve(syntax, { columns: child.output, settings });
  checkScalar(condition, 'filter');
  if (condition.dataType.kind !== 'boolean') {
    throw new AnalysisException(
      'DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN',
      `The filter "${columnName(condition)}" has the type "${typeSql(condition.dataType)}". It must be a boolean.`,
    );
  }
  return { kind: 'filter', children: [child], output: child.output, condition };
}

export function sort(child: Plan, keys: readonly Syntax[], settings: Settings): Plan {
  const orderings = keys.map((key) => resolveOrdering(key, { columns: child.output, settings }));
  for (const { expression } of orderings) {
    checkScalar(expression, 'orderBy');
    if (isOrderable(expression.dataType)) continue;
    throw new AnalysisException(
      'DATATYPE_MISMATCH.INVALID_ORDERING_TYPE',
      `Cannot sort by "${columnName(expression)}": the type "${typeSql(expression.dataType)}" has no order.`,
    );
  }
  return { kind: 'sort', children: [child], output: child.output, orderings };
}

export function limit(child: Plan, count: number, offset = 0): Plan {
  for (const value of [count, offset]) {
    if (value === Infinity || (Number.isInteger(value) && value >= 0)) continue;
    throw new AnalysisException(
      `INVALID_LIMIT_LIKE_EXPRESSION.${value < 0 ? 'IS_NEGATIVE' : 'DATA_TYPE'}`,
      `A number of rows must be a whole number from 0, not ${describeValue(value)}.`,
    );
  }
  return { kind: 'limit', children: [child], output: child.output, count, offset };
}

export function repartition(child: Plan, count: number, atMost: boolean): Plan {
  if (!Number.isInteger(count) || count < 1) {
    throw new IllegalArgumentException(
      'INVALID_PARTITION_COUNT',
      `A number of partitions must be a whole number from 1, not ${describeValue(count)}.`,
    );
  }
  return { kind: 'repartition', children: [child], output: child.output, count, atMost };
}
