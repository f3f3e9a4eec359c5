import { scopeOf } from '../analysis/hidden-columns.js';
import { boundCandidates } from '../analysis/resolve-bound.js';
import { findColumn, sameName } from '../analysis/resolve-name.js';
import { resolve } from '../analysis/resolve.js';
import { projectItems } from '../analysis/select-list.js';
import type { SelectItem } from '../analysis/select-list.js';
import type { Syntax } from '../column/syntax.js';
import { IllegalArgumentException } from '../errors.js';
import type { Attribute, Settings } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { project } from '../plan/plan-tree.js';
import { selectItems } from './select.js';

/** Adds columns at the end; one with the name of an existing column takes its place. */
export function withColumns(
  child: Plan,
  columns: readonly [name: string, value: Syntax][],
  settings: Settings,
): Plan {
  const scope = scopeOf(child, settings);
  const added = columns.map(([name, syntax]) => ({
    expression: resolve(syntax, scope),
    names: [name],
    metadata: syntax.kind === 'alias' ? syntax.metadata : undefined,
  }));
  const kept = child.output.map(
    (column): SelectItem =>
      added.find(({ names }) => sameName(names[0], column.name, settings)) ?? { expression: column },
  );
  return selectItems(child, [...kept, ...added.filter((item) => !kept.includes(item))]);
}

/** A name that no column has is passed over, as in Spark. */
export function renameColumn(child: Plan, from: string, to: string, settings: Settings): Plan {
  const items = child.output.map((column) => ({
    expression: column,
    names: sameName(column.name, from, settings) ? [to] : undefined,
  }));
  return projectItems(child, items);
}

export function renameAll(child: Plan, names: readonly string[]): Plan {
  if (names.length !== child.output.length) {
    throw new IllegalArgumentException(
      'ASSIGNMENT_ARITY_MISMATCH',
      `The frame has ${child.output.length} columns (${child.output.map(({ name }) => name).join(', ')}) ` +
        `but ${names.length} names were given (${names.join(', ')}). Give one name for each.`,
    );
  }
  return projectItems(
    child,
    child.output.map((column, index) => ({ expression: column, names: [names[index]] })),
  );
}

/** A string is a whole name, dots and all. A column that is not there is passed over, as in Spark. */
export function dropColumns(child: Plan, targets: readonly (string | Syntax)[], settings: Settings): Plan {
  const matches = (column: Attribute, target: string | Syntax): boolean => {
    if (typeof target === 'string') return sameName(column.name, target, settings);
    if (target.kind === 'bound')
      return boundCandidates(target, scopeOf(child, settings))[0]?.id === column.id;
    const found =
      target.kind === 'name' ? findColumn(target.parts, { columns: child.output, settings }) : undefined;
    return found?.column.id === column.id && found.fields.length === 0;
  };
  return project(
    child,
    child.output.filter((column) => !targets.some((target) => matches(column, target))),
  );
}

/** Names the plan, so that `alias.column` finds its columns. */
export function qualify(child: Plan, qualifier: string): Plan {
  return {
    ...project(
      child,
      child.output.map((column) => ({ ...column, qualifier })),
    ),
    sealed: true,
  };
}
