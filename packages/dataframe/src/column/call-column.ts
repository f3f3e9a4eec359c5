import { Column, valueSyntax } from './column.js';
import type { Operand } from './column.js';
import { apply } from './syntax.js';

/** A call of a built-in by its name in SQL. A string is text. */
export function callColumn(name: string, ...args: Operand[]): Column {
  return new Column(apply(name, ...args.map(valueSyntax)));
}
