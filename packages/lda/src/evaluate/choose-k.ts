import { functions as F, type DataFrame, type Loose } from '@hibana/dataframe';
import { sum } from '@hibana/dataframe/internal';
import { Evaluator, Pipeline, PipelineModel, type Estimator, type Transformer } from '@hibana/ml';
import { checkFrame, SHARED_FITS } from '@hibana/ml/internal';
import { TopicEstimator } from '../topics/base-estimator.js';
import { FACTS, NUMBERS, type TopicModel } from '../topics/base-model.js';
import { checkedFraction, checkedWhole, checkOptions, invalidValue } from '../topics/options.js';
import type { KScore } from '../topics/training-facts.js';
import { nothingToScore } from './evaluation-stage.js';
import { CoherenceEvaluator, PerplexityEvaluator, TopicDiversityEvaluator } from './evaluators.js';
import { bestOf, nextK } from './k-search.js';
import { prepareOnce } from './prepare-once.js';

const HELD_OUT_SHARE = 0.2;
/** Enough to tell models apart; more would only be missed in training. */
const MOST_HELD_OUT = 1500;
const DRAW = '__hibana_draw';

/** Which numbers of topics `chooseK` tries, and how it judges them. */
export interface ChooseKOptions {
  /** The values to try. Without them, it searches from `minK` to `maxK`. */
  readonly k?: readonly number[];
  /** 2 by default. */
  readonly minK?: number;
  /** By default 100, or half of the training documents if that is less. */
  readonly maxK?: number;
  /** The share by which each further topic must lower the held-out perplexity. 0.005, or more for few words. */
  readonly minGain?: number;
  /** Chooses by this evaluator's score on the held-out documents instead. */
  readonly evaluator?: Evaluator;
  /** Decides which documents are held out. The estimator has its own seed. */
  readonly seed?: number | bigint;
  /** Called when a value has been tried. */
  readonly onScore?: (score: KScore) => unknown;
}

/** The number of topics that won, its model, and the scores of all that were tried. */
export interface KChoice<Fitted> {
  readonly k: number;
  /** The estimator's model for that k, fitted to all documents. */
  readonly bestModel: Fitted;
  /** A row for each value that was tried, by rising k. */
  readonly scores: KScore[];
}

interface Documents {
  readonly all: DataFrame;
  readonly training: DataFrame;
  readonly heldOut: DataFrame;
  readonly trainingCount: number;
  readonly heldOutCount: number;
}

function checkChoice(options: ChooseKOptions): void {
  checkOptions('chooseK', options, ['k', 'minK', 'maxK', 'minGain', 'evaluator', 'seed', 'onScore']);
  const { k, minK, maxK, minGain, evaluator, onScore } = options;
  if (k !== undefined && !(Array.isArray(k) && k.length > 0)) throw invalidValue('k', 'a list of numbers', k);
  if (k && (minK ?? maxK) !== undefined) throw invalidValue('With minK or maxK, k', 'left out', k);
  if (minK !== undefined) checkedWhole('minK', minK, 1);
  if (maxK !== undefined) checkedWhole('maxK', maxK, minK ?? 2);
  if (minGain !== undefined) checkedFraction('minGain', minGain);
  if (evaluator && minGain !== undefined)
    throw invalidValue('With an evaluator, minGain', 'left out', minGain);
  if (evaluator !== undefined && !(evaluator instanceof Evaluator)) {
    throw invalidValue('evaluator', 'an Evaluator', evaluator);
  }
  if (onScore !== undefined && typeof onScore !== 'function')
    throw invalidValue('onScore', 'a function', onScore);
}

/** Holds out a set number of rows, so that a small corpus has some on both sides. */
async function splitDocuments(drawn: DataFrame, keep: (frame: DataFrame) => DataFrame): Promise<Documents> {
  const count = await drawn.count();
  if (count < 2) throw nothingToScore('chooseK', `of ${count} documents, none can be held out`);
  const heldOutCount = Math.min(Math.ceil(HELD_OUT_SHARE * count), MOST_HELD_OUT);
  const lowest = await drawn.select(DRAW).orderBy(DRAW).take(heldOutCount);
  const isHeldOut = F.col(DRAW).leq(lowest.at(-1)![DRAW]);
  return {
    all: drawn.drop(DRAW),
    training: drawn.where(F.not(isHeldOut)).drop(DRAW),
    heldOut: keep(drawn.where(isHeldOut).drop(DRAW)),
    trainingCount: count - heldOutCount,
    heldOutCount,
  };
}

