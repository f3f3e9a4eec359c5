import { hash, keyOfSeed, shuffled } from '../numeric/random.js';
import { digamma, sum } from '../numeric/special.js';
import { DEAD_SHARE, FIRST_SEED_SHARE, FUTILE_COST, PLATEAU } from './fast-schedule.js';
import { RECOVERY_PASSES, REVIVING_SHARE, SETTLING_PASSES, SHARPENING, STEP } from './fast-schedule.js';
import { scheduleFor, type Schedule } from './fast-schedule.js';
import { regroupTopics } from './regroup.js';
import { seedTopics } from './seeding.js';
import { alphaOf, type IterationResult, type Learned, type Settings, type Trainer } from './trainer.js';
import type { Tally, Workspace } from './workspace.js';

/** Places in `search`. */
const [TRIES_LEFT, BEST] = [0, 1];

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
  /** How much regrouping may still be tried, and the best log likelihood that was left for it. */
  private readonly search = new Float64Array(2).fill(-Infinity);
  private readonly key: number;
  private readonly schedule: Schedule;
  private readonly meanTopicTokens: number;
  private readonly documentsByLength = new Map<number, number>();

  /** `priorTotals` is what each topic's total would be if there were no documents. */
  constructor(
    private readonly workspace: Workspace,
    private readonly settings: Settings,
    private readonly priorTotals: Float64Array,
  ) {
    this.alpha = alphaOf(settings);
    this.totals = new Float64Array(settings.k);
    this.passes = Float64Array.of(settings.maxIter);
    this.state = [this.alpha, this.totals, this.history, this.passes, this.search];
    this.key = keyOfSeed(settings.seed);
    this.schedule = scheduleFor(workspace.corpus, settings.k);
    this.search[TRIES_LEFT] = this.schedule.tries;
    this.meanTopicTokens = workspace.corpus.tokens / settings.k;
    for (const length of workspace.corpus.lengths) {
      this.documentsByLength.set(length, (this.documentsByLength.get(length) ?? 0) + 1);
    }
  }

  /** Noise alone would take several passes to tell the topics apart, so a batch of documents is dealt to them. */
  async randomize(): Promise<void> {
    const { corpus, lanes, layout } = this.workspace;
    const meanCount = this.meanTopicTokens / corpus.vocabSize + this.settings.topicConcentration;
    await lanes.run('randomTopics', layout.blocks, hash(this.key, -1), meanCount);
    const documents = Math.ceil(corpus.filledRows.length / this.schedule.batches / layout.k);
    const tokens = FIRST_SEED_SHARE * this.meanTopicTokens;
    seedTopics(this.workspace, [...this.totals.keys()], { documents, tokens, key: hash(this.key, -2) });
  }

  async start(): Promise<void> {
    this.totals.set(await this.workspace.topicTotals());
  }

  async iterate(pass: number): Promise<IterationResult> {
    const { settings, history, passes } = this;
    const { corpus } = this.workspace;
    const settles = pass > 0 && passes[0] - pass <= SETTLING_PASSES;
    const whole = this.workspace.emptyTally();
    for (const batch of settles ? [corpus.filledRows] : this.batches(pass)) {
      await this.learnFrom(batch, settles ? 1 : STEP, whole);
    }
    this.reviveTopics(whole.totals, pass);

    const { logTotals, tableRate } = this.lengthSums();
    const logLikelihood = (whole.logLikelihood - logTotals) / corpus.tokens;
    if (settings.optimizeDocConcentration && pass > 0) this.learnAlpha(whole.evidence, tableRate);
    // Over two passes, as the gain of a single one is noisy.
    const gain = (logLikelihood - history[1]) / 2;
    history.set([logLikelihood, history[0]]);
    const hasMoved = gain < PLATEAU && (await this.regroup(whole.totals, pass));
    const tol = settings.tol ?? (pass < this.schedule.cheapPasses ? 0 : this.schedule.tol);
    if (!hasMoved && tol > 0 && gain < tol) {
      passes[0] = Math.min(passes[0], pass + 1 + SETTLING_PASSES);
    }
    return { logLikelihood, converged: pass + 1 === passes[0] };
  }

  async finish(): Promise<Learned> {
    return { topics: await this.workspace.exportTopics(), docConcentration: this.alpha };
  }

  private *batches(pass: number): Generator<Uint32Array> {
    const rows = shuffled(this.workspace.corpus.filledRows, hash(this.key, pass));
    const start = (batch: number): number => Math.floor((batch * rows.length) / this.schedule.batches);
    for (let batch = 0; batch < this.schedule.batches; batch++) {
      yield rows.subarray(start(batch), start(batch + 1)).sort();
    }
  }

  /** Adds the batch's tally to `whole`. */
  private async learnFrom(batch: Uint32Array, step: number, whole: Tally): Promise<void> {
    const { workspace, totals } = this;
    const { corpus, lanes, layout } = workspace;
    workspace.row(layout.at.documentPrior).set(this.alpha);
    workspace.row(layout.at.topicScales).set(totals.map((total) => 1 / total));
    // With no pass to remember, the documents' counts are of no topics, or of topics that have moved.
    const afresh = Number(this.history[0] === -Infinity);
    const study = (tasks: number): Promise<void> =>
      lanes.run('studyDocuments', tasks, this.schedule.documentSteps, SHARPENING, afresh);
    const gainOf = (found: Tally): number => corpus.tokens / sum(found.totals);
    const tally = await workspace.learn(batch, study, step, gainOf);
    const gain = gainOf(tally);
    for (let topic = 0; topic < totals.length; topic++) {
      totals[topic] += step * (this.priorTotals[topic] + gain * tally.totals[topic] - totals[topic]);
      whole.totals[topic] += tally.totals[topic];
      whole.evidence[topic] += tally.evidence[topic];
    }
    whole.logLikelihood += tally.logLikelihood;
  }

  /** Topics that no document uses would all sink to the prior, and be the same. One of an earlier model stays. */
  private reviveTopics(topicTokens: Float64Array, pass: number): void {
    if (this.workspace.needs.base) return;
    const least = DEAD_SHARE * this.meanTopicTokens;
    const dead = [...topicTokens.keys()].filter((topic) => topicTokens[topic] < least);
    if (dead.length === 0) return;
    const tokens = REVIVING_SHARE * this.meanTopicTokens;
    seedTopics(this.workspace, dead, { documents: 1, tokens, key: hash(hash(this.key, -4), pass) });
    for (const topic of dead) this.totals[topic] += tokens;
  }

  /** Tries to leave a poor optimum; false if there is no sign of one, no time to recover, or no more hope. */
  private async regroup(topicTokens: Float64Array, pass: number): Promise<boolean> {
    const { workspace, history, alpha, search } = this;
    if (workspace.needs.base || search[TRIES_LEFT] <= 0) return false;
    if (this.passes[0] - pass <= RECOVERY_PASSES + SETTLING_PASSES) return false;
    search[TRIES_LEFT] -= history[0] > search[BEST] + PLATEAU ? 1 : FUTILE_COST;
    search[BEST] = Math.max(search[BEST], history[0]);
    const moves = regroupTopics(
      workspace,
      topicTokens,
      this.settings.topicConcentration,
      hash(hash(this.key, -3), pass),
    );
    if (moves.length === 0) {
      search[TRIES_LEFT] -= FUTILE_COST;
      return false;
    }
    if (this.settings.optimizeDocConcentration) {
      for (const { kept, freed, split } of moves) {
        alpha[kept] += alpha[freed];
        alpha[freed] = alpha[split] /= 2;
      }
    }
    this.totals.set(await workspace.topicTotals());
    history.fill(-Infinity);
    return true;
  }

  /**
   * Minka's fixed point, within limits. While the topics are still alike, the mixtures look even and ask for
   * a large alpha, which would keep them so; and a topic whose alpha is near 0 can never win a document.
   */
  private learnAlpha(tables: Float64Array, tableRate: number): void {
    const { tokens, filledRows } = this.workspace.corpus;
    const mostInAll = Math.max(sum(alphaOf(this.settings)), tokens / filledRows.length / 10);
    const scale = Math.min(1 / tableRate, mostInAll / sum(tables));
    const least = Math.max((scale * sum(tables)) / tables.length / 10, 1e-6);
    this.alpha.set(tables.map((count) => Math.max(least, count * scale)));
  }

  /**
   * What depends only on the documents' lengths and alpha's sum: the part of the log likelihood that
   * normalises their mixtures, and the tables that they would have for each unit of alpha.
   */
  private lengthSums(): { logTotals: number; tableRate: number } {
    const alphaSum = sum(this.alpha);
    const offset = digamma(alphaSum);
    let logTotals = 0;
    let tableRate = 0;
    this.documentsByLength.forEach((documents, length) => {
      logTotals += documents * length * Math.log(length + alphaSum);
      tableRate += documents * (digamma(length + alphaSum) - offset);
    });
    return { logTotals, tableRate };
  }
}
