import { coerceTo } from '../analysis/coercion.js';
import { reveal } from '../analysis/hidden-columns.js';
import { resolveCall } from '../analysis/resolve-call.js';
import { resolveWindow, UNBOUNDED_PRECEDING } from '../analysis/resolve-window.js';
import type { SelectItem } from '../analysis/select-list.js';
import { AnalysisException, unsupported } from '../errors.js';
import { findPart, keyOf, rewrite } from '../plan/expression-tree.js';
import { literal, newAttribute } from '../plan/expression.js';
import type { Attribute, Call, Expression, Frame } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { project } from '../plan/plan-tree.js';
import { CALENDAR_INTERVAL, INT } from '../types/common-types.js';
import { generate } from './generate.js';
import { extractWindows } from './window.js';

/** The functions, each of which names its column, and the mark that Spark leaves in that column's metadata. */
export const TIME_WINDOWS = new Map([
  ['window', 'spark.timeWindow'],
  ['session_window', 'spark.sessionWindow'],
]);

const EARLIER_ROWS: Frame = {
  unit: 'rows',
  start: UNBOUNDED_PRECEDING,
  end: { direction: 'preceding', offset: literal(1, INT) },
};

function isTimeWindow(part: Expression): boolean {
  return part.kind === 'call' && TIME_WINDOWS.has(part.name);
}

/** Gives each row once for each window that it lies in. */
function withSpans(child: Plan, { args, settings }: Call, column: Attribute): Plan {
  const node = generate(child, resolveCall('[time windows]', args, settings));
  return { ...node, produces: [column], output: [...child.output, column] };
}

/** A row starts a session if the gaps after all earlier rows of its group have run out. */
function withSessions(
  child: Plan,
  { args: [time, gap], settings }: Call,
  column: Attribute,
  keys: readonly Expression[],
): Plan {
  const call = (name: string, ...args: Expression[]): Call => resolveCall(name, args, settings);
  const byTime = [{ expression: time, ascending: true, nullsFirst: true }];
  const expiry = call(
    '+',
    time,
    gap.dataType.kind === 'string' ? coerceTo(gap, CALENDAR_INTERVAL, settings) : gap,
  );
  const earlierExpiry = resolveWindow(call('max', expiry), keys, byTime, EARLIER_ROWS);
  const isFirst = call('or', call('isnull', earlierExpiry), call('>', time, earlierExpiry));
  const start = resolveWindow(call('max', call('case', isFirst, time)), keys, byTime, undefined);
  const end = resolveWindow(call('max', expiry), [...keys, start], [], undefined);
  const lasting: Plan = {
    kind: 'filter',
    children: [child],
    output: child.output,
    condition: call('>', expiry, time),
  };
  const { plan, expressions } = extractWindows(lasting, [
    { ...call('struct', start, end), dataType: column.dataType },
  ]);
  return project(plan, [...child.output, column], [{ attribute: column, expression: expressions[0] }]);
}

/** Adds the column of a `window` or `session_window` call, if there is one, and makes the expressions read it. */
export function extractTimeWindow(
  child: Plan,
  items: readonly SelectItem[],
  keys: readonly Expression[],
): { plan: Plan; items: SelectItem[]; keys: Expression[] } | undefined {
  const all = [...keys, ...items.map(({ expression }) => expression)];
  const call = all.map((expression) => findPart(expression, isTimeWindow)).find(Boolean) as Call | undefined;
  if (!call) return undefined;
  const column = newAttribute(call.name, call.dataType, call.nullable, {
    [TIME_WINDOWS.get(call.name)!]: true,
  });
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
  const otherKeys = keys.filter((key) => !findPart(key, isTimeWindow));
  if (call.name === 'session_window' && otherKeys.length === keys.length)
    throw unsupported('session_window outside groupBy', 'Group by it.');
  return {
    plan:
      call.name === 'window'
        ? withSpans(source, call, column)
        : withSessions(source, call, column, otherKeys),
    items: items.map((item) => ({ ...item, expression: read(item.expression) })),
    keys: keys.map(read),
  };
}
