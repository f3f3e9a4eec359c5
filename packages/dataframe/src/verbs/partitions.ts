import { scopeOf } from '../analysis/hidden-columns.js';
import { resolve } from '../analysis/resolve.js';
import { scalarLiteral } from '../column/literal-syntax.js';
import { apply } from '../column/syntax.js';
import type { Syntax } from '../column/syntax.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { define } from '../plan/expression.js';
import type { Settings } from '../plan/expression.js';
import type { Plan, Repartition } from '../plan/plan.js';
import { extend } from '../plan/plan-tree.js';
import { sort } from './rows.js';

export function repartition(child: Plan, count: number, atMost: boolean): Repartition {
  if (!Number.isInteger(count) || count < 1) {
    throw new IllegalArgumentException(
      'INVALID_PARTITION_COUNT',
      `A number of partitions must be a whole number from 1, not ${describeValue(count)}.`,
    );
  }
  return { kind: 'repartition', children: [child], output: child.output, count, atMost };
}

function partitionBy(
  child: Plan,
  count: number,
  partition: Syntax,
  keys: readonly Syntax[],
  settings: Settings,
): Repartition {
  const by = define('partition', resolve(partition, scopeOf(child, settings)));
  const numbered = extend(child, [{ ...by, attribute: { ...by.attribute, name: '' } }]);
  const sorted = sort(numbered, [{ kind: 'bound', attribute: by.attribute }, ...keys], settings);
  return { ...repartition(sorted, count, false), output: child.output, by: by.attribute };
}

/** Puts each row in the partition that Spark would. */
export function hashPartition(child: Plan, count: number, keys: readonly Syntax[], settings: Settings): Plan {
  return partitionBy(child, count, apply('pmod', apply('hash', ...keys), scalarLiteral(count)), [], settings);
}

export function sortWithinPartitions(child: Plan, keys: readonly Syntax[], settings: Settings): Plan {
  const count = child.kind === 'repartition' && !child.atMost ? child.count : 1;
  return { ...partitionBy(child, count, apply('spark_partition_id'), keys, settings), inPlace: true };
}
