import { AnalysisException } from '../../errors.js';
import { findPart, rewrite } from '../../plan/expression-tree.js';
import { define, literal, newAttribute } from '../../plan/expression.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import type { Plan, SetOperation } from '../../plan/plan.js';
import { expressionsOf, extend, isUnionAll, mapChildren, mapExpressions } from '../../plan/plan-tree.js';
import { sideMayBeNull, transformUp } from '../../plan/plan-tree.js';
import { STRING } from '../../types/common-types.js';

/** A plan that has gained a column with the name of each row's file. */
interface Named {
  readonly plan: Plan;
  readonly column: Attribute;
}

const KEEP_ROWS_APART = ['project', 'filter', 'generate', 'window', 'sort', 'limit', 'repartition', 'join'];

function isFileNameCall(part: Expression): boolean {
  return part.kind === 'call' && part.name === 'input_file_name';
}

function giving(plan: Plan, column: Attribute): Named {
  return {
    plan: plan.output.includes(column) ? plan : { ...plan, output: [...plan.output, column] },
    column,
  };
}

function withoutFile(plan: Plan): Named {
  const empty = define('file', literal('', STRING));
  return { plan: extend(plan, [empty]), column: empty.attribute };
}

function namedUnion(union: SetOperation): Named | undefined {
  const found = union.children.map(named);
  if (!found.some(Boolean)) return undefined;
  const sides = found.map((side, index) => side ?? withoutFile(union.children[index]));
  const column = newAttribute('file', STRING, false);
  const inputs = union.inputs.map((columns, index) => [...columns, sides[index].column]);
  const children = sides.map(({ plan }) => plan);
  return giving({ ...union, children, inputs, columns: [...union.columns, column] }, column);
}

/** The node, with the column in one of its children. */
function namedBelow(node: Plan): Named | undefined {
  const found = node.children.map((child: Plan, side) => {
    const isHidden = node.kind === 'join' && side === 1 && ['semi', 'anti'].includes(node.joinType);
    return isHidden ? undefined : named(child);
  });
  if (found.filter(Boolean).length > 1) {
    throw new AnalysisException(
      'MULTI_SOURCES_UNSUPPORTED_FOR_EXPRESSION',
      'input_file_name() cannot tell which side of a join it is for. Add it as a column before the join.',
    );
  }
  const side = found.findIndex(Boolean);
  if (side < 0 || (node.kind === 'join' && sideMayBeNull(node.joinType, side))) return undefined;
  return {
    plan: mapChildren(node, (child, index) => found[index]?.plan ?? child),
    column: found[side]!.column,
  };
}

function named(node: Plan): Named | undefined {
  if (node.kind === 'files') {
    const fileName = node.fileName ?? newAttribute('file', STRING, false);
    return giving({ ...node, fileName }, fileName);
  }
  if (isUnionAll(node)) return namedUnion(node);
  const passes = node.kind === 'stage' ? node.rowForRow : KEEP_ROWS_APART.includes(node.kind);
  const below = passes ? namedBelow(node) : undefined;
  return below && giving(below.plan, below.column);
}

/** Makes `input_file_name()` a column of the scan below it. Where rows have no one file, the call stays. */
export function nameInputFiles(plan: Plan): Plan {
  return transformUp(plan, (node) => {
    if (!expressionsOf(node).some((expression) => findPart(expression, isFileNameCall))) return node;
    const below = namedBelow(node);
    if (below === undefined) return node;
    return mapExpressions(below.plan, (expression) =>
      rewrite(expression, (part) => (isFileNameCall(part) ? below.column : undefined)),
    );
  });
}
