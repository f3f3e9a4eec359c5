// What the kernels compute, in plain float64 arithmetic: the oracle of their tests. `rows[word][topic]`.
import { sum } from '@hibana/dataframe/internal';
import { digamma } from './numeric/special.js';

export type Rows = readonly (readonly number[])[];
export type Entries = readonly (readonly [word: number, weight: number])[];

function dot(a: readonly number[], b: readonly number[]): number {
  return sum(a.map((value, index) => value * b[index]));
}

/** For each entry, how its weight is split among the topics: in proportion to `theta * row`. */
function splits(entries: Entries, rows: Rows, theta: readonly number[]): number[][] {
  return entries.map(([word, weight]) => {
    const probability = dot(theta, rows[word]) + 1e-100;
    return theta.map((share, topic) => (weight * share * rows[word][topic]) / probability);
  });
}

export function columnSums(rows: Rows, k: number): number[] {
  return Array.from({ length: k }, (_, topic) => sum(rows.map((row) => row[topic])));
}

/** The splits of the last of some EM steps on a document's topic counts. */
export function refine(
  entries: Entries,
  rows: Rows,
  start: {
    counts: readonly number[];
    prior: readonly number[];
    scales: readonly number[];
    sharpening: number;
  },
  steps: number,
): number[][] {
  const { counts, prior, scales, sharpening } = start;
  const theta = counts.map(
    (count, topic) => (count ** 2 / (count + sharpening) + prior[topic]) * scales[topic],
  );
  const result = splits(entries, rows, theta);
  if (steps === 1) return result;
  return refine(entries, rows, { ...start, counts: columnSums(result, counts.length) }, steps - 1);
}

/** As one step of `refine`, with each entry split by the counts less 0.85 of one of its own tokens. */
export function refineShort(
  entries: Entries,
  rows: Rows,
  {
    counts,
    prior,
    scales,
  }: { counts: readonly number[]; prior: readonly number[]; scales: readonly number[] },
): number[][] {
  const thetaOf = (some: readonly number[]): number[] =>
    some.map((count, topic) => (count + prior[topic]) * scales[topic]);
  return entries.flatMap(([word, weight]) => {
    const [own] = splits([[word, 0.85 * Math.min(weight, 1)]], rows, thetaOf(counts));
    return splits(
      [[word, weight]],
      rows,
      thetaOf(counts.map((count, topic) => Math.max(0, count - own[topic]))),
    );
  });
}

/** exp(E[log x]) under a Dirichlet. */
export function expExpectation(parameters: readonly number[]): number[] {
  const offset = digamma(sum(parameters));
  return parameters.map((value) => Math.exp(digamma(value) - offset));
}

/** A document's variational gamma after some steps, or sooner if it settles. */
export function infer(
  entries: Entries,
  rows: Rows,
  alpha: readonly number[],
  gamma: readonly number[],
  steps: number,
): number[] {
  const counts = columnSums(splits(entries, rows, expExpectation(gamma)), alpha.length);
  const next = counts.map((count, topic) => count + alpha[topic]);
  const meanChange = sum(next.map((value, topic) => Math.abs(value - gamma[topic]))) / alpha.length;
  return steps === 1 || meanChange <= 1e-3 ? next : infer(entries, rows, alpha, next, steps - 1);
}

export function logLikelihood(entries: Entries, rows: Rows, theta: readonly number[]): number {
  return sum(entries.map(([word, weight]) => weight * Math.log(dot(theta, rows[word]))));
}

/** The expected number of tables for a topic whose count in a document is Poisson with the mean `count`. */
export function tables(count: number, alpha: number): number {
  const chance = -Math.expm1(-count);
  return chance === 0 ? 0 : chance * alpha * (digamma(alpha + count / chance) - digamma(alpha));
}
