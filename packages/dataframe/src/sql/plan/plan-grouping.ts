import { columnName } from '../../analysis/column-name.js';
import { aliasLookup } from '../../analysis/lateral-aliases.js';
import { sameName } from '../../analysis/resolve-name.js';
import type { Scope } from '../../analysis/resolve-name.js';
import { resolve } from '../../analysis/resolve.js';
import type { SelectItem } from '../../analysis/select-list.js';
import type { Syntax } from '../../column/syntax.js';
import { AnalysisException } from '../../errors.js';
import { partWithRole } from '../../functions/registry.js';
import { findPart } from '../../plan/expression-tree.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import type { GroupKeys } from '../../verbs/select.js';
import { TIME_WINDOWS } from '../../verbs/time-window.js';
import type { GroupBy, Select } from '../query.js';
import { ordinalOf } from './plan-arrangement.js';

function resolveKey(key: Syntax, items: readonly SelectItem[], scope: Scope): Expression {
  const position = ordinalOf(key);
  if (position === undefined) return resolve(key, scope);
  const expression = items[position - 1]?.expression;
  if (!expression) {
    throw new AnalysisException(
      'GROUP_BY_POS_OUT_OF_RANGE',
      `There is no column ${position} to group by. Count from 1 to ${items.length}.`,
    );
  }
  if (!partWithRole(expression, 'aggregate')) return expression;
  throw new AnalysisException(
    'GROUP_BY_POS_AGGREGATE',
    `Column ${position} is the aggregate "${columnName(expression)}". Group by another.`,
  );
}

/** Each level takes one choice from every item: `a, ROLLUP(b)` has the levels (a, b) and (a). */
function resolveKeys(groupBy: GroupBy, items: readonly SelectItem[], scope: Scope): GroupKeys {
  const written = [...new Set([...groupBy.keys, ...groupBy.items.flat(2)])];
  const keys = written.map((key) => resolveKey(key, items, scope));
  if (!groupBy.hasLevels) return { keys };
  const levels = groupBy.items.reduce((all, item) =>
    all.flatMap((level) => item.map((choice) => [...level, ...choice])),
  );
  return { keys, sets: levels.map((level) => level.map((key) => written.indexOf(key))) };
}

/** GROUP BY ALL. */
function keysOfAll(items: readonly SelectItem[]): GroupKeys {
  const expressions = items.map(({ expression }) => expression);
  return { keys: expressions.filter((expression) => !partWithRole(expression, 'aggregate')) };
}

/** Outside an aggregate, an alias hides a column of the same name, unless that column is grouped. */
function havingScope(scope: Scope, keys: readonly Expression[], items: readonly SelectItem[]): Scope {
  const isGrouped = ({ id }: Attribute): boolean =>
    keys.some((key) => findPart(key, (part) => part.kind === 'attribute' && part.id === id));
  const isHidden = (column: Attribute): boolean =>
    !isGrouped(column) && items.some(({ names }) => names && sameName(names[0], column.name, scope.settings));
  return {
    ...scope,
    columns: scope.columns.filter((column) => !isHidden(column)),
    aggregateInput: scope.columns,
  };
}

/** `GROUP BY window(time, '1 hour')` makes a column called `window`. */
export function withTimeWindow({ groupBy }: Select, scope: Scope): Scope {
  const call =
    groupBy === 'all'
      ? undefined
      : groupBy?.keys.find((key) => key.kind === 'apply' && TIME_WINDOWS.has(key.name));
  if (call?.kind !== 'apply') return scope;
  const findWindow = aliasLookup([{ expression: resolve(call, scope), names: [call.name] }], scope.settings);
  return { ...scope, otherwise: (parts) => findWindow(parts) ?? scope.otherwise?.(parts) };
}

/** GROUP BY and HAVING. Both may name the aliases of the select list. */
export function resolveGrouping(
  { groupBy, having }: Select,
  items: readonly SelectItem[],
  input: Scope,
): GroupKeys {
  const findAlias = aliasLookup(items, input.settings);
  const scope: Scope = { ...input, otherwise: (parts) => findAlias(parts) ?? input.otherwise?.(parts) };
  const grouping =
    groupBy === 'all' ? keysOfAll(items) : groupBy ? resolveKeys(groupBy, items, scope) : { keys: [] };
  return { ...grouping, having: having && resolve(having, havingScope(scope, grouping.keys, items)) };
}
