import { join } from 'node:path';
import { functions as F, IllegalArgumentException } from '@hibana/dataframe';
import type { Column, DataFrame, Loose, StructType } from '@hibana/dataframe';
import { inputField, type InputKind } from '../feature/input-field.js';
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
import { fitBest, tryCandidates, withMarkedRows, type Trials } from './search.js';
import { tunedModelClass, type TunedModelClass } from './tuned-model.js';
import { tunerClass, type TunerClass } from './tuner.js';
import { crossValidatorModelParams, crossValidatorParams } from './tuner-params.js';
import type { CrossValidatorModelParams, CrossValidatorParams } from './tuner-params.js';

const FOLD_NUMBERS: InputKind = {
  description: 'int',
  accepts: (type) => ['byte', 'short', 'integer', 'long'].includes(type.kind),
  remedy: 'Cast it to int.',
};

const ModelBase: TunedModelClass<CrossValidatorModelParams> = tunedModelClass(crossValidatorModelParams);
const EstimatorBase: TunerClass<CrossValidatorParams> = tunerClass(crossValidatorParams);

/** The best model that a `CrossValidator` found, with every candidate's scores. */
export class CrossValidatorModel<Best extends Transformer<Loose> = Loose> extends ModelBase<Best> {
  constructor(
    bestModel: Best,
    /** For each param map, its mean score over the folds. */
    readonly avgMetrics: number[] = [],
    /** With `collectSubModels`: for each fold, a model for each param map. */
    public subModels: Best[][] | null = null,
    /** For each param map, the standard deviation of its scores. */
    readonly stdMetrics: number[] = [],
  ) {
    super(bestModel);
  }
}

/**
 * Scores each param map on each fold with a model of the other folds, and fits all rows with the best.
 *
 * ```ts
 * const tuned = await new CrossValidator({ estimator: pipeline, estimatorParamMaps: grid, evaluator }).fit(df);
 * ```
 */
export class CrossValidator<Best extends Transformer<Loose> = Loose> extends EstimatorBase<
  CrossValidatorModel<Best>,
  Best
> {
  override transformSchema(schema: StructType): StructType {
    if (this.getFoldCol() !== '') inputField(this, schema, this.getFoldCol(), FOLD_NUMBERS);
    return super.transformSchema(schema);
  }

  protected async _fit(df: DataFrame): Promise<CrossValidatorModel<Best>> {
    const folds = await this.tryFolds(df);
    const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
    const scores = folds[0].metrics.map((_, index) => folds.map(({ metrics }) => metrics[index]));
    const means = scores.map(mean);
    const deviations = scores.map((own, index) =>
      Math.sqrt(mean(own.map((one) => (one - means[index]) ** 2))),
    );
    const subModels = this.getCollectSubModels() ? folds.map(({ models }) => models) : null;
    const best = await fitBest(this, df, means);
    return this.copyValues(new CrossValidatorModel<Best>(best, means, subModels, deviations));
  }

  private async tryFolds(df: DataFrame): Promise<Trials[]> {
    const [count, foldCol] = [this.getNumFolds(), this.getFoldCol()];
    const remedy = foldCol
      ? `Give some rows each number in \`${foldCol}\`.`
      : 'Use more rows or fewer folds.';
    const width = 1 / count;
    const isIn = (mark: Column, fold: number): Column =>
      foldCol ? mark.equalTo(fold) : mark.geq(fold * width).and(mark.lt((fold + 1) * width));
    if (foldCol) await this.checkFoldNumbers(df);

    return withMarkedRows(df, foldCol ? F.col(foldCol) : F.rand(this.getSeed()), async (split) => {
      const folds = [];
      for (let fold = 0; fold < count; fold++) {
        const parts = split((mark) => isIn(mark, fold));
        folds.push(await tryCandidates(this, parts, ` at fold ${fold}`, remedy));
      }
      return folds;
    });
  }

  private async checkFoldNumbers(df: DataFrame): Promise<void> {
    const [count, fold] = [this.getNumFolds(), F.col(this.getFoldCol())];
    const isWrong = fold.isNull().or(fold.lt(0)).or(fold.geq(count));
    const [wrong] = await df.where(isWrong).select(fold.as('fold')).take(1);
    if (!wrong) return;
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE',
      `Fold number must be in range [0, ${count}), but got ${wrong.fold} in \`${this.getFoldCol()}\`. ` +
        'Change it, or numFolds.',
    );
  }
}

registerStage<CrossValidator>(CrossValidator, 'org.apache.spark.ml.tuning.CrossValidator', {
  save: writeSearch,
  load: (folder, metadata) => readSearch(new CrossValidator(), folder, metadata),
});
registerStage<CrossValidatorModel>(CrossValidatorModel, 'org.apache.spark.ml.tuning.CrossValidatorModel', {
  async save(model, folder) {
    await writeStage(model.bestModel, join(folder, 'bestModel'));
    for (const [fold, models] of (model.subModels ?? []).entries()) {
      await writeModels(models, join(folder, 'subModels', `fold${fold}`));
    }
    return {
      ...(await writeSearch(model, folder)),
      avgMetrics: new Doubles(model.avgMetrics),
      stdMetrics: new Doubles(model.stdMetrics),
      persistSubModels: model.subModels !== null,
    };
  },
  async load(folder, metadata) {
    const means = readMetrics(metadata, 'avgMetrics');
    // Spark's Scala side keeps none.
    const deviations = metadata.stdMetrics ? readMetrics(metadata, 'stdMetrics') : [];
    const { numFolds = 3 } = { ...metadata.defaultParamMap, ...metadata.paramMap };
    const subModels: Loose[][] | null = metadata.persistSubModels ? [] : null;
    for (let fold = 0; subModels && fold < numFolds; fold++) {
      subModels.push(await readModels(join(folder, 'subModels', `fold${fold}`), means.length));
    }
    const model = new CrossValidatorModel(await readBestModel(folder), means, subModels, deviations);
    return readSearch(model, folder, metadata);
  },
});
