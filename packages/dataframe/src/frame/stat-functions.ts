import { columnName } from '../analysis/column-name.js';
import { callColumn } from '../column/call-column.js';
import type { Column, ColumnOrName } from '../column/column.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException, unsupported } from '../errors.js';
import * as F from '../functions/index.js';
import { isNumeric } from '../types/type-families.js';
import type { DataFrame } from './data-frame.js';
import { resolveNames } from './named-columns.js';
import { sampleBy } from './sampling.js';
import type { Fractions, Seed } from './sampling.js';

export type Quantiles<Names> = Names extends string ? number[] : number[][];

/** `df.stat`. */
export class DataFrameStatFunctions {
  /** @internal */
  constructor(private readonly frame: DataFrame) {}

  /**
   * The quantiles of a column, or of each of several, without nulls and NaN. They are exact, whatever the error
   * allowed.
   */
  async approxQuantile<Names extends string | readonly string[]>(
    columns: Names,
    probabilities: readonly number[],
    relativeError: number,
  ): Promise<Quantiles<Names>> {
    if (!(relativeError >= 0))
      throw new IllegalArgumentException(
        'NEGATIVE_VALUE',
        `relativeError must be at least 0, not ${describeValue(relativeError)}.`,
      );
    const quantiles = this.doubles([columns].flat() as string[]).map((column) =>
      F.percentile_approx(callColumn('nanvl', column, null), probabilities),
    );
    const [row] = await this.frame.agg(quantiles).collectArrays();
    const lists = row.map((list) => list ?? []);
    return typeof columns === 'string' ? lists[0] : (lists as Quantiles<Names>);
  }

  /** Pearson's correlation. As in Spark, a null counts as 0 here, though not in `F.corr`. */
  async corr(first: string, second: string, method: 'pearson' = 'pearson'): Promise<number> {
    if (method !== 'pearson')
      throw unsupported(`the correlation method ${describeValue(method)}`, "Use 'pearson', as in Spark.");
    return (await this.ofPair(F.corr, first, second)) ?? NaN;
  }

  /** The sample covariance. As in Spark, a null counts as 0 here, though not in `F.covar_samp`. */
  async cov(first: string, second: string): Promise<number> {
    return (await this.ofPair(F.covar_samp, first, second)) ?? 0;
  }

  /** How often each pair of values occurs: a row for each value of `first`, and a column for each of `second`. */
  async crosstab(first: string, second: string): Promise<DataFrame> {
    const asText = (name: string): Column =>
      F.when(F.col(name).isNull(), 'null').otherwise(F.col(name).cast('string'));
    const grouped = this.frame.groupBy(asText(first).as(`${first}_${second}`));
    return (await grouped.pivot(callColumn('replace', asText(second), '`', '')).count()).fillna(0n);
  }

  /** For each column, the values that at least a share `support` of the rows have. */
  freqItems(columns: string | readonly string[], support: number = 0.01): DataFrame {
    if (!(support >= 1e-4 && support <= 1))
      throw new IllegalArgumentException(
        'VALUE_OUT_OF_BOUNDS',
        `support must be from 0.0001 to 1, not ${describeValue(support)}.`,
      );
    const lists = [columns].flat().map((name) => {
      const shares = this.frame.groupBy(F.col(name).as('value')).agg(
        F.count('*')
          .divide(F.sum(F.count('*')).over())
          .as('share'),
      );
      // In a struct, a null is collected too.
      const values = shares
        .where(F.col('share').geq(support))
        .agg(F.collect_list(callColumn('struct', F.col('value'))).as('values'));
      return values.select(F.col('values.value').as(`${name}_freqItems`));
    });
    return lists.reduce((all, next) => all.crossJoin(next));
  }

  /** Samples with a fraction for each value of a column. Values that have none are left out. */
  sampleBy(column: ColumnOrName, fractions: Fractions, seed?: Seed): DataFrame {
    return sampleBy(this.frame, column, fractions, seed);
  }

  private doubles(names: readonly string[]): Column[] {
    const odd = resolveNames(this.frame, names).find(({ dataType }) => !isNumeric(dataType));
    if (odd)
      throw new IllegalArgumentException(
        'NOT_NUMERIC_COLUMNS',
        `"${columnName(odd)}" is not a numeric column. Cast it first.`,
      );
    return names.map((name) => F.col(name).cast('double'));
  }

  private async ofPair(
    statistic: (y: Column, x: Column) => Column,
    first: string,
    second: string,
  ): Promise<number | null> {
    const [y, x] = this.doubles([first, second]).map((column) => callColumn('coalesce', column, 0));
    const [[result]] = await this.frame.agg(statistic(y, x)).collectArrays();
    return result;
  }
}
