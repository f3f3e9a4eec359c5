import { keyOfSeed } from '../numeric/random.js';
import { addSeedPrior, tiltToSeeds } from './seed-words.js';
import { alphaOf, type IterationResult, type Learned, type Settings, type Trainer } from './trainer.js';
import type { Workspace } from './workspace.js';

/**
 * Spark's EM for the most probable topics and mixtures (Asuncion and others, 2009): each iteration splits
 * every entry among the topics by the counts of the iteration before.
 */
export class EmTrainer implements Trainer {
  readonly state: Float64Array[];
  private readonly totals: Float64Array;

  constructor(
    private readonly workspace: Workspace,
    private readonly settings: Settings,
  ) {
    const { at } = workspace.layout;
    workspace.row(at.documentPrior).fill(settings.docConcentration[0] - 1);
    workspace.row(at.smoothing).fill(settings.topicConcentration - 1);
    this.totals = new Float64Array(settings.k);
    this.state = [this.totals];
  }

  async randomize(): Promise<void> {
    const { workspace, settings } = this;
    await workspace.pass(workspace.corpus.filledRows, ['splitDocuments', keyOfSeed(settings.seed)]);
    await tiltToSeeds(workspace);
  }

  async start(): Promise<void> {
    this.totals.set(await this.workspace.topicTotals());
  }

  async iterate(): Promise<IterationResult> {
    const { workspace } = this;
    const { corpus, lanes, layout } = workspace;
    const smoothing = corpus.vocabSize * (this.settings.topicConcentration - 1);
    workspace.row(layout.at.topicScales).set(this.totals.map((total) => 1 / (total + smoothing)));
    await lanes.run('smooth', layout.blocks);
    const tally = await workspace.pass(corpus.filledRows, ['refineDocuments']);
    await lanes.run('blend', layout.blocks, 1, 1);
    this.totals.set(tally.totals);
    addSeedPrior(workspace, 1, this.totals);
    return { logLikelihood: tally.logLikelihood / corpus.tokens };
  }

  async finish(): Promise<Learned> {
    const docConcentration = alphaOf(this.settings);
    return { topics: await this.workspace.exportTopics(), docConcentration };
  }
}
