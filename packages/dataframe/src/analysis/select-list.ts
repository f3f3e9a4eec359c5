import type { Syntax } from '../column/syntax.js';
import { AnalysisException } from '../errors.js';
import { roleOf } from '../functions/registry.js';
import { define } from '../plan/expression.js';
import type { Attribute, Definition, Expression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { project } from '../plan/plan-tree.js';
import type { Metadata } from '../types/data-type.js';
import { columnName } from './column-name.js';
import type { Scope } from './resolve-name.js';
import { resolveAll } from './resolve.js';

/** One entry of a select list. Without names, a column passes through and a generator names its own. */
export interface SelectItem {
  readonly expression: Expression;
  readonly names?: readonly string[];
  readonly metadata?: Metadata;
}

function withoutCasts(expression: Expression): Expression {
  return expression.kind === 'cast' ? withoutCasts(expression.args[0]) : expression;
}

function defaultNames(expression: Expression, syntax: Syntax): string[] | undefined {
  if (expression.kind === 'attribute' || roleOf(expression) === 'generator') return undefined;
  // A name that gives a call of nothing is a function without its parentheses.
  const isBareFunction =
    expression.kind === 'call' && expression.name.startsWith('current_') && expression.args.length === 0;
  if (syntax.kind === 'name' && !isBareFunction) return [syntax.parts.at(-1)!];
  if (syntax.kind === 'star' && expression.kind === 'field') return [expression.name];
  const uncast = withoutCasts(expression);
  return [columnName(uncast.kind === 'attribute' ? uncast : expression)];
}

export function resolveItems(list: readonly Syntax[], scope: Scope): SelectItem[] {
  return list.flatMap((syntax) =>
    resolveAll([syntax], scope).map((expression) =>
      syntax.kind === 'alias'
        ? { expression, names: syntax.names, metadata: syntax.metadata }
        : { expression, names: defaultNames(expression, syntax) },
    ),
  );
}

export function soleName({ expression, names }: SelectItem): string {
  if (names === undefined) return columnName(expression);
  if (names.length === 1) return names[0];
  throw new AnalysisException(
    'MULTI_ALIAS_WITHOUT_GENERATOR',
    `"${columnName(expression)}" gives one column but has the names ${names.join(', ')}. Give it one name.`,
  );
}

/** Projects items that hold no generator and no aggregate. */
export function projectItems(child: Plan, items: readonly SelectItem[]): Plan {
  const definitions: Definition[] = [];
  const output = items.map((item): Attribute => {
    if (item.names === undefined && item.expression.kind === 'attribute') return item.expression;
    const definition = define(soleName(item), item.expression, item.metadata);
    definitions.push(definition);
    return definition.attribute;
  });
  return project(child, output, definitions);
}
