import type { DataFrame, StructType } from '@hibana/dataframe';
import { unsupported } from '@hibana/dataframe/internal';
import { labelledColumns, NUMBERS } from '../evaluation/read-outcomes.js';
import { inputField, VECTORS } from '../feature/input-field.js';
import { withOutputs } from '../feature/run-kernel.js';
import { registerStage } from '../persistence/registry.js';
import { Estimator, type EstimatorClass } from '../pipeline/stage.js';
import { featureScalesOf } from './feature-scales.js';
import { LogisticRegressionModel, outputsOf, SUMMARIZE } from './logistic-model.js';
import {
  binaryThreshold,
  BOUNDS,
  invalidParams,
  logisticParams,
  withLinkedThresholds,
} from './logistic-params.js';
import type { LogisticParams } from './logistic-params.js';
import { trainLogistic } from './train-logistic.js';
import { TrainingSet } from './training-set.js';

const EstimatorBase: EstimatorClass<LogisticParams> = withLinkedThresholds(
  Estimator.withParams(logisticParams),
);

/**
 * Learns to tell classes apart by a linear function of the features. Labels are whole numbers from 0.
 *
 * ```ts
 * const model = await new LogisticRegression({ featuresCol: 'topicDistribution', regParam: 0.01 }).fit(labelled);
 * ```
 */
export class LogisticRegression extends EstimatorBase<LogisticRegressionModel> {
  transformSchema(schema: StructType): StructType {
    refuseBounds(this);
    if (this.isSet('threshold')) binaryThreshold(this);
    inputField(this, schema, this.getFeaturesCol(), VECTORS);
    labelledColumns(this, schema, this.getFeaturesCol());
    return withOutputs(
      this.uid,
      schema,
      outputsOf(this).map(([, field]) => field),
    );
  }

  protected _fit(df: DataFrame): Promise<LogisticRegressionModel> {
    return TrainingSet.using(this, df, async (set) => {
      const spread = await featureScalesOf(set);
      if (spread.weight === 0) throw invalidParams(this, 'got only rows of weight 0. Check weightCol');
      const numClasses = this.classCount(df.schema, spread.classWeights.length);
      const family = this.getFamily().toLowerCase();
      if (family === 'binomial' && numClasses > 2) {
        throw invalidParams(this, `is binomial, but there are ${numClasses} classes. Set family to 'auto'`);
      }
      const isMultinomial = family === 'multinomial' || numClasses > 2;
      const { model: linear, history } = await trainLogistic(set, spread, {
        numClasses,
        isMultinomial,
        regParam: this.getRegParam(),
        elasticNetParam: this.getElasticNetParam(),
        standardization: this.getStandardization(),
        fitIntercept: this.getFitIntercept(),
        maxIter: this.getMaxIter(),
        tol: this.getTol(),
      });
      const model = this.copyValues(new LogisticRegressionModel(linear, numClasses, isMultinomial));
      await model[SUMMARIZE](df, set, history);
      return model;
    });
  }

  /** A StringIndexer's column knows of classes that these rows may lack. */
  private classCount(schema: StructType, seen: number): number {
    const attribute = inputField(this, schema, this.getLabelCol(), NUMBERS).metadata.ml_attr;
    const count = attribute?.type === 'binary' ? 2 : (attribute?.vals?.length ?? attribute?.num_vals ?? seen);
    if (count < seen)
      throw invalidParams(
        this,
        `found the label ${seen - 1}, but the column's metadata has ${count} classes`,
      );
    if (this.isSet('thresholds') && this.getThresholds().length !== count) {
      throw invalidParams(
        this,
        `has ${this.getThresholds().length} thresholds for ${count} classes. Give one for each`,
      );
    }
    return count;
  }
}

function refuseBounds(stage: LogisticRegression): void {
  const bound = BOUNDS.find((name) => stage.isSet(name));
  if (bound)
    throw unsupported(
      `the param ${bound} of LogisticRegression`,
      'Clear it, or fit in Spark and load the model.',
    );
}

registerStage<LogisticRegression>(
  LogisticRegression,
  'org.apache.spark.ml.classification.LogisticRegression',
  {
    // The bounds would be lost.
    save: async (stage) => refuseBounds(stage),
  },
);
