import { existsSync, rmSync } from 'node:fs';
import type { DataFrame } from '@hibana/dataframe';
import { ArrayType, DenseVector, DOUBLE, INT, StructType } from '@hibana/dataframe/internal';
import type { DenseMatrix, Loose, Vector } from '@hibana/dataframe/internal';
import { Model, type ModelClass, type OutputColumn, type ParamOptions } from '@hibana/ml';
import { topicsMatrixOf, topTerms } from '../describe-topics.js';
import type { DocumentGraph } from '../graph/document-graph.js';
import { logPrior, trainingLogLikelihood } from '../graph/graph-queries.js';
import { corpusBound, withTopicDistributions } from '../infer/infer-frame.js';
import type { InferenceArgs } from '../infer/inference.worker.js';
import type { TopicModel } from '../topic-model.js';
import { INFERENCE_SEED, invalidSetting } from '../train/settings.js';
import { activeSession, checkFeatures, fitFrame, settingsOf, withDistributionField } from './fit-frame.js';
import { ldaParams, type LDAParams } from './lda-params.js';

/** Where a model keeps its numbers, and a distributed one its documents. */
export const NUMBERS = Symbol('topic model');
export const GRAPH = Symbol('document graph');

export type TopicRow = { topic: number; termIndices: number[]; termWeights: number[] };

const TOPIC_SCHEMA = new StructType()
  .add('topic', INT, false)
  .add('termIndices', new ArrayType(INT, false))
  .add('termWeights', new ArrayType(DOUBLE, false));

const ModelBase: ModelClass<LDAParams> = Model.withParams(ldaParams);

/** Topics that `LDA` has learned. `transform` adds each document's share of each. */
export abstract class LDAModel<Out extends string = string> extends ModelBase<OutputColumn<Out, Vector>> {
  readonly [NUMBERS]: TopicModel;
  readonly [GRAPH]: DocumentGraph | undefined;

  /** Models come from `fit` and `load`. */
  constructor(numbers: TopicModel, graph?: DocumentGraph) {
    super();
    this[NUMBERS] = numbers;
    this[GRAPH] = graph;
  }

  /** Whether it came from the optimizer `em`, and still has its training documents. */
  isDistributed(): this is DistributedLDAModel<Out> {
    return this[GRAPH] !== undefined;
  }

  vocabSize(): number {
    return this[NUMBERS].vocabSize;
  }

  /** A row for each term and a column for each topic. The weights are not normalised. */
  topicsMatrix(): DenseMatrix {
    return topicsMatrixOf(this[NUMBERS]);
  }

  /** The prior on a document's topics, as it was learned if `optimizeDocConcentration` was on. */
  estimatedDocConcentration(): DenseVector {
    return new DenseVector(this[NUMBERS].docConcentration.slice());
  }

  /** A row for each topic, with its heaviest terms and their shares of it. */
  describeTopics(maxTermsPerTopic: number | { maxTermsPerTopic?: number } = 10): DataFrame<TopicRow> {
    const count =
      typeof maxTermsPerTopic === 'object' ? (maxTermsPerTopic.maxTermsPerTopic ?? 10) : maxTermsPerTopic;
    const rows = topTerms(this[NUMBERS], this[GRAPH], count).map((terms, topic) => [topic, ...terms]);
    return activeSession().createDataFrame(rows, TOPIC_SCHEMA) as Loose;
  }

  /** A lower bound on the log likelihood of the documents. It includes a part for the topics themselves. */
  async logLikelihood(df: DataFrame<Loose>): Promise<number> {
    checkFeatures(this, df.schema);
    return (await corpusBound(df, this.inferenceArgs())).bound;
  }

  /** `-logLikelihood` for each token: an upper bound, and lower is better. */
  async logPerplexity(df: DataFrame<Loose>): Promise<number> {
    checkFeatures(this, df.schema);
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
    const base = this[NUMBERS];
    const { k, topicConcentration } = base;
    const stage = this.copy().setParams(params);
    if ((params.k ?? k) !== k || (params.topicConcentration ?? topicConcentration) !== topicConcentration) {
      throw invalidSetting('update cannot change k or topicConcentration. Fit a new model instead.');
    }
    const docConcentration = params.docConcentration
      ? stage.getDocConcentration()
      : [...base.docConcentration];
    const settings = { ...settingsOf(stage), k, topicConcentration, docConcentration };
    const { model } = await fitFrame(stage, df, settings, base);
    return withoutRunParams(stage.copyValues(new LocalLDAModel<Out>(model)));
  }

  override transformSchema(schema: StructType): StructType {
    checkFeatures(this, schema);
    return withDistributionField(this, schema, this[NUMBERS].k);
  }

  protected _transform(df: DataFrame): DataFrame {
    const output = this.getTopicDistributionCol();
    return output === '' ? df : withTopicDistributions(df, this.inferenceArgs(), output);
  }

  private inferenceArgs(): InferenceArgs {
    return { model: this[NUMBERS], seed: INFERENCE_SEED, column: this.getFeaturesCol() };
  }
}

/** A signal or a callback is for one run, and must not reach the next through the model. */
export function withoutRunParams<Fitted extends LDAModel<Loose>>(model: Fitted): Fitted {
  return model.clear('signal').clear('onProgress');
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
    return local;
  }

  /** The last checkpoint, if `keepLastCheckpoint` kept one. The model does not need it. */
  getCheckpointFiles(): string[] {
    const file = this[GRAPH]!.checkpointFile;
    return file && existsSync(file) ? [file] : [];
  }

  deleteCheckpointFiles(): void {
    for (const file of this.getCheckpointFiles()) rmSync(file, { force: true });
  }
}
