import { isPlainObject } from '../batch/write-values.js';
import { callColumn } from '../column/call-column.js';
import type { Column, ColumnOrName, Operand } from '../column/column.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { double } from '../functions/arg-specs.js';
import { scalar } from '../functions/define.js';
import * as F from '../functions/index.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Plan } from '../plan/plan.js';
import { isUnionAll } from '../plan/plan-tree.js';
import { INT } from '../types/common-types.js';
import { isOrderable } from '../types/type-families.js';
import type { DataFrame } from './data-frame.js';
import { columnOf } from './named-columns.js';

export type Seed = number | null | { seed: number };
export type Fractions = Readonly<Record<string, number>> | ReadonlyMap<Operand, number>;

interface SampleOptions {
  /** Whether a row may be drawn more than once. */
  withReplacement?: boolean | null;
  /** Each row's chance of being drawn, so the number of rows is only near this share. */
  fraction?: number;
  /** The same seed draws the same rows, whatever the partitions. */
  seed?: number | null;
}

export type SampleArguments =
  | [fraction: number, seed?: Seed]
  | [withReplacement: boolean | null, fraction: number, seed?: Seed]
  | [options: SampleOptions];

/**
 * The Poisson count whose cumulative probability first reaches `draw`. Logarithms keep a large mean from
 * underflowing.
 */
function poissonCount(draw: number, mean: number): number {
  let count = 0;
  let logProbability = -mean;
  let cumulative = Math.exp(logProbability);
  while (cumulative <= draw && (count < mean || logProbability > -40)) {
    logProbability += Math.log(mean / ++count);
    cumulative += Math.exp(logProbability);
  }
  return count;
}

const poisson = scalar({
  name: '[poisson]',
  args: [double, double],
  returns: INT,
  sql: (args, { script }) => script({ key: 'poisson', args, returns: INT, row: poissonCount }),
});

function hasOpenOrder(plan: Plan): boolean {
  if (plan.kind === 'setOperation' && !isUnionAll(plan)) return true;
  return (
    ['aggregate', 'join', 'window', 'distinct', 'sort'].includes(plan.kind) ||
    plan.children.some(hasOpenOrder)
  );
}

/** Draws go by row number, so rows whose order could change from action to action are sorted first. */
function inFixedOrder(frame: DataFrame): DataFrame {
  const { plan } = frame;
  const keys = plan.output.filter(({ dataType }) => isOrderable(dataType)).map(columnOf);
  return keys.length > 0 && hasOpenOrder(plan) ? frame.orderBy(keys) : frame;
}

/** A number from 0 up to 1 for each row, the same at every action. */
function drawFor(given: Seed | undefined): Column {
  const { seed } = keywordArguments<{ seed: number | null }>('sample', ['seed'], [given]);
  return callColumn('rand', seed ?? Math.floor(Math.random() * 2 ** 31));
}

function checkFraction(fraction: unknown, most: number): number {
  if (typeof fraction === 'number' && Number.isFinite(fraction) && fraction >= 0 && fraction <= most)
    return fraction;
  throw new IllegalArgumentException(
    'VALUE_OUT_OF_BOUNDS',
    `A fraction must be a number from 0${most === 1 ? ' to 1' : ''}, not ${describeValue(fraction)}.`,
  );
}

export function sample(frame: DataFrame, given: SampleArguments): DataFrame {
  const args = typeof given[0] === 'number' ? [false, ...given] : given;
  const { withReplacement, fraction, seed } = keywordArguments<SampleOptions>(
    'sample',
    ['withReplacement', 'fraction', 'seed'],
    args,
  );
  const rows = inFixedOrder(frame);
  if (!withReplacement) return rows.where(drawFor(seed).lt(checkFraction(fraction, 1)));
  const copies = callColumn('array_repeat', true, poisson(drawFor(seed), checkFraction(fraction, Infinity)));
  return rows.select('*', F.explode(copies)).select(frame.plan.output.map(columnOf));
}

export function sampleBy(
  frame: DataFrame,
  column: ColumnOrName,
  fractions: Fractions,
  seed: Seed | undefined,
): DataFrame {
  const rates: [Operand, unknown][] = isPlainObject(fractions) ? Object.entries(fractions) : [...fractions];
  const branches = rates.flatMap(([value, fraction]) => [
    F.col(column).eqNullSafe(value),
    checkFraction(fraction, 1),
  ]);
  return inFixedOrder(frame).where(drawFor(seed).lt(callColumn('case', false, 0, ...branches, 0)));
}

export function randomSplit(
  frame: DataFrame,
  weights: readonly number[],
  seed: Seed | undefined,
): DataFrame[] {
  const total = weights.reduce((sum, weight) => sum + checkFraction(weight, Infinity), 0);
  if (total === 0)
    throw new IllegalArgumentException(
      'VALUE_NOT_POSITIVE',
      `The weights ${describeValue(weights)} must add up to more than 0.`,
    );
  const rows = inFixedOrder(frame);
  const draw = drawFor(seed);
  let reached = 0;
  return weights.map((weight) => {
    const start = reached / total;
    reached += weight;
    return rows.where(draw.geq(start).and(draw.lt(reached / total)));
  });
}
