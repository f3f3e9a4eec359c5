import type { Loose } from '@hibana/dataframe/internal';
import type { ZodObject, ZodType } from 'zod';

/** What a param can say about itself in zod's `.meta()`, beside its `description`. */
export interface ParamTraits {
  /** Spark has no such param, so it is saved under the metadata's `hibana` key. */
  readonly hibana?: boolean;
  /** It is not saved: a callback, or a signal. */
  readonly transient?: boolean;
  /** What Spark is told. Where that differs from the value, the value is saved under `hibana`. */
  readonly forSpark?: (value: Loose) => Loose;
  /** A default that depends on the stage, such as an output column's name. */
  readonly defaultFor?: (uid: string) => Loose;
}

/** All that is known of a declared param. */
export interface ParamSpec extends ParamTraits {
  readonly name: string;
  readonly doc: string;
  readonly schema: ZodType;
  readonly defaultValue: Loose;
  /** Its setter also takes the items one by one. */
  readonly isList: boolean;
  /** Spark reads `1` as a whole number and `1.0` as a double, and refuses the one for the other. */
  readonly isWhole: boolean;
}

/** A stage's params. Given as a function, they cost nothing until the stage is first used. */
export type ParamsSchema<Schema extends ZodObject = ZodObject> = Schema | (() => Schema);

/** A schema and those that it wraps, outermost first. */
function layersOf(schema: Loose): Loose[] {
  const { type, innerType, in: source, out: target } = schema.def;
  const piped = type === 'pipe' && (source.def.type === 'transform' ? target : source);
  const inner = piped || innerType;
  return inner ? [schema, ...layersOf(inner)] : [schema];
}

function holdsWholeNumbers(schema: Loose): boolean {
  const core = layersOf(schema).at(-1);
  const { type, element, valueType, options } = core.def;
  if (type === 'union') return options.some(holdsWholeNumbers);
  if (type === 'array' || type === 'record') return holdsWholeNumbers(element ?? valueType);
  return type === 'number' && core.isInt;
}

function specOf(name: string, schema: ZodType): ParamSpec {
  const layers = layersOf(schema);
  const { description = '', ...traits } = Object.assign(
    {},
    ...layers.map((layer) => layer.meta()).toReversed(),
  );
  const hasDefault = layers.some(({ def }) => def.type === 'default' || def.type === 'prefault');
  return {
    ...traits,
    name,
    doc: description,
    schema,
    defaultValue: hasDefault ? schema.parse(undefined) : undefined,
    isList: layers.at(-1).def.type === 'array',
    isWhole: holdsWholeNumbers(schema),
  };
}

export function specsOf(declared: ParamsSchema): ParamSpec[] {
  const { shape } = typeof declared === 'function' ? declared() : declared;
  return Object.entries(shape).map(([name, schema]) => specOf(name, schema as ZodType));
}
