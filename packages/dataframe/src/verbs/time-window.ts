import { reveal } from '../analysis/hidden-columns.js';
import { resolveCall } from '../analysis/resolve-call.js';
import type { SelectItem } from '../analysis/select-list.js';
import { AnalysisException } from '../errors.js';
import { findPart, keyOf, rewrite } from '../plan/expression-tree.js';
import { newAttribute } from '../plan/expression.js';
import type { Call, Expression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { generate } from './generate.js';

export function isTimeWindow(part: Expression): boolean {
  return part.kind === 'call' && part.name === 'window';
}

/** Gives each row once for each `window(time, ...)` that it lies in, and makes the expressions read that column. */
export function extractTimeWindow(
  child: Plan,
  items: readonly SelectItem[],
  keys: readonly Expression[],
): { plan: Plan; items: SelectItem[]; keys: Expression[] } | undefined {
  const all = [...keys, ...items.map(({ expression }) => expression)];
  const call = all.map((expression) => findPart(expression, isTimeWindow)).find(Boolean) as Call | undefined;
  if (!call) return undefined;
  const column = newAttribute('window', call.dataType, call.nullable, { 'spark.timeWindow': true });
  const read = (expression: Expression): Expression =>
    rewrite(expression, (part) => {
      if (!isTimeWindow(part)) return undefined;
      if (keyOf(part) === keyOf(call)) return column;
      throw new AnalysisException(
        'MULTIPLE_TIME_WINDOWS',
        'Two different time windows would multiply the rows. Select them in separate steps.',
      );
    });
  const source = reveal(child, all, false).plan;
  const node = generate(source, resolveCall('[time windows]', call.args, call.settings));
  return {
    plan: { ...node, produces: [column], output: [...source.output, column] },
    items: items.map((item) => ({ ...item, expression: read(item.expression) })),
    keys: keys.map(read),
  };
}
