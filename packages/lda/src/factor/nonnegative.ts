// The two factorizations into parts that are not negative: NMF by squared error, and pLSA by likelihood.
import { sum } from '@hibana/dataframe/internal';
import { keyOfSeed, uniformStream } from '../numeric/random.js';
import type { TrainingProgress } from '../train/progress.js';
import { factorNeeds, FactorSpace } from './factor-space.js';
import { dropTopics, spareCount, TRIAL_ITERATIONS } from './spare-topics.js';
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

/**
 * One iteration of coordinate descent, over the documents and then the words (Cichocki and Phan, 2009). `dropped`
 * topics stay zero. Gives how far the start was from an optimum, and the sum of squares that the end explains.
 */
async function descend(
  space: FactorSpace,
  dropped: readonly number[],
): Promise<{ violation: number; gain: number }> {
  const { gram, documentGram, layout } = space;
  const rows = space.panel(layout.at.rows);
  gram.fill(0);
  await space.addCrossProduct(space.panel(gram.byteOffset), rows, rows, layout.vocabSize);
  documentGram.fill(0);
  const [ofDocuments] = (await space.sweep(['descendDocuments'])).totals;
  gram.set(documentGram);
  // A descent passes over a topic of no curvature.
  for (const topic of dropped) gram[topic * layout.k + topic] = 0;
  const [ofWords, gain] = (await space.descendWords()).totals;
  return { violation: ofDocuments + ofWords, gain };
}

/** The descent ends in a local optimum, so a start from the SVD has spare topics and drops the least useful. */
export async function leastSquaresTopics(
  matrix: TermMatrix,
  settings: FactorSettings,
  start: Start,
): Promise<Float64Array> {
  const { k, maxIter, tol } = settings;
  const { vocabSize, filledRows } = matrix.corpus;
  const spares = start === 'nndsvda' ? spareCount(k, Math.min(vocabSize, filledRows.length)) : 0;
  let dropped: number[] = [];
  const topics = await factorize(matrix, { ...settings, k: k + spares }, start, async (space) => {
    let firstViolation = 0;
    if (spares > 0) {
      for (let iteration = 0; iteration < TRIAL_ITERATIONS; iteration++) {
        const { violation } = await descend(space, []);
        firstViolation ||= violation;
      }
      dropped = await dropTopics(space, k + spares, spares);
    }
    for (let iteration = 0; iteration < maxIter; iteration++) {
      const { violation, gain } = await descend(space, dropped);
      await settings.report({ reconstructionError: Math.sqrt(Math.max(0, matrix.squares - gain)) });
      firstViolation ||= violation;
      if (violation <= tol * firstViolation) break;
    }
  });
  for (const topic of dropped.toSorted((a, b) => b - a))
    topics.copyWithin(topic * vocabSize, (topic + 1) * vocabSize);
  return topics.subarray(0, k * vocabSize);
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
