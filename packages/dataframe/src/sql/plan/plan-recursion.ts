import { coerceTo, widerType } from '../../analysis/coercion.js';
import { projectItems } from '../../analysis/select-list.js';
import type { Batch } from '../../batch/batch.js';
import { AnalysisException, HibanaError, unsupported } from '../../errors.js';
import type { Settings } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { schemaOf, transformUp } from '../../plan/plan-tree.js';
import { isCorrelated, mapSubqueries } from '../../plan/subqueries.js';
import { localPlan } from '../../session/local-plans.js';
import type { StructType } from '../../types/data-type.js';
import { asNullable, sameType } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import type { CommonTable } from '../query.js';
import { named, planQuery } from './plan-query.js';
import type { Place } from './planning.js';

function inTypesOf(schema: StructType, step: Plan, settings: Settings): Plan {
  if (step.output.length !== schema.fields.length) {
    throw new AnalysisException(
      'NUM_COLUMNS_MISMATCH',
      `The sides of UNION ALL have ${schema.fields.length} and ${step.output.length} columns. Make them even.`,
    );
  }
  const items = schema.fields.map(({ name, dataType }, index) => {
    const column = step.output[index];
    const wider = widerType(dataType, column.dataType, settings);
    if (wider && sameType(wider, dataType))
      return { expression: coerceTo(column, dataType, settings), names: [name] };
    throw new AnalysisException(
      'CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE',
      `${name} starts as "${typeSql(dataType)}" and recurs as "${typeSql(column.dataType)}". Cast its start.`,
    );
  });
  return projectItems(step, items);
}

/** The plan with other rows in the place of `placeholder`. */
function withRows(plan: Plan, placeholder: readonly Batch[], partitions: readonly Batch[]): Plan {
  return transformUp(plan, (node) =>
    node.kind === 'local' && node.partitions === placeholder
      ? { ...node, partitions }
      : mapSubqueries(node, (inner) => withRows(inner, placeholder, partitions)),
  );
}

function checkLimit(kind: 'LEVEL' | 'ROW', reached: number, limit: number, { name }: CommonTable): void {
  if (limit < 0 || reached <= limit) return;
  const setting = `spark.sql.cteRecursion${kind === 'LEVEL' ? 'Level' : 'Row'}Limit`;
  throw new HibanaError(
    `RECURSION_${kind}_LIMIT_EXCEEDED`,
    `${name} has more than ${limit} ${kind.toLowerCase()}s. Give it a condition that ends it, or raise ${setting}.`,
  );
}

/** A table that reads itself. When an action runs, its second half is run on the latest rows until it gives none. */
export function planRecursion(table: CommonTable, place: Place): Plan {
  const { query } = table;
  const { session, settings, commonTables } = place.planning;
  if (query.kind !== 'setOperation' || query.operation !== 'union' || !query.keepsDuplicates) {
    const isUnion = query.kind === 'setOperation' && query.operation === 'union';
    throw new AnalysisException(
      isUnion ? 'UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE' : 'INVALID_RECURSIVE_CTE',
      `${table.name} reads itself, so it must be its first rows, UNION ALL, and the rows that follow from others.`,
    );
  }
  commonTables.delete(table);
  const start = planQuery(query.left, place);
  const schema = asNullable(schemaOf(start.output)) as StructType;
  const placeholder: readonly Batch[] = [];
  commonTables.set(table, named(localPlan(schema, placeholder), table));
  const step = inTypesOf(schema, planQuery(query.right, place), settings);
  if (isCorrelated(start) || isCorrelated(step)) {
    throw unsupported(
      'a recursive table that reads the query around it',
      'Define it outside the subquery, and filter it inside.',
    );
  }
  const mostLevels = table.mostLevels ?? Number(session.conf.get('spark.sql.cteRecursionLevelLimit', 100));
  const mostRows = Number(session.conf.get('spark.sql.cteRecursionRowLimit', 1_000_000));
  return localPlan(schema, async function* () {
    let rowCount = 0;
    for (let level = 1, plan = start; ; level++) {
      const latest: Batch[] = [];
      for await (const { batch } of session.engine.slices(plan)) if (batch.rowCount > 0) latest.push(batch);
      if (latest.length === 0) return;
      rowCount += latest.reduce((count, batch) => count + batch.rowCount, 0);
      checkLimit('LEVEL', level, mostLevels, table);
      checkLimit('ROW', rowCount, mostRows, table);
      yield* latest;
      plan = withRows(step, placeholder, latest);
    }
  });
}
