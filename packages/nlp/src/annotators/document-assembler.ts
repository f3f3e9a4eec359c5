import { functions, type DataFrame, type StructType } from '@hibana/dataframe';
import { AnalysisException, quoteName, type DataType } from '@hibana/dataframe/internal';
import { registerStage, Transformer, z } from '@hibana/ml';
import { CLEANUP_MODES } from '../algorithms/assemble-document.js';
import type { DocumentStep } from '../chain/step.js';
import { withStep, type Annotated } from '../stage/annotator.js';
import { annotationField, inputField, withField } from '../stage/wiring.js';

const Base = Transformer.withParams(() =>
  z.object({
    inputCol: z.string().min(1).optional().describe('the text column, or a column of arrays of texts'),
    outputCol: z.string().min(1).default('document').describe('the output annotation column'),
    idCol: z.string().min(1).optional().describe("a column whose value goes in the metadata as 'id'"),
    metadataCol: z.string().min(1).optional().describe('a map column whose entries go in the metadata'),
    cleanupMode: z
      .preprocess(
        (mode: string) => (typeof mode === 'string' ? mode.trim().toLowerCase() : mode),
        z.enum(CLEANUP_MODES),
      )
      .default('disabled')
      .describe('what is done to line breaks, tabs and other white space'),
  }),
);

function castsToText({ kind }: DataType): boolean {
  return !['array', 'map', 'struct', 'vector', 'matrix'].includes(kind);
}

const ACCEPTED = {
  inputCol: {
    wanted: 'text or an array of texts',
    fits: (type: DataType) => castsToText(type) || type.simpleString() === 'array<string>',
  },
  idCol: { wanted: 'a text or a number', fits: castsToText },
  metadataCol: {
    wanted: 'a map of texts',
    fits: (type: DataType) => type.kind === 'map' && castsToText(type.keyType) && castsToText(type.valueType),
  },
};

/**
 * Turns a text column into the `document` annotations that the other annotators start from.
 *
 * ```ts
 * new DocumentAssembler({ inputCol: 'body', outputCol: 'document', cleanupMode: 'shrink' });
 * ```
 */
export class DocumentAssembler<Out extends string = string> extends Base<
  Annotated<Out>,
  { outputCol?: Out }
> {
  /** The kind of annotation that it writes to `outputCol`. */
  readonly outputAnnotatorType = 'document';

  override transformSchema(schema: StructType): StructType {
    for (const [param, { wanted, fits }] of Object.entries(ACCEPTED)) {
      if (param !== 'inputCol' && !this.isDefined(param)) continue;
      const { name, dataType } = inputField(
        this.uid,
        schema,
        this.getOrDefault(param),
        `Correct its ${param}.`,
      );
      if (fits(dataType)) continue;
      throw new AnalysisException(
        'DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE',
        `${this.uid} needs ${wanted} as its ${param}, but \`${name}\` is ${dataType.simpleString()}. ` +
          'Convert the column, or name another.',
      );
    }
    return withField(schema, annotationField(this.getOutputCol(), 'document'));
  }

  protected _transform(df: DataFrame): DataFrame {
    const input = (name: string, type: string): unknown =>
      df.schema.get(name).dataType.simpleString() === type
        ? quoteName(name)
        : functions.col(quoteName(name)).cast(type);
    const isArray = df.schema.get(this.getInputCol()).dataType.kind === 'array';
    const hasId = this.isDefined('idCol');
    const hasMetadata = this.isDefined('metadataCol');
    const inputs = [input(this.getInputCol(), isArray ? 'array<string>' : 'string')];
    if (hasId) inputs.push(input(this.getIdCol(), 'string'));
    if (hasMetadata) inputs.push(input(this.getMetadataCol(), 'map<string,string>'));
    const step: DocumentStep = {
      kind: 'document',
      cleanupMode: this.getCleanupMode(),
      isArray,
      hasId,
      hasMetadata,
    };
    return withStep(df, step, inputs, annotationField(this.getOutputCol(), 'document'), 'DocumentAssembler');
  }
}

registerStage(DocumentAssembler, 'com.johnsnowlabs.nlp.DocumentAssembler');
