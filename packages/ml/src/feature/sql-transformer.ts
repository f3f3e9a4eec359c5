import type { DataFrame } from '@hibana/dataframe';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Transformer } from '../pipeline/stage.js';

const Base = Transformer.withParams(() =>
  z.object({ statement: z.string().optional().describe('a query in which __THIS__ is the input.') }),
);

/**
 * Runs a query in Spark's SQL on the frame.
 *
 * ```ts
 * new SQLTransformer({ statement: 'SELECT * FROM __THIS__ WHERE size(terms) > 4' });
 * ```
 */
export class SQLTransformer extends Base {
  protected _transform(df: DataFrame): DataFrame {
    return df.sparkSession.queryOn(df, '__THIS__', this.getStatement());
  }
}

registerStage(SQLTransformer, 'org.apache.spark.ml.feature.SQLTransformer');
