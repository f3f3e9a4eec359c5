import { hash, keyOfSeed } from '../numeric/random.js';
import { DocumentLengths } from './document-lengths.js';
import { miniBatches, studyBatches } from './fast-pass.js';
import { DEAD_SHARE, FIRST_SEED_SHARE, FUTILE_COST, PLATEAU } from './fast-schedule.js';
import { RECOVERY_PASSES, REVIVING_SHARE, SETTLING_PASSES, STEP } from './fast-schedule.js';
import { scheduleFor, type Schedule } from './fast-schedule.js';
import { regroupTopics } from './regroup.js';
import { tiltToSeeds } from './seed-words.js';
import { seedTopics } from './seeding.js';
import { alphaOf, type IterationResult, type Learned, type Settings, type Trainer } from './trainer.js';
import type { Workspace } from './workspace.js';

/** Places in `search`. */
const [TRIES_LEFT, BEST] = [0, 1];

/**
 * Stochastic EM on expected counts. A document keeps its topic counts from pass to pass, so a few steps bring
 * them up to date. `counts` holds each word's expected counts plus the prior.
 */
export class FastTrainer implements Trainer {
  readonly state: Float64Array[];
  readonly alpha: Float64Array;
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
  private readonly lengths: DocumentLengths;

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
    this.lengths = new DocumentLengths(workspace.corpus, settings);
  }

  /** Noise alone would take several passes to tell the topics apart, so a batch of documents is dealt to them. */
  async randomize(): Promise<void> {
    const { corpus, lanes, layout } = this.workspace;
    const meanCount = this.meanTopicTokens / corpus.vocabSize + this.settings.topicConcentration;
    await lanes.run('randomTopics', layout.blocks, hash(this.key, -1), meanCount);
    const documents = Math.ceil(corpus.filledRows.length / this.schedule.batches / layout.k);
    const tokens = FIRST_SEED_SHARE * this.meanTopicTokens;
    seedTopics(this.workspace, [...this.totals.keys()], { documents, tokens, key: hash(this.key, -2) });
    await tiltToSeeds(this.workspace);
  }

  async start(): Promise<void> {
    this.totals.set(await this.workspace.topicTotals());
  }

  async iterate(pass: number): Promise<IterationResult> {
    const { workspace, settings, schedule, history, passes, alpha } = this;
    const { filledRows, tokens } = workspace.corpus;
    const settles = pass > 0 && passes[0] - pass <= SETTLING_PASSES;
    const batches = settles ? [filledRows] : miniBatches(filledRows, schedule.batches, hash(this.key, pass));
    const whole = await studyBatches(workspace, batches, {
      alpha,
      totals: this.totals,
      priorTotals: this.priorTotals,
      tokens,
      step: settles ? 1 : STEP,
      documentSteps: schedule.documentSteps,
      // With no pass to remember, the documents' counts are of no topics, or of topics that have moved.
      afresh: history[0] === -Infinity,
    });
    this.reviveTopics(whole.totals, pass);

    const logLikelihood = this.lengths.logLikelihood(whole, alpha);
    if (settings.optimizeDocConcentration && pass > 0) this.lengths.learnAlpha(whole, alpha);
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
}
