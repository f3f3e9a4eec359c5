import { AnalysisException, unsupported } from '../../errors.js';
import { argsOf, conjuncts, findPart, keyOf, rewrite } from '../../plan/expression-tree.js';
import { newAttribute } from '../../plan/expression.js';
import type { Attribute, Expression, StageCall } from '../../plan/expression.js';
import type { Join, Plan } from '../../plan/plan.js';
import { expressionsOf, idsOf, mapChildren, mapExpressions, transformUp } from '../../plan/plan-tree.js';
import { isCorrelated } from '../../plan/subqueries.js';
import { rowForRowStage } from '../../verbs/stage.js';

function isStageCall(part: Expression): boolean {
  return part.kind === 'stageCall';
}

function isInnermostCall(part: Expression): boolean {
  return isStageCall(part) && !argsOf(part).some((arg) => findPart(arg, isStageCall));
}

function canCompute(child: Plan, call: StageCall): boolean {
  const available = idsOf(child.output);
  return !findPart(call, (part) => part.kind === 'attribute' && !available.has(part.id));
}

/** A UDF of both sides can only run on pairs, so it filters what the rest of the condition lets through. */
function filterAbove(join: Join): Plan {
  if (join.joinType !== 'inner' || !join.condition) {
    throw new AnalysisException(
      'UNSUPPORTED_FEATURE.PYTHON_UDF_IN_ON_CLAUSE',
      'A UDF that reads both sides can be in the condition of an inner join only. Join first, and then filter.',
    );
  }
  const parts = conjuncts(join.condition);
  const plain = parts.filter((part) => !findPart(part, isStageCall));
  const pairs: Plan = {
    ...join,
    condition: plain.shift(),
    output: join.children.flatMap((side) => side.output),
  };
  const conditions = [...plain, ...parts.filter((part) => findPart(part, isStageCall))];
  const filtered = conditions.reduce<Plan>(
    (child, condition) => hoistFrom({ kind: 'filter', children: [child], output: pairs.output, condition }),
    pairs,
  );
  return { ...filtered, output: join.output };
}

/** A stage runs once, not once for each row around a subquery, so it goes below the nodes that read those rows. */
function withResult(node: Plan, call: StageCall, result: Attribute): Plan {
  const readsOuter = findPart(call, (part) => part.kind === 'outer');
  if (!readsOuter && !isCorrelated(node)) return rowForRowStage(node, call.stage, call.args, [result]);
  const passesColumns = ['project', 'filter', 'sort', 'limit', 'join'].includes(node.kind);
  const host = passesColumns && !readsOuter && node.children.find((child) => canCompute(child, call));
  if (!host || (node.kind === 'join' && node.joinType !== 'inner')) {
    throw unsupported(
      `the UDF ${call.name} on values that depend on the query around a subquery`,
      'Call it outside the subquery.',
    );
  }
  const changed = mapChildren(node, (child) => (child === host ? withResult(child, call, result) : child));
  return { ...changed, output: [...node.output, result] };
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
  const host = node.children.find((child) => canCompute(child, call));
  if (!host) return hoistFrom(filterAbove(node as Join));
  return hoistFrom(
    mapChildren(rewritten, (child) => (child === host ? withResult(child, call, result) : child)),
  );
}

/** Moves each UDF call into a stage below the node that uses its value, as PySpark does. */
export function hoistStageCalls(plan: Plan): Plan {
  return transformUp(plan, hoistFrom);
}
