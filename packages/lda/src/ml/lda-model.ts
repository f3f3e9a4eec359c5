import { existsSync, rmSync } from 'node:fs';
import type { DataFrame } from '@hibana/dataframe';
import { DenseVector, isRemote, removeRemoteFile, type Loose } from '@hibana/dataframe/internal';
import type { ParamOptions } from '@hibana/ml';
import { checkFrame } from '@hibana/ml/internal';
import { topTerms, type TopicTerms } from '../describe-topics.js';
import type { DocumentGraph } from '../graph/document-graph.js';
import { logPrior, trainingLogLikelihood } from '../graph/graph-queries.js';
import { corpusBound, withTopicDistributions } from '../infer/infer-frame.js';
import type { InferenceArgs } from '../infer/inference.worker.js';
import type { ModelNumbers } from '../model-numbers.js';
import { warnOfNearCopies, withoutRunParams } from '../topics/base-estimator.js';
import { FACTS, NUMBERS } from '../topics/base-model.js';
import { featuresField } from '../topics/columns.js';
import { topicModelClass, type TopicModelClass } from '../topics/model-kinds.js';
import type { TrainingProgress } from '../train/progress.js';
import { INFERENCE_SEED, invalidSetting } from '../train/settings.js';
import { fitFrame, settingsOf } from './fit-frame.js';
import { ldaParams, type LDAParams } from './lda-params.js';
import { seedsOf } from './seed-lists.js';

/** Where a distributed model keeps its documents. */
export const GRAPH = Symbol('document graph');

/** The graphs whose remote checkpoint has been deleted, which a synchronous method cannot ask the server. */
const withoutCheckpoint = new WeakSet<DocumentGraph>();

const ModelBase: TopicModelClass<LDAParams> = topicModelClass(ldaParams);

/** Topics that `LDA` has learned. `transform` adds each document's share of each. */
export abstract class LDAModel<Out extends string = string> extends ModelBase<Out> {
  readonly [NUMBERS]: ModelNumbers;
  readonly [GRAPH]: DocumentGraph | undefined;

  /** Models come from `fit` and `load`. */
  constructor(numbers: ModelNumbers, graph?: DocumentGraph) {
    super();
    this[NUMBERS] = numbers;
    this[GRAPH] = graph;
  }

  /** Whether it came from the optimizer `em`, and still has its training documents. */
  isDistributed(): this is DistributedLDAModel<Out> {
    return this[GRAPH] !== undefined;
  }

  /** The prior on a document's topics, as it was learned if `optimizeDocConcentration` was on. */
  estimatedDocConcentration(): DenseVector {
    return new DenseVector(this[NUMBERS].docConcentration.slice());
  }

  /** A lower bound on the log likelihood of the documents. It includes a part for the topics themselves. */
  async logLikelihood(df: DataFrame<Loose>): Promise<number> {
    checkFrame(this, 'logLikelihood', df);
    featuresField(this, df.schema);
    return (await corpusBound(df, this.inferenceArgs())).bound;
  }

  /** `-logLikelihood` for each token: an upper bound, and lower is better. */
  async logPerplexity(df: DataFrame<Loose>): Promise<number> {
    checkFrame(this, 'logPerplexity', df);
    featuresField(this, df.schema);
    const { bound, tokens } = await corpusBound(df, this.inferenceArgs());
    return -bound / tokens;
  }

  /**
   * A new model that has also learned from new documents. This one's weights are the prior, so the old
   * documents keep their say. It trains with this model's params, and `params` on top.
   *
   * ```ts
   * const newer = await model.update(vectorizer.transform(thisWeek), { maxIter: 50 });
   * ```
   */
  async update(df: DataFrame<Loose>, params: ParamOptions<LDAParams> = {}): Promise<LocalLDAModel<Out>> {
    checkFrame(this, 'update', df);
    const base = this[NUMBERS];
    const { k, topicConcentration } = base;
    const stage = this.copy().setParams(params);
    if ((params.k ?? k) !== k || (params.topicConcentration ?? topicConcentration) !== topicConcentration) {
      throw invalidSetting('update cannot change k or topicConcentration. Fit a new model instead.');
    }
    const docConcentration = params.docConcentration
      ? stage.getDocConcentration()
      : [...base.docConcentration];
    // The seed words that it was fitted with are in its weights already.
    const seeds = params.seedWords ? seedsOf(stage, df, this.vocabulary) : undefined;
    const settings = { ...settingsOf(stage), k, topicConcentration, docConcentration, seeds };
    const curve: TrainingProgress[] = [];
    const { model, termFrequencies: added } = await fitFrame(stage, df, settings, { curve }, base);
    const updated = withoutRunParams(stage.copyValues(new LocalLDAModel<Out>(model)));
    const { vocabulary, termFrequencies: old } = this[FACTS];
    const termFrequencies = added && old?.map((frequency, term) => frequency + added[term]);
    updated[FACTS] = { vocabulary, termFrequencies, summary: { curve } };
    warnOfNearCopies(updated);
    return updated;
  }

  /** @internal */
  protected withMixtures(df: DataFrame, outputCol: string): DataFrame {
    return withTopicDistributions(df, this.inferenceArgs(), outputCol);
  }

  /** @internal */
  protected override listedTerms(count: number): TopicTerms[] {
    return topTerms(this[NUMBERS], this[GRAPH], count);
  }

  /** @internal EM's weights are bare counts. */
  protected override smoothing(): number {
    const isEm = this[GRAPH] !== undefined || this.getOptimizer().toLowerCase() === 'em';
    return isEm ? Math.max(0, this[NUMBERS].topicConcentration - 1) : 0;
  }

  private inferenceArgs(): InferenceArgs {
    return { model: this[NUMBERS], seed: INFERENCE_SEED, column: this.getFeaturesCol() };
  }
}

/** A model that has only its topics: what the optimizers `online` and `fast` give. */
export class LocalLDAModel<Out extends string = string> extends LDAModel<Out> {}

/** What the optimizer `em` gives: the topics, and the training documents with their topic counts. */
export class DistributedLDAModel<Out extends string = string> extends LDAModel<Out> {
  /** log P(training documents | topics, their mixtures). Add `logPrior()` for what EM maximises. */
  trainingLogLikelihood(): number {
    return trainingLogLikelihood(this[NUMBERS], this[GRAPH]!);
  }

  /** log P(topics, mixtures | the concentrations), without its constant terms. */
  logPrior(): number {
    return logPrior(this[NUMBERS], this[GRAPH]!);
  }

  /** The same topics without the documents, which is far smaller to keep and to save. */
  toLocal(): LocalLDAModel<Out> {
    const local = this.copyValues(new LocalLDAModel<Out>(this[NUMBERS]));
    local.parent = this.parent;
    local[FACTS] = this[FACTS];
    return local;
  }

  /** The last checkpoint, if `keepLastCheckpoint` kept one. The model does not need it. */
  getCheckpointFiles(): string[] {
    const file = this[GRAPH]!.checkpointFile;
    if (!file) return [];
    return (isRemote(file) ? !withoutCheckpoint.has(this[GRAPH]!) : existsSync(file)) ? [file] : [];
  }

  /** A local file is gone when this returns; await it for a remote one. */
  async deleteCheckpointFiles(): Promise<void> {
    const [file] = this.getCheckpointFiles();
    if (file === undefined) return;
    if (!isRemote(file)) return rmSync(file, { force: true });
    await removeRemoteFile(file);
    withoutCheckpoint.add(this[GRAPH]!);
  }
}
