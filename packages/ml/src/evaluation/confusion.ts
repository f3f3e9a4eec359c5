import { IllegalArgumentException, sum } from '@hibana/dataframe/internal';

/** Rows as a classifier's measures see them. */
export interface Outcomes {
  readonly labels: Float64Array;
  /** Predictions or scores. */
  readonly guesses: Float64Array;
  readonly weights: Float64Array;
}

function addTo(totals: Map<number, number>, key: number, weight: number): void {
  totals.set(key, (totals.get(key) ?? 0) + weight);
}

/** The weights of right and wrong predictions by label, and the measures that follow from them. */
export class Confusion {
  total = 0;
  private readonly actual = new Map<number, number>();
  private readonly right = new Map<number, number>();
  /** By the label that was predicted. */
  private readonly wrong = new Map<number, number>();

  add({ labels, guesses, weights }: Outcomes): void {
    labels.forEach((label, row) => {
      this.total += weights[row];
      addTo(this.actual, label, weights[row]);
      addTo(guesses[row] === label ? this.right : this.wrong, guesses[row], weights[row]);
    });
  }

  /** Those that the rows have, rising. */
  labels(): number[] {
    return [...this.actual.keys()].sort((a, b) => a - b);
  }

  accuracy(): number {
    return sum([...this.right.values()]) / this.total;
  }

  hammingLoss(): number {
    return sum([...this.wrong.values()]) / this.total;
  }

  precision(label: number): number {
    this.weightOf(label);
    const right = this.right.get(label) ?? 0;
    return right === 0 ? 0 : right / (right + (this.wrong.get(label) ?? 0));
  }

  recall(label: number): number {
    return (this.right.get(label) ?? 0) / this.weightOf(label);
  }

  falsePositiveRate(label: number): number {
    return (this.wrong.get(label) ?? 0) / (this.total - this.weightOf(label));
  }

  fMeasure(label: number, beta: number): number {
    return fMeasureOf(this.precision(label), this.recall(label), beta);
  }

  /** The mean of a measure over the labels, each by its weight. */
  weighted(measure: (label: number) => number): number {
    return this.labels().reduce(
      (sum, label) => sum + (measure(label) * this.weightOf(label)) / this.total,
      0,
    );
  }

  private weightOf(label: number): number {
    const weight = this.actual.get(label);
    if (weight !== undefined) return weight;
    const known = this.labels().slice(0, 20).join(', ');
    const message = `No row has the label ${label}. Set metricLabel to one of ${known}.`;
    throw new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
  }
}

export function fMeasureOf(precision: number, recall: number, beta: number): number {
  return precision + recall === 0
    ? 0
    : ((1 + beta ** 2) * precision * recall) / (beta ** 2 * precision + recall);
}
