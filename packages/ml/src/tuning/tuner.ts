import type { Loose, StructType } from '@hibana/dataframe';
import type { ZodObject } from 'zod';
import { declareParams, type ParamAccessors, type ParamOptions } from '../params/declare-params.js';
import { paramEntries, type ParamMap } from '../params/param.js';
import type { ParamsSchema } from '../params/param-spec.js';
import { Estimator, type Loadable, type Transformer } from '../pipeline/stage.js';
import { ownerOf, searchOf, withCopiedParts } from './search.js';

/** An estimator that tries another with each param map of a grid. */
abstract class Tuner<Tuned extends Transformer<Loose>> extends Estimator<Tuned> {
  /** Checks every candidate before any data is read, and returns the first one's output schema. */
  transformSchema(schema: StructType): StructType {
    const { estimator, maps } = searchOf(this);
    const schemas = maps.map((map) => {
      for (const { parent, name } of paramEntries(map)) ownerOf(estimator, map, parent, name);
      return estimator.copy(map).transformSchema(schema);
    });
    return schemas[0];
  }

  override copy(extra: ParamMap = {}): this {
    return withCopiedParts(super.copy(extra), extra);
  }
}

export type TunerClass<Schema extends ZodObject> = Loadable &
  (abstract new <Tuned extends Transformer<Loose>, Best extends Transformer<Loose>>(
    options?: ParamOptions<Schema> & { estimator?: Estimator<Best> },
  ) => ParamAccessors<Schema> & Tuner<Tuned>);

export function tunerClass<Schema extends ZodObject>(params: ParamsSchema<Schema>): TunerClass<Schema> {
  return declareParams(Tuner, params);
}
