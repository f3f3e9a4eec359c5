import { coerceTo, widerType } from '../analysis/coercion.js';
import { resolveCall } from '../analysis/resolve-call.js';
import { soleName } from '../analysis/select-list.js';
import type { SelectItem } from '../analysis/select-list.js';
import { AnalysisException } from '../errors.js';
import { literal } from '../plan/expression.js';
import type { Expression, Settings } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { STRING } from '../types/common-types.js';
import type { DataType } from '../types/data-type.js';
import { typeSql } from '../types/type-text.js';
import { selectItems } from './select.js';

function sharedType(values: readonly SelectItem[], settings: Settings): DataType {
  return values.reduce((type, item) => {
    const other = item.expression.dataType;
    // Unlike a union, it does not turn numbers into strings.
    const wider = widerType(type, other, { ...settings, promoteStrings: false });
    if (wider) return wider;
    throw new AnalysisException(
      'UNPIVOT_VALUE_DATA_TYPE_MISMATCH',
      `The values must share a type, but "${soleName(item)}" is "${typeSql(other)}" and those before it ` +
        `"${typeSql(type)}". Cast them.`,
    );
  }, values[0].expression.dataType);
}

/** Makes of each row one row for each of `values`, with its name and its value. */
export function unpivotItems(
  child: Plan,
  ids: readonly SelectItem[],
  values: readonly SelectItem[],
  names: readonly [string, string],
  settings: Settings,
): Plan {
  if (values.length === 0)
    throw new AnalysisException(
      'UNPIVOT_REQUIRES_VALUE_COLUMNS',
      'unpivot needs at least one column that is not an id.',
    );
  const type = sharedType(values, settings);
  const pair = (item: SelectItem): Expression => {
    const fields = [
      literal('name', STRING),
      literal(soleName(item), STRING),
      literal('value', STRING),
      coerceTo(item.expression, type, settings),
    ];
    return resolveCall('named_struct', fields, settings);
  };
  const rows = resolveCall('inline', [resolveCall('array', values.map(pair), settings)], settings);
  return selectItems(child, [...ids, { expression: rows, names }]);
}
