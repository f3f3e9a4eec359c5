import type { Examples } from './examples.js';

/** A linear function for each class; a binomial model has one in all. */
export interface LinearModel {
  readonly sets: number;
  /** For each feature its coefficient in every set, and then the sets' intercepts. */
  readonly cells: Float64Array;
}

/** How probabilities become a class. */
export interface Decision {
  readonly isMultinomial: boolean;
  /** For a binomial model. */
  readonly threshold: number;
  /** For a multinomial one: what each class's probability is divided by. */
  readonly thresholds: readonly number[] | undefined;
}

/** The sets' values for the entries from `first` to `end`. Four sets go together, to share the entries' loads. */
function marginsInto(
  margins: Float64Array,
  { sets, cells }: LinearModel,
  { values, indices }: Pick<Examples, 'values' | 'indices'>,
  first: number,
  end: number,
): void {
  const intercepts = cells.length - sets;
  let set = 0;
  for (; set + 3 < sets; set += 4) {
    let a = cells[intercepts + set];
    let b = cells[intercepts + set + 1];
    let c = cells[intercepts + set + 2];
    let d = cells[intercepts + set + 3];
    for (let at = first; at < end; at++) {
      const cell = Math.imul(indices[at], sets) + set;
      const value = values[at];
      a += value * cells[cell];
      b += value * cells[cell + 1];
      c += value * cells[cell + 2];
      d += value * cells[cell + 3];
    }
    margins[set] = a;
    margins[set + 1] = b;
    margins[set + 2] = c;
    margins[set + 3] = d;
  }
  for (; set < sets; set++) {
    let margin = cells[intercepts + set];
    for (let at = first; at < end; at++) margin += values[at] * cells[indices[at] * sets + set];
    margins[set] = margin;
  }
}

/** Turns margins into probabilities in place, and returns the logarithm of the sum of their exponentials. */
export function softmax(margins: Float64Array): number {
  let peak = -Infinity;
  for (let set = 0; set < margins.length; set++) if (margins[set] > peak) peak = margins[set];
  let total = 0;
  for (let set = 0; set < margins.length; set++) {
    total += margins[set] = margins[set] === peak ? 1 : Math.exp(margins[set] - peak);
  }
  for (let set = 0; set < margins.length; set++) margins[set] /= total;
  return peak + Math.log(total);
}

/** Classifies one row after another into its own `raw` and `probabilities`. */
export class Classifier {
  readonly raw: Float64Array;
  readonly probabilities: Float64Array;

  constructor(
    private readonly model: LinearModel,
    private readonly decision: Decision,
  ) {
    this.raw = new Float64Array(decision.isMultinomial ? model.sets : 2);
    this.probabilities = new Float64Array(this.raw.length);
  }

  classify(entries: Pick<Examples, 'values' | 'indices'>, first: number, end: number): number {
    const { raw, probabilities } = this;
    const { isMultinomial, threshold, thresholds } = this.decision;
    marginsInto(raw, this.model, entries, first, end);
    if (!isMultinomial) {
      raw[1] = raw[0];
      raw[0] = -raw[1];
      probabilities[0] = 1 / (1 + Math.exp(raw[1]));
      probabilities[1] = 1 - probabilities[0];
      return Number(raw[1] > Math.log(threshold / (1 - threshold)));
    }
    probabilities.set(raw);
    softmax(probabilities);
    const scores = thresholds ? probabilities.map((share, set) => share / thresholds[set] || 0) : raw;
    let best = 0;
    for (let set = 1; set < scores.length; set++) if (scores[set] > scores[best]) best = set;
    return best;
  }
}
