import type { Column, ColumnOrName } from '../../column/column.js';
import type { Loose } from '../../loose.js';
import type { Expression } from '../../plan/expression.js';
import { DOUBLE, LONG } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isDatetime } from '../../types/type-families.js';
import { anything, double, long, numeric, optional, value } from '../arg-specs.js';
import { checkShares } from './aggregate-args.js';
import { aggregate } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import { SqlArg } from '../definition.js';
import type { ArgSpec, SqlContext } from '../definition.js';

type OfOne = ColumnFunction<[column: ColumnOrName], number>;
type OfTwo = ColumnFunction<[y: ColumnOrName, x: ColumnOrName], number>;

/** Calls an aggregate on the rows where no value is null. DuckDB throws for NaN and infinity, where Spark gives NaN. */
function moment(name: string, inputs: readonly SqlArg[], context: SqlContext, args = inputs): string {
  const present = inputs.map((input) => `${input} IS NOT NULL`).join(' AND ');
  const finite = inputs.map((input) => `isfinite(${input})`).join(' AND ');
  const isSample = name.endsWith('_samp');
  const hasEnough = isSample ? ` AND ${context.aggregate('count', [inputs[0]], present)} > 1` : '';
  const isUndefined = `${context.aggregate('bool_or', [`NOT (${finite})`], present)}${hasEnough}`;
  return `CASE WHEN ${isUndefined} THEN CAST('NaN' AS DOUBLE) ELSE ${context.aggregate(name, args, finite)} END`;
}

function spread(name: string, sql: string): OfOne {
  return aggregate({
    name,
    args: [double],
    returns: DOUBLE,
    nullable: true,
    sql: (args, context) => moment(sql, args, context),
  });
}

/** The standard deviation of a sample, which divides by n - 1. */
export const stddev = spread('stddev', 'stddev_samp');
/** The standard deviation of a sample, which divides by n - 1. */
export const std = spread('std', 'stddev_samp');
/** The standard deviation of a sample, which divides by n - 1. */
export const stddev_samp = spread('stddev_samp', 'stddev_samp');
/** The standard deviation of a population, which divides by n. */
export const stddev_pop = spread('stddev_pop', 'stddev_pop');
/** The variance of a sample, which divides by n - 1. */
export const variance = spread('variance', 'var_samp');
/** The variance of a sample, which divides by n - 1. */
export const var_samp = spread('var_samp', 'var_samp');
/** The variance of a population, which divides by n. */
export const var_pop = spread('var_pop', 'var_pop');

/** DuckDB's own take raw powers, which lose every digit when the mean is far from 0. */
function shape(name: string, power: number, offset: number): OfOne {
  const row = (values: number[]): number | null => {
    const mean = values.reduce((sum, item) => sum + item, 0) / values.length;
    const central = (order: number): number =>
      values.reduce((sum, item) => sum + (item - mean) ** order, 0) / values.length;
    return values.every((item) => item === values[0])
      ? null
      : central(power) / central(2) ** (power / 2) - offset;
  };
  return aggregate({
    name,
    args: [double],
    returns: DOUBLE,
    nullable: true,
    sql: ([values], context) => {
      const list = new SqlArg(
        context.aggregate('list', [values], `${values} IS NOT NULL`),
        new ArrayType(DOUBLE),
      );
      return context.script({ key: name, args: [list], returns: DOUBLE, row });
    },
  });
}

/** How lopsided the values are: positive when the long tail is on the right. */
export const skewness = shape('skewness', 3, 0);
/** How heavy the tails are, less 3, so that a normal distribution has 0. */
export const kurtosis = shape('kurtosis', 4, 3);

/** What the statistics of pairs are made of. */
interface PairMoments {
  readonly count: string;
  readonly meanY: string;
  readonly meanX: string;
  readonly varianceY: string;
  readonly varianceX: string;
  readonly covariance: string;
  readonly sampleCovariance: string;
}

function ofPairs(
  name: string,
  formula: (moments: PairMoments) => string,
  returns: typeof DOUBLE | typeof LONG = DOUBLE,
): OfTwo {
  const sql = ([y, x]: SqlArg[], context: SqlContext): string =>
    formula({
      count: context.aggregate('count', [y], `${x} IS NOT NULL`),
      meanY: context.aggregate('avg', [y], `${x} IS NOT NULL`),
      meanX: context.aggregate('avg', [x], `${y} IS NOT NULL`),
      varianceY: moment('var_pop', [y, x], context, [y]),
      varianceX: moment('var_pop', [y, x], context, [x]),
      covariance: moment('covar_pop', [y, x], context),
      sampleCovariance: moment('covar_samp', [y, x], context),
    });
  return aggregate({ name, args: [double, double], returns, nullable: returns === DOUBLE, sql });
}

