import { resolveSelectList } from '../../analysis/lateral-aliases.js';
import type { Plan } from '../../plan/plan.js';
import { filter } from '../../verbs/rows.js';
import { selectItems } from '../../verbs/select.js';
import { distinct } from '../../verbs/set-operation.js';
import type { Select } from '../query.js';
import { applyHint } from './plan-arrangement.js';
import { resolveGrouping, withTimeWindow } from './plan-grouping.js';
import { planQuery } from './plan-query.js';
import { oneRow, scopeAt } from './planning.js';
import type { Place } from './planning.js';

export function planSelect(select: Select, place: Place): Plan {
  const { settings } = place.planning;
  const source = select.from ? planQuery(select.from, place) : oneRow();
  const filtered = select.where ? filter(source, select.where, settings, scopeAt(source, place)) : source;
  const scope = withTimeWindow(select, scopeAt(filtered, place));
  const isGrouped = select.groupBy !== undefined || select.having !== undefined;
  const { plan, items } = resolveSelectList(filtered, select.items, scope, isGrouped);
  const selected = selectItems(plan, items, isGrouped ? resolveGrouping(select, items, scope) : undefined);
  const result = select.isDistinct ? distinct(selected, undefined, settings) : selected;
  return select.hints.reduceRight((child, hint) => applyHint(child, hint, place), result);
}
