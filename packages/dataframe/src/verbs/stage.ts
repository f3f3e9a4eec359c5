import { sameName } from '../analysis/resolve-name.js';
import { resolveAll } from '../analysis/resolve.js';
import { columnName } from '../analysis/column-name.js';
import type { Syntax } from '../column/syntax.js';
import { define } from '../plan/expression.js';
import type { Attribute, Definition, Expression, Settings } from '../plan/expression.js';
import type { Plan, Stage } from '../plan/plan.js';
import { attributesFor, extend } from '../plan/plan-tree.js';
import type { AnyStage } from '../stage/partition-stage.js';
import type { StructType } from '../types/data-type.js';

/** Adds a stage's columns to the child's. Arguments that are not plain columns are computed first. */
export function rowForRowStage(
  child: Plan,
  stage: AnyStage,
  args: readonly Expression[],
  produces: readonly Attribute[],
): Stage {
  const definitions: Definition[] = [];
  const inputs = args.map((arg) => {
    if (arg.kind === 'attribute') return arg;
    definitions.push(define(columnName(arg), arg));
    return definitions.at(-1)!.attribute;
  });
  const output = [...child.output, ...produces];
  return {
    kind: 'stage',
    children: [extend(child, definitions)],
    output,
    stage,
    rowForRow: true,
    inputs,
    produces,
  };
}

export function withStage(
  child: Plan,
  stage: AnyStage,
  inputs: readonly Syntax[],
  outputs: StructType,
  settings: Settings,
): Plan {
  const produces = attributesFor(outputs);
  const node = rowForRowStage(
    child,
    stage,
    resolveAll(inputs, { columns: child.output, settings }),
    produces,
  );
  const kept = child.output.map(
    (column) => produces.find(({ name }) => sameName(name, column.name, settings)) ?? column,
  );
  return { ...node, output: [...kept, ...produces.filter((column) => !kept.includes(column))] };
}

export function mapWithStage(child: Plan, stage: AnyStage, outputs: StructType): Stage {
  const produces = attributesFor(outputs);
  return {
    kind: 'stage',
    children: [child],
    output: produces,
    stage,
    rowForRow: false,
    inputs: child.output,
    produces,
  };
}
