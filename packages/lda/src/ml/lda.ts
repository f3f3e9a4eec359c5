import { join } from 'node:path';
import type { DataFrame, StructType } from '@hibana/dataframe';
import { Estimator, registerStage, type EstimatorClass } from '@hibana/ml';
import { checkFeatures, fitFrame, settingsOf, withDistributionField } from './fit-frame.js';
import {
  DistributedLDAModel,
  GRAPH,
  LocalLDAModel,
  NUMBERS,
  withoutRunParams,
  type LDAModel,
} from './lda-model.js';
import { ldaParams, type LDAParams } from './lda-params.js';
import { readLocalData, writeLocalData } from '../saved/ml-local.js';
import { readMllibModel, writeMllibModel } from '../saved/mllib-model.js';
import { resolveSettings } from '../train/settings.js';

type ModelOf<Optimizer, Out extends string> = Optimizer extends 'em'
  ? DistributedLDAModel<Out>
  : LDAModel<Out>;

const EstimatorBase: EstimatorClass<LDAParams> = Estimator.withParams(ldaParams);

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
  transformSchema(schema: StructType): StructType {
    const { k } = resolveSettings(settingsOf(this));
    checkFeatures(this, schema);
    return withDistributionField(this, schema, k);
  }

  protected async _fit(df: DataFrame): Promise<ModelOf<Optimizer, Out>> {
    const { model, graph } = await fitFrame(this, df, settingsOf(this));
    const fitted = graph ? new DistributedLDAModel<Out>(model, graph) : new LocalLDAModel<Out>(model);
    return withoutRunParams(this.copyValues(fitted)) as ModelOf<Optimizer, Out>;
  }
}

registerStage(LDA, 'org.apache.spark.ml.clustering.LDA');
registerStage<LocalLDAModel>(LocalLDAModel, 'org.apache.spark.ml.clustering.LocalLDAModel', {
  save: (model, folder) => writeLocalData(folder, model[NUMBERS]),
  load: async (folder) => new LocalLDAModel(await readLocalData(folder)),
});
registerStage<DistributedLDAModel>(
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
