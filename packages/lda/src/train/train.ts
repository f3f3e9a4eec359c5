import { IllegalArgumentException } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { graphOfTraining, type DocumentGraph } from '../graph/document-graph.js';
import { GAMMA_SHAPE, type ModelNumbers } from '../model-numbers.js';
import type { Checkpoint } from './checkpoint.js';
import { expectedSeconds } from './costs.js';
import { needsOf } from './needs.js';
import { ProgressBar, tellProgress, type Watchers } from './progress.js';
import { FastRoundsTrainer } from './rounds/fast-rounds.js';
import { graphOfRounds } from './rounds/round-graph.js';
import { RoundWorkspace } from './rounds/round-workspace.js';
import { SoloTrainer } from './rounds/solo.js';
import { loadPrior, startTrainer } from './start-trainer.js';
import type { Settings, Trainer } from './trainer.js';
import { Workspace } from './workspace.js';

/** What surrounds a run. Only `base` changes its result. */
export interface RunOptions extends Watchers {
  /** The model to go on from: its weights are the prior, to which the new documents' counts are added. */
  readonly base?: ModelNumbers;
  readonly checkpoints?: { readonly folder: string; readonly interval: number; readonly keepLast: boolean };
  readonly showBar?: boolean;
}

export interface Trained {
  readonly model: ModelNumbers;
  /** From `em`, unless it went on from a model. It holds on to the corpus's store. */
  readonly graph: DocumentGraph | undefined;
  readonly termFrequencies?: Float64Array;
}

function trainerFor(workspace: Workspace, settings: Settings, options: RunOptions): Trainer {
  const { base, checkpoints } = options;
  if (!(workspace instanceof RoundWorkspace)) return startTrainer(workspace, settings, base);
  if (workspace.isSolo) return new SoloTrainer(workspace, settings, base, checkpoints?.interval);
  if (settings.optimizer !== 'fast') return startTrainer(workspace, settings, base);
  return new FastRoundsTrainer(workspace, settings, loadPrior(workspace, settings, base));
}

/** Returns the seconds that each iteration took. */
async function iterate(
  trainer: Trainer,
  { optimizer, maxIter }: Settings,
  done: number,
  checkpoint: Checkpoint | undefined,
  options: RunOptions,
): Promise<number[]> {
  const bar = options.showBar ? new ProgressBar(process.stderr) : undefined;
  const start = performance.now();
  const times = [];
  try {
    for (let iteration = done; iteration < maxIter;) {
      const before = performance.now();
      const { converged, iterations = 1, took, ...figures } = await trainer.iterate(iteration);
      iteration += iterations;
      times.push(took ?? (performance.now() - before) / 1000);
      const isLast = converged || iteration === maxIter;
      if (checkpoint && !isLast && iteration % options.checkpoints!.interval < iterations)
        await checkpoint.save(iteration);
      const progress = {
        optimizer,
        iteration,
        maxIter,
        seconds: (performance.now() - start) / 1000,
        ...figures,
      };
      await tellProgress(progress, options, bar);
      if (isLast) break;
    }
    return times;
  } finally {
    bar?.clear();
  }
}

export async function train(corpus: Corpus, settings: Settings, options: RunOptions = {}): Promise<Trained> {
  const { base, checkpoints } = options;
  if (corpus.filledRows.length === 0 && settings.optimizer !== 'online') {
    const message =
      'LDA has no words to learn from: every vector is all zeros. Lower minDF, or keep more tokens.';
    throw new IllegalArgumentException('EMPTY_CORPUS', message);
  }
  const needs = needsOf(settings, base !== undefined);
  const run = { signal: options.signal, expectedSeconds: expectedSeconds(corpus, settings) };
  const workspace = corpus.rounds
    ? await RoundWorkspace.over(corpus, needs, run)
    : await Workspace.open(corpus, needs, run);
  try {
    const trainer = trainerFor(workspace, settings, options);
    const checkpoint =
      checkpoints &&
      new (await import('./checkpoint.js')).Checkpoint(
        checkpoints.folder,
        workspace,
        await workspace.checkpointParts(),
        trainer,
        settings,
        base,
      );
    const done = (await checkpoint?.restore()) ?? 0;
    if (done === 0) {
      if (!base) await trainer.randomize();
      await trainer.start();
    }
    const iterationTimes = await iterate(trainer, settings, done, checkpoint, options);

    const { k, topicConcentration } = settings;
    const learned = await trainer.finish();
    const model = { k, vocabSize: corpus.vocabSize, ...learned, topicConcentration, gammaShape: GAMMA_SHAPE };
    const keepsGraph = settings.optimizer === 'em' && !base;
    const keepsCheckpoint = keepsGraph && checkpoints?.keepLast;
    if (!keepsCheckpoint) await checkpoint?.remove();
    const history = { iterationTimes, checkpointFile: keepsCheckpoint ? checkpoint?.path : undefined };
    if (!keepsGraph) return { model, graph: undefined };
    if (workspace instanceof RoundWorkspace)
      return { model, graph: await graphOfRounds(workspace, model, history) };
    return { model, graph: graphOfTraining(workspace, model, history) };
  } finally {
    workspace.close();
  }
}
