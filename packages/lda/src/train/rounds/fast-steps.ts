// What a partition does by itself in a round of `fast`.
import type { Floats } from '../../kernels.js';
import { hash } from '../../numeric/random.js';
import { miniBatches, prepareFitting, studyBatches, type Fitting } from '../fast-pass.js';
import { FIRST_VISIT_EFFORT, scheduleFor, STEP } from '../fast-schedule.js';
import { FastTrainer } from '../fast.js';
import type { Settings } from '../trainer.js';
import { inWorkspace, type PartitionStep } from './partition-workspace.js';
import type { PassSums } from './rounds.worker.js';
import { filledRowsOf } from './word-rows.js';

export interface StartModel {
  /** The one that does the work. */
  readonly partition: number;
  readonly settings: Settings;
  readonly priorTotals: Float64Array;
}

export interface StartedTopics {
  readonly counts: Floats;
  readonly alpha: Float64Array;
  readonly logLikelihood: number;
}

/** Trains on one partition alone. Topics that each partition found for itself could not be added up. */
export const startTopics: PartitionStep<StartModel, StartedTopics> = (partition, model) => {
  if (partition.index !== model.partition) return undefined;
  return inWorkspace(partition, model.needs, async (workspace) => {
    const { settings, priorTotals } = model;
    const { at } = workspace.layout;
    workspace.row(at.wordPrior).fill(settings.topicConcentration);
    const trainer = new FastTrainer(workspace, settings, priorTotals);
    await trainer.randomize();
    await trainer.start();
    let last = await trainer.iterate(0);
    for (let pass = 1; !last.converged; pass++) last = await trainer.iterate(pass);
    return {
      counts: workspace.matrix(at.counts).slice(),
      alpha: trainer.alpha,
      logLikelihood: last.logLikelihood!,
    };
  });
};

export interface StudyModel {
  readonly counts: Floats;
  readonly totals: Float64Array;
  readonly alpha: Float64Array;
  /** What `counts` would be without documents: the matrix that training goes on from, plus a row for every word. */
  readonly base: Floats | undefined;
  readonly wordPrior: Floats;
  readonly priorTotals: Float64Array;
  /** Of the whole corpus. */
  readonly tokens: number;
  /** The last takes all the partition's documents at once; those before it move the partition's own topics. */
  readonly passes: number;
  readonly key: number;
}

/** Gives the expected counts of the partition's documents, after passes in which they stand for all the others. */
export const studyPartition: PartitionStep<StudyModel, PassSums> = (partition, model) =>
  inWorkspace(partition, { ...model.needs, base: model.base !== undefined }, async (workspace) => {
    const { corpus, layout } = workspace;
    const { alpha, priorTotals, tokens, passes } = model;
    const counts = workspace.matrix(layout.at.counts);
    counts.set(model.counts);
    if (model.base) workspace.matrix(layout.at.base).set(model.base);
    workspace.row(layout.at.wordPrior).set(model.wordPrior);
    const schedule = scheduleFor(corpus, layout.k);
    const totals = model.totals.slice();
    const fittingOf = (pass: number): Fitting => {
      const documentSteps = schedule.documentSteps * (pass === 0 ? FIRST_VISIT_EFFORT : 1);
      return { alpha, totals, documentSteps, afresh: pass === 0 };
    };

    const key = hash(model.key, partition.index);
    for (let pass = 0; pass < passes - 1; pass++) {
      const batches = miniBatches(corpus.filledRows, schedule.batches, hash(key, pass));
      await studyBatches(workspace, batches, { ...fittingOf(pass), priorTotals, tokens, step: STEP });
    }
    const tally = await workspace.pass(corpus.filledRows, prepareFitting(workspace, fittingOf(passes - 1)));
    const sums = workspace.matrix(layout.at.sums);
    for (let cell = 0; cell < sums.length; cell++) sums[cell] *= counts[cell];
    return { tally, sums: filledRowsOf(sums, layout.width) };
  });