const slope = ({ covariance, varianceX }: PairMoments): string => `${covariance} / nullif(${varianceX}, 0)`;
const correlation = ({ covariance, varianceY, varianceX }: PairMoments): string =>
  `${covariance} / nullif(sqrt(${varianceY} * ${varianceX}), 0)`;

/** The covariance of a population, which divides by n. */
export const covar_pop = ofPairs('covar_pop', ({ covariance }) => covariance);
/** The covariance of a sample, which divides by n - 1. */
export const covar_samp = ofPairs('covar_samp', ({ sampleCovariance }) => sampleCovariance);
/** Pearson's correlation of two columns, from -1 to 1. */
export const corr = ofPairs('corr', correlation);
/** Of `(y, x)`: how many rows have both. */
export const regr_count = ofPairs('regr_count', ({ count }) => count, LONG);
/** Of `(y, x)`: the mean of x in the rows that have both. */
export const regr_avgx = ofPairs('regr_avgx', ({ meanX }) => meanX);
/** Of `(y, x)`: the mean of y in the rows that have both. */
export const regr_avgy = ofPairs('regr_avgy', ({ meanY }) => meanY);
/** Of `(y, x)`: the sum of x's squared distances from its mean. */
export const regr_sxx = ofPairs('regr_sxx', ({ count, varianceX }) => `${count} * ${varianceX}`);
/** Of `(y, x)`: the sum of y's squared distances from its mean. */
export const regr_syy = ofPairs('regr_syy', ({ count, varianceY }) => `${count} * ${varianceY}`);
/** Of `(y, x)`: the sum of the products of their distances from their means. */
export const regr_sxy = ofPairs('regr_sxy', ({ count, covariance }) => `${count} * ${covariance}`);
/** Of `(y, x)`: how much the least-squares line rises for each unit of x. */
export const regr_slope = ofPairs('regr_slope', slope);
/** Of `(y, x)`: the least-squares line's y where x is 0. */
export const regr_intercept = ofPairs(
  'regr_intercept',
  (moments) => `${moments.meanY} - ${moments.meanX} * ${slope(moments)}`,
);
/** Of `(y, x)`: the share of y's variance that the least-squares line explains. */
export const regr_r2 = ofPairs(
  'regr_r2',
  (moments) =>
    `CASE WHEN ${moments.varianceX} = 0 THEN NULL WHEN ${moments.varianceY} = 0 THEN 1
      ELSE pow(${correlation(moments)}, 2) END`,
);

const shares = value<number | readonly number[] | Column>(anything);

function onePerShare(type: DataType, given: Expression): DataType {
  return given.dataType.kind === 'array' ? new ArrayType(type, false) : type;
}

/** The middle value as a double, or the mean of the two in the middle. */
export const median = aggregate({
  name: 'median',
  args: [double],
  returns: DOUBLE,
  nullable: true,
  sql: ([values], context) => context.aggregate('quantile_cont', [values, '0.5']),
});

/** The exact percentile, or an array of them, interpolated between values. A row counts `frequency` times. */
export const percentile = aggregate({
  name: 'percentile',
  keywords: ['col', 'percentage', 'frequency'],
  args: [double, shares, optional(numeric, 1)],
  unify: ([values, given, frequency], context) => [values, checkShares(given, context), frequency],
  returns: ([, given]) => onePerShare(DOUBLE, given),
  nullable: true,
  sql: ([values, given, frequency], context) => {
    if (Number(frequency.constant) === 1) return context.aggregate('quantile_cont', [values, given]);
    const repeated = context.aggregate('list', [`repeat([${values}], ${frequency})`]);
    return `list_aggregate(flatten(${repeated}), 'quantile_cont', ${given})`;
  },
});

const measurable: ArgSpec<ColumnOrName> = {
  ...numeric,
  accept: (arg, context) => (isDatetime(arg.dataType) ? arg : numeric.accept(arg, context)),
};

function nearestRank(
  name: string,
): ColumnFunction<
  | [column: ColumnOrName, percentage: number | readonly number[] | Column, accuracy?: number | Column]
  | KeywordInputs<'col' | 'percentage' | 'accuracy'>,
  Loose
> {
  return aggregate({
    name,
    keywords: ['col', 'percentage', 'accuracy'],
    args: [measurable, shares, optional(long, 10000)],
    unify: ([values, given, accuracy], context) => [values, checkShares(given, context), accuracy],
    returns: ([values, given]) => onePerShare(values.dataType, given),
    nullable: true,
    sql: ([values, given], context) => context.aggregate('quantile_disc', [values, given]),
  });
}

/** The least value that at least this share of the values does not exceed. It is exact, whatever the accuracy. */
export const percentile_approx = nearestRank('percentile_approx');
/** Another name for `percentile_approx`. */
export const approx_percentile = nearestRank('approx_percentile');
