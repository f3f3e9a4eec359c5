import { topicsToRows, topicTotals, type ModelNumbers } from '../model-numbers.js';
import { EmTrainer } from './em.js';
import { FastTrainer } from './fast.js';
import { OnlineTrainer } from './online.js';
import type { Settings, Trainer } from './trainer.js';
import type { Workspace } from './workspace.js';

/** 32-bit rows must stay clear of denormals, whatever model they start from. */
const LEAST_SINGLE_BASE = 1e-9;

function loadBase(workspace: Workspace, base: ModelNumbers): void {
  const { at, width, floatBytes } = workspace.layout;
  const topics =
    floatBytes === 4 ? base.topics.map((weight) => Math.max(weight, LEAST_SINGLE_BASE)) : base.topics;
  topicsToRows({ ...base, topics }, workspace.matrix(at.base), width);
  workspace.matrix(at.counts).set(workspace.matrix(at.base));
}

/** Puts the prior in the workspace, and returns what each topic's total would be if there were no documents. */
export function loadPrior(
  workspace: Workspace,
  settings: Settings,
  base: ModelNumbers | undefined,
): Float64Array {
  const { k, vocabSize, at } = workspace.layout;
  if (base) {
    loadBase(workspace, base);
    return topicTotals(base);
  }
  // EM adds its prior as it goes.
  if (settings.optimizer !== 'em') workspace.row(at.wordPrior).fill(settings.topicConcentration);
  return new Float64Array(k).fill(vocabSize * settings.topicConcentration);
}

export function startTrainer(
  workspace: Workspace,
  settings: Settings,
  base: ModelNumbers | undefined,
): Trainer {
  const priorTotals = loadPrior(workspace, settings, base);
  if (settings.optimizer === 'em') return new EmTrainer(workspace, settings);
  const Optimizer = settings.optimizer === 'online' ? OnlineTrainer : FastTrainer;
  return new Optimizer(workspace, settings, priorTotals);
}
