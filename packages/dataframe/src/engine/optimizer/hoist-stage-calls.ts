import { argsOf, findPart, keyOf, rewrite } from '../../plan/expression-tree.js';
import { newAttribute } from '../../plan/expression.js';
import type { Expression, StageCall } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { expressionsOf, mapChildren, mapExpressions, transformUp } from '../../plan/plan-tree.js';
import { rowForRowStage } from '../../verbs/stage.js';

function isStageCall(part: Expression): boolean {
  return part.kind === 'stageCall';
}

function isInnermostCall(part: Expression): boolean {
  return isStageCall(part) && !argsOf(part).some((arg) => findPart(arg, isStageCall));
}

function hoistFrom(node: Plan): Plan {
  const calls = expressionsOf(node).map((expression) => findPart(expression, isInnermostCall));
  const call = calls.find((found) => found !== undefined) as StageCall | undefined;
  if (!call) return node;
  const result = newAttribute(call.name, call.dataType, call.nullable);
  const isSameCall = (part: Expression): boolean => isStageCall(part) && keyOf(part) === keyOf(call);
  const rewritten = mapExpressions(node, (expression) =>
    rewrite(expression, (part) => (isSameCall(part) ? result : undefined)),
  );
  return hoistFrom(mapChildren(rewritten, (child) => rowForRowStage(child, call.stage, call.args, [result])));
}

/** Moves each UDF call into a stage below the node that uses its value, as PySpark does. */
export function hoistStageCalls(plan: Plan): Plan {
  return transformUp(plan, hoistFrom);
}
