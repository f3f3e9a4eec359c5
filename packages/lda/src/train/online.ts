import { sum } from '@hibana/dataframe/internal';
import { hash, keyOfSeed, sampleWithReplacement } from '../numeric/random.js';
import { SparkGammaSampler } from '../numeric/spark-gamma.js';
import { digamma, trigamma } from '../numeric/special.js';
import { GAMMA_SHAPE } from '../model-numbers.js';
import { addSeedPrior, tiltToSeeds } from './seed-words.js';
import { alphaOf, type IterationResult, type Learned, type Settings, type Trainer } from './trainer.js';
import type { Workspace } from './workspace.js';

/**
 * Moves alpha a part of a Newton step towards the Dirichlet that fits the mean of E[log theta] best, unless
 * that would make some of it negative. The Hessian is a diagonal plus a constant, so it inverts in O(k).
 */
function stepAlpha(alpha: Float64Array, meanLogTheta: Float64Array, step: number): void {
  const total = sum(alpha);
  const gradient = alpha.map((value, topic) => meanLogTheta[topic] - digamma(value) + digamma(total));
  const inverseDiagonal = alpha.map((value) => -1 / trigamma(value));
  const shared =
    sum(gradient.map((slope, topic) => slope * inverseDiagonal[topic])) /
    (1 / trigamma(total) + sum(inverseDiagonal));
  const next = alpha.map(
    (value, topic) => value - step * (gradient[topic] - shared) * inverseDiagonal[topic],
  );
  if (next.every((value) => value > 0 && value < Infinity)) alpha.set(next);
}

/** Online variational Bayes (Hoffman, Blei and Bach, 2010), with Spark's choices. `counts` holds lambda. */
export class OnlineTrainer implements Trainer {
  readonly state: Float64Array[];
  private readonly alpha: Float64Array;
  private readonly totals: Float64Array;
  /** How many batches were not empty: as in Spark, only those shrink the step. */
  private readonly updates = new Float64Array(1);
  private readonly key: number;
  private readonly sampler = new SparkGammaSampler();

  /** `priorTotals` is what each topic's total would be if there were no documents. */
  constructor(
    private readonly workspace: Workspace,
    private readonly settings: Settings,
    private readonly priorTotals: Float64Array,
  ) {
    this.alpha = alphaOf(settings);
    this.totals = new Float64Array(settings.k);
    this.state = [this.alpha, this.totals, this.updates];
    this.key = keyOfSeed(settings.seed);
  }

  async randomize(): Promise<void> {
    const { lanes, layout } = this.workspace;
    await lanes.run('randomTopics', layout.blocks, hash(this.key, -1), 1);
    await tiltToSeeds(this.workspace);
  }

  async start(): Promise<void> {
    this.totals.set(await this.workspace.topicTotals());
  }

  async iterate(iteration: number): Promise<IterationResult> {
    const { workspace, settings, totals } = this;
    const { corpus, lanes, layout } = workspace;
    const batch = sampleWithReplacement(
      corpus.filledRows,
      settings.subsamplingRate,
      hash(this.key, iteration),
    );
    if (batch.length === 0) return {};

    workspace.row(layout.at.topicScales).set(totals.map(digamma));
    await lanes.run('expectTopics', layout.blocks);
    workspace.row(layout.at.documentPrior).set(this.alpha);
    this.sampler.fill(workspace.row(layout.at.startGamma) as Float64Array, GAMMA_SHAPE, this.key, iteration);

    const step = (settings.learningOffset + ++this.updates[0]) ** -settings.learningDecay;
    // Spark scales by the size that a batch has on average, not by the size of this one.
    const gain = corpus.allRows.length / Math.ceil(settings.subsamplingRate * corpus.allRows.length);
    const tally = await workspace.learn(batch, ['inferDocuments'], step, () => gain);
    for (let topic = 0; topic < settings.k; topic++) {
      totals[topic] += step * (this.priorTotals[topic] + gain * tally.totals[topic] - totals[topic]);
    }
    addSeedPrior(workspace, step, totals);
    if (settings.optimizeDocConcentration) {
      stepAlpha(
        this.alpha,
        tally.evidence.map((total) => total / batch.length),
        step,
      );
    }
    const tokens = batch.reduce((total, row) => total + corpus.lengths[row], 0);
    return { logLikelihood: tally.logLikelihood / tokens };
  }

  async finish(): Promise<Learned> {
    return { topics: await this.workspace.exportTopics(), docConcentration: this.alpha };
  }
}
