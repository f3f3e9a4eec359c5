// The two factorizations into parts that are not negative: NMF by squared error, and pLSA by likelihood.
import { sum } from '@hibana/dataframe/internal';
import { keyOfSeed, uniformStream } from '../numeric/random.js';
import type { TrainingProgress } from '../train/progress.js';
import { factorNeeds, FactorSpace } from './factor-space.js';
import { bestTopics, spareCount, TRIAL_ITERATIONS } from './spare-topics.js';
import type { TermMatrix } from './term-matrix.js';
import { truncatedSvd, type Svd } from './truncated-svd.js';

type Figures = Pick<TrainingProgress, 'logLikelihood' | 'reconstructionError'>;

export interface FactorSettings {
  readonly k: number;
  readonly maxIter: number;
  readonly tol: number;
  readonly seed: number | bigint;
  report(figures: Figures): Promise<void>;
}

export type Start = 'nndsvda' | 'random';

/** A start needs only the directions of the singular vectors, roughly. */
const START_SVD = { maxIter: 12, tol: 1e-2 };
/** Beside a corpus's mean weight, enough to keep pLSA's counts from sinking into denormals and no more. */
const LEAST_COUNT = 1e-12;

/**
 * NNDSVD with its zeros filled (Boutsidis and Gallopoulos, 2008): a topic and its documents start as the positive
 * parts of a pair of singular vectors, or as the negative parts if those are the larger.
 */
async function startFromSvd(
  space: FactorSpace,
  { singularValues, vectors }: Svd,
  fill: number,
): Promise<void> {
  const { at, width, vocabSize } = space.layout;
  const rows = space.matrix(at.rows);
  const vectorOf = (topic: number): Float64Array =>
    vectors.subarray(topic * vocabSize, (topic + 1) * vocabSize);
  singularValues.forEach((_, topic) =>
    vectorOf(topic).forEach((value, word) => (rows[word * width + topic] = value)),
  );
  const { totals: positive, evidence: negative } = await space.sweep(['measureSigns']);
  const topicScales = singularValues.map((value, topic) => {
    if (value === 0) return 0;
    const above = vectorOf(topic).reduce((squares, weight) => squares + Math.max(0, weight) ** 2, 0);
    const [sign, left, right] =
      positive[topic] * above >= negative[topic] * (1 - above)
        ? [1, positive[topic], above]
        : [-1, negative[topic], 1 - above];
    const length = (left * right) ** 0.25;
    space.row(at.topicScales)[topic] = (sign * length) / Math.sqrt(left);
    return (sign * length) / Math.sqrt(right);
  });
  await space.sweep(['startDocuments', fill]);
  topicScales.forEach((scale, topic) => {
    for (let cell = topic; cell < rows.length; cell += width)
      rows[cell] = rows[cell] * scale > 0 ? rows[cell] * scale : fill;
  });
}

/** Gives the topics from `first` to `end` random weights of that mean. */
function startAtRandom(space: FactorSpace, first: number, end: number, mean: number, key: number): void {
  const { at, width } = space.layout;
  const rows = space.matrix(at.rows);
  const uniform = uniformStream(key);
  for (let row = 0; row < rows.length; row += width) {
    for (let topic = first; topic < end; topic++) rows[row + topic] = -mean * Math.log(uniform());
  }
}

/** Starts the topics and the documents' counts, has `learn` improve them, and returns the topics, each of sum 1. */
async function factorize(
  matrix: TermMatrix,
  { k, seed, maxIter }: FactorSettings,
  start: Start,
  learn: (space: FactorSpace) => Promise<void>,
): Promise<Float64Array> {
  const { corpus, signal } = matrix;
  const key = keyOfSeed(seed);
  const mean = corpus.tokens / corpus.allRows.length / corpus.vocabSize;
  const svd = start === 'nndsvda' ? await truncatedSvd(matrix, { k, key, ...START_SVD }) : undefined;
  return FactorSpace.using(corpus, factorNeeds(k, true), { signal, sweeps: maxIter }, async (space) => {
    if (svd) await startFromSvd(space, svd, mean);
    const rank = svd?.singularValues.filter((value) => value > 0).length ?? 0;
    startAtRandom(space, rank, k, Math.sqrt(mean / k), key);
    await learn(space);
    const totals = await space.topicTotals();
    const topics = (await space.exportTopics()).subarray(0, k * corpus.vocabSize);
    for (let topic = 0; topic < k; topic++) {
      const end = (topic + 1) * corpus.vocabSize;
      for (let cell = topic * corpus.vocabSize; cell < end; cell++) topics[cell] /= totals[topic] || 1;
    }
    return topics;
  });
}

