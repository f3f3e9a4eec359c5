import type { DataFrame, Row } from '@hibana/dataframe';
import {
  AnalysisException,
  IllegalArgumentException,
  quoteName,
  StructField,
  StructType,
} from '@hibana/dataframe/internal';
import { registerStage, Transformer, z, type OutputColumn } from '@hibana/ml';
import type { Drops, Untyped } from '@hibana/ml/internal';
import { FINISHED_TYPES, type FinisherOptions } from '../algorithms/finish.js';
import type { Annotation } from '../annotation.js';
import { withStep } from '../stage/annotator.js';
import { flag, paramValues } from '../stage/shared-params.js';
import { inputField, isAnnotations, withField } from '../stage/wiring.js';

const Base = Transformer.withParams(() =>
  z.object({
    inputCols: z.array(z.string().min(1)).min(1).optional().describe('the annotation columns'),
    outputCols: z.array(z.string().min(1)).default([]).describe('a name for each; finished_<input> if none'),
    cleanAnnotations: flag(true, 'whether every annotation column is dropped'),
    includeMetadata: flag(false, "whether the annotations' metadata is put out too"),
    outputAsArray: flag(true, 'whether a row gives an array, and not one string'),
    valueSplitSymbol: z.string().default('#').describe("what parts an annotation's values in a string"),
    annotationSplitSymbol: z.string().default('@').describe('what parts the annotations in a string'),
    parseEmbeddingsVectors: flag(false, 'whether an embedding gives its numbers, and not its result'),
  }),
);

/** The compiler knows the columns only while the flags that change them have their defaults. */
type Finished<Out extends string, IsOn, IsOff> = [IsOn, IsOff] extends [true, false]
  ? OutputColumn<Out, string[]> & Drops<Annotation[]>
  : Row;

type FlagSetter = <Self>(this: Self, value: boolean) => Self & Untyped;

interface Output {
  readonly input: string;
  readonly field: StructField;
  readonly form: FinisherOptions['form'];
}

/**
 * Turns annotations into plain arrays of strings, such as `CountVectorizer` takes, and drops the
 * annotation columns.
 *
 * ```ts
 * new Finisher({ inputCols: ['stem'], outputCols: ['terms'] });
 * ```
 */
export class Finisher<
  Out extends string = string,
  IsOn extends boolean = true,
  IsOff extends boolean = false,
> extends Base<
  Finished<Out, IsOn, IsOff>,
  {
    outputCols?: Out | readonly Out[];
    cleanAnnotations?: IsOn;
    outputAsArray?: IsOn;
    includeMetadata?: IsOff;
  }
> {
  /** Whether the annotation columns are dropped from the result, as they are by default. */
  declare setCleanAnnotations: FlagSetter;
  /** False joins a row's results into one string. */
  declare setOutputAsArray: FlagSetter;
  /** Whether the annotations' metadata is given too. */
  declare setIncludeMetadata: FlagSetter;

  private outputs(): Output[] {
    const inputs = this.getInputCols();
    const given = this.getOutputCols();
    if (given.length > 0 && given.length !== inputs.length) {
      throw new IllegalArgumentException(
        'INVALID_PARAMETER_VALUE',
        `${this.uid} has ${inputs.length} inputCols but ${given.length} outputCols. Give one name for each input.`,
      );
    }
    const outputsIn = (form: Output['form'], suffix = ''): Output[] =>
      inputs.map((input, index) => {
        const name = (given[index] ?? `finished_${input}`) + suffix;
        return { input, form, field: new StructField(name, FINISHED_TYPES[form]) };
      });
    if (!this.getOutputAsArray()) return outputsIn(this.getIncludeMetadata() ? 'detail' : 'string');
    return [...outputsIn('array'), ...(this.getIncludeMetadata() ? outputsIn('metadata', '_metadata') : [])];
  }

  override transformSchema(schema: StructType): StructType {
    let finished = schema;
    for (const { input, field } of this.outputs()) {
      const remedy = `Add the annotator with outputCol '${input}' before it.`;
      const { dataType } = inputField(this.uid, finished, input, remedy);
      if (!isAnnotations(dataType)) {
        throw new AnalysisException(
          'INVALID_ANNOTATOR_INPUT',
          `${this.uid} needs annotations, but \`${input}\` is ${dataType.simpleString()}. ` +
            'Add a DocumentAssembler and a Tokenizer before it, and name their output in inputCols.',
        );
      }
      finished = withField(finished, field);
    }
    if (!this.getCleanAnnotations()) return finished;
    return new StructType(finished.fields.filter(({ dataType }) => !isAnnotations(dataType)));
  }

  protected _transform(df: DataFrame): DataFrame {
    let finished = df;
    for (const { input, field, form } of this.outputs()) {
      const step = { ...paramValues(this), kind: 'finisher', form };
      finished = withStep(finished, step, [quoteName(input)], field, 'Finisher');
    }
    if (!this.getCleanAnnotations()) return finished;
    const annotated = finished.schema.fields.filter(({ dataType }: StructField) => isAnnotations(dataType));
    return finished.drop(...annotated.map(({ name }: StructField) => name));
  }
}

registerStage(Finisher, 'com.johnsnowlabs.nlp.Finisher');
