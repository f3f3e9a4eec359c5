import { HibanaError, IllegalArgumentException } from '@hibana/dataframe';
import type { DataFrame, Loose, Row, StructType } from '@hibana/dataframe';
import { paramEntries, passedOn, type ParamMap } from '../params/param.js';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { readStages, writeStages } from '../persistence/saved-pipeline.js';
import { nestedStages } from './nested-stages.js';
import { SHARED_FITS, type SharedFits } from './shared-fits.js';
import { Estimator, Model, PipelineStage, Transformer } from './stage.js';
import type { AddedByAll } from './stage-types.js';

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

function copiesOf<Stage extends PipelineStage>(stages: readonly Stage[], extra: ParamMap): Stage[] {
  return stages.map((stage) => stage.copy(passedOn(extra)));
}

/** Fits stages in order, each by `fit` on the output of those before it. */
async function fitInOrder(
  stages: readonly PipelineStage[],
  df: DataFrame,
  fit: (estimator: Estimator, frame: DataFrame, index: number) => Promise<Loose>,
): Promise<Transformer[]> {
  const lastEstimator = stages.findLastIndex((stage) => stage instanceof Estimator);
  const fitted = [];
  let frame = df;
  for (const [index, stage] of stages.entries()) {
    const transformer = stage instanceof Estimator ? await fit(stage, frame, index) : stage;
    if (index < lastEstimator) frame = transformer.transform(frame);
    fitted.push(transformer);
  }
  return fitted;
}

/** Fits a stage as a part of a candidate, so that a topic model is not warned of. */
async function fitAlone(estimator: Estimator, df: DataFrame): Promise<Loose> {
  const fits = await estimator[SHARED_FITS](df, [{}]);
  return fits.fit({}).finally(() => fits.release());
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

  /** The stages before the first that a map changes are fitted once. */
  override async [SHARED_FITS](
    df: DataFrame,
    maps: readonly ParamMap[],
  ): Promise<SharedFits<PipelineModel<AddedByAll<Stages>>>> {
    const changed = new Set(maps.flatMap(paramEntries).map(({ parent = this.uid }) => parent));
    if (changed.has(this.uid)) return super[SHARED_FITS](df, maps);
    const stages: PipelineStage[] = this.getStages();
    const isChanged = (stage: PipelineStage): boolean =>
      nestedStages(stage).some(({ uid }) => changed.has(uid));
    const lastEstimator = stages.findLastIndex((stage) => stage instanceof Estimator);
    const cut = stages.findIndex((stage, index) => index >= lastEstimator || isChanged(stage));
    const common = await fitInOrder(stages.slice(0, cut), df, fitAlone);
    const prepared = new PipelineModel(common).transform(df);
    const next = stages[cut];
    const nextFits = next instanceof Estimator ? await next[SHARED_FITS](prepared, maps) : undefined;
    return {
      fit: async (params) => {
        const parent = this.copy(params);
        const own = await fitInOrder(parent.getStages().slice(cut), prepared, (estimator, frame, index) =>
          index === 0 ? nextFits!.fit(params) : fitAlone(estimator, frame),
        );
        const model = new PipelineModel<AddedByAll<Stages>>([...common, ...own]);
        return Object.assign(this.copyValues(model), { parent });
      },
      release: async () => nextFits?.release(),
    };
  }

  protected async _fit(df: DataFrame): Promise<PipelineModel<AddedByAll<Stages>>> {
    const fitted = await fitInOrder(this.getStages(), df, (estimator, frame) => estimator.fit(frame));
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