/** Moves the documents' counts, and leaves in `sums` and `documentGram` what the words are to be fitted to. */
async function descendDocuments(space: FactorSpace): Promise<number> {
  await space.measureTopics();
  space.documentGram.fill(0);
  return (await space.sweep(['descendDocuments'])).totals[0];
}

/** One iteration. Gives how far its start was from an optimum, and the sum of squares that its end explains. */
async function descend(space: FactorSpace): Promise<{ violation: number; gain: number }> {
  const ofDocuments = await descendDocuments(space);
  space.gram.set(space.documentGram);
  const [ofWords, gain] = (await space.descendWords()).totals;
  return { violation: ofDocuments + ofWords, gain };
}

/** Coordinate descent on the squared error, over the documents and then the words (Cichocki and Phan, 2009). */
export async function leastSquaresTopics(
  matrix: TermMatrix,
  settings: FactorSettings,
  start: Start,
): Promise<Float64Array> {
  const { k, maxIter, tol } = settings;
  const { vocabSize, filledRows } = matrix.corpus;
  const spares = start === 'nndsvda' ? spareCount(k, Math.min(vocabSize, filledRows.length)) : 0;
  let firstViolation = 0;
  let chosen: Float64Array | undefined;
  if (spares > 0) {
    await factorize(matrix, { ...settings, k: k + spares }, start, async (space) => {
      firstViolation = (await descend(space)).violation;
      for (let iteration = 1; iteration < TRIAL_ITERATIONS; iteration++) await descend(space);
      chosen = await bestTopics(space, k, spares);
    });
  }
  return factorize(matrix, settings, chosen ? 'random' : start, async (space) => {
    if (chosen) {
      space.matrix(space.layout.at.rows).set(chosen);
      // The documents' counts start from 0, and catch up before the topics move.
      for (let sweep = 0; sweep < 2; sweep++) await descendDocuments(space);
      space.matrix(space.layout.at.sums).fill(0);
    }
    for (let iteration = 0; iteration < maxIter; iteration++) {
      const { violation, gain } = await descend(space);
      await settings.report({ reconstructionError: Math.sqrt(Math.max(0, matrix.squares - gain)) });
      firstViolation ||= violation;
      if (violation <= tol * firstViolation) break;
    }
  });
}

/** Hofmann's EM (1999), which is LDA's with next to no priors. */
export function likeliestTopics(
  matrix: TermMatrix,
  settings: FactorSettings,
  start: Start,
): Promise<Float64Array> {
  const { k, maxIter, tol } = settings;
  const { tokens, vocabSize } = matrix.corpus;
  return factorize(matrix, settings, start, async (space) => {
    const { at, blocks } = space.layout;
    const least = (LEAST_COUNT * tokens) / vocabSize / k;
    const [scales, wordPrior] = [space.row(at.topicScales), space.row(at.wordPrior)];
    wordPrior.fill(least, 0, k);
    space.row(at.documentPrior).fill(least, 0, k);
    let totals = await space.topicTotals();
    let [previous, previousGain] = [-Infinity, -Infinity];
    for (let iteration = 0; iteration < maxIter; iteration++) {
      scales.set(totals.map((total, topic) => (topic < k ? 1 / total : 0)));
      const tally = await space.sweep(['refineDocuments']);
      await space.lanes.run('blend', blocks, 1, 1);
      totals = tally.totals.map((total) => total + vocabSize * least);
      const logLikelihood = tally.logLikelihood / sum(tally.totals);
      await settings.report({ logLikelihood });
      // While the topics are still alike, the gains are small but growing.
      const gain = logLikelihood - previous;
      if (tol > 0 && iteration > 2 && gain < tol && gain <= previousGain) break;
      [previous, previousGain] = [logLikelihood, gain];
    }
  });
}
