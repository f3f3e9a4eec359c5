import { resolveItems } from '../analysis/select-list.js';
import type { SelectItem } from '../analysis/select-list.js';
import { columnListSyntax } from '../column/column.js';
import type { ColumnList } from '../column/column.js';
import { IllegalArgumentException } from '../errors.js';
import { keywordArguments } from '../keyword-arguments.js';
import { keyOf } from '../plan/expression-tree.js';
import { unpivotItems } from '../verbs/unpivot.js';
import type { DataFrame } from './data-frame.js';

type Columns = ColumnList[number];

interface UnpivotOptions {
  /** The columns that stay, and are repeated in each new row. */
  ids: Columns;
  /** The columns that become rows; by default all but `ids`. */
  values?: Columns | null;
  /** What to call the column that says where each value came from. */
  variableColumnName: string;
  /** What to call the column of the values. */
  valueColumnName: string;
}

export type UnpivotArguments =
  | [ids: Columns, values: Columns | null, variableColumnName: string, valueColumnName: string]
  | [options: UnpivotOptions];

export function unpivot(frame: DataFrame, given: UnpivotArguments): DataFrame {
  const options = keywordArguments<UnpivotOptions>(
    'unpivot',
    ['ids', 'values', 'variableColumnName', 'valueColumnName'],
    given,
  );
  const { variableColumnName, valueColumnName } = options;
  if (typeof variableColumnName !== 'string' || typeof valueColumnName !== 'string') {
    throw new IllegalArgumentException(
      'NOT_STR',
      'unpivot needs names for its two new columns: variableColumnName and valueColumnName.',
    );
  }
  const itemsOf = (columns: Columns): SelectItem[] => resolveItems(columnListSyntax([columns]), frame.scope);
  const ids = itemsOf(options.ids ?? []);
  const idKeys = new Set(ids.map(({ expression }) => keyOf(expression)));
  const values = options.values
    ? itemsOf(options.values)
    : itemsOf('*').filter(({ expression }) => !idKeys.has(keyOf(expression)));
  return frame.derive(
    unpivotItems(frame.plan, ids, values, [variableColumnName, valueColumnName], frame.settings),
  );
}
