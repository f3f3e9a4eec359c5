// Reads zod 4's documented `_zod.def`, so that a script that uses no zod never loads it.
import { AnalysisException } from '../errors.js';
import { DenseMatrix } from '../linalg/matrix.js';
import { DenseVector, SparseVector } from '../linalg/vector.js';
import type { Loose } from '../loose.js';
import * as Types from './common-types.js';
import { ArrayType, MapType, StructField, StructType } from './data-type.js';
import type { DataType } from './data-type.js';

/** A zod schema whose values have the type `Output`. */
export interface ZodSchema<Output = unknown> {
  readonly _zod: { readonly output: Output };
}

interface Translation {
  readonly dataType: DataType;
  readonly nullable: boolean;
}

/** The schemas that enclose one, and the path of fields that leads to it. */
interface Place {
  readonly path: string;
  readonly enclosing: readonly unknown[];
}

const NUMBER_FORMATS: Record<string, DataType> = {
  int32: Types.INT,
  uint32: Types.LONG,
  safeint: Types.LONG,
  float32: Types.FLOAT,
  float64: Types.DOUBLE,
};

const SIMPLE_KINDS: Record<string, DataType> = {
  string: Types.STRING,
  template_literal: Types.STRING,
  boolean: Types.BOOLEAN,
  bigint: Types.LONG,
  date: Types.TIMESTAMP,
  nan: Types.DOUBLE,
};

const CLASSES = new Map<unknown, DataType>([
  [Uint8Array, Types.BINARY],
  [Buffer, Types.BINARY],
  [Date, Types.TIMESTAMP],
  [DenseVector, Types.VECTOR],
  [SparseVector, Types.VECTOR],
  [DenseMatrix, Types.MATRIX],
]);

/** True of zod 3's schemas too, which `typeFromZod` refuses by name. */
export function isZodSchema(value: unknown): value is ZodSchema {
  if (typeof value !== 'object' || value === null) return false;
  return '_zod' in value || ('_def' in value && 'safeParse' in value);
}

function noSuchType(what: string, { path }: Place): AnalysisException {
  return new AnalysisException(
    'UNSUPPORTED_DATATYPE',
    `${what}${path && ` at \`${path}\``} has no Spark type. Use a string, number, boolean, date, array, ` +
      'tuple, object, record or map schema, or give the type as a DDL string.',
  );
}

function required(dataType: DataType): Translation {
  return { dataType, nullable: false };
}

function numberType(definition: Loose): DataType {
  const checks = [definition, ...(definition.checks ?? []).map((check: Loose) => check._zod.def)];
  return NUMBER_FORMATS[checks.findLast((check) => check.format)?.format] ?? Types.DOUBLE;
}

function literalTranslation(value: unknown): Translation {
  if (value === null || value === undefined) return { dataType: Types.VOID, nullable: true };
  if (typeof value === 'number') return required(Number.isInteger(value) ? Types.LONG : Types.DOUBLE);
  return required(SIMPLE_KINDS[typeof value]);
}

/** Alternatives make one column only if they agree on its type. */
function commonTranslation(options: readonly Translation[], place: Place): Translation {
  const types = options.map((option) => option.dataType).filter((type) => type.kind !== 'void');
  const nullable = options.some((option) => option.nullable);
  if (new Set(types.map((type) => type.json())).size <= 1)
    return { dataType: types[0] ?? Types.VOID, nullable };
  if (types.every(({ kind }) => kind === 'long' || kind === 'double'))
    return { dataType: Types.DOUBLE, nullable };
  throw noSuchType(`A choice between ${types.join(' and ')}`, place);
}

function structTranslation(fields: [string, unknown][], { path, enclosing }: Place): Translation {
  const translated = fields.map(([name, schema]) => {
    const { dataType, nullable } = translate(schema, { path: path ? `${path}.${name}` : name, enclosing });
    return new StructField(name, dataType, nullable);
  });
  return required(new StructType(translated));
}

function translate(schema: Loose, outer: Place): Translation {
  if (outer.enclosing.includes(schema) || outer.enclosing.length > 100) {
    throw noSuchType('A schema that contains itself', outer);
  }
  const place = { path: outer.path, enclosing: [...outer.enclosing, schema] };
  const inner = (child: unknown): Translation => translate(child, place);
  const { def: definition, values, bag } = schema._zod;
  if (Object.hasOwn(SIMPLE_KINDS, definition.type)) return required(SIMPLE_KINDS[definition.type]);
  switch (definition.type) {
    case 'number':
      return required(numberType(definition));
    case 'null':
    case 'undefined':
      return literalTranslation(null);
    case 'literal':
    case 'enum':
      return commonTranslation([...values].map(literalTranslation), place);
    case 'union':
      return commonTranslation(definition.options.map(inner), place);
    // A default is never filled in, so a missing value is null.
    case 'optional':
    case 'nullable':
    case 'default':
    case 'prefault':
      return { ...inner(definition.innerType), nullable: true };
    case 'readonly':
    case 'nonoptional':
    case 'catch':
      return inner(definition.innerType);
    case 'lazy':
      return inner(definition.getter());
    case 'pipe':
      return inner(definition.out);
    case 'array': {
      const element = inner(definition.element);
      return required(new ArrayType(element.dataType, element.nullable));
    }
    case 'record':
    case 'map': {
      const value = inner(definition.valueType);
      return required(new MapType(inner(definition.keyType).dataType, value.dataType, value.nullable));
    }
    case 'object':
      return structTranslation(Object.entries(definition.shape), place);
    case 'tuple':
      if (definition.rest) throw noSuchType('A tuple with a rest element', place);
      return structTranslation(
        definition.items.map((item: unknown, index: number) => [`_${index + 1}`, item]),
        place,
      );
    default:
      if (CLASSES.has(bag?.Class)) return required(CLASSES.get(bag.Class)!);
      throw noSuchType(`zod's \`${definition.type}\` schema`, place);
  }
}

/** The type of a schema's values. Only the shape counts: checks such as `min(3)` are not run. */
export function typeFromZod(schema: ZodSchema): DataType {
  if (!('_zod' in schema)) {
    throw new AnalysisException(
      'UNSUPPORTED_DATATYPE',
      "This schema is from zod 3. Use zod 4, which zod 3.25 offers as 'zod/v4'.",
    );
  }
  return translate(schema, { path: '', enclosing: [] }).dataType;
}
