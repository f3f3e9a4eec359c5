import { coerceTo, widerType, withoutStringPromotion } from '../../analysis/coercion.js';
import { resolveCall } from '../../analysis/resolve-call.js';
import { resolve } from '../../analysis/resolve.js';
import { resolveItems, soleName } from '../../analysis/select-list.js';
import { apply } from '../../column/syntax.js';
import { AnalysisException } from '../../errors.js';
import { forEachPart } from '../../plan/expression-tree.js';
import { literal } from '../../plan/expression.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { STRING } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { typeSql } from '../../types/type-text.js';
import { pivotItems, pivotValueOf } from '../../verbs/pivot.js';
import { filter } from '../../verbs/rows.js';
import { selectItems } from '../../verbs/select.js';
import { balanced } from '../parse/expressions.js';
import type { Pivot, Unpivot } from '../query.js';
import { planQuery } from './plan-query.js';
import { rowOf } from './plan-source.js';
import { scopeAt } from './planning.js';
import type { Place } from './planning.js';

/** The columns that no expression reads. They stay as they are. */
function unread(child: Plan, expressions: readonly Expression[]): Attribute[] {
  const read = new Set<number>();
  for (const expression of expressions)
    forEachPart(expression, (part) => part.kind === 'attribute' && read.add(part.id));
  return child.output.filter(({ id }) => !read.has(id));
}

export function planPivot(pivot: Pivot, place: Place): Plan {
  const child = planQuery(pivot.child, place);
  const scope = scopeAt(child, place);
  const { settings } = scope;
  const column = resolve(
    pivot.columns.length > 1 ? apply('struct', ...pivot.columns) : pivot.columns[0],
    scope,
  );
  const values = resolveItems(pivot.values, scope).map((item, index) => {
    const names = pivot.values[index]?.kind === 'alias' ? item.names : undefined;
    return pivotValueOf({ ...item, names }, column, settings);
  });
  const aggregates = resolveItems(pivot.aggregates, scope);
  const keys = unread(child, [column, ...aggregates.map(({ expression }) => expression)]);
  const items = [
    ...keys.map((expression) => ({ expression })),
    ...pivotItems(column, values, aggregates, settings),
  ];
  return { ...selectItems(child, items, { keys }), sealed: true } as Plan;
}

export function planUnpivot(unpivot: Unpivot, place: Place): Plan {
  const { nameColumn, valueColumns } = unpivot;
  const child = planQuery(unpivot.child, place);
  const scope = scopeAt(child, place);
  const { settings } = scope;
  const groups = unpivot.groups.map(({ columns, name }) => {
    const items = resolveItems(columns, scope);
    return { name: name ?? items.map(soleName).join('_'), values: items.map(({ expression }) => expression) };
  });
  if (groups.some(({ values }) => values.length !== valueColumns.length)) {
    throw new AnalysisException(
      'UNPIVOT_VALUE_SIZE_MISMATCH',
      `Each entry after IN needs a column for each of ${valueColumns.join(', ')}.`,
    );
  }
  const types = valueColumns.map((name, index) =>
    groups
      .map(({ values }) => values[index].dataType)
      .reduce((type: DataType, other) => {
        const wider = widerType(type, other, withoutStringPromotion(settings));
        if (wider) return wider;
        throw new AnalysisException(
          'UNPIVOT_VALUE_DATA_TYPE_MISMATCH',
          `${name} would have both "${typeSql(type)}" and "${typeSql(other)}". Cast one first.`,
        );
      }),
  );
  const structs = groups.map(({ name, values }) => {
    const cells = [
      literal(name, STRING),
      ...values.map((value, index) => coerceTo(value, types[index], settings)),
    ];
    return rowOf(cells, settings);
  });
  const rows = resolveCall('inline', [resolveCall('array', structs, settings)], settings);
  const ids = unread(child, [rows]).map((expression) => ({ expression }));
  const plan = {
    ...selectItems(child, [...ids, { expression: rows, names: [nameColumn, ...valueColumns] }]),
    sealed: true,
  } as Plan;
  if (unpivot.keepsNulls) return plan;
  const tests = plan.output
    .slice(-valueColumns.length)
    .map((attribute) => apply('isnotnull', { kind: 'bound', attribute }));
  return filter(plan, balanced('or', tests), settings);
}
