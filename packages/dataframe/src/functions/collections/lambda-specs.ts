import { columnName } from '../../analysis/column-name.js';
import { Column } from '../../column/column.js';
import type { Syntax } from '../../column/syntax.js';
import { describeValue } from '../../describe-value.js';
import { AnalysisException, IllegalArgumentException } from '../../errors.js';
import type { Expression } from '../../plan/expression.js';
import { typeSql } from '../../types/type-text.js';
import type { ArgSpec, Parameter, SqlArg, SqlLambda } from '../definition.js';
import { itemOf, mapTypeOf } from './item-types.js';

export type OneColumn = (first: Column) => Column;
export type TwoColumns = (first: Column, second: Column) => Column;
export type ThreeColumns = (first: Column, second: Column, third: Column) => Column;

let lastParameter = 0;

/** Calls a user's function once, with columns that stand for its parameters. */
function lambdaSyntax(given: unknown, usualCount: number): Syntax {
  if (typeof given !== 'function') {
    throw new IllegalArgumentException(
      'NOT_CALLABLE',
      `Expected a function such as (x) => x.plus(1), but got ${describeValue(given)}.`,
    );
  }
  // A built-in such as `F.upper` declares no parameters. No column is likely to have such a name as these.
  const parameters = Array.from(
    { length: given.length || usualCount },
    () => `lambda parameter ${++lastParameter}`,
  );
  const body: unknown = given(...parameters.map((name) => new Column({ kind: 'name', parts: [name] })));
  if (body instanceof Column) return { kind: 'lambda', parameters, body: body.syntax };
  throw new IllegalArgumentException(
    'HIGHER_ORDER_FUNCTION_SHOULD_RETURN_COLUMN',
    `The function must return a Column, but returned ${describeValue(body)}. Wrap a value in F.lit().`,
  );
}

/** A parameter that takes a function of columns. `usualCount` is how many it gets if it does not say. */
export function lambda<Input>(usualCount: number, signatures: ArgSpec['signatures']): ArgSpec<Input> {
  return {
    expects: 'function',
    signatures,
    toSyntax: (given) => lambdaSyntax(given, usualCount),
    accept: (arg) => arg,
  };
}

/** A lambda that must give a boolean. */
export function condition<Input>(spec: ArgSpec<Input>): ArgSpec<Input> {
  return {
    ...spec,
    expects: '"BOOLEAN"',
    accept: (arg) => (['boolean', 'void'].includes(arg.dataType.kind) ? arg : undefined),
  };
}

/** The arguments before a lambda are checked early, since its parameters have no types without them. */
function checkKind(arg: Expression, kind: 'array' | 'map'): void {
  if (arg.dataType.kind === kind) return;
  throw new AnalysisException(
    'DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE',
    `A lambda needs the "${kind.toUpperCase()}" type here, ` +
      `however "${columnName(arg)}" has the type "${typeSql(arg.dataType)}".`,
  );
}

export function itemParameter(items: Expression): Parameter {
  checkKind(items, 'array');
  return itemOf(items);
}

export function entryParameters(entries: Expression): [Parameter, Parameter] {
  checkKind(entries, 'map');
  const { keyType, valueType, valueContainsNull } = mapTypeOf(entries);
  return [
    { dataType: keyType, nullable: false },
    { dataType: valueType, nullable: valueContainsNull },
  ];
}

export function orNull({ dataType }: Pick<Parameter, 'dataType'>): Parameter {
  return { dataType, nullable: true };
}

/** The SQL of a lambda argument, for these values of its parameters. */
export function applied(body: SqlArg, ...values: SqlArg[]): SqlArg {
  return (body as SqlLambda).apply(...values);
}
