import { sum } from '@hibana/dataframe/internal';
import { hash, keyOfSeed } from '../../numeric/random.js';
import { DocumentLengths } from '../document-lengths.js';
import { ROUND_PASSES, scheduleFor, SETTLING_PASSES } from '../fast-schedule.js';
import { addSeedPrior } from '../seed-words.js';
import { alphaOf, type IterationResult, type Learned, type Settings, type Trainer } from '../trainer.js';
import type { StartedTopics, StartModel, StudyModel } from './fast-steps.js';
import type { RoundWorkspace } from './round-workspace.js';

/**
 * `fast` in few rounds. One partition finds the topics; then every partition improves its own copy for several
 * passes, and their expected counts are added up, until that gains little; the last rounds are single passes,
 * in which all see the same topics. The partitions keep nothing from round to round.
 */
export class FastRoundsTrainer implements Trainer {
  readonly state: Float64Array[];
  private readonly alpha: Float64Array;
  private readonly totals: Float64Array;
  /** The log likelihood of a token in the last round that all partitions took part in. */
  private readonly latest = Float64Array.of(-Infinity);
  /** The number of passes that there will be, which convergence brings forward. */
  private readonly passes: Float64Array;
  private readonly lengths: DocumentLengths;

  /** `priorTotals` is what each topic's total would be if there were no documents. */
  constructor(
    private readonly workspace: RoundWorkspace,
    private readonly settings: Settings,
    private readonly priorTotals: Float64Array,
  ) {
    this.alpha = alphaOf(settings);
    this.totals = new Float64Array(settings.k);
    this.passes = Float64Array.of(settings.maxIter);
    this.state = [this.alpha, this.totals, this.latest, this.passes];
    this.lengths = new DocumentLengths(workspace.corpus, settings);
  }

  /** These topics last only if there are no iterations. */
  randomize(): Promise<void> {
    const { lanes, layout } = this.workspace;
    return lanes.run('randomTopics', layout.blocks, hash(keyOfSeed(this.settings.seed), -1), 1);
  }

  async start(): Promise<void> {
    this.totals.set(await this.workspace.topicTotals());
  }

  async iterate(pass: number): Promise<IterationResult> {
    const { workspace, settings, latest, passes } = this;
    if (pass === 0 && !workspace.needs.base) return this.startTopics();

    const iterations = Math.max(1, Math.min(ROUND_PASSES, passes[0] - pass - SETTLING_PASSES));
    const logLikelihood = await this.merge(pass, iterations);
    const tol = settings.tol ?? scheduleFor(workspace.corpus, settings.k).tol;
    if (tol > 0 && (logLikelihood - latest[0]) / iterations < tol) {
      passes[0] = Math.min(passes[0], pass + iterations + SETTLING_PASSES);
    }
    latest[0] = logLikelihood;
    return { logLikelihood, iterations, converged: pass + iterations === passes[0] };
  }

  async finish(): Promise<Learned> {
    return { topics: await this.workspace.exportTopics(), docConcentration: this.alpha };
  }

  /** The topics of the partition with the most tokens, scaled up to the whole corpus. */
  private async startTopics(): Promise<IterationResult> {
    const { workspace, settings, priorTotals } = this;
    const { rounds, corpus, signal } = workspace;
    const { at, k, width } = workspace.layout;
    const tokens = rounds.data.summaries.map(({ lengths }) => sum(lengths));
    const partition = tokens.indexOf(Math.max(...tokens));
    const model: StartModel = { partition, settings, priorTotals };
    let started!: StartedTopics;
    await rounds.run('startTopics', model, (found: StartedTopics) => (started = found), { signal });

    const gain = corpus.tokens / tokens[partition];
    const [counts, prior] = [workspace.matrix(at.counts), workspace.row(at.wordPrior)];
    for (let row = 0; row < counts.length; row += width) {
      for (let topic = 0; topic < k; topic++) {
        counts[row + topic] = prior[topic] + gain * Math.max(0, started.counts[row + topic] - prior[topic]);
      }
    }
    this.alpha.set(started.alpha);
    await this.start();
    return { logLikelihood: started.logLikelihood };
  }

  /** Has every partition make some passes, and takes the sum of their counts. Returns the log likelihood. */
  private async merge(pass: number, passes: number): Promise<number> {
    const { workspace, settings, alpha, totals, priorTotals } = this;
    const { at, blocks } = workspace.layout;
    const counts = workspace.matrix(at.counts);
    const model: StudyModel = {
      counts: counts.slice(),
      totals,
      alpha,
      base: at.base && passes > 1 ? workspace.matrix(at.base).slice() : undefined,
      wordPrior: workspace.row(at.wordPrior).slice(),
      priorTotals,
      tokens: workspace.corpus.tokens,
      passes,
      key: hash(keyOfSeed(settings.seed), pass),
    };
    const whole = await workspace.sumRound('studyPartition', model, at.sums);
    // Blending multiplies the sums by the counts, which the partitions have done with their own.
    counts.fill(1);
    await workspace.lanes.run('blend', blocks, 1, 1);
    totals.set(priorTotals.map((prior, topic) => prior + whole.totals[topic]));
    addSeedPrior(workspace, 1, totals);

    const logLikelihood = this.lengths.logLikelihood(whole, alpha);
    if (settings.optimizeDocConcentration) this.lengths.learnAlpha(whole, alpha);
    return logLikelihood;
  }
}
