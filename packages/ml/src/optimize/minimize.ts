import { Curvature, dot } from './curvature.js';
import { backtrackingStep, wolfeStep, type Line } from './line-search.js';

export interface Problem {
  /** The smooth part of the objective. */
  evaluate(x: Float64Array): Promise<{ value: number; gradient: Float64Array }>;
  /** For each coordinate, the price of its magnitude. */
  readonly l1: Float64Array | undefined;
  readonly maxIter: number;
  readonly tol: number;
}

interface Point {
  readonly x: Float64Array;
  /** Of the smooth part. */
  readonly value: number;
  readonly gradient: Float64Array;
  /** With the prices: the objective, and its steepest slopes. */
  readonly total: number;
  readonly slopes: Float64Array;
}

/** The objective has settled when it is close to the highest of so many last values. */
const SETTLING_VALUES = 20;

function norm(vector: Float64Array): number {
  return Math.sqrt(dot(vector, vector));
}

async function pointAt({ evaluate, l1 }: Problem, x: Float64Array): Promise<Point> {
  const { value, gradient } = await evaluate(x);
  if (!l1) return { x, value, gradient, total: value, slopes: gradient };
  let total = value;
  const slopes = new Float64Array(x.length);
  for (let at = 0; at < x.length; at++) {
    total += l1[at] * Math.abs(x[at]);
    if (x[at] !== 0) slopes[at] = gradient[at] + Math.sign(x[at]) * l1[at];
    else if (Math.abs(gradient[at]) > l1[at]) slopes[at] = gradient[at] - Math.sign(gradient[at]) * l1[at];
  }
  return { x, value, gradient, total, slopes };
}

/** With prices, a coordinate stops at 0 and does not cross it. */
function moved(from: Point, direction: Float64Array, step: number, isPriced: boolean): Float64Array {
  const x = new Float64Array(direction.length);
  for (let at = 0; at < x.length; at++) {
    const value = from.x[at] + step * direction[at];
    if (!isPriced || value * (from.x[at] || -from.slopes[at]) > 0) x[at] = value;
  }
  return x;
}

async function nextPoint(
  problem: Problem,
  from: Point,
  curvature: Curvature,
  isFirst: boolean,
): Promise<Point | undefined> {
  const isPriced = problem.l1 !== undefined;
  const direction = curvature.descent(from.slopes);
  for (let at = 0; isPriced && at < direction.length; at++) {
    if (direction[at] * from.slopes[at] >= 0) direction[at] = 0;
  }
  const start = { step: 0, value: from.total, slope: dot(from.slopes, direction) };
  if (!(start.slope < 0)) return undefined;

  let latest = from;
  const line: Line = async (step) => {
    latest = await pointAt(problem, moved(from, direction, step, isPriced));
    return { step, value: latest.total, slope: dot(latest.slopes, direction) };
  };
  const first = isFirst ? (isPriced ? 0.5 : 1) / norm(from.gradient) : 1;
  const step = isPriced
    ? await backtrackingStep(line, start, { first, shrink: isFirst ? 0.1 : 0.5, smoothValue: from.value })
    : await wolfeStep(line, start, first);
  // Both searches end on their last probe.
  return step !== undefined && Number.isFinite(latest.total) ? latest : undefined;
}

/** L-BFGS, or with prices OWL-QN (Andrew and Gao, 2007). `history` has the first objective, then each step's. */
export async function minimize(
  problem: Problem,
  start: Float64Array,
): Promise<{ x: Float64Array; history: number[] }> {
  const { maxIter, tol } = problem;
  const curvature = new Curvature();
  let point = await pointAt(problem, start);
  const history = [point.total];
  const values = [Infinity];
  const hasConverged = (): boolean =>
    Math.abs(point.total - Math.max(...values.slice(-SETTLING_VALUES))) <= tol * Math.abs(history[0]) ||
    norm(point.slopes) <= Math.max(tol * Math.abs(point.total), 1e-8);

  for (let steps = 0, failures = 0; steps < maxIter && failures < 2 && !hasConverged();) {
    const next = await nextPoint(problem, point, curvature, steps === 0);
    if (next) {
      curvature.remember(point, next);
      point = next;
      values.push(point.value);
      history.push(point.total);
      steps++;
    } else {
      curvature.forget();
    }
    failures = next ? 0 : failures + 1;
  }
  return { x: point.x, history };
}
