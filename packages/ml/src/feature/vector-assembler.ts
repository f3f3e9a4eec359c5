import { IllegalArgumentException, type DataFrame, type StructType, type Vector } from '@hibana/dataframe';
import { isNumeric, sum } from '@hibana/dataframe/internal';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Transformer } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { columnListParams, columnParams } from './column-params.js';
import { inputField, type InputKind } from './input-field.js';
import { vectorField, vectorSizeOf } from './output-fields.js';
import { appendColumns, columnNamed, kernel, withOutputs } from './run-kernel.js';

const FEATURES: InputKind = {
  description: 'vector, boolean or a number',
  accepts: (type) => isNumeric(type) || type.kind === 'boolean' || type.kind === 'vector',
  remedy: 'Cast it, or put a StringIndexer before it.',
};

const Base = Transformer.withParams(() =>
  z.object({
    inputCols: columnListParams().inputCols,
    outputCol: columnParams().outputCol,
    handleInvalid: z
      .enum(['error', 'skip', 'keep'])
      .default('error')
      .describe('what a null or a NaN does: throw, drop its row, or become NaN.'),
  }),
);

/**
 * Joins numbers, booleans and vectors into one vector.
 *
 * ```ts
 * new VectorAssembler({ inputCols: ['topicDistribution', 'length'], outputCol: 'features' });
 * ```
 */
export class VectorAssembler<Out extends string = string> extends Base<
  OutputColumn<Out, Vector>,
  { outputCol?: Out }
> {
  /** Does not need the sizes: in a pipeline, they are not known until the stages before it are fitted. */
  override transformSchema(schema: StructType): StructType {
    this.inputSizes(schema);
    return withOutputs(this.uid, schema, [vectorField(this.getOutputCol())]);
  }

  protected _transform(df: DataFrame): DataFrame {
    const inputCols = this.getInputCols();
    const handleInvalid = this.getHandleInvalid();
    const sizes = this.inputSizes(df.schema);
    const unsized = inputCols.find((_, position) => sizes[position] === undefined);
    if (unsized !== undefined && handleInvalid === 'keep') {
      throw new IllegalArgumentException(
        'INVALID_PARAMETER_VALUE',
        `${this.uid} cannot keep a null of \`${unsized}\`, as the column does not tell the size of its vectors. ` +
          "Set handleInvalid to 'skip' or 'error'.",
      );
    }
    const size = unsized === undefined ? sum(sizes as number[]) : undefined;
    const stage = kernel(this, 'assemble', { inputCols, handleInvalid, sizes });
    const assembled = appendColumns(df, stage, vectorField(this.getOutputCol(), size));
    return handleInvalid === 'skip'
      ? assembled.where(columnNamed(this.getOutputCol()).isNotNull())
      : assembled;
  }

  private inputSizes(schema: StructType): (number | undefined)[] {
    const fields = this.getInputCols().map((name) => inputField(this, schema, name, FEATURES));
    return fields.map((field) => (field.dataType.kind === 'vector' ? vectorSizeOf(field) : 1));
  }
}

registerStage(VectorAssembler, 'org.apache.spark.ml.feature.VectorAssembler');
