import { Column, valueSyntax } from '../../column/column.js';
import { findPart } from '../../plan/expression-tree.js';
import type { Expression } from '../../plan/expression.js';
import { DOUBLE } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isIntegral, isNumeric } from '../../types/type-families.js';
import type { ArgSpec, CallContext } from '../definition.js';

function constantSpec<Input>(expects: string, matches: (type: DataType) => boolean): ArgSpec<Input> {
  return {
    expects: `constant ${expects}`,
    toSyntax: valueSyntax,
    accept: (arg) => (arg.kind === 'literal' && matches(arg.dataType) ? arg : undefined),
  };
}

/** An option such as `ignoreNulls`, which shapes the SQL and so cannot vary by row. */
export const constantFlag = constantSpec<boolean | Column>('"BOOLEAN"', (type) => type.kind === 'boolean');

export const constantInt = constantSpec<number | Column>('"INT"', isIntegral);

/** The same aggregate over distinct values. */
export function ofDistinct<Value>({ syntax }: Column<Value>): Column<Value> {
  return new Column(syntax.kind === 'apply' ? { ...syntax, distinct: true } : syntax);
}

export function checkShares(given: Expression, context: CallContext): Expression {
  if (findPart(given, (part) => part.kind === 'attribute'))
    throw context.mismatch('NON_FOLDABLE_INPUT', 'the percentage must be a constant.');
  if (
    findPart(
      given,
      (part) =>
        part.kind === 'literal' &&
        isNumeric(part.dataType) &&
        !(Number(part.value) >= 0 && Number(part.value) <= 1),
    )
  ) {
    throw context.mismatch('VALUE_OUT_OF_RANGE', 'the percentage must be from 0.0 to 1.0.');
  }
  return context.coerce(given, given.dataType.kind === 'array' ? new ArrayType(DOUBLE, false) : DOUBLE);
}
