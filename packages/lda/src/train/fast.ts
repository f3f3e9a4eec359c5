import { hash, keyOfSeed, shuffled } from '../numeric/random.js';
import { digamma, sum } from '../numeric/special.js';
import { alphaOf, type IterationResult, type Learned, type Settings, type Trainer } from './trainer.js';
import type { Tally, Workspace } from './workspace.js';

export const SCHEDULE = {
  /** How far each mini-batch moves the topics. So large a step keeps them noisy, which shakes off poor optima. */
  step: 0.4,
  batches: 12,
  /** EM steps on a document at each visit. */
  firstSteps: 5,
  steps: 3,
  settlingSteps: 2,
  /** The last passes take all documents at once, to take the noise out again. */
  settlingPasses: 2,
  /** Before this pass the mixtures say too little about alpha. */
  alphaFrom: 1,
  leastAlpha: 1e-3,
};

/**
 * Stochastic EM on expected counts. A document keeps its topic counts from pass to pass, so a few steps bring
 * them up to date. `counts` holds each word's expected counts plus the prior.
 */
export class FastTrainer implements Trainer {
  readonly state: Float64Array[];
  private readonly alpha: Float64Array;
  private readonly totals: Float64Array;
  /** The log likelihood of a token in the last two passes, the latest first. */
  private readonly history = new Float64Array(2).fill(-Infinity);
  /** The number of passes that there will be, which convergence brings forward. */
  private readonly passes: Float64Array;
  private readonly key: number;

  /** `priorTotals` is what each topic's total would be if there were no documents. */
  constructor(
    private readonly workspace: Workspace,
    private readonly settings: Settings,
    private readonly priorTotals: Float64Array,
  ) {
    this.alpha = alphaOf(settings);
    this.totals = new Float64Array(settings.k);
    this.passes = Float64Array.of(settings.maxIter);
    this.state = [this.alpha, this.totals, this.history, this.passes];
    this.key = keyOfSeed(settings.seed);
  }

  randomize(): Promise<void> {
    const { lanes, layout } = this.workspace;
    return lanes.run('randomTopics', layout.blocks, hash(this.key, -1));
  }

  async start(): Promise<void> {
    this.totals.set(await this.workspace.topicTotals());
  }

  async iterate(pass: number): Promise<IterationResult> {
    const { settings, history, passes } = this;
    const { corpus } = this.workspace;
    const settles = pass > 0 && passes[0] - pass <= SCHEDULE.settlingPasses;
    const steps = settles ? SCHEDULE.settlingSteps : pass === 0 ? SCHEDULE.firstSteps : SCHEDULE.steps;
    const tables = new Float64Array(settings.k);
    let logLikelihood = 0;
    for (const batch of settles ? [corpus.filledRows] : this.batches(pass)) {
      const tally = await this.learnFrom(batch, steps, settles ? 1 : SCHEDULE.step);
      tally.evidence.forEach((count, topic) => (tables[topic] += count));
      logLikelihood += tally.logLikelihood;
    }

    const { logTotals, tableRate } = this.lengthSums();
    logLikelihood = (logLikelihood - logTotals) / corpus.tokens;
    if (settings.optimizeDocConcentration && pass >= SCHEDULE.alphaFrom) {
      this.alpha.set(tables.map((count) => Math.max(SCHEDULE.leastAlpha, count / tableRate)));
    }
    // Over two passes, as the gain of a single one is noisy.
    if (!settles && settings.tol > 0 && (logLikelihood - history[1]) / 2 < settings.tol) {
      passes[0] = Math.min(passes[0], pass + 1 + SCHEDULE.settlingPasses);
    }
    history.set([logLikelihood, history[0]]);
    return { logLikelihood, converged: pass + 1 === passes[0] };
  }

  async finish(): Promise<Learned> {
    return { topics: await this.workspace.exportTopics(), docConcentration: this.alpha };
  }

  private *batches(pass: number): Generator<Uint32Array> {
    const rows = shuffled(this.workspace.corpus.filledRows, hash(this.key, pass));
    const count = Math.min(SCHEDULE.batches, rows.length);
    const start = (batch: number): number => Math.floor((batch * rows.length) / count);
    for (let batch = 0; batch < count; batch++) yield rows.subarray(start(batch), start(batch + 1)).sort();
  }

  private async learnFrom(batch: Uint32Array, steps: number, step: number): Promise<Tally> {
    const { workspace, totals } = this;
    const { corpus, lanes, layout } = workspace;
    workspace.row(layout.at.documentPrior).set(this.alpha);
    workspace.row(layout.at.topicScales).set(totals.map((total) => 1 / total));
    const tally = await workspace.pass(batch, (tasks) => lanes.run('studyDocuments', tasks, steps));
    const gain = corpus.tokens / sum(tally.totals);
    await lanes.run('blend', layout.blocks, step, gain);
    for (let topic = 0; topic < totals.length; topic++) {
      totals[topic] += step * (this.priorTotals[topic] + gain * tally.totals[topic] - totals[topic]);
    }
    return tally;
  }

  /**
   * What depends only on the documents' lengths and alpha's sum: the part of the log likelihood that
   * normalises their mixtures, and the tables that they would have for each unit of alpha.
   */
  private lengthSums(): { logTotals: number; tableRate: number } {
    const { filledRows, lengths } = this.workspace.corpus;
    const alphaSum = sum(this.alpha);
    const offset = digamma(alphaSum);
    let logTotals = 0;
    let tableRate = 0;
    for (let index = 0; index < filledRows.length; index++) {
      const length = lengths[filledRows[index]];
      logTotals += length * Math.log(length + alphaSum);
      tableRate += digamma(length + alphaSum) - offset;
    }
    return { logTotals, tableRate };
  }
}
