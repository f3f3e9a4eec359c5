import { columnName } from '../../analysis/column-name.js';
import { aliasLookup } from '../../analysis/lateral-aliases.js';
import { sameName } from '../../analysis/resolve-name.js';
import type { Scope } from '../../analysis/resolve-name.js';
import { resolve } from '../../analysis/resolve.js';
import type { SelectItem } from '../../analysis/select-list.js';
import type { Syntax } from '../../column/syntax.js';
import { AnalysisException } from '../../errors.js';
import { partWithRole, roleOf } from '../../functions/registry.js';
import { argsOf, keyOf } from '../../plan/expression-tree.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import { idsOf } from '../../plan/plan-tree.js';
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
  const keys = expressions.filter((expression) => !partWithRole(expression, 'aggregate'));
  const [loose] = keys.length === 0 ? expressions.flatMap((expression) => ungroupedIn(expression, [])) : [];
  if (!loose) return { keys };
  throw new AnalysisException(
    'UNRESOLVED_ALL_IN_GROUP_BY',
    `GROUP BY ALL cannot tell whether to group by ${loose.name}. List the keys.`,
  );
}

/** The columns that an expression reads outside its aggregates, and outside the parts that are keys. */
function ungroupedIn(expression: Expression, keys: readonly Expression[]): Attribute[] {
  if (roleOf(expression) === 'aggregate' || keys.some((key) => keyOf(key) === keyOf(expression))) return [];
  return expression.kind === 'attribute'
    ? [expression]
    : argsOf(expression).flatMap((arg) => ungroupedIn(arg, keys));
}

/** Where a column and an alias share a name, the column is meant only inside an aggregate or as part of a key. */
function resolveHaving(
  having: Syntax,
  keys: readonly Expression[],
  items: readonly SelectItem[],
  scope: Scope,
): Expression {
  const resolveHiding = (isHidden: (column: Attribute) => boolean): Expression => {
    const hasAlias = ({ name }: Attribute): boolean =>
      items.some(({ names }) => names && sameName(names[0], name, scope.settings));
    const columns = scope.columns.filter((column) => !(hasAlias(column) && isHidden(column)));
    return resolve(having, { ...scope, columns, aggregateInput: scope.columns });
  };
  const inKeys = idsOf(keys.flatMap((key) => ungroupedIn(key, [])));
  const condition = resolveHiding(({ id }) => !inKeys.has(id));
  const loose = idsOf(ungroupedIn(condition, keys));
  return loose.size === 0 ? condition : resolveHiding(({ id }) => !inKeys.has(id) || loose.has(id));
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
  return { ...grouping, having: having && resolveHaving(having, grouping.keys, items, scope) };
}
