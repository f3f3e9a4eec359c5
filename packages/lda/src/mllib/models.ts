import type { RDD, SparkContext } from '@hibana/dataframe';
import {
  DenseVector,
  describeValue,
  IllegalArgumentException,
  readSaved,
  VECTOR,
} from '@hibana/dataframe/internal';
import {
  columnFromValues,
  columnToValues,
  DEFERRED,
  type DenseMatrix,
  type Loose,
  type Vector,
} from '@hibana/dataframe/internal';
import { saveFolder } from '@hibana/ml/internal';
import { checkedCount, topicsMatrixOf, topTerms, type TopicTerms } from '../describe-topics.js';
import type { DocumentGraph } from '../graph/document-graph.js';
import * as queries from '../graph/graph-queries.js';
import type { DocumentId } from '../graph/graph-queries.js';
import { corpusBound } from '../infer/infer-frame.js';
import { sharesFunction, type InferenceArgs } from '../infer/inference.worker.js';
import { readMllibModel, writeMllibModel, type MllibClass } from '../saved/mllib-model.js';
import type { ModelNumbers } from '../model-numbers.js';
import { INFERENCE_SEED } from '../train/settings.js';
import type { Trained } from '../train/train.js';
import { checkedDocuments, frameOfDocuments, type Documents } from './documents.js';
import { required } from './optimizers.js';

type Path = string | URL;

function checkedPath(method: string, sc: SparkContext, path: Path): Path {
  if (typeof sc?.parallelize === 'function') return path;
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `An mllib model's ${method} takes the SparkContext first, not ${describeValue(sc)}: ${method}(sc, path).`,
  );
}

async function load(sc: SparkContext, path: Path, ...allowed: MllibClass[]): Promise<Loose> {
  return modelOf(
    await readSaved(checkedPath('load', sc, path), (folder) => readMllibModel(folder, allowed)),
    sc,
  );
}

export function modelOf({ model, graph }: Trained, sc: SparkContext): LDAModel {
  return graph ? new DistributedLDAModel(model, graph, sc) : new LocalLDAModel(model);
}

/** Topics from the RDD-based API. */
export abstract class LDAModel {
  /** @internal */
  constructor(
    /** @internal */
    protected readonly numbers: ModelNumbers,
    /** @internal */
    protected readonly graph?: DocumentGraph,
  ) {}

  /** Loads a local or a distributed model that Hibana or Spark saved. */
  static load(sc: SparkContext, path: Path): Promise<Loose> {
    return load(sc, path, 'LocalLDAModel', 'DistributedLDAModel');
  }

  /** The number of topics. */
  get k(): number {
    return this.numbers.k;
  }

  /** Alpha, the prior on a document's topics, with an entry for each topic. */
  get docConcentration(): Vector {
    return new DenseVector(this.numbers.docConcentration.slice());
  }

  /** Beta, the prior on a topic's terms. */
  get topicConcentration(): number {
    return this.numbers.topicConcentration;
  }

  /** The number of terms, which is the size of a document's vector. */
  vocabSize(): number {
    return this.numbers.vocabSize;
  }

  /** A row for each term and a column for each topic. The weights are not normalised. */
  topicsMatrix(): DenseMatrix {
    return topicsMatrixOf(this.numbers);
  }

  /** For each topic, `[termIndices, termWeights]`, heaviest first; all terms unless a number is given. */
  describeTopics(maxTermsPerTopic?: number | { maxTermsPerTopic?: number }): TopicTerms[] {
    const count =
      typeof maxTermsPerTopic === 'object' ? maxTermsPerTopic?.maxTermsPerTopic : maxTermsPerTopic;
    return topTerms(this.numbers, this.graph, count ?? this.vocabSize());
  }

  /** Saves to a folder that does not exist yet, in Spark's layout. */
  async save(sc: SparkContext, path: Path): Promise<void> {
    const trained = { model: this.numbers, graph: this.graph };
    await saveFolder(checkedPath('save', sc, path), false, (folder) => writeMllibModel(folder, trained));
  }
}

/** A model that has only its topics, and infers those of any document. */
export class LocalLDAModel extends LDAModel {
  private seed: number | bigint = INFERENCE_SEED;
  private sharesOf: ReturnType<typeof sharesFunction> | undefined;

  static override load(sc: SparkContext, path: Path): Promise<LocalLDAModel> {
    return load(sc, path, 'LocalLDAModel');
  }

