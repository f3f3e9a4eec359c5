import { coerceTo } from '../analysis/coercion.js';
import { columnName } from '../analysis/column-name.js';
import { resolveCall, withFilter } from '../analysis/resolve-call.js';
import { soleName } from '../analysis/select-list.js';
import type { SelectItem } from '../analysis/select-list.js';
import { literalText } from '../display/value-text.js';
import { AnalysisException } from '../errors.js';
import { partWithRole, roleOf } from '../functions/registry.js';
import { findPart, rewrite } from '../plan/expression-tree.js';
import { literal } from '../plan/expression.js';
import type { Expression, Settings } from '../plan/expression.js';
import { BOOLEAN, INT } from '../types/common-types.js';
import { isNumeric } from '../types/type-families.js';

export interface PivotValue {
  readonly value: Expression;
  readonly name: string;
}

function valueName(value: Expression): string {
  if (value.kind === 'literal') return value.value === null ? 'null' : literalText(value);
  if (value.kind !== 'call' || value.dataType.kind !== 'struct') return columnName(value);
  const fields =
    value.name === 'named_struct' ? value.args.filter((_, index) => index % 2 === 1) : value.args;
  return `{${fields.map(valueName).join(', ')}}`;
}

export function pivotValueOf(
  { expression, names }: SelectItem,
  pivot: Expression,
  settings: Settings,
): PivotValue {
  if (findPart(expression, (part) => part.kind === 'attribute')) {
    throw new AnalysisException(
      'NON_LITERAL_PIVOT_VALUES',
      `The pivot value "${columnName(expression)}" must be a constant.`,
    );
  }
  return { value: coerceTo(expression, pivot.dataType, settings), name: names?.[0] ?? valueName(expression) };
}

/** Each aggregate once for each value, over the rows that have that value. */
export function pivotItems(
  pivot: Expression,
  values: readonly PivotValue[],
  aggregates: readonly SelectItem[],
  settings: Settings,
): SelectItem[] {
  const plain = aggregates.find(({ expression }) => !partWithRole(expression, 'aggregate'));
  if (plain)
    throw new AnalysisException(
      'MISSING_AGGREGATION',
      `A pivot needs aggregates, but "${soleName(plain)}" is none.`,
    );
  // Where all results are numbers or booleans, Spark gives null for a cell with no rows, even for a count.
  const isSparse = aggregates.every(
    ({ expression: { dataType } }) => isNumeric(dataType) || dataType.kind === 'boolean',
  );
  return values.flatMap(({ value, name }) => {
    const matches = resolveCall('<=>', [pivot, value], settings);
    const rowCount = withFilter(resolveCall('count', [literal(true, BOOLEAN)], settings), matches);
    const hasRows = resolveCall('>', [rowCount, literal(0, INT)], settings);
    return aggregates.map((item) => {
      const cell = rewrite(item.expression, (part) =>
        roleOf(part) === 'aggregate' ? withFilter(part, matches) : undefined,
      );
      const expression = isSparse ? resolveCall('case', [hasRows, cell], settings) : cell;
      return { expression, names: [aggregates.length > 1 ? `${name}_${soleName(item)}` : name] };
    });
  });
}
