import { resolve } from '../analysis/resolve.js';
import { Column, columnSyntax } from '../column/column.js';
import type { Attribute, Expression } from '../plan/expression.js';
import type { DataFrame } from './data-frame.js';

/** A column by its identity, whatever is in its name and however often that is used. */
export function columnOf(attribute: Attribute): Column {
  return new Column({ kind: 'bound', attribute });
}

export function resolveNames(frame: DataFrame, names: string | readonly string[]): Expression[] {
  return [names].flat().map((name) => resolve(columnSyntax(name), frame.scope));
}
