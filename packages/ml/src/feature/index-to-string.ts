import type { DataFrame } from '@hibana/dataframe';
import {
  IllegalArgumentException,
  isNumeric,
  STRING,
  StructField,
  type StructType,
} from '@hibana/dataframe/internal';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Transformer } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { columnParams } from './column-params.js';
import { inputField, type InputKind } from './input-field.js';
import { appendColumns, kernel, withOutputs } from './run-kernel.js';

const INDICES: InputKind = {
  description: 'double or another number',
  accepts: isNumeric,
  remedy: 'Give it the output of a StringIndexer, or a prediction.',
};

const Base = Transformer.withParams(() =>
  z.object({
    ...columnParams(),
    labels: z
      .array(z.string())
      .optional()
      .describe(
        "the label for each index. If there are none, those in the input column's metadata are used.",
      ),
  }),
);

/**
 * Turns indices back into labels.
 *
 * ```ts
 * new IndexToString({ inputCol: 'prediction', outputCol: 'group', labels: indexerModel.labels });
 * ```
 */
export class IndexToString<Out extends string = string> extends Base<
  OutputColumn<Out, string>,
  { outputCol?: Out }
> {
  /** Does not look for the labels: in a pipeline, they are not known until its StringIndexer is fitted. */
  override transformSchema(schema: StructType): StructType {
    inputField(this, schema, this.getInputCol(), INDICES);
    return withOutputs(this.uid, schema, [new StructField(this.getOutputCol(), STRING)]);
  }

  protected _transform(df: DataFrame): DataFrame {
    const name = this.getInputCol();
    const hasOwn = this.isDefined('labels') && this.getLabels().length > 0;
    const labels = hasOwn
      ? this.getLabels()
      : inputField(this, df.schema, name, INDICES).metadata.ml_attr?.vals;
    if (!labels) {
      throw new IllegalArgumentException(
        'PARAM_NOT_SET',
        `${this.uid} has no labels, and the column \`${name}\` is not from a StringIndexer. Set \`labels\`.`,
      );
    }
    const stage = kernel(this, 'labelIndices', { inputCols: [name], labels });
    return appendColumns(df, stage, new StructField(this.getOutputCol(), STRING));
  }
}

registerStage(IndexToString, 'org.apache.spark.ml.feature.IndexToString');
