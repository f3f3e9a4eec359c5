import { columnName } from '../analysis/column-name.js';
import { AnalysisException } from '../errors.js';
import { partWithRole, roleOf } from '../functions/registry.js';
import { findPart, keyOf, rewrite } from '../plan/expression-tree.js';
import { define } from '../plan/expression.js';
import type { Definition, Expression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';

function isWindow(part: Expression): boolean {
  return part.kind === 'window';
}

/** Moves the calls over windows into nodes of their own, the innermost first. */
export function extractWindows(
  child: Plan,
  expressions: readonly Expression[],
): { plan: Plan; expressions: readonly Expression[] } {
  const calls = new Map<string, Definition>();
  const extract = (part: Expression): Expression | undefined => {
    if (part.kind === 'call' && roleOf(part) === 'window') {
      throw new AnalysisException(
        'WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE',
        `"${columnName(part)}" needs a window. Add over(Window.orderBy(...)).`,
      );
    }
    if (part.kind !== 'window' || part.args.some((arg) => findPart(arg, isWindow))) return undefined;
    if (partWithRole(part, 'generator')) {
      throw new AnalysisException(
        'UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS',
        `A generator is nested in "${columnName(part)}". Select it as a column of its own first.`,
      );
    }
    if (!calls.has(keyOf(part))) calls.set(keyOf(part), define(columnName(part), part));
    return calls.get(keyOf(part))!.attribute;
  };
  const rewritten = expressions.map((expression) => rewrite(expression, extract));
  if (calls.size === 0) return { plan: child, expressions };
  const definitions = [...calls.values()];
  const output = [...child.output, ...definitions.map(({ attribute }) => attribute)];
  return extractWindows({ kind: 'window', children: [child], output, definitions }, rewritten);
}
