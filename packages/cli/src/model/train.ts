import type { DataFrame } from '@hibana/dataframe';
import { chooseK, LDA, type TopicModel, type TrainingProgress } from '@hibana/lda';
import { CommandError } from '../failure.js';
import type { Flags } from '../flags.js';
import { counted, report, status } from '../terminal.js';
import type { Corpus } from '../text/corpus.js';

const DEFAULT_SEED = 1;
const LARGEST_DEFAULT_K = 20;
/** A corpus of fewer words trains in no time, and depends much on its start. */
const SMALL_CORPUS = 20_000;
const STARTS = 8;

function defaultK({ passageCount }: Corpus): number {
  return Math.min(LARGEST_DEFAULT_K, Math.max(2, Math.round(Math.sqrt(passageCount / 2))));
}

async function likeliestFit(
  estimator: LDA,
  passages: DataFrame,
  seed: number,
  starts: number,
): Promise<TopicModel> {
  const likelihood = (model: TopicModel): number => model.summary.curve.at(-1)?.logLikelihood ?? -Infinity;
  let best: TopicModel = await estimator.fit(passages);
  for (let start = 1; start < starts; start++) {
    const model = await estimator.fit(passages, { seed: BigInt(seed) + (BigInt(start) << 54n) });
    if (likelihood(model) > likelihood(best)) best = model;
  }
  return best;
}

async function searchedFit(estimator: LDA, passages: DataFrame, seed: number): Promise<TopicModel> {
  status('Choosing k');
  const { k, bestModel, scores } = await chooseK(estimator, passages, {
    seed,
    onScore: (score) => status(`Tried k = ${score.k}`, `held-out perplexity ${score.perplexity?.toFixed(1)}`),
  });
  report(`Chose k = ${k}, of ${scores.map((score) => score.k).join(', ')}`);
  return bestModel;
}

export async function train(passages: DataFrame, corpus: Corpus, flags: Flags): Promise<TopicModel> {
  const { seed = DEFAULT_SEED, k = defaultK(corpus) } = flags;
  const estimator = new LDA({ optimizer: 'fast', seed });
  if (k === 'auto') return searchedFit(estimator, passages, seed);
  if (k > corpus.passageCount) {
    const text = counted(corpus.documentCount, 'document');
    throw new CommandError(
      `--k ${k} is too many topics for the text of ${text}. Give at most ${corpus.passageCount}.`,
    );
  }
  if (flags.k === undefined)
    report(`Topics: ${k}, for a corpus of this size (--k N or --k auto changes that)`);
  const onProgress = ({ iteration }: TrainingProgress): void => status('Training', `pass ${iteration}`);
  estimator.setParams({ k, onProgress });
  return likeliestFit(estimator, passages, seed, corpus.wordCount < SMALL_CORPUS ? STARTS : 1);
}

export function warnOfNearCopies(model: TopicModel): void {
  const pairs = model.nearCopies().map(({ topics }) => topics.join(' and '));
  if (pairs.length === 0) return;
  const some = pairs.slice(0, 5).join('; ') + (pairs.length > 5 ? '; and others' : '');
  report(`Warning: Some topics are near copies: ${some}. Try a smaller --k, or --stop-words.`);
}
