import { sum } from '@hibana/dataframe/internal';
import { shuffled } from '../numeric/random.js';
import { SHARPENING } from './fast-schedule.js';
import { addSeedPrior } from './seed-words.js';
import type { DocumentStep, Tally, Workspace } from './workspace.js';

/** What documents are fitted with, besides the workspace's matrix. */
export interface Fitting {
  readonly alpha: Float64Array;
  /** The sum of the matrix for each topic. */
  readonly totals: Float64Array;
  readonly documentSteps: number;
  /** The documents forget their topic counts first. */
  readonly afresh: boolean;
}

export interface Study extends Fitting {
  /** What each topic's total would be if there were no documents. */
  readonly priorTotals: Float64Array;
  /** How many tokens each batch stands for. */
  readonly tokens: number;
  readonly step: number;
}

export function* miniBatches(rows: Uint32Array, count: number, key: number): Generator<Uint32Array> {
  const order = shuffled(rows, key);
  const start = (batch: number): number => Math.floor((batch * order.length) / count);
  for (let batch = 0; batch < count; batch++) yield order.subarray(start(batch), start(batch + 1)).sort();
}

/** Sets the workspace's rows for a fitting, and returns its step. */
export function prepareFitting(workspace: Workspace, fitting: Fitting): DocumentStep {
  const { at } = workspace.layout;
  workspace.row(at.documentPrior).set(fitting.alpha);
  workspace.row(at.topicScales).set(fitting.totals.map((total) => 1 / total));
  return ['studyDocuments', fitting.documentSteps, SHARPENING, Number(fitting.afresh)];
}

export function addTally(whole: Tally, part: Tally): void {
  for (let topic = 0; topic < whole.totals.length; topic++) {
    whole.totals[topic] += part.totals[topic];
    whole.evidence[topic] += part.evidence[topic];
  }
  whole.logLikelihood += part.logLikelihood;
}

/** Moves the matrix and `totals` towards each batch in turn, and returns the tally of them all. */
export async function studyBatches(
  workspace: Workspace,
  batches: Iterable<Uint32Array>,
  study: Study,
): Promise<Tally> {
  const { totals, priorTotals, step } = study;
  const gainOf = (tally: Tally): number => study.tokens / sum(tally.totals);
  const whole = workspace.emptyTally();
  for (const batch of batches) {
    const tally = await workspace.learn(batch, prepareFitting(workspace, study), step, gainOf);
    const gain = gainOf(tally);
    for (let topic = 0; topic < totals.length; topic++) {
      totals[topic] += step * (priorTotals[topic] + gain * tally.totals[topic] - totals[topic]);
    }
    addSeedPrior(workspace, step, totals);
    addTally(whole, tally);
  }
  return whole;
}
