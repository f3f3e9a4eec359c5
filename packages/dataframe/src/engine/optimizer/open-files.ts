import { isVolatile } from '../../functions/registry.js';
import { conjuncts, findPart, rewrite, sizeOf } from '../../plan/expression-tree.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import type { FileScan, Plan } from '../../plan/plan.js';
import { expressionsOf, idsOf, isUnionAll, mapChildren, sideMayBeNull } from '../../plan/plan-tree.js';

/** A chain of projections could double a condition at each step. */
const LARGEST_COPY = 64;

const ROW_BY_ROW = ['project', 'filter', 'generate', 'sort'];
const NOT_FOR_FILES = ['stageCall', 'subquery', 'outer', 'window'];

/** Whether the node would give other values, such as row numbers, if some of its rows never came. */
function needsEveryRow(node: Plan): boolean {
  if (node.kind === 'stage')
    return !node.rowForRow || !!(node.stage.rowNumbers || node.stage.wholePartitions);
  const countsRows = (part: Expression): boolean => part.kind === 'stageCall' && !!part.stage.rowNumbers;
  const isRowByRow = ROW_BY_ROW.includes(node.kind) || node.kind === 'join' || isUnionAll(node);
  return !isRowByRow || expressionsOf(node).some((expression) => findPart(expression, countsRows));
}

function substituted(
  conditions: readonly Expression[],
  values: ReadonlyMap<number, Expression>,
): Expression[] {
  const valueOf = (part: Expression): Expression | undefined => {
    const value = part.kind === 'attribute' ? values.get(part.id) : undefined;
    return value && sizeOf(value) <= LARGEST_COPY ? value : undefined;
  };
  return conditions.flatMap((condition) => {
    const changed = rewrite(condition, valueOf);
    return sizeOf(changed) <= sizeOf(condition) || sizeOf(changed) <= LARGEST_COPY ? [changed] : [];
  });
}

/** What the rows of a child must meet, given what those of the node must. */
function conditionsBelow(node: Plan, side: number, conditions: readonly Expression[]): readonly Expression[] {
  if (needsEveryRow(node)) return [];
  if (node.kind === 'filter') return [...conjuncts(node.condition), ...conditions];
  if (node.kind === 'project') {
    const values = node.definitions.map(({ attribute, expression }) => [attribute.id, expression] as const);
    return substituted(conditions, new Map(values));
  }
  if (node.kind === 'setOperation') {
    return substituted(conditions, new Map(node.columns.map(({ id }, at) => [id, node.inputs[side][at]])));
  }
  if (node.kind === 'join' && sideMayBeNull(node.joinType, side)) return [];
  // The same scan may stand behind both sides, so only what this side gives can be meant.
  return conditions.filter((condition) => readsOnly(condition, node.children[side]!.output));
}

function readsOnly(condition: Expression, columns: readonly Attribute[]): boolean {
  const ids = idsOf(columns);
  return !findPart(condition, (part) => part.kind === 'attribute' && !ids.has(part.id));
}

function openScan({ source, fileName, output }: FileScan, conditions: readonly Expression[]): Plan {
  const fileColumns = fileName ? [...source.partitionColumns, fileName] : source.partitionColumns;
  const decidesFiles = (condition: Expression): boolean =>
    readsOnly(condition, fileColumns) &&
    !isVolatile(condition) &&
    !findPart(condition, ({ kind }) => NOT_FOR_FILES.includes(kind));
  return { ...source.open(conditions.filter(decidesFiles), fileName), output };
}

/** Gives each reader's frame its real scan, which skips the files that the filters above it rule out. */
export function openFiles(node: Plan, conditions: readonly Expression[] = []): Plan {
  if (node.kind === 'files') return openScan(node, conditions);
  return mapChildren(node, (child, side) => {
    const known = conditions.filter((condition) => readsOnly(condition, node.output));
    return openFiles(child, conditionsBelow(node, side, known));
  });
}
