import type { DataFrame, Vector } from '@hibana/dataframe';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Transformer } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { columnParams } from './column-params.js';
import { inputField, VECTORS } from './input-field.js';
import { reweighedField } from './output-fields.js';
import { appendColumns, kernel } from './run-kernel.js';

const Base = Transformer.withParams(() =>
  z.object({
    ...columnParams(),
    p: z
      .custom<number>((p) => typeof p === 'number' && p >= 1, 'Expected a number from 1 to Infinity')
      .default(2)
      .describe('which norm to use.'),
  }),
);

/** Scales each vector to a `p`-norm of 1: with the default of 2, `[3, 4]` gives `[0.6, 0.8]`. */
export class Normalizer<Out extends string = string> extends Base<
  OutputColumn<Out, Vector>,
  { outputCol?: Out }
> {
  protected _transform(df: DataFrame): DataFrame {
    const input = inputField(this, df.schema, this.getInputCol(), VECTORS);
    const stage = kernel(this, 'normalize', { inputCols: [this.getInputCol()], p: this.getP() });
    return appendColumns(df, stage, reweighedField(this.getOutputCol(), input));
  }
}

registerStage(Normalizer, 'org.apache.spark.ml.feature.Normalizer');
