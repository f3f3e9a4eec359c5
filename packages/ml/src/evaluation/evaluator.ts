import type { DataFrame, Loose } from '@hibana/dataframe';
import type { ZodObject } from 'zod';
import { declareParams, type ParamAccessors, type ParamOptions } from '../params/declare-params.js';
import type { ParamMap } from '../params/param.js';
import type { ParamsSchema } from '../params/param-spec.js';
import { checkFrame } from '../pipeline/check-frame.js';
import { Persistent, type Loadable, type Transformer } from '../pipeline/stage.js';

/** What `Evaluator.withParams` returns, to be extended. */
export type EvaluatorClass<Schema extends ZodObject> = Loadable &
  (abstract new (options?: ParamOptions<Schema>) => ParamAccessors<Schema> & Evaluator);

/**
 * Scores a model's output with one number. `registerStage` lets a subclass be saved.
 *
 * ```ts
 * class MeanScore extends Evaluator.withParams(z.object({ scoreCol: z.string() })) {
 *   protected async _evaluate(df: DataFrame): Promise<number> {
 *     return (await df.agg(F.avg(this.getScoreCol()).as('mean')).first()).mean;
 *   }
 * }
 * ```
 */
export abstract class Evaluator extends Persistent {
  /** A base class with these params, their setters and getters, and a constructor that takes them. */
  static withParams<Schema extends ZodObject>(params: ParamsSchema<Schema>): EvaluatorClass<Schema> {
    return declareParams(this, params);
  }

  /** Scores a frame that a model has transformed. `params` hold for this call only. */
  async evaluate(df: DataFrame<Loose>, params?: ParamMap): Promise<number> {
    checkFrame(this, 'evaluate', df);
    return this.copy(params)._evaluate(df);
  }

  /** Scores a model on a frame that it has yet to transform. The tuners call this. */
  async evaluateModel(model: Transformer<Loose>, df: DataFrame<Loose>): Promise<number> {
    return this.evaluate(model.transform(df));
  }

  /** Whether a tuner keeps the highest score. Override it for a loss. */
  isLargerBetter(): boolean {
    return true;
  }

  protected abstract _evaluate(df: DataFrame): Promise<number>;
}
