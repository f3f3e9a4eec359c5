import { functions as F, type ColumnOrName, type DataFrame } from '@hibana/dataframe';
import {
  ArrayType,
  DenseVector,
  DOUBLE,
  INT,
  quoteName,
  STRING,
  StructType,
} from '@hibana/dataframe/internal';
import { IllegalArgumentException } from '@hibana/dataframe/internal';
import type { DenseMatrix, Loose, Row, StructField, Vector } from '@hibana/dataframe/internal';
import { Model } from '@hibana/ml';
import type { ModelClass, OutputColumn } from '@hibana/ml';
import { checkFrame } from '@hibana/ml/internal';
import { topicsMatrixOf, type TopicTerms } from '../describe-topics.js';
import {
  coherence,
  coherenceInVectors,
  type Coherence,
  type CoherenceOptions,
} from '../evaluate/coherence.js';
import { completionPerplexity, type PerplexityOptions } from '../evaluate/perplexity.js';
import { activeSession, featuresField, topicParams, withDistributionField } from './columns.js';
import type { TopicParams } from './columns.js';
import { diversityOf, NEAR_COPY_SIMILARITY, nearCopiesOf, type NearCopy } from './distinctness.js';
import { MIXTURE, similarDocuments, topDocuments, topDocumentsByTopic } from './document-queries.js';
import { topicShares, type MixedFrame, type TopicSharesOptions } from './document-queries.js';
import { checkedChoice, checkedFraction, checkedWhole, checkOptions, invalidValue } from './options.js';
import { queryFrame, type SimilarityOptions, type SimilarityQuery } from './query-frame.js';
import { termsByRelevance, termsByWeight } from './ranked-terms.js';
import { heaviestTerms, type TopicWeights } from './topic-weights.js';
import { type TopicSummary, type TrainingFacts } from './training-facts.js';
import { checkedVocabulary, noVocabulary, termsOfField, type VocabularySource } from './vocabulary.js';

/** Where a model keeps its numbers, and what it remembers of its training. */
export const NUMBERS = Symbol('topic model');
export const FACTS = Symbol('training facts');

/** A row of `describeTopics`: a topic's number, and its first terms' indices and weights. */
export type TopicRow = { topic: number; termIndices: number[]; termWeights: number[] };
/** A row of `describeTopics` that has the terms as words too. */
export type WordedTopicRow = TopicRow & { terms: string[] };

/** How `describeTopics` ranks the terms, and whether it spells them out. */
export interface DescribeOptions {
  /** How many terms each topic lists; 10 by default. */
  readonly maxTermsPerTopic?: number;
  /** The words for the column `terms`, in place of the model's own. */
  readonly vocabulary?: VocabularySource;
  /** Whether to add `terms`. Unless it is said, `vocabulary` adds it, and so does `relevance` if it can. */
  readonly words?: boolean;
  /** LDAvis's lambda: 1 ranks by weight, and 0 by how special a term is to the topic. 0.6 reads well. */
  readonly relevance?: number;
}

const TOPIC_FIELDS = new StructType()
  .add('topic', INT, false)
  .add('termIndices', new ArrayType(INT, false))
  .add('termWeights', new ArrayType(DOUBLE, false)).fields;

/** The model that added a column, by the column's `ml_attr` metadata, which lasts from frame to frame. */
const producers = new WeakMap<object, TopicModel<Loose>>();

export function modelBehind(field: StructField): TopicModel | undefined {
  return producers.get(field.metadata.ml_attr);
}

const ModelBase: ModelClass<TopicParams> = Model.withParams(topicParams);

/**
 * What all topic models can do. `TopicModel.load` loads any of them.
 *
 * A new kind extends `topicModelClass(params)`, supplies `[NUMBERS]` and `withMixtures`, and is registered with
 * `registerTopicModel`. Its estimator extends `topicEstimatorClass(params)`.
 */
