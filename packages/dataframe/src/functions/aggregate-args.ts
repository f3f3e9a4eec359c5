import { Column, valueSyntax } from '../column/column.js';
import type { Expression } from '../plan/expression.js';
import type { DataType } from '../types/data-type.js';
import { isIntegral } from '../types/type-families.js';
import type { ArgSpec } from './definition.js';

function constantOf<Input>(expects: string, matches: (type: DataType) => boolean): ArgSpec<Input> {
  return {
    expects: `constant ${expects}`,
    toSyntax: valueSyntax,
    accept: (arg) => (arg.kind === 'literal' && matches(arg.dataType) ? arg : undefined),
  };
}

/** An option such as `ignoreNulls`, which shapes the SQL and so cannot vary by row. */
export const constantFlag = constantOf<boolean | Column>('"BOOLEAN"', (type) => type.kind === 'boolean');

export const constantInt = constantOf<number | Column>('"INT"', isIntegral);

export function typeOfFirst([first]: readonly Expression[]): DataType {
  return first.dataType;
}

/** The same aggregate over distinct values. */
export function ofDistinct<Value>({ syntax }: Column<Value>): Column<Value> {
  return new Column(syntax.kind === 'apply' ? { ...syntax, distinct: true } : syntax);
}
