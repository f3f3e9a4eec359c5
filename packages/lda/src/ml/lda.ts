import { join } from 'node:path';
import type { DataFrame, StructType } from '@hibana/dataframe';
import { registerStage } from '@hibana/ml';
import { registerTopicModel } from '../topics/model-kinds.js';
import { fitFrame, settingsOf } from './fit-frame.js';
import { DistributedLDAModel, GRAPH, LocalLDAModel, type LDAModel } from './lda-model.js';
import { ldaParams, type LDAParams } from './lda-params.js';
import { checkSeedLists, seedsOf } from './seed-lists.js';
import { readLocalData, writeLocalData } from '../saved/ml-local.js';
import { readMllibModel, writeMllibModel } from '../saved/mllib-model.js';
import { topicEstimatorClass, type TopicEstimatorClass } from '../topics/base-estimator.js';
import type { FitContext, LearnedModel } from '../topics/base-estimator.js';
import { NUMBERS } from '../topics/base-model.js';
import { resolveSettings } from '../train/settings.js';

type ModelOf<Optimizer, Out extends string> = Optimizer extends 'em'
  ? DistributedLDAModel<Out>
  : LDAModel<Out>;

const EstimatorBase: TopicEstimatorClass<LDAParams> = topicEstimatorClass(ldaParams);

/**
 * Latent Dirichlet allocation: finds topics in vectors of term counts, or of weights such as TF-IDF.
 *
 * ```ts
 * const model = await new LDA({ k: 20, optimizer: 'fast', seed: 1 }).fit(counts);
 * await model.describeTopics(5).show();
 * ```
 */
export class LDA<
  Out extends string = 'topicDistribution',
  Optimizer extends string = string,
> extends EstimatorBase<ModelOf<Optimizer, Out>, { topicDistributionCol?: Out; optimizer?: Optimizer }> {
  override transformSchema(schema: StructType): StructType {
    resolveSettings(settingsOf(this));
    checkSeedLists(this);
    return super.transformSchema(schema);
  }

  /** @internal */
  protected async learn(df: DataFrame, context: FitContext): Promise<LearnedModel<ModelOf<Optimizer, Out>>> {
    const settings = { ...settingsOf(this), seeds: seedsOf(this, df) };
    const { model, graph, termFrequencies } = await fitFrame(this, df, settings, context);
    const fitted = graph ? new DistributedLDAModel<Out>(model, graph) : new LocalLDAModel<Out>(model);
    return { model: fitted as ModelOf<Optimizer, Out>, termFrequencies };
  }
}

registerStage(LDA, 'org.apache.spark.ml.clustering.LDA');
registerTopicModel<LocalLDAModel>(LocalLDAModel, 'org.apache.spark.ml.clustering.LocalLDAModel', {
  save: (model, folder) => writeLocalData(folder, model[NUMBERS]),
  load: async (folder) => new LocalLDAModel(await readLocalData(folder)),
});
registerTopicModel<DistributedLDAModel>(
  DistributedLDAModel,
  'org.apache.spark.ml.clustering.DistributedLDAModel',
  {
    save: (model, folder) =>
      writeMllibModel(join(folder, 'oldModel'), { model: model[NUMBERS], graph: model[GRAPH] }),
    async load(folder) {
      const { model, graph } = await readMllibModel(join(folder, 'oldModel'), ['DistributedLDAModel']);
      return new DistributedLDAModel(model, graph);
    },
  },
);