export abstract class TopicModel<Out extends string = string> extends ModelBase<OutputColumn<Out, Vector>> {
  abstract readonly [NUMBERS]: TopicWeights;
  [FACTS]: TrainingFacts = {};

  /** @internal Adds a new `vectorField` of k weights for `featuresCol`: zeros if it has no known term. */
  protected abstract withMixtures(df: DataFrame, outputCol: string): DataFrame;

  /** The terms by index, if the features told them when the model was fitted. Frozen. */
  get vocabulary(): string[] | undefined {
    return this[FACTS].vocabulary as string[] | undefined;
  }

  /** Whether it has a `summary`. A model that Spark saved has none. */
  get hasSummary(): boolean {
    return this[FACTS].summary !== undefined;
  }

  /** How it was trained. */
  get summary(): TopicSummary {
    const { summary } = this[FACTS];
    if (summary) return summary;
    const message = `${this.uid} was saved without a training summary. Ask hasSummary first.`;
    throw new IllegalArgumentException('NO_TRAINING_SUMMARY', message);
  }

  /** The number of terms, which is the size of a vector of features. */
  vocabSize(): number {
    return this[NUMBERS].vocabSize;
  }

  /** A row for each term and a column for each topic. The weights are not normalised. */
  topicsMatrix(): DenseMatrix {
    return topicsMatrixOf(this[NUMBERS]);
  }

  /** Each term's total weight in the training documents, unless the model was saved without them. */
  termFrequencies(): DenseVector | undefined {
    const { termFrequencies } = this[FACTS];
    return termFrequencies && new DenseVector(termFrequencies.slice());
  }

  /** A copy that knows these terms, and saves them. */
  withVocabulary(vocabulary: VocabularySource): this {
    const copy = this.copy();
    copy[FACTS] = { ...this[FACTS], vocabulary: checkedVocabulary(vocabulary, this.vocabSize()) };
    return copy;
  }

  /**
   * A row for each topic, with its heaviest terms and their shares of it. Options add the words as `terms`.
   *
   * ```ts
   * await model.describeTopics(8, { relevance: 0.6 }).select('topic', 'terms').show(20, false);
   * ```
   */
  describeTopics(maxTermsPerTopic?: number | { maxTermsPerTopic?: number }): DataFrame<TopicRow & Row>;
  describeTopics(options: DescribeOptions): DataFrame<WordedTopicRow & Row>;
  describeTopics(maxTermsPerTopic: number, options: DescribeOptions): DataFrame<WordedTopicRow & Row>;
  describeTopics(first: number | DescribeOptions = 10, second: DescribeOptions = {}): DataFrame<Loose> {
    const options = typeof first === 'object' ? first : second;
    checkOptions('describeTopics', options, ['maxTermsPerTopic', 'vocabulary', 'words', 'relevance']);
    const { maxTermsPerTopic = typeof first === 'object' ? 10 : first, relevance = 1 } = options;
    const count = checkedWhole('maxTermsPerTopic', maxTermsPerTopic, 0);
    const vocabulary = this.wordsFor(options);
    const ranked =
      checkedFraction('relevance', relevance) === 1
        ? this.listedTerms(count)
        : termsByRelevance(this[NUMBERS], count, relevance, this[FACTS].termFrequencies);

    const schema = new StructType([...TOPIC_FIELDS]);
    const rows = ranked.map(([indices, weights], topic) =>
      vocabulary
        ? [topic, indices, weights, indices.map((index) => vocabulary[index])]
        : [topic, indices, weights],
    );
    return activeSession().createDataFrame(
      rows,
      vocabulary ? schema.add('terms', new ArrayType(STRING)) : schema,
    );
  }

  /** The `n` rows of `df` with the most of a topic, the most first, and that `share`. */
  topDocuments(df: DataFrame<Loose>, topic: number, n: number = 10): DataFrame {
    checkFrame(this, 'topDocuments', df);
    const { k } = this[NUMBERS];
    if (!Number.isInteger(topic) || topic < 0 || topic >= k) {
      throw invalidValue('topic', `a whole number from 0 to ${k - 1}`, topic);
    }
    return topDocuments(this.mixed(df), topic, checkedWhole('n', n, 0));
  }

