import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { functions, type Column, type DataFrame, type Loose } from '@hibana/dataframe';
import { describeValue, IllegalArgumentException, quoteName } from '@hibana/dataframe/internal';
import { registerStage, z, type Loadable, type ParamAccessors, type ParamOptions } from '@hibana/ml';
import { declareParams } from '@hibana/ml/internal';
import type { output, ZodObject, ZodRawShape } from 'zod';
import { ANNOTATIONS_TYPE, type Annotate, type Annotation } from './annotation.js';
import type { ModuleCall } from './module-annotator.worker.js';
import { AnnotatorModel, PLAIN, type Annotated } from './stage/annotator.js';
import { completeAnnotations, type NewAnnotation } from './stage/complete-annotations.js';
import { columnParams, paramValues, type ColumnParams } from './stage/shared-params.js';

type AnnotateFunction<Values> = (
  annotations: Annotation[],
  params: Values,
) => readonly NewAnnotation[] | Promise<readonly NewAnnotation[]>;

/** What `defineAnnotator` needs: a name, the kinds of annotation in and out, and the function. */
export interface AnnotatorDefinition<Shape extends ZodRawShape> {
  /** What it is saved under, such as `com.example.Shout`. */
  readonly name: string;
  readonly inputAnnotatorTypes: readonly string[];
  readonly outputAnnotatorType: string;
  /** Its params, beside `inputCols` and `outputCol`. */
  readonly params?: ZodObject<Shape>;
  /** Gets a row's annotations from all the input columns. It runs where a UDF would. */
  readonly annotate:
    AnnotateFunction<output<ZodObject<Shape>>> | { readonly module: string | URL; readonly export: string };
  /** The outside variables that `annotate` uses, as for a UDF. */
  readonly captures?: Readonly<Record<string, unknown>>;
}

/** The class that `defineAnnotator` gives, with typed options, setters and getters. */
export type DefinedAnnotator<Shape extends ZodRawShape> = Loadable &
  (new <Out extends string = string>(
    options?: ParamOptions<ZodObject<Shape & ColumnParams>> & { outputCol?: Out },
  ) => ParamAccessors<ZodObject<Shape & ColumnParams>> & AnnotatorModel<Annotated<Out>>);

function check(definition: unknown): void {
  const text = z.string().min(1);
  const inModule = z.object({
    module: z.custom((url) => url instanceof URL || typeof url === 'string'),
    export: text,
  });
  const { error } = z
    .object({
      name: text,
      inputAnnotatorTypes: z.array(text).min(1),
      outputAnnotatorType: text,
      params: z
        .custom((schema: Loose) => typeof schema?.shape === 'object', 'Expected z.object(...)')
        .optional(),
      annotate: z.union([z.custom((given) => typeof given === 'function'), inModule], 'Expected a function'),
      captures: z.record(z.string(), z.custom()).optional(),
    })
    .strict()
    .safeParse(definition);
  if (!error) return;
  const [{ path, message }] = error.issues;
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `defineAnnotator cannot use ${describeValue(definition)}. Correct ${path.join('.') || 'it'}: ${message}.`,
  );
}

function annotationsColumn(
  definition: AnnotatorDefinition<Loose>,
  annotatorParams: Loose,
  inputs: string[],
): Column {
  const { annotate: annotatorFunction, outputAnnotatorType: annotatorType } = definition;
  if (typeof annotatorFunction !== 'function') {
    const { module: given, export: name } = annotatorFunction;
    const isPath = typeof given === 'string' && (isAbsolute(given) || given.startsWith('.'));
    const module = String(isPath ? pathToFileURL(given) : given);
    const call: ModuleCall = { module, name, params: annotatorParams, annotatorType };
    const caller = {
      module: new URL('./module-annotator.worker.js', import.meta.url),
      export: 'callAnnotator',
      calls: { module, export: name },
    };
    return functions.udf(caller, ANNOTATIONS_TYPE)(functions.lit(JSON.stringify(call)), ...inputs);
  }
  const annotateRow = async (...columns: (Annotation[] | null)[]): Promise<Annotation[]> => {
    const annotations = columns.flatMap((column) => column ?? []);
    return completeAnnotations(await annotatorFunction(annotations, annotatorParams), annotatorType);
  };
  // Plans and errors show a function's name.
  Object.defineProperty(annotateRow, 'name', { value: definition.name });
  const captures = {
    ...definition.captures,
    completeAnnotations,
    annotatorFunction,
    annotatorParams,
    annotatorType,
  };
  return functions.udf(annotateRow, ANNOTATIONS_TYPE, { captures })(...inputs);
}

/**
 * Makes a class of annotators from a function. It can be saved and loaded wherever this call has been made.
 *
 * ```ts
 * const Shout = defineAnnotator({
 *   name: 'com.example.Shout',
 *   inputAnnotatorTypes: ['token'],
 *   outputAnnotatorType: 'token',
 *   params: z.object({ mark: z.string().default('!') }),
 *   annotate: (tokens, { mark }) => tokens.map((token) => ({ ...token, result: token.result + mark })),
 * });
 * new Shout({ inputCols: ['token'], outputCol: 'loud' });
 * ```
 */
export function defineAnnotator<Shape extends ZodRawShape = Record<never, never>>(
  definition: AnnotatorDefinition<Shape>,
): DefinedAnnotator<Shape> {
  check(definition);
  const { name, inputAnnotatorTypes, outputAnnotatorType, params, annotate } = definition;
  const schema = z.object({ ...columnParams(outputAnnotatorType), ...params?.shape });
  const Base: typeof AnnotatorModel = declareParams(AnnotatorModel, schema);

  class Defined extends Base {
    readonly inputAnnotatorTypes = inputAnnotatorTypes;
    readonly outputAnnotatorType = outputAnnotatorType;

    [PLAIN](): Annotate | undefined {
      if (typeof annotate !== 'function' || types.isAsyncFunction(annotate)) return undefined;
      const values = paramValues(this);
      return (annotations) =>
        completeAnnotations(annotate([...annotations], values) as NewAnnotation[], outputAnnotatorType);
    }

    protected _transform(df: DataFrame): DataFrame {
      const values = paramValues(this);
      const column = annotationsColumn(definition, values, values.inputCols.map(quoteName));
      const metadata = { annotatorType: outputAnnotatorType };
      return df.withColumn(values.outputCol, column.alias(values.outputCol, { metadata }));
    }
  }

  registerStage(Defined, name);
  return Defined as Loose;
}
