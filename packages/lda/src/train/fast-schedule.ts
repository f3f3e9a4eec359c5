import type { Corpus } from '../corpus/corpus.js';
import { recordBytes } from '../corpus/records.js';

// The choices of the optimizer `fast`.
// They were tuned on newsgroup posts, Wikipedia articles, headlines and books; bench/lda scores all four.

/** How far a mini-batch moves the topics. So large a step keeps them noisy, which shakes off poor optima. */
export const STEP = 0.4;
/** About what a digamma takes off a count. */
export const SHARPENING = 0.5;
/** The last passes take all documents at once, to take the noise out again. */
export const SETTLING_PASSES = 2;
/** A document of up to this many tokens has each left out of its own split. */
export const SHORT_LENGTH = 32;

// Shares of an average topic's tokens: what documents give a topic at the start, what is too little for one to
// live on, and what a document gives it then.
export const FIRST_SEED_SHARE = 0.03;
export const DEAD_SHARE = 0.01;
export const REVIVING_SHARE = 0.2;

/** A pass that gains less than this for a token is near an optimum, where the topics are regrouped. */
export const PLATEAU = 0.005;
export const RECOVERY_PASSES = 3;
/** How many tries a round of regrouping uses up if the one before gained nothing. */
export const FUTILE_COST = 3;

// On a cluster, where a round costs as much as several passes.
/** The passes that each partition makes between two merges. */
export const ROUND_PASSES = 4;
/** Documents keep nothing from round to round, so they take this many times the steps when a round begins. */
export const FIRST_VISIT_EFFORT = 2;

export interface Schedule {
  readonly batches: number;
  /** EM steps on a document at each visit. */
  readonly documentSteps: number;
  /** So many passes take only about a tenth of a second, and are made even if the gain seems to have ended. */
  readonly cheapPasses: number;
  /** Rounds of regrouping. Each takes several passes, which a large corpus does not repay. */
  readonly tries: number;
  readonly tol: number;
}

export function scheduleFor({ filledRows, vocabSize, positions }: Corpus, k: number): Schedule {
  const documents = filledRows.length;
  const entries = positions.at(-1)! / recordBytes(1, 4);
  // More batches make a pass count for more, but each must show every topic and a fair part of the words.
  const batches = Math.min(2.5 * Math.sqrt(entries / vocabSize), documents / k / 3);
  const cheapPasses = Math.min(40, 1e8 / ((entries + 8 * documents) * k));
  return {
    batches: Math.min(Math.max(2, Math.round(batches)), documents),
    documentSteps: entries / documents > 200 ? 2 : 4,
    cheapPasses,
    tries: cheapPasses >= 10 ? 8 : 0,
    tol: cheapPasses >= 1 ? 0.004 : 0.01,
  };
}