  /** The `topDocuments` of every topic in one pass, with `topic` and `share`. */
  topDocumentsByTopic(df: DataFrame<Loose>, n: number = 10): DataFrame {
    checkFrame(this, 'topDocumentsByTopic', df);
    return topDocumentsByTopic(this.mixed(df), checkedWhole('n', n, 0));
  }

  /**
   * The rows of `df` whose topics are most like the query's, with their `similarity`. A document with no known
   * term matches nothing, on either side.
   *
   * ```ts
   * const found = await model.similarDocuments(counts, 'the launch of the shuttle', { n: 5, pipeline: prepare });
   * ```
   */
  async similarDocuments(
    df: DataFrame<Loose>,
    query: SimilarityQuery,
    options: number | SimilarityOptions = {},
  ): Promise<DataFrame> {
    checkFrame(this, 'similarDocuments', df);
    const given = typeof options === 'number' ? { n: options } : options;
    checkOptions('similarDocuments', given, ['n', 'metric', 'pipeline', 'textCol']);
    const { k, signed } = this[NUMBERS];
    const n = checkedWhole('n', given.n ?? 10, 0);
    const metric = checkedChoice(
      'metric',
      given.metric ?? 'cosine',
      signed ? ['cosine'] : ['cosine', 'hellinger'],
    );
    const documents = this.mixed(df);
    const { frame, mixture } = this.mixed(queryFrame(this, df.sparkSession, query, given));
    const rows: Row[] = await frame.select(mixture.as('mixture')).take(2);
    if (rows.length !== 1) {
      const found = rows.length === 0 ? 'none' : 'more';
      const message = `The query must be one document, but its frame has ${found}. Filter it to one row.`;
      throw new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
    }
    const weights = Float64Array.from(rows[0].mixture ?? new Float64Array(k));
    if (weights.length !== k) throw invalidValue("The size of the query's mixture", `${k}`, weights.length);
    return similarDocuments(documents, { k, query: weights, metric }, n);
  }

  /**
   * Each topic's mean `share` of the `documents` that have a known term: in all, by group, or over time.
   *
   * ```ts
   * await model.topicShares(counts, { by: 'group' }).show();
   * await model.topicShares(counts, { time: 'published', every: 'year' }).show();
   * ```
   */
  topicShares(df: DataFrame<Loose>, options: TopicSharesOptions | ColumnOrName = {}): DataFrame {
    checkFrame(this, 'topicShares', df);
    const isKey = typeof options === 'string' || options?.constructor !== Object;
    return topicShares(this.mixed(df), isKey ? { by: options as ColumnOrName } : (options as Loose));
  }

  /**
   * How often each topic's heaviest terms occur together in the documents of `df`.
   *
   * ```ts
   * const { mean, topics } = await model.coherence(counts, { measure: 'cv', tokensCol: 'words' });
   * ```
   */
  async coherence(df: DataFrame<Loose>, options: CoherenceOptions = {}): Promise<Coherence> {
    checkFrame(this, 'coherence', df);
    checkOptions('coherence', options, ['measure', 'topN', 'tokensCol', 'windowSize']);
    const { topN = 10, tokensCol } = options;
    const lists = heaviestTerms(this[NUMBERS], checkedWhole('topN', topN, 2));
    if (tokensCol === undefined) {
      featuresField(this, df.schema);
      return coherenceInVectors(
        df,
        lists,
        { column: this.getFeaturesCol(), vocabSize: this.vocabSize() },
        options,
      );
    }
    const vocabulary = this.vocabulary ?? termsOfFeatures(this, df);
    if (!vocabulary) throw noVocabulary(this.uid, 'to find its terms among tokens');
    const words = lists.map((terms) => terms.map((term) => vocabulary[term]).filter((word) => word !== null));
    return coherence(df, words, { ...options, tokensCol });
  }

