// The static types of the members of `functions`.
import type { IsAny, NamedBy, NamedSource, NameOf, NamesAColumn, ReadBy } from '../column/column-types.js';
import type { Source } from '../column/column-types.js';
import type { Column } from '../column/column.js';
import type { Loose } from '../loose.js';

type TakesNames<Parameter> =
  IsAny<Parameter> extends true ? false : [Extract<Parameter, NamesAColumn>] extends [never] ? false : true;

/** The columns that a call reads. Its parameters tell a column's name from text. */
type ReadByCall<Parameters, Given> = Given extends readonly [infer First, ...infer Others]
  ? Parameters extends readonly [(infer Parameter)?, ...infer Rest]
    ? (TakesNames<Parameter> extends true ? NamedBy<First> : ReadBy<First>) | ReadByCall<Rest, Others>
    : never
  : never;

/** How a result's type follows from the arguments'. */
interface Results<Given extends readonly unknown[]> {
  fixed: Source;
  same: NamedSource<Given[0]>;
  list: { listOf: NamedSource<Given[0]> };
  item: { itemOf: NamedSource<Given[0]> };
  number: { numberIfAll: NamedSource<Given[0]> };
  any: { oneOf: NamedSource<Given[number]> };
}

/** Spark calls `sum('x')` `sum(x)`, and `count('*')` `count(1)`. */
type CallName<Label extends string, Given> = string extends Label
  ? string
  : Given extends readonly ['*']
    ? `${Label}(1)`
    : Given extends readonly [infer Name extends string]
      ? string extends NameOf<Name>
        ? string
        : `${Label}(${Name})`
      : string;

/**
 * A function of `functions`. It makes a column whose values are of the type `Value`, or of one that follows from its
 * arguments by `Result`. `Label` is its name in the name of that column.
 */
export type ColumnFunction<
  Parameters extends readonly unknown[],
  Value,
  Result extends keyof Results<[]> = 'fixed',
  Label extends string = string,
> = <const Given extends Parameters>(
  ...args: Given
) => Column<Value, CallName<Label, Given>, ReadByCall<Parameters, Given>, Results<Given>[Result]>;

/** Any value. `unknown` or `Loose` in its place would leave a lambda's parameters without types. */
type Anything = NonNullable<unknown> | null | undefined;

export type KeywordInputs<Keyword extends string> = [Keyword] extends [never]
  ? never
  : [...Anything[], { readonly [Name in Keyword]?: Loose }];
