import { join } from 'node:path';
import type { DataFrame } from '@hibana/dataframe';
import {
  BOOLEAN,
  DenseMatrix,
  DenseVector,
  describeValue,
  DOUBLE,
  INT,
  isVector,
} from '@hibana/dataframe/internal';
import {
  IllegalArgumentException,
  MATRIX,
  StructField,
  StructType,
  VECTOR,
} from '@hibana/dataframe/internal';
import type { Loose, Row, Vector } from '@hibana/dataframe/internal';
import { inputField, VECTORS } from '../feature/input-field.js';
import { vectorField, vectorSizeOf } from '../feature/output-fields.js';
import { appendColumns } from '../feature/run-kernel.js';
import { sizeMismatch } from '../kernels/vector-weights.js';
import type { Params } from '../params/params.js';
import { readDataRow, writeDataRow } from '../persistence/data-folder.js';
import { registerStage } from '../persistence/registry.js';
import { Model, type ModelClass } from '../pipeline/stage.js';
import { Classifier, type LinearModel } from './linear-model.js';
import {
  binaryThreshold,
  invalidParams,
  logisticParams,
  withLinkedThresholds,
  type LogisticParams,
} from './logistic-params.js';
import {
  findingsOf,
  LogisticRegressionSummary,
  LogisticRegressionTrainingSummary,
} from './logistic-summary.js';
import type { Output, Rule } from './logistic.worker.js';
import { LOGISTIC_MODULE, TrainingSet } from './training-set.js';

/** How the estimator has a model sum up its training. */
export const SUMMARIZE: unique symbol = Symbol('summarize');

/** The columns that a stage adds. One whose name is empty is left out. */
export function outputsOf(stage: Params, numClasses?: number): [Output, StructField][] {
  const nameOf = (param: string): string => stage.getOrDefault(param);
  const nominal = numClasses === undefined ? {} : { ml_attr: { type: 'nominal', num_vals: numClasses } };
  const outputs: [Output, StructField][] = [
    ['raw', vectorField(nameOf('rawPredictionCol'), numClasses)],
    ['probabilities', vectorField(nameOf('probabilityCol'), numClasses)],
    ['prediction', new StructField(nameOf('predictionCol'), DOUBLE, false, nominal)],
  ];
  return outputs.filter(([, field]) => field.name !== '');
}

const ModelBase: ModelClass<LogisticParams> = withLinkedThresholds(Model.withParams(logisticParams));

/** What `LogisticRegression` has learned. `transform` adds `rawPrediction`, `probability` and `prediction`. */
export class LogisticRegressionModel extends ModelBase {
  /** The size of the vectors that it takes. */
  readonly numFeatures: number;
  private trainingSummary: LogisticRegressionTrainingSummary | undefined;

  /** Models come from `fit` and `load`. */
  constructor(
    private readonly linear: LinearModel,
    /** How many labels it tells apart. They count from 0. */
    readonly numClasses: number,
    /** Whether each class has coefficients of its own. */
    readonly isMultinomial: boolean,
  ) {
    super();
    this.numFeatures = linear.cells.length / linear.sets - 1;
  }

  /** A row for each class, or one row if it is binomial, and a column for each feature. */
  get coefficientMatrix(): DenseMatrix {
    const { sets, cells } = this.linear;
    const byClass = new DenseMatrix(sets, this.numFeatures, cells.subarray(0, -sets)).transpose().toArray();
    return new DenseMatrix(sets, this.numFeatures, byClass, true);
  }

  /** The intercept of each class, or the one of a binomial model. */
  get interceptVector(): DenseVector {
    return new DenseVector(this.linear.cells.slice(-this.linear.sets));
  }

  /** Of a binomial model. */
  get coefficients(): DenseVector {
    return new DenseVector(this.binomialCells('coefficientMatrix').slice(0, -1));
  }

  /** Of a binomial model. */
  get intercept(): number {
    return this.binomialCells('interceptVector')[this.numFeatures];
  }

  /** A loaded model has none. */
  get hasSummary(): boolean {
    return this.trainingSummary !== undefined;
  }

  /** How it did on its training rows. A loaded model has none: ask `hasSummary`. */
  get summary(): LogisticRegressionTrainingSummary {
    if (this.trainingSummary) return this.trainingSummary;
    const message = `${this.uid} was loaded, and a training summary is not saved. Use evaluate(df).`;
    throw new IllegalArgumentException('NO_TRAINING_SUMMARY', message);
  }

  /** Scala's name for the `summary` of a model of two classes. */
  get binarySummary(): LogisticRegressionTrainingSummary {
    if (this.numClasses <= 2) return this.summary;
    throw invalidParams(this, `has ${this.numClasses} classes, and so no binarySummary. Use summary`);
  }

  /** The class of one vector. */
  predict(features: Vector): number {
    return this.classified(features).prediction;
  }

  /** Each class's score for one vector, before the scores become probabilities. */
  predictRaw(features: Vector): DenseVector {
    return new DenseVector(this.classified(features).classifier.raw);
  }

  /** Each class's probability for one vector. They add up to 1. */
  predictProbability(features: Vector): DenseVector {
    return new DenseVector(this.classified(features).classifier.probabilities);
  }

