import type { DataFrame, Vector } from '@hibana/dataframe';
import { describeValue, IllegalArgumentException, unsupported } from '@hibana/dataframe/internal';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Transformer } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { bucketOf, hashBytes } from '../text/term-hash.js';
import { columnParams } from './column-params.js';
import { inputField, TERMS, type InputKind } from './input-field.js';
import { vectorField } from './output-fields.js';
import { appendColumns, kernel } from './run-kernel.js';

const HASHED_KINDS = ['string', 'boolean', 'byte', 'short', 'integer', 'long', 'float', 'double'];

const HASHABLE: InputKind = {
  description: 'array of strings, numbers or booleans',
  accepts: (type) => type.kind === 'array' && HASHED_KINDS.includes(type.elementType.kind),
  remedy: TERMS.remedy,
};

const Base = Transformer.withParams(() =>
  z.object({
    ...columnParams(),
    numFeatures: z.int32().positive().default(262_144).describe('the number of buckets.'),
    binary: z.boolean().default(false).describe('whether every count above 0 becomes 1.'),
  }),
);

/**
 * Counts terms in the buckets that Spark's hash gives them, with no vocabulary.
 *
 * ```ts
 * new HashingTF({ inputCol: 'words', outputCol: 'features', numFeatures: 1024 }).transform(df);
 * ```
 */
export class HashingTF<Out extends string = string> extends Base<
  OutputColumn<Out, Vector>,
  { outputCol?: Out }
> {
  /** One that Spark 1 or 2 saved keeps their hash, as what was trained after it expects their buckets. */
  private asSpark2 = false;

  static {
    registerStage<HashingTF>(this, 'org.apache.spark.ml.feature.HashingTF', {
      async save({ asSpark2, uid }) {
        if (asSpark2)
          throw unsupported(`saving ${uid}, which has the hash of Spark 2`, 'Keep its own folder.');
      },
      async load(_, { sparkVersion }) {
        const stage = new HashingTF();
        stage.asSpark2 = parseInt(sparkVersion) < 3;
        return stage;
      },
    });
  }

  /** The bucket of a word. */
  indexOf(term: string): number {
    if (typeof term !== 'string') {
      throw new IllegalArgumentException('NOT_STR', `indexOf takes a string, not ${describeValue(term)}.`);
    }
    const bytes = Buffer.from(term);
    return bucketOf(hashBytes(bytes, 0, bytes.length, this.asSpark2), this.getNumFeatures());
  }

  protected _transform(df: DataFrame): DataFrame {
    inputField(this, df.schema, this.getInputCol(), HASHABLE);
    const stage = kernel(this, 'countHashes', {
      inputCols: [this.getInputCol()],
      numFeatures: this.getNumFeatures(),
      binary: this.getBinary(),
      asSpark2: this.asSpark2,
    });
    return appendColumns(df, stage, vectorField(this.getOutputCol(), this.getNumFeatures()));
  }
}
