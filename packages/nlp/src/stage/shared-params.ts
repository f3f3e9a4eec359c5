import { IllegalArgumentException, javaRegex, type Loose } from '@hibana/dataframe/internal';
import { z, type Params } from '@hibana/ml';
import type { ZodArray, ZodBoolean, ZodDefault, ZodInt, ZodOptional, ZodString } from 'zod';

export type ColumnParams = {
  inputCols: ZodOptional<ZodArray<ZodString>> | ZodDefault<ZodArray<ZodString>>;
  outputCol: ZodDefault<ZodString>;
  lazyAnnotator: ZodDefault<ZodBoolean>;
};

/** The params that every annotator has. */
export function columnParams(outputCol: string, inputCols?: string[]): ColumnParams {
  const names = z.array(z.string().min(1)).min(1);
  return {
    inputCols: (inputCols ? names.default(inputCols) : names.optional()).describe(
      'the input annotation columns',
    ),
    outputCol: z.string().min(1).default(outputCol).describe('the output annotation column'),
    lazyAnnotator: flag(false, 'whether a LightPipeline passes over the annotator'),
  };
}

export function flag(byDefault: boolean, description: string): ZodDefault<ZodBoolean> {
  return z.boolean().default(byDefault).describe(description);
}

/** A length in UTF-16 units. */
export function length(description: string): ZodInt {
  return z.int().min(0).describe(description);
}

/** A Java regular expression, or what `whole` makes one of. It is checked when it is set. */
export function javaPattern(whole = (given: string): string => given): ZodString {
  return z.string().superRefine((pattern, context) => {
    try {
      javaRegex(whole(pattern));
    } catch (error) {
      context.addIssue({ code: 'custom', message: (error as Error).message });
    }
  });
}

/** The value of each param that has one, by name. */
export function paramValues(stage: Params): Loose {
  const defined = stage.params.filter((param) => stage.isDefined(param));
  return Object.fromEntries(defined.map((param) => [param.name, stage.getOrDefault(param)]));
}

/** Either limit may be set first, so they are compared only when the stage is used. */
export function checkLengths(stage: Params): void {
  if (!stage.hasParam('maxLength') || !stage.hasParam('minLength')) return;
  const { minLength, maxLength } = paramValues(stage);
  if (!(maxLength < minLength)) return;
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `${stage.uid} has a maxLength of ${maxLength}, below its minLength of ${minLength}, ` +
      'and so would keep nothing. Raise the one or lower the other.',
  );
}

/** The list that a param holds, or an empty one if it has no value. */
export function listOf(stage: Params, name: string): string[] {
  return stage.isDefined(name) ? stage.getOrDefault(name) : [];
}