  /** How it does on labelled rows. */
  async evaluate(df: DataFrame<Loose>): Promise<LogisticRegressionSummary> {
    const model = this.copy();
    inputField(this, df.schema, this.getFeaturesCol(), VECTORS);
    return TrainingSet.using(
      model,
      df,
      async (set) => new LogisticRegressionSummary(...(await model.summaryParts(df, set))),
    );
  }

  async [SUMMARIZE](df: DataFrame, set: TrainingSet, history: number[]): Promise<void> {
    this.trainingSummary = new LogisticRegressionTrainingSummary(
      history,
      ...(await this.summaryParts(df, set)),
    );
  }

  override toString(): string {
    return `LogisticRegressionModel: uid=${this.uid}, numClasses=${this.numClasses}, numFeatures=${this.numFeatures}`;
  }

  protected _transform(df: DataFrame): DataFrame {
    const column = this.getFeaturesCol();
    this.checkSize(`the column \`${column}\``, vectorSizeOf(inputField(this, df.schema, column, VECTORS)));
    const outputs = outputsOf(this, this.isMultinomial ? this.numClasses : 2);
    if (outputs.length === 0) return df;
    const args = {
      uid: this.uid,
      inputCols: [column],
      ...this.rule(),
      outputs: outputs.map(([output]) => output),
    };
    const stage = {
      name: 'LogisticRegressionModel',
      module: LOGISTIC_MODULE,
      export: 'classify',
      args,
      light: true,
    };
    return appendColumns(df, stage, ...outputs.map(([, field]) => field));
  }

  private async summaryParts(
    df: DataFrame,
    set: TrainingSet,
  ): Promise<ConstructorParameters<typeof LogisticRegressionSummary>> {
    this.checkSize(`the column \`${this.getFeaturesCol()}\``, set.features);
    const predictionCol = this.getPredictionCol() || `prediction_${this.uid}`;
    const probabilityCol = this.getProbabilityCol() || `probability_${this.uid}`;
    const weightCol = this.isSet('weightCol') ? this.getWeightCol() : '';
    const columns = {
      featuresCol: this.getFeaturesCol(),
      labelCol: this.getLabelCol(),
      predictionCol,
      probabilityCol,
      weightCol,
    };
    const predictions = this.transform(df, { predictionCol, probabilityCol });
    return [
      predictions,
      columns,
      await findingsOf(set, this.rule(), this.isMultinomial ? this.numClasses === 2 : true),
    ];
  }

  private rule(): Rule {
    const { isMultinomial, numClasses } = this;
    const thresholds = this.isSet('thresholds') ? this.getThresholds() : undefined;
    if (thresholds && thresholds.length !== numClasses) {
      throw invalidParams(
        this,
        `has ${thresholds.length} thresholds for ${numClasses} classes. Give one for each`,
      );
    }
    const threshold = isMultinomial ? 0.5 : binaryThreshold(this);
    return { model: this.linear, decision: { isMultinomial, threshold, thresholds } };
  }

  private classified(features: Vector): { classifier: Classifier; prediction: number } {
    if (!isVector(features))
      throw invalidParams(this, `predicts from a vector, not ${describeValue(features)}. Use Vectors.dense`);
    this.checkSize('its argument', features.size);
    const { values } = features;
    const indices = 'indices' in features ? features.indices : Int32Array.from(values.keys());
    const classifier = new Classifier(this.linear, this.rule().decision);
    return { classifier, prediction: classifier.classify({ values, indices }, 0, values.length) };
  }

  private checkSize(place: string, size: number = this.numFeatures): void {
    if (size !== this.numFeatures) throw sizeMismatch(this.uid, place, size, this.numFeatures);
  }

  private binomialCells(instead: string): Float64Array {
    if (!this.isMultinomial) return this.linear.cells;
    throw invalidParams(this, `is multinomial, with numbers for each class. Use ${instead}`);
  }
}

const DATA_SCHEMA = new StructType()
  .add('numClasses', INT, false)
  .add('numFeatures', INT, false)
  .add('interceptVector', VECTOR)
  .add('coefficientMatrix', MATRIX)
  .add('isMultinomial', BOOLEAN, false);

function modelOfRow({
  numClasses,
  numFeatures,
  interceptVector,
  coefficientMatrix,
  isMultinomial,
}: Row): LogisticRegressionModel {
  const sets = isMultinomial ? numClasses : 1;
  const { numRows, numCols } = coefficientMatrix;
  if (!(sets > 0) || numRows !== sets || numCols !== numFeatures || interceptVector.size !== sets) {
    throw new Error(`it should have ${sets} intercepts, and as many rows of ${numFeatures} coefficients`);
  }
  const cells = Float64Array.from(coefficientMatrix.toArray().concat(interceptVector.toArray()));
  if (cells.some(Number.isNaN)) throw new Error('a coefficient is NaN');
  return new LogisticRegressionModel({ sets, cells }, numClasses, isMultinomial);
}

registerStage<LogisticRegressionModel>(
  LogisticRegressionModel,
  'org.apache.spark.ml.classification.LogisticRegressionModel',
  {
    save({ numClasses, numFeatures, interceptVector, coefficientMatrix, isMultinomial }, folder) {
      const row = { numClasses, numFeatures, interceptVector, coefficientMatrix, isMultinomial };
      return writeDataRow(join(folder, 'data'), DATA_SCHEMA, row);
    },
    load: (folder) => readDataRow(join(folder, 'data'), DATA_SCHEMA, { build: modelOfRow }),
  },
);
