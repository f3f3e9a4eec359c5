import { argsOf } from './expression-tree.js';
import type { Expression, Settings } from './expression.js';
import type { Plan } from './plan.js';
import { expressionsOf } from './plan-tree.js';

function settingsIn(expression: Expression): Settings | undefined {
  if ('settings' in expression) return expression.settings;
  return argsOf(expression).map(settingsIn).find(Boolean);
}

/** The session's settings when a node was made. Undefined if none of its work depends on them. */
export function settingsOf(node: Plan): Settings | undefined {
  return expressionsOf(node).map(settingsIn).find(Boolean);
}

export function sameSettings(left: Settings, right: Settings): boolean {
  return left.ansi === right.ansi && left.timeZone === right.timeZone;
}

/** Whether every node was made in this ANSI mode and time zone. */
export function isAllUnder(plan: Plan, settings: Settings): boolean {
  const isOwn = sameSettings(settingsOf(plan) ?? settings, settings);
  return isOwn && plan.children.every((child: Plan) => isAllUnder(child, settings));
}
