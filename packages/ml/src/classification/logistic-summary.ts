import { IllegalArgumentException, type DataFrame } from '@hibana/dataframe';
import { Confusion, fMeasureOf, type Outcomes } from '../evaluation/confusion.js';
import { areaUnder, cutsOf, DEFAULT_BINS, precisionRecallCurve, rocCurve } from '../evaluation/ranking.js';
import type { CurvePoint, Cut } from '../evaluation/ranking.js';
import type { Rule } from './logistic.worker.js';
import type { TrainingSet } from './training-set.js';

export interface Findings {
  readonly confusion: Confusion;
  /** Only for two classes. */
  readonly cuts: readonly Cut[] | undefined;
}

export type SummaryColumns = Record<
  'featuresCol' | 'labelCol' | 'predictionCol' | 'probabilityCol' | 'weightCol',
  string
>;

export async function findingsOf(set: TrainingSet, rule: Rule, isBinary: boolean): Promise<Findings> {
  const confusion = new Confusion();
  const scored: Outcomes[] = [];
  await set.run('judge', rule, ({ labels, weights, predictions, scores }) => {
    confusion.add({ labels, weights, guesses: predictions });
    if (isBinary) scored.push({ labels, weights, guesses: scores });
  });
  return { confusion, cuts: isBinary ? cutsOf(scored, DEFAULT_BINS) : undefined };
}

/** How a model does on some rows. Lists are in the order of `labels`; the curves need a model of two classes. */
export class LogisticRegressionSummary {
  /** The column of `predictions` that has the input vectors. */
  readonly featuresCol: string;
  /** The column of `predictions` that has the true labels. */
  readonly labelCol: string;
  /** The column of `predictions` that has the predicted labels. */
  readonly predictionCol: string;
  /** The column of `predictions` that has each class's probability. */
  readonly probabilityCol: string;
  /** The column of `predictions` that has the rows' weights. */
  readonly weightCol: string;
  /** Those that the rows have, rising. */
  readonly labels: number[];
  /** The share of the rows whose label was predicted. */
  readonly accuracy: number;
  /** For each of `labels`, the share of the rows that were given it that have it. */
  readonly precisionByLabel: number[];
  /** For each of `labels`, the share of the rows that have it that were given it. */
  readonly recallByLabel: number[];
  /** Another name for `recallByLabel`. */
  readonly truePositiveRateByLabel: number[];
  /** For each of `labels`, the share of the other rows that were given it. */
  readonly falsePositiveRateByLabel: number[];
  /** The mean of `precisionByLabel`, by how common each label is. */
  readonly weightedPrecision: number;
  /** The mean of `recallByLabel`, by how common each label is. It equals `accuracy`. */
  readonly weightedRecall: number;
  /** Another name for `weightedRecall`. */
  readonly weightedTruePositiveRate: number;
  /** The mean of `falsePositiveRateByLabel`, by how common each label is. */
  readonly weightedFalsePositiveRate: number;

  /** Summaries come from `fit` and `evaluate`. */
  constructor(
    /** The rows, transformed. */
    readonly predictions: DataFrame,
    columns: SummaryColumns,
    private readonly findings: Findings,
  ) {
    this.featuresCol = columns.featuresCol;
    this.labelCol = columns.labelCol;
    this.predictionCol = columns.predictionCol;
    this.probabilityCol = columns.probabilityCol;
    this.weightCol = columns.weightCol;
    const { confusion } = findings;
    this.labels = confusion.labels();
    this.accuracy = confusion.accuracy();
    this.precisionByLabel = this.labels.map((label) => confusion.precision(label));
    this.recallByLabel = this.labels.map((label) => confusion.recall(label));
    this.truePositiveRateByLabel = [...this.recallByLabel];
    this.falsePositiveRateByLabel = this.labels.map((label) => confusion.falsePositiveRate(label));
    this.weightedPrecision = confusion.weighted((label) => confusion.precision(label));
    this.weightedRecall = confusion.weighted((label) => confusion.recall(label));
    this.weightedTruePositiveRate = this.weightedRecall;
    this.weightedFalsePositiveRate = confusion.weighted((label) => confusion.falsePositiveRate(label));
  }

  /** For each of `labels`, the harmonic mean of precision and recall. `beta` above 1 favours recall. */
  fMeasureByLabel(beta: number = 1): number[] {
    return this.labels.map((label) => this.findings.confusion.fMeasure(label, beta));
  }

  /** The mean of `fMeasureByLabel`, by how common each label is. */
  weightedFMeasure(beta: number = 1): number {
    const { confusion } = this.findings;
    return confusion.weighted((label) => confusion.fMeasure(label, beta));
  }

  /** With two classes: the chance that a positive row scores above a negative one. 0.5 is guessing. */
  get areaUnderROC(): number {
    return areaUnder(rocCurve(this.cuts()));
  }

  /** `FPR` and `TPR`. */
  get roc(): DataFrame {
    return this.frameOf(rocCurve(this.cuts()), 'FPR', 'TPR');
  }

  /** `recall` and `precision`. */
  get pr(): DataFrame {
    return this.frameOf(precisionRecallCurve(this.cuts()), 'recall', 'precision');
  }

  /** `threshold` and `F-Measure`. */
  get fMeasureByThreshold(): DataFrame {
    return this.byThreshold('F-Measure', ({ precision, recall }) => fMeasureOf(precision, recall, 1));
  }

  /** With two classes: a frame of each `threshold` and the `precision` at it. */
  get precisionByThreshold(): DataFrame {
    return this.byThreshold('precision', ({ precision }) => precision);
  }

  /** With two classes: a frame of each `threshold` and the `recall` at it. */
  get recallByThreshold(): DataFrame {
    return this.byThreshold('recall', ({ recall }) => recall);
  }

  private cuts(): readonly Cut[] {
    if (this.findings.cuts) return this.findings.cuts;
    const message = 'Only a model of two classes has curves by threshold. Use the measures by label.';
    throw new IllegalArgumentException('UNSUPPORTED_MEASURE', message);
  }

  private byThreshold(name: string, measure: (cut: Cut) => number): DataFrame {
    return this.frameOf(
      this.cuts().map((cut) => [cut.threshold, measure(cut)]),
      'threshold',
      name,
    );
  }

  private frameOf(points: CurvePoint[], x: string, y: string): DataFrame {
    return this.predictions.sparkSession.createDataFrame(
      points,
      `\`${x}\` double not null, \`${y}\` double not null`,
    );
  }
}

/** How a model does on the rows that it was fitted to, and how the fit went. */
export class LogisticRegressionTrainingSummary extends LogisticRegressionSummary {
  /** How many steps the optimizer took. */
  readonly totalIterations: number;

  constructor(
    /** The mean loss plus the penalty, at the start and after each iteration. */
    readonly objectiveHistory: number[],
    ...parts: ConstructorParameters<typeof LogisticRegressionSummary>
  ) {
    super(...parts);
    this.totalIterations = objectiveHistory.length - 1;
  }
}
