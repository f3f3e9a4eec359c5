import { AnalysisException } from '../../errors.js';
import { DataFrame } from '../../frame/data-frame.js';
import type { Plan } from '../../plan/plan.js';
import { qualify, renameAll } from '../../verbs/columns.js';
import { setOperation } from '../../verbs/set-operation.js';
import type { Query, TableAlias } from '../query.js';
import { planArrangement } from './plan-arrangement.js';
import { planJoin, planLateralView } from './plan-join.js';
import { planPivot, planUnpivot } from './plan-pivot.js';
import { planRecursion } from './plan-recursion.js';
import { planSelect } from './plan-select.js';
import { planRange, planTableFunction, planValues } from './plan-source.js';
import type { Place } from './planning.js';

export function named(plan: Plan, { name, columns }: TableAlias): Plan {
  return qualify(columns ? renameAll(plan, columns) : plan, name);
}

function planAliased(child: Query, alias: TableAlias, place: Place): Plan {
  const plan = planQuery(child, place);
  const { columns = plan.output } = alias;
  if (columns.length === plan.output.length || !['values', 'function', 'range'].includes(child.kind))
    return named(plan, alias);
  throw new AnalysisException(
    child.kind === 'values'
      ? 'INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH'
      : 'NUM_TABLE_VALUE_ALIASES_MISMATCH',
    `${alias.name} has ${plan.output.length} columns but ${columns.length} names. Give one name for each.`,
  );
}

/** Builds a query from the same verbs as the DataFrame API. */
export function planQuery(query: Query, place: Place): Plan {
  const { planning } = place;
  switch (query.kind) {
    case 'select':
      return planSelect(query, place);
    case 'arrangement':
      return planArrangement(query, place);
    case 'with':
      for (const table of query.tables) {
        const plan = table.readsItself ? planRecursion(table, place) : planQuery(table.query, place);
        planning.commonTables.set(table, named(plan, table));
      }
      return planQuery(query.child, place);
    case 'setOperation': {
      const [left, right] = [planQuery(query.left, place), planQuery(query.right, place)];
      return setOperation(query.operation, query.keepsDuplicates, left, right, planning.settings);
    }
    case 'view':
      return planning.view(query.name);
    case 'commonTable':
      return planning.commonTable(query.table);
    case 'frame':
      return query.plan;
    case 'files':
      return planning.fileTable(query);
    case 'values':
      return planValues(query.rows, place);
    case 'range':
      return planRange(query.args, place);
    case 'function':
      return planTableFunction(query, place);
    case 'aliased':
      return planAliased(query.child, query.alias, place);
    case 'sample':
      return new DataFrame(planning.session, planQuery(query.child, place)).sample(query.fraction, query.seed)
        .plan;
    case 'join':
      return planJoin(query, place);
    case 'lateralView':
      return planLateralView(query, place);
    case 'pivot':
      return planPivot(query, place);
    case 'unpivot':
      return planUnpivot(query, place);
  }
}
