import type { Loose } from '@hibana/dataframe/internal';
import type { input, output, ZodObject } from 'zod';
import type { Param } from './param.js';
import { specsOf, type ParamSpec, type ParamsSchema } from './param-spec.js';
import { SPECS, type Params } from './params.js';
import type { OutputNamed } from '../pipeline/stage-types.js';

type Names<Schema extends ZodObject> = keyof Schema['shape'] & string;
type Stored<Schema extends ZodObject, Name extends Names<Schema>> = NonNullable<
  output<Schema['shape'][Name]>
>;
type Given<Schema extends ZodObject, Name extends Names<Schema>> = Widened<
  unknown extends input<Schema['shape'][Name]>
    ? Stored<Schema, Name>
    : NonNullable<input<Schema['shape'][Name]>>
>;
/** A list may be read-only, and one name stands for a list of one. */
type Widened<Value> = Value extends (infer Item)[] ? readonly Item[] | Extract<Item, string> : Value;
type SetterArguments<Value> = [value: Value] | (Value extends readonly string[] ? string[] : never);

type Listed<Given> = Given extends readonly (infer Item)[] ? Listed<Item> : Given & string;

/** The object that a stage's constructor and `setParams` take. */
export type ParamOptions<Schema extends ZodObject> = {
  // With a bare `keyof`, each option keeps its param's doc comment.
  readonly [Name in keyof Schema['shape']]?: Given<Schema, Name & string> | null;
};

/** For each param `k`: the param object `k`, `getK()` and `setK(value)`. */
export type ParamAccessors<Schema extends ZodObject> = {
  readonly [Name in Names<Schema>]: Param<Stored<Schema, Name>>;
} & {
  [Name in Names<Schema> as `get${Capitalize<Name>}`]: () => Stored<Schema, Name>;
} & {
  [Name in Names<Schema> as `set${Capitalize<Name>}`]: Name extends 'outputCol' | 'topicDistributionCol'
    ? <Self, Column extends string>(this: Self, name: Column) => Self & OutputNamed<Column>
    : Name extends 'outputCols'
      ? <Self, const Columns extends SetterArguments<readonly string[]>>(
          this: Self,
          ...names: Columns
        ) => Self & OutputNamed<Listed<Columns>>
      : <Self>(this: Self, ...value: SetterArguments<Given<Schema, Name>>) => Self;
} & {
  setParams<Self>(this: Self, options: ParamOptions<Schema>): Self;
};

function defineAccessors(prototype: object, { name, isList }: ParamSpec): void {
  const capitalized = name[0].toUpperCase() + name.slice(1);
  const accessors = {
    get [name](): Param {
      return (this as unknown as Params).getParam(name);
    },
    [`get${capitalized}`](this: Params): Loose {
      return this.getOrDefault(name);
    },
    [`set${capitalized}`](this: Params, ...values: unknown[]): Params {
      // Several values for a param that is no list are refused as a list, not cut to the first.
      return this.set(name, values.length === 1 || (values.length === 0 && !isList) ? values[0] : values);
    },
  };
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(accessors))) {
    Object.defineProperty(prototype, key, { ...descriptor, enumerable: false });
  }
}

/**
 * A subclass of `base` that has the declared params as well as its own. An abstract class of stages
 * uses it for a typed `static withParams`, as `Transformer` does.
 */
export function declareParams(base: Loose, declared: ParamsSchema): Loose {
  let specs: Map<string, ParamSpec> | undefined;
  return class WithParams extends base {
    static [SPECS](): ReadonlyMap<string, ParamSpec> {
      if (specs) return specs;
      const added = specsOf(declared);
      for (const spec of added) defineAccessors(WithParams.prototype, spec);
      specs = new Map([...base[SPECS](), ...added.map((spec) => [spec.name, spec])]);
      return specs;
    }
  };
}