  /**
   * How well it predicts half of each document from the other half. Lower is better. On documents that it was
   * not fitted to, this compares any models of one vocabulary, whatever their kind, optimizer or k.
   */
  async perplexity(df: DataFrame<Loose>, options: PerplexityOptions = {}): Promise<number> {
    checkFrame(this, 'perplexity', df);
    checkOptions('perplexity', options, ['featuresCol', 'seed']);
    const { featuresCol = this.getFeaturesCol(), seed = 0 } = options;
    if (typeof seed !== 'bigint' && !Number.isInteger(seed))
      throw invalidValue('seed', 'a whole number', seed);
    const { k, vocabSize, topics, signed } = this[NUMBERS];
    if (signed) {
      const message = `${this.uid} has signed weights, which give no perplexity. Judge it by coherence.`;
      throw new IllegalArgumentException('UNSUPPORTED_MEASURE', message);
    }
    featuresField(this, df.schema, featuresCol);
    return completionPerplexity(
      df,
      { k, vocabSize, topics, smoothing: this.smoothing() },
      { featuresCol, seed },
    );
  }

  /** The share of distinct terms among all topics' `topN` heaviest: 1 if no two topics have one in common. */
  topicDiversity(topN: number = 25): number {
    return diversityOf(this[NUMBERS], checkedWhole('topN', topN, 1));
  }

  /** The pairs of topics that say much the same, the most alike first. `fit` warns of them. */
  nearCopies(threshold: number = NEAR_COPY_SIMILARITY): NearCopy[] {
    return nearCopiesOf(this[NUMBERS], checkedFraction('threshold', threshold));
  }

  override transformSchema(schema: StructType): StructType {
    featuresField(this, schema);
    return withDistributionField(this, schema, this[NUMBERS].k);
  }

  protected _transform(df: DataFrame): DataFrame {
    const output = this.getTopicDistributionCol();
    if (output === '') return df;
    const mixed = this.withMixtures(df, output);
    const attributes = mixed.schema.fields.find(({ name }) => name === output)?.metadata.ml_attr;
    if (attributes) producers.set(attributes, this);
    return mixed;
  }

  /** @internal A prior that the weights do not include, and that a term's probability does. */
  protected smoothing(): number {
    return 0;
  }

  /** @internal */
  protected listedTerms(count: number): TopicTerms[] {
    return termsByWeight(this[NUMBERS], count);
  }

  private wordsFor({ vocabulary, words, relevance }: DescribeOptions): readonly string[] | undefined {
    if (words !== undefined && typeof words !== 'boolean')
      throw invalidValue('words', 'true or false', words);
    const known =
      vocabulary === undefined ? this.vocabulary : checkedVocabulary(vocabulary, this.vocabSize());
    if (words && !known) throw noVocabulary(this.uid, 'to give words');
    return (words ?? (vocabulary !== undefined || relevance !== undefined)) ? known : undefined;
  }

  /** A frame that `transform` gave is not inferred again. */
  private mixed(df: DataFrame): MixedFrame {
    const { k } = this[NUMBERS];
    const name = this.getTopicDistributionCol();
    if (df.columns.includes(name)) {
      const quoted = quoteName(name);
      featuresField(this, df.schema, quoted);
      return { frame: df, mixture: F.col(quoted), k };
    }
    featuresField(this, df.schema);
    return { frame: this.withMixtures(df, MIXTURE), mixture: F.col(MIXTURE), k };
  }
}

/** A model that Spark saved has no terms, but the pipeline that it is in gives them to its features. */
function termsOfFeatures(model: TopicModel<Loose>, df: DataFrame): readonly string[] | undefined {
  if (!df.columns.includes(model.getFeaturesCol())) return undefined;
  const terms = termsOfField(featuresField(model, df.schema));
  return terms?.length === model.vocabSize() ? terms : undefined;
}
