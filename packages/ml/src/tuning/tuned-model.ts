import type { DataFrame, Loose, StructType } from '@hibana/dataframe';
import type { ZodObject } from 'zod';
import { declareParams, type ParamAccessors } from '../params/declare-params.js';
import { passedOn, type ParamMap } from '../params/param.js';
import type { ParamsSchema } from '../params/param-spec.js';
import type { MLWriter } from '../persistence/saved-stage.js';
import { Model, type Loadable, type Transformer } from '../pipeline/stage.js';
import type { AddedBy } from '../pipeline/stage-types.js';
import { TunedModelWriter } from './saved-tuner.js';
import { withCopiedParts } from './search.js';

/** What a tuner gives: it transforms as its best model does. */
abstract class TunedModel<Best extends Transformer<Loose>> extends Model<AddedBy<Best>> {
  abstract subModels: unknown;

  constructor(
    /** The estimator's model for the params that scored best, fitted to all rows. */
    public bestModel: Best,
  ) {
    super();
  }

  override transformSchema(schema: StructType): StructType {
    return this.bestModel.transformSchema(schema);
  }

  override copy(extra: ParamMap = {}): this {
    const copy = withCopiedParts(super.copy(extra), extra);
    copy.bestModel = this.bestModel.copy(passedOn(extra));
    return copy;
  }

  /** Its sub-models are saved too, unless `option('persistSubModels', false)` is given. */
  override write(): MLWriter {
    return new TunedModelWriter(this);
  }

  protected _transform(df: DataFrame): DataFrame {
    return this.bestModel.transform(df) as DataFrame;
  }
}

export type TunedModelClass<Schema extends ZodObject> = Loadable &
  (abstract new <Best extends Transformer<Loose>>(best: Best) => ParamAccessors<Schema> & TunedModel<Best>);

export function tunedModelClass<Schema extends ZodObject>(
  params: ParamsSchema<Schema>,
): TunedModelClass<Schema> {
  return declareParams(TunedModel, params);
}
