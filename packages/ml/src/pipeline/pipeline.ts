import { HibanaError, IllegalArgumentException } from '@hibana/dataframe';
import type { DataFrame, Loose, Row, StructType } from '@hibana/dataframe';
import { Param, paramEntries, type ParamMap } from '../params/param.js';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { readStages, writeStages } from '../persistence/saved-pipeline.js';
import { Estimator, Model, PipelineStage, Transformer, type AddedBy } from './stage.js';

/** The columns that a list of stages adds. */
type AddedByAll<Stages> = Stages extends readonly [infer First, ...infer Rest]
  ? AddedBy<First> & AddedByAll<Rest>
  : Stages extends readonly []
    ? unknown
    : Row;

function schemaAfter(stages: readonly PipelineStage[], input: StructType): StructType {
  return stages.reduce((schema, stage, index) => {
    try {
      return stage.transformSchema(schema);
    } catch (error) {
      if (error instanceof HibanaError)
        error.message += ` (In stages[${index}] of the pipeline, ${stage.uid}.)`;
      throw error;
    }
  }, input);
}

/** A name alone means a param of the pipeline itself, so only the params that tell their stage are passed on. */
function copiesOf<Stage extends PipelineStage>(stages: readonly Stage[], extra: ParamMap): Stage[] {
  const owned = paramEntries(extra).filter(({ parent }) => parent !== undefined);
  const passed = new Map(owned.map(({ parent, name, value }) => [new Param(parent!, name, ''), value]));
  return stages.map((stage) => stage.copy(passed));
}

/** Fitted stages, which run one after the other. */
export class PipelineModel<Added = Row> extends Model<Added> {
  /** `model.stages[2].vocabulary`. */
  stages: Loose[];

  constructor(stages: readonly Transformer<Loose>[]) {
    super();
    const unfitted = Array.isArray(stages) ? stages.find((stage) => !(stage instanceof Transformer)) : stages;
    if (unfitted !== undefined || !Array.isArray(stages)) {
      throw new IllegalArgumentException(
        'INVALID_PARAMETER_VALUE',
        `A PipelineModel takes an array of transformers, and ${unfitted} is not that. Estimators go in a Pipeline.`,
      );
    }
    this.stages = [...stages];
  }

  override transformSchema(schema: StructType): StructType {
    return schemaAfter(this.stages, schema);
  }

  override copy(extra: ParamMap = {}): this {
    return Object.assign(super.copy(extra), { stages: copiesOf(this.stages, extra) });
  }

  protected _transform(df: DataFrame): DataFrame {
    return this.stages.reduce((frame, stage) => stage.transform(frame), df);
  }
}

const Base = Estimator.withParams(() =>
  z.object({
    stages: z
      .array(
        z.custom<Loose>((stage) => stage instanceof PipelineStage, 'Expected a Transformer or an Estimator'),
      )
      .optional()
      .meta({ description: 'the transformers and estimators, in order.', transient: true }),
  }),
);

/**
 * Stages that are fitted in order, each on the output of those before it. The columns of all of them are
 * checked before any data is read.
 *
 * ```ts
 * const model = await new Pipeline({ stages: [tokenizer, remover, vectorizer] }).fit(df);
 * ```
 */
export class Pipeline<const Stages extends readonly PipelineStage[] = readonly PipelineStage[]> extends Base<
  PipelineModel<AddedByAll<Stages>>,
  { stages?: Stages }
> {
  transformSchema(schema: StructType): StructType {
    const stages = this.getStages();
    const repeated = stages.find((stage, index) => stages.indexOf(stage) !== index);
    if (!repeated) return schemaAfter(stages, schema);
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE',
      `${repeated.uid} is in the pipeline twice. Make a new stage for each use.`,
    );
  }

  override copy(extra: ParamMap = {}): this {
    const copy = super.copy(extra);
    return copy.isSet('stages') ? copy.setStages(copiesOf(copy.getStages(), extra)) : copy;
  }

  protected async _fit(df: DataFrame): Promise<PipelineModel<AddedByAll<Stages>>> {
    const stages = this.getStages();
    const lastEstimator = stages.findLastIndex((stage) => stage instanceof Estimator);
    const fitted = [];
    let frame = df;
    for (const [index, stage] of stages.entries()) {
      const transformer = stage instanceof Estimator ? await stage.fit(frame) : stage;
      if (index < lastEstimator) frame = transformer.transform(frame);
      fitted.push(transformer);
    }
    return this.copyValues(new PipelineModel(fitted));
  }
}

registerStage<Pipeline>(Pipeline, 'org.apache.spark.ml.Pipeline', {
  save: (pipeline, folder) => writeStages(pipeline.getStages(), folder),
  load: async (folder, metadata) =>
    new Pipeline({ stages: await readStages(folder, metadata, PipelineStage) }),
});
registerStage<PipelineModel>(PipelineModel, 'org.apache.spark.ml.PipelineModel', {
  save: (model, folder) => writeStages(model.stages, folder),
  load: async (folder, metadata) =>
    new PipelineModel(await readStages<Transformer>(folder, metadata, Transformer)),
});
