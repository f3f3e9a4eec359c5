/** Enough about some numbers to give their mean and variance, and to be merged with more. */
export interface Moments {
  readonly count: number;
  readonly mean: number;
  /** The sum of squared distances from the mean. */
  readonly squares: number;
  readonly min: number;
  readonly max: number;
}

export const NO_MOMENTS: Moments = { count: 0, mean: 0, squares: 0, min: Infinity, max: -Infinity };

/** Welford's method, which does not lose the variance of numbers far from zero. */
export function momentsOf(numbers: readonly number[]): Moments {
  let { count, mean, squares, min, max } = NO_MOMENTS;
  for (const number of numbers) {
    const distance = number - mean;
    mean += distance / ++count;
    squares += distance * (number - mean);
    min = Math.min(min, number);
    max = Math.max(max, number);
  }
  return { count, mean, squares, min, max };
}

export function mergeMoments(left: Moments, right: Moments): Moments {
  if (left.count === 0 || right.count === 0) return left.count === 0 ? right : left;
  const count = left.count + right.count;
  return {
    count,
    mean: (left.mean * left.count + right.mean * right.count) / count,
    squares:
      left.squares + right.squares + ((right.mean - left.mean) ** 2 * left.count * right.count) / count,
    min: Math.min(left.min, right.min),
    max: Math.max(left.max, right.max),
  };
}

/** What `rdd.stats()` gives. */
export class StatCounter {
  /** @internal */
  constructor(private readonly moments: Moments) {}

  /** How many numbers there were. */
  count(): number {
    return this.moments.count;
  }

  /** The average of the numbers. */
  mean(): number {
    return this.moments.mean;
  }

  /** The total of the numbers. */
  sum(): number {
    return this.moments.count * this.moments.mean;
  }

  /** The smallest of the numbers. */
  min(): number {
    return this.moments.min;
  }

  /** The largest of the numbers. */
  max(): number {
    return this.moments.max;
  }

  /** The population's variance; NaN for no numbers. */
  variance(): number {
    return this.moments.squares / this.moments.count;
  }

  /** The variance of a sample, which divides by n - 1. */
  sampleVariance(): number {
    return this.moments.count > 1 ? this.moments.squares / (this.moments.count - 1) : Number.NaN;
  }

  /** The standard deviation of a population, which divides by n. */
  stdev(): number {
    return Math.sqrt(this.variance());
  }

  /** The standard deviation of a sample, which divides by n - 1. */
  sampleStdev(): number {
    return Math.sqrt(this.sampleVariance());
  }

  toString(): string {
    const spread = `stdev: ${this.stdev()}, max: ${this.max()}, min: ${this.min()}`;
    return `(count: ${this.count()}, mean: ${this.mean()}, ${spread})`;
  }
}
