import { isPlainObject } from '../batch/write-values.js';
import { Column, valueSyntax } from '../column/column.js';
import { IllegalArgumentException } from '../errors.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Loose } from '../loose.js';
import type { Call } from '../plan/expression.js';
import { VOID } from '../types/common-types.js';
import type { DataType } from '../types/data-type.js';
import type { ValueOf } from '../types/value-of.js';
import type { ArgSpec, FromArgs, FunctionDefinition, Role } from './definition.js';
import type { ColumnFunction, KeywordInputs } from './function-types.js';
import { register } from './registry.js';

type InputOf<Spec> = Spec extends ArgSpec<infer Input> ? Input : never;

type Inputs<Specs> = Specs extends readonly [infer First, ...infer Others]
  ? First extends { presence: 'rest' }
    ? (InputOf<First> | readonly InputOf<First>[])[]
    : First extends { presence: 'optional' }
      ? [InputOf<First>?, ...Inputs<Others>]
      : [InputOf<First>, ...Inputs<Others>]
  : [];

type Definer = <
  const Specs extends readonly ArgSpec[],
  Returns extends DataType,
  Keyword extends string = never,
>(
  definition: FunctionDefinition<Specs, Returns, Keyword>,
) => ColumnFunction<
  Inputs<Specs> | KeywordInputs<Keyword>,
  DataType extends Returns ? Loose : ValueOf<Returns>
>;

function checkRequired({ name, args: specs, keywords = [] }: FunctionDefinition, named: object): void {
  const missing = keywords.find(
    (keyword, index) => specs[index] && !specs[index].presence && !(keyword in named),
  );
  if (missing === undefined) return;
  throw new IllegalArgumentException(
    'REQUIRED_PARAMETER_NOT_FOUND',
    `${name} needs the argument ${missing} too.`,
  );
}

/** Puts keyword arguments in their places. An object in the place of `options` is just that, unless it has keywords. */
function byPosition(definition: FunctionDefinition, given: unknown[]): unknown[] {
  const { name, keywords, defaults } = definition;
  if (!keywords) return given;
  const last = given.at(-1);
  const hasKeywords = isPlainObject(last) && (keywords[given.length - 1] !== 'options' || 'options' in last);
  if (!hasKeywords && !defaults) return given;
  const named = keywordArguments<Record<string, unknown>>(name, keywords, given);
  if (hasKeywords) checkRequired(definition, named);
  const leftOut = defaults?.(named);
  return keywords.map((keyword) => (leftOut ? (named[keyword] ?? leftOut[keyword]) : named[keyword]));
}

function callOf(definition: FunctionDefinition, given: unknown[]): Column {
  const { name, args: specs } = definition;
  const inputs = byPosition(definition, given);
  while (inputs.length > 0 && inputs.at(-1) === undefined) inputs.pop();
  const restAt = specs.findIndex((spec) => spec.presence === 'rest');
  const flat = restAt < 0 ? inputs : [...inputs.slice(0, restAt), ...inputs.slice(restAt).flat()];
  const args = flat.map((input, index) => {
    const spec = specs[Math.min(index, specs.length - 1)];
    if (spec === undefined) return valueSyntax(input);
    return input === undefined && spec.fallback ? spec.fallback : spec.toSyntax(input);
  });
  return new Column({ kind: 'apply', name, args });
}

function definer(role: Role): Definer {
  return (definition) => {
    register({ ...definition, role });
    return (...inputs) => callOf(definition, inputs);
  };
}

/** Defines a function of one row. */
export const scalar = definer('scalar');

/** Defines a function of one row that is always some other call: `nvl(a, b)` is `coalesce(a, b)`. */
export function shorthand<const Specs extends readonly ArgSpec[], Keyword extends string = never>(
  definition: Pick<
    FunctionDefinition<Specs, DataType, Keyword>,
    'name' | 'aliases' | 'args' | 'keywords' | 'defaults' | 'label'
  > & {
    readonly rewrite: FromArgs<Call>;
  },
): ColumnFunction<Inputs<Specs> | KeywordInputs<Keyword>, Loose> {
  // A call that is always rewritten has no type or SQL of its own.
  return scalar<Specs, DataType, Keyword>({ ...definition, returns: VOID, sql: definition.name });
}

/** Defines a function of a group of rows. */
export const aggregate = definer('aggregate');

/** Defines a function that makes rows. */
export const generator = definer('generator');

/** Defines a function that exists only over a window. */
export const windowFunction = definer('window');
