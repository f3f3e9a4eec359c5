import { scopeAbove } from '../../analysis/hidden-columns.js';
import { findColumn } from '../../analysis/resolve-name.js';
import type { Syntax } from '../../column/syntax.js';
import { AnalysisException } from '../../errors.js';
import type { Plan } from '../../plan/plan.js';
import { typeSql } from '../../types/type-text.js';
import { hashPartition, repartition, sortWithinPartitions } from '../../verbs/partitions.js';
import { limit, sort } from '../../verbs/rows.js';
import type { Arrangement, Constant, Hint } from '../query.js';
import { planQuery } from './plan-query.js';
import type { Place } from './planning.js';

/** The position, from 1, that an int stands for in ORDER BY and GROUP BY. */
export function ordinalOf(syntax: Syntax): number | undefined {
  return syntax.kind === 'literal' && syntax.dataType.kind === 'integer' ? Number(syntax.value) : undefined;
}

function isAll(syntax: Syntax, plan: Plan, { planning }: Place): boolean {
  if (syntax.kind !== 'name' || syntax.parts.join('.').toLowerCase() !== 'all') return false;
  return !findColumn(syntax.parts, { columns: plan.output, settings: planning.settings });
}

/** Puts columns in the place of ordinals and of ALL. */
function sortKeys(keys: readonly Syntax[], plan: Plan, place: Place): Syntax[] {
  return keys.flatMap((key): Syntax | Syntax[] => {
    if (key.kind !== 'order') return key;
    const byColumn = plan.output.map((attribute): Syntax => ({
      ...key,
      child: { kind: 'bound', attribute },
    }));
    if (keys.length === 1 && isAll(key.child, plan, place)) return byColumn;
    const position = ordinalOf(key.child);
    if (position === undefined) return key;
    if (byColumn[position - 1]) return byColumn[position - 1];
    throw new AnalysisException(
      'ORDER_BY_POS_OUT_OF_RANGE',
      `There is no column ${position} to sort by. Count from 1 to ${byColumn.length}.`,
    );
  });
}

function rowCount(constant: Constant | undefined, { planning }: Place): number | undefined {
  if (!constant) return undefined;
  const { value, dataType } = planning.constant(constant);
  if (dataType.kind === 'integer' && value !== null) return Number(value);
  throw new AnalysisException(
    `INVALID_LIMIT_LIKE_EXPRESSION.${dataType.kind === 'integer' ? 'IS_NULL' : 'DATA_TYPE'}`,
    `A number of rows must be an "INT", not the "${typeSql(dataType)}" ${String(value)}.`,
  );
}

function shufflePartitions({ planning }: Place): number {
  return Number(planning.session.conf.get('spark.sql.shuffle.partitions'));
}

export function planArrangement(query: Arrangement, place: Place): Plan {
  const { orderBy, distributeBy, sortBy } = query;
  const { settings } = place.planning;
  let plan = planQuery(query.child, place);
  if (orderBy)
    plan = sort(plan, sortKeys(orderBy, plan, place), settings, {
      ...scopeAbove(plan, settings),
      otherwise: place.outer,
    });
  if (distributeBy) plan = hashPartition(plan, shufflePartitions(place), distributeBy, settings);
  if (sortBy) plan = sortWithinPartitions(plan, sortKeys(sortBy, plan, place), settings);
  if (!query.limit && !query.offset) return plan;
  return limit(plan, rowCount(query.limit, place) ?? Infinity, rowCount(query.offset, place));
}

/** Only the hints that set partitions show in a result. The others choose how Spark works. */
export function applyHint(plan: Plan, { name, args }: Hint, place: Place): Plan {
  const { settings } = place.planning;
  if (place.outer || !['COALESCE', 'REPARTITION', 'REPARTITION_BY_RANGE'].includes(name)) return plan;
  const given = args.length > 0 ? ordinalOf(args[0]) : undefined;
  const keys = args.slice(given === undefined ? 0 : 1);
  const count = given ?? shufflePartitions(place);
  if (name === 'REPARTITION' && keys.length > 0) return hashPartition(plan, count, keys, settings);
  return repartition(sort(plan, keys, settings), count, name === 'COALESCE');
}
