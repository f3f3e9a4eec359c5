// An item of a select list may name the alias of an earlier one: `a + 1 AS b, b * 2`.
import type { Syntax } from '../column/syntax.js';
import { AnalysisException } from '../errors.js';
import { partWithRole, roleOf } from '../functions/registry.js';
import { findPart, rewrite } from '../plan/expression-tree.js';
import { define } from '../plan/expression.js';
import type { Definition, Expression, Settings } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { extend } from '../plan/plan-tree.js';
import { quoteName } from '../quote-name.js';
import { reveal } from './hidden-columns.js';
import { sameName } from './resolve-name.js';
import type { NameLookup, Scope } from './resolve-name.js';
import { resolveItems } from './select-list.js';
import type { SelectItem } from './select-list.js';

function itemsNamed(name: string, items: readonly SelectItem[], settings: Settings): SelectItem[] {
  return items.filter(({ names }) => names?.length === 1 && sameName(names[0], name, settings));
}

/** Finds the expression behind an alias. */
export function aliasLookup(items: readonly SelectItem[], settings: Settings): NameLookup {
  return ([name, ...fields]) => {
    const [item] = itemsNamed(name, items, settings);
    return item && { column: item.expression, fields };
  };
}

/**
 * Resolves a select list. An alias that is read again is computed once, in a step below, so that two reads of a
 * random number agree. Where rows are grouped, there is no such step, and its expression is repeated.
 */
export function resolveSelectList(
  child: Plan,
  list: readonly Syntax[],
  scope: Scope,
  isGrouped = false,
): { plan: Plan; items: SelectItem[] } {
  const items: SelectItem[] = [];
  const reused = new Map<SelectItem, Definition>();
  const findAlias: NameLookup = ([name, ...fields]) => {
    const [item, ...others] = itemsNamed(name, items, scope.settings);
    if (!item || roleOf(item.expression) === 'generator') return undefined;
    if (others.some(({ expression }) => expression !== reused.get(item)?.attribute)) {
      throw new AnalysisException(
        'AMBIGUOUS_LATERAL_COLUMN_ALIAS',
        `The select list has the alias ${quoteName(name)} twice. Rename one.`,
      );
    }
    if (!reused.has(item)) reused.set(item, define(`lateralAliasReference(${name})`, item.expression));
    return { column: reused.get(item)!.attribute, fields };
  };
  const inner: Scope = { ...scope, otherwise: (parts) => findAlias(parts) ?? scope.otherwise?.(parts) };
  for (const syntax of list) {
    const added = resolveItems([syntax], inner);
    const isAlias = [...reused.values()].some(({ attribute }) => attribute === added[0]?.expression);
    items.push(...(isAlias && syntax.kind === 'name' ? [{ ...added[0], names: syntax.parts }] : added));
  }
  if (reused.size === 0) return { plan: child, items };

  const canStepDown = !isGrouped && !items.some(({ expression }) => partWithRole(expression, 'aggregate'));
  const repeated = new Map<number, Expression>();
  let plan = child;
  const finished = items.map((item) => {
    const expression = rewrite(item.expression, (part) =>
      part.kind === 'attribute' ? repeated.get(part.id) : undefined,
    );
    const attribute = reused.get(item)?.attribute;
    if (!attribute) return { ...item, expression };
    if (!canStepDown || findPart(expression, (part) => roleOf(part) !== 'scalar')) {
      repeated.set(attribute.id, expression);
      return { ...item, expression };
    }
    plan = extend(reveal(plan, [expression], false).plan, [{ attribute, expression }]);
    return { ...item, expression: attribute };
  });
  return { plan, items: finished };
}
