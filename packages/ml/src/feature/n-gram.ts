import type { DataFrame } from '@hibana/dataframe';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Transformer } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { columnParams } from './column-params.js';
import { inputField, TERMS } from './input-field.js';
import { termsField } from './output-fields.js';
import { appendColumns, kernel } from './run-kernel.js';

const Base = Transformer.withParams(() =>
  z.object({
    ...columnParams(),
    n: z.int32().min(1).default(2).describe('the number of terms in an n-gram.'),
  }),
);

/** Joins each `n` neighbouring terms with spaces: `['a', 'b', 'c']` gives `['a b', 'b c']`. */
export class NGram<Out extends string = string> extends Base<
  OutputColumn<Out, string[]>,
  { outputCol?: Out }
> {
  protected _transform(df: DataFrame): DataFrame {
    inputField(this, df.schema, this.getInputCol(), TERMS);
    const stage = kernel(this, 'nGrams', { inputCols: [this.getInputCol()], n: this.getN() });
    return appendColumns(df, stage, termsField(this.getOutputCol()));
  }
}

registerStage(NGram, 'org.apache.spark.ml.feature.NGram');
