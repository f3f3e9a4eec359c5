import { join } from 'node:path';
import { functions as F, type DataFrame, type Loose } from '@hibana/dataframe';
import { registerStage } from '../persistence/registry.js';
import { writeStage } from '../persistence/saved-stage.js';
import { Doubles } from '../persistence/spark-json.js';
import type { Transformer } from '../pipeline/stage.js';
import {
  readBestModel,
  readMetrics,
  readModels,
  readSearch,
  writeModels,
  writeSearch,
} from './saved-tuner.js';
import { fitBest, tryCandidates, withMarkedRows } from './search.js';
import { tunedModelClass, type TunedModelClass } from './tuned-model.js';
import { tunerClass, type TunerClass } from './tuner.js';
import { splitModelParams, splitParams, type SplitModelParams, type SplitParams } from './tuner-params.js';

const ModelBase: TunedModelClass<SplitModelParams> = tunedModelClass(splitModelParams);
const EstimatorBase: TunerClass<SplitParams> = tunerClass(splitParams);

/** The best model that a `TrainValidationSplit` found, with every candidate's score. */
export class TrainValidationSplitModel<Best extends Transformer<Loose> = Loose> extends ModelBase<Best> {
  constructor(
    bestModel: Best,
    /** For each param map, its score. */
    readonly validationMetrics: number[] = [],
    /** With `collectSubModels`: a model for each param map. */
    public subModels: Best[] | null = null,
  ) {
    super(bestModel);
  }
}

/** As `CrossValidator`, but with one random split of the rows, which is several times quicker. */
export class TrainValidationSplit<Best extends Transformer<Loose> = Loose> extends EstimatorBase<
  TrainValidationSplitModel<Best>,
  Best
> {
  protected async _fit(df: DataFrame): Promise<TrainValidationSplitModel<Best>> {
    const ratio = this.getTrainRatio();
    const { metrics, models } = await withMarkedRows(df, F.rand(this.getSeed()), (split) => {
      const parts = split((draw) => draw.geq(ratio));
      return tryCandidates(this, parts, '', `Use more rows, or another trainRatio than ${ratio}.`);
    });
    const best = await fitBest(this, df, metrics);
    const subModels = this.getCollectSubModels() ? models : null;
    return this.copyValues(new TrainValidationSplitModel<Best>(best, metrics, subModels));
  }
}

registerStage<TrainValidationSplit>(TrainValidationSplit, 'org.apache.spark.ml.tuning.TrainValidationSplit', {
  save: writeSearch,
  load: (folder, metadata) => readSearch(new TrainValidationSplit(), folder, metadata),
});
registerStage<TrainValidationSplitModel>(
  TrainValidationSplitModel,
  'org.apache.spark.ml.tuning.TrainValidationSplitModel',
  {
    async save(model, folder) {
      await writeStage(model.bestModel, join(folder, 'bestModel'));
      await writeModels(model.subModels ?? [], join(folder, 'subModels'));
      return {
        ...(await writeSearch(model, folder)),
        validationMetrics: new Doubles(model.validationMetrics),
        persistSubModels: model.subModels !== null,
      };
    },
    async load(folder, metadata) {
      const metrics = readMetrics(metadata, 'validationMetrics');
      const subModels = metadata.persistSubModels
        ? await readModels(join(folder, 'subModels'), metrics.length)
        : null;
      const model = new TrainValidationSplitModel(await readBestModel(folder), metrics, subModels);
      return readSearch(model, folder, metadata);
    },
  },
);