/** With few held-out tokens, chance alone moves the perplexity by more than the usual price of a topic. */
function defaultGain(model: TopicModel, { trainingCount, heldOutCount }: Documents): number {
  const trainingTokens = sum(model[FACTS].termFrequencies ?? [Infinity]);
  const predictedTokens = (trainingTokens * heldOutCount) / trainingCount / 2;
  return Math.min(0.05, Math.max(0.005, 0.2 / Math.sqrt(predictedTokens)));
}

async function scoreOf(model: TopicModel, documents: Documents, options: ChooseKOptions): Promise<KScore> {
  const { evaluator, minGain = defaultGain(model, documents) } = options;
  const { k, signed } = model[NUMBERS];
  const [perplexity, coherence, diversity, evaluated] = await Promise.all([
    signed ? null : new PerplexityEvaluator().evaluateModel(model, documents.heldOut),
    new CoherenceEvaluator().evaluateModel(model, documents.all),
    new TopicDiversityEvaluator().evaluateModel(model, documents.heldOut),
    evaluator?.evaluateModel(model, documents.heldOut),
  ]);
  const measures = { k, perplexity, coherence, diversity };
  if (evaluator) {
    if (!Number.isFinite(evaluated))
      throw invalidValue(`The score of ${evaluator.uid}`, 'a number', evaluated);
    return { ...measures, score: evaluator.isLargerBetter() ? evaluated! : -evaluated! };
  }
  // On real text perplexity falls for ever, so a topic has a price.
  return {
    ...measures,
    score: perplexity === null ? coherence * diversity : -Math.log(perplexity) - minGain * k,
  };
}

/** Each list of seed words needs a topic. */
function leastK(estimator: TopicEstimator): number {
  const isSeeded = estimator.hasParam('seedWords') && estimator.isSet('seedWords');
  return Math.max(2, isSeeded ? estimator.getOrDefault('seedWords').length : 0);
}

async function scoreCandidates(
  estimator: TopicEstimator,
  documents: Documents,
  options: ChooseKOptions,
): Promise<KScore[]> {
  const {
    minK = leastK(estimator),
    maxK = Math.max(minK, Math.min(100, Math.floor(documents.trainingCount / 2))),
  } = options;
  const scores: KScore[] = [];
  const listed = options.k && [...new Set(options.k)];
  const next = (): number | undefined => (listed ? listed.shift() : nextK(scores, minK, maxK));
  const fits = await estimator[SHARED_FITS](documents.training);
  try {
    for (let k = next(); k !== undefined; k = next()) {
      const score = await scoreOf(await fits.fit({ k }), documents, options);
      scores.push(score);
      await options.onScore?.(score);
    }
  } finally {
    await fits.release();
  }
  return scores.sort((a, b) => a.k - b.k);
}

/**
 * Chooses the number of topics for a topic estimator, or for a pipeline that ends in one. The text is prepared once.
 *
 * ```ts
 * const { k, bestModel, scores } = await chooseK(new LDA({ optimizer: 'fast' }), counts);
 * ```
 */
export async function chooseK<Fitted extends Transformer<Loose>>(
  estimator: Estimator<Fitted>,
  df: DataFrame<Loose>,
  options: ChooseKOptions = {},
): Promise<KChoice<Fitted>> {
  checkChoice(options);
  const isPipeline = (estimator as unknown) instanceof Pipeline;
  const stages: Loose[] = isPipeline ? estimator.copy().getOrDefault('stages') : [estimator?.copy?.()];
  const last = stages.at(-1);
  if (!(last instanceof TopicEstimator)) {
    throw invalidValue(
      'What chooseK tunes',
      'a topic estimator, or a Pipeline that ends in one',
      `${estimator}`,
    );
  }
  for (const k of options.k ?? [options.minK ?? leastK(last)]) last.copy({ k });
  checkFrame(estimator, 'chooseK', df);
  estimator.transformSchema(df.schema);

  const kept: DataFrame[] = [];
  const keep = (frame: DataFrame): DataFrame => {
    // A frame of its own, so that a cache of the caller's is not dropped with it.
    kept.push(frame.select('*').cache());
    return kept.at(-1)!;
  };
  try {
    const { fitted, frame } = await prepareOnce(stages, df, {
      keep,
      allColumns: options.evaluator !== undefined,
    });
    const documents = await splitDocuments(keep(frame.withColumn(DRAW, F.rand(options.seed ?? 0))), keep);
    const scores = await scoreCandidates(last, documents, options);
    const { k } = bestOf(scores);
    const model: TopicModel = await last.fit(documents.all, { k });
    model[FACTS] = { ...model[FACTS], summary: { ...model.summary, kScores: scores } };
    const bestModel: Loose = isPipeline ? new PipelineModel([...fitted, model]) : model;
    return { k, bestModel, scores };
  } finally {
    for (const frame of kept) frame.unpersist();
  }
}