  /** The seed from which inference starts. */
  getSeed(): number | bigint {
    return this.seed;
  }

  /** The seed of inference's random start. */
  setSeed(seed: number | bigint): this {
    this.seed = required('seed', seed, typeof seed === 'bigint' || Number.isInteger(seed), 'a whole number');
    this.sharesOf = undefined;
    return this;
  }

  /** A lower bound on the log likelihood of the documents. */
  async logLikelihood(documents: Documents): Promise<number> {
    return (await corpusBound(await frameOfDocuments(documents), this.inferenceArgs())).bound;
  }

  /** `-logLikelihood` for each token: an upper bound, and lower is better. */
  async logPerplexity(documents: Documents): Promise<number> {
    const { bound, tokens } = await corpusBound(await frameOfDocuments(documents), this.inferenceArgs());
    return -bound / tokens;
  }

  /** Each document's id with its share of each topic. */
  topicDistributions(documents: Documents): RDD<[DocumentId, Vector]> {
    const model = new LocalLDAModel(this.numbers).setSeed(this.seed);
    return checkedDocuments(documents).mapPartitions((pairs) => {
      const shares = model.infer(pairs.map(([, vector]) => vector));
      return pairs.map(([id], row): [DocumentId, Vector] => [id, shares[row]]);
    });
  }

  /** One document's share of each topic; all zeros if it is empty. */
  topicDistribution(document: Vector): Vector {
    return this.infer([document])[0];
  }

  private infer(documents: readonly Vector[]): Vector[] {
    this.sharesOf ??= sharesFunction(this.inferenceArgs());
    return columnToValues(this.sharesOf(columnFromValues(documents, VECTOR), NaN), VECTOR);
  }

  private inferenceArgs(): InferenceArgs {
    return { model: this.numbers, seed: this.seed, column: 'termCounts' };
  }
}

/** What EM gives: the topics, and the training documents that have a word, with their topic counts. */
export class DistributedLDAModel extends LDAModel {
  /** @internal */
  declare protected readonly graph: DocumentGraph;

  /** @internal */
  constructor(
    numbers: ModelNumbers,
    graph: DocumentGraph,
    private readonly sc: SparkContext,
  ) {
    super(numbers, graph);
  }

  static override load(sc: SparkContext, path: Path): Promise<DistributedLDAModel> {
    return load(sc, path, 'DistributedLDAModel');
  }

  /** The same topics without the documents. It can infer those of new ones. */
  toLocal(): LocalLDAModel {
    return new LocalLDAModel(this.numbers);
  }

  /** log P(training documents | topics, their mixtures). */
  logLikelihood(): number {
    return queries.trainingLogLikelihood(this.numbers, this.graph);
  }

  /** log P(topics, mixtures | the concentrations), without its constant terms. */
  logPrior(): number {
    return queries.logPrior(this.numbers, this.graph);
  }

  /** Each training document's id with its share of each topic. */
  topicDistributions(): RDD<[DocumentId, Vector]> {
    return this.sc.parallelize(
      queries
        .topicShares(this.graph)
        .map(([id, shares]): [DocumentId, Vector] => [id, new DenseVector(shares)]),
    );
  }

  /** For each topic, `[ids, shares]` of the documents that have the largest share of it. */
  topDocumentsPerTopic(maxDocumentsPerTopic: number): [ids: DocumentId[], shares: number[]][] {
    return queries.topDocuments(this.graph, checkedCount('maxDocumentsPerTopic', maxDocumentsPerTopic));
  }

  /** For each document, `[id, topics, shares]` of its `k` largest topics. */
  topTopicsPerDocument(k: number): RDD<[id: DocumentId, topics: number[], shares: number[]]> {
    return this.sc.parallelize(queries.topTopics(this.graph, checkedCount('k', k)));
  }

  /** For each document, `[id, terms, topics]`: its terms and the likeliest topic of each. */
  topicAssignments(): RDD<[id: DocumentId, terms: number[], topics: number[]]> {
    const { numbers, graph, sc } = this;
    if (!graph.remote) return sc.parallelize(queries.topicAssignments(numbers, graph));
    return sc[DEFERRED]('topicAssignments', async () => {
      await graph.remote!.fetch('terms');
      return queries.topicAssignments(numbers, graph);
    });
  }
}
