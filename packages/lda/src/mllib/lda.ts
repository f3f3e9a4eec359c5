import type { Loose, Vector } from '@hibana/dataframe/internal';
import { DenseVector } from '@hibana/dataframe/internal';
import type { TrainingProgress } from '../train/progress.js';
import { DEFAULT_SEED, invalidSetting, SPARK_MAX_ITER, type GivenSettings } from '../train/settings.js';
import { trainOnFrame } from '../train/train-frame.js';
import { frameOfDocuments, type Documents } from './documents.js';
import { modelOf, type LDAModel } from './models.js';
import {
  EMLDAOptimizer,
  FastLDAOptimizer,
  OnlineLDAOptimizer,
  required,
  type LDAOptimizer,
} from './optimizers.js';

const OPTIMIZERS = { em: EMLDAOptimizer, online: OnlineLDAOptimizer, fast: FastLDAOptimizer };

/** The arguments of PySpark's `LDA.train`, in its order. */
const TRAIN_OPTIONS = [
  'k',
  'maxIterations',
  'docConcentration',
  'topicConcentration',
  'seed',
  'checkpointInterval',
  'optimizer',
] as const;

export interface TrainOptions {
  /** The number of topics; 10 by default. */
  k?: number;
  /** Passes over the documents, or mini-batches for `online`. */
  maxIterations?: number;
  /** Alpha: one number, or k. Larger gives more even mixtures; -1 lets the optimizer choose. */
  docConcentration?: number | Iterable<number>;
  /** Beta. Larger gives smoother topics; -1 lets the optimizer choose. */
  topicConcentration?: number;
  /** The same seed and documents give the same model. */
  seed?: number | bigint | null;
  /** Iterations between checkpoints, once `setCheckpointDir` has been called. */
  checkpointInterval?: number;
  /** `em` (the default), `online`, `fast`, or an optimizer with settings of its own. */
  optimizer?: string | LDAOptimizer;
}

/**
 * Spark's RDD-based LDA. Its optimizer is EM unless another is set, and a concentration of -1 is the
 * optimizer's default.
 *
 * ```ts
 * const model = await new mllib.LDA().setK(5).setMaxIterations(100).run(idsAndVectors);
 * ```
 */
export class LDA {
  private k = 10;
  private maxIterations: number | undefined;
  private docConcentration = [-1];
  private topicConcentration = -1;
  private seed: number | bigint = DEFAULT_SEED;
  private checkpointInterval = 10;
  private optimizer: LDAOptimizer = new EMLDAOptimizer();
  private onProgress: ((progress: TrainingProgress) => unknown) | undefined;
  private signal: AbortSignal | undefined;

  /** PySpark's form: `await mllib.LDA.train(documents, { k: 3 })`, or with the options by position. */
  static train<Model extends LDAModel = Loose>(documents: Documents, options?: TrainOptions): Promise<Model>;
  static train<Model extends LDAModel = Loose>(
    documents: Documents,
    k: number,
    ...rest: Loose[]
  ): Promise<Model>;
  static async train(documents: Documents, ...given: Loose[]): Promise<LDAModel> {
    const byPosition = given.map((value, place) => [TRAIN_OPTIONS[place] ?? `argument ${place + 2}`, value]);
    const lda: Loose = new LDA();
    for (const [name, value] of typeof given[0] === 'object' ? Object.entries(given[0]) : byPosition) {
      if (!TRAIN_OPTIONS.includes(name)) {
        throw invalidSetting(`LDA.train has no \`${name}\`. It takes ${TRAIN_OPTIONS.join(', ')}.`);
      }
      if (value !== undefined && value !== null) lda[`set${name[0].toUpperCase()}${name.slice(1)}`](value);
    }
    return lda.run(documents);
  }

  /** Learns from pairs of an id and a vector of term counts. EM needs distinct ids from 0. */
  async run<Model extends LDAModel = Loose>(documents: Documents): Promise<Model> {
    const { optimizer, checkpointInterval, onProgress, signal } = this;
    const settings = this.settings();
    const keepLastCheckpoint = optimizer instanceof EMLDAOptimizer && optimizer.getKeepLastCheckpoint();
    const options = {
      featuresCol: 'termCounts',
      idCol: 'id',
      checkpointInterval,
      keepLastCheckpoint,
      onProgress,
      signal,
    };
    const trained = await trainOnFrame(await frameOfDocuments(documents), settings, options);
    // This API tells of the documents' topics without waiting.
    await trained.graph?.remote?.fetch('topicCounts');
    return modelOf(trained, documents.context) as Model;
  }

  /** The number of topics to find. */
  getK(): number {
    return this.k;
  }

  /** The number of topics; 10 by default. */
  setK(k: number): this {
    this.k = required('k', k, Number.isInteger(k) && k > 0, 'a whole number from 1');
    return this;
  }

  /** How many passes, or mini-batches for `online`, training may take. */
  getMaxIterations(): number {
    return this.maxIterations ?? SPARK_MAX_ITER;
  }

  /** Passes over the documents, or mini-batches for `online`. */
  setMaxIterations(count: number): this {
    this.maxIterations = required(
      'maxIterations',
      count,
      Number.isInteger(count) && count >= 0,
      'a whole number from 0',
    );
    return this;
  }

  /** The prior on a document's topics, as a vector. */
  getAsymmetricDocConcentration(): Vector {
    return new DenseVector([...this.docConcentration]);
  }

  /** Throws unless all topics have the same. */
  getDocConcentration(): number {
    const [first] = this.docConcentration;
    if (this.docConcentration.every((value) => value === first)) return first;
    throw invalidSetting('docConcentration differs among the topics. Use getAsymmetricDocConcentration().');
  }

  /** One value for all topics, or one for each. */
  setDocConcentration(alpha: number | Iterable<number>): this {
    const values = typeof alpha === 'object' && alpha !== null ? Array.from(alpha) : [alpha];
    const isAllowed = values.length > 0 && values.every(Number.isFinite);
    required('docConcentration', alpha, isAllowed, 'a number, or a vector of k numbers');
    this.docConcentration = values;
    return this;
  }

  /** The prior on a topic's terms, or -1 if the optimizer chooses it. */
  getTopicConcentration(): number {
    return this.topicConcentration;
  }

  /** The prior on a topic's terms. Larger gives smoother topics; `em` needs more than 1. */
  setTopicConcentration(beta: number): this {
    this.topicConcentration = required('topicConcentration', beta, Number.isFinite(beta), 'a number');
    return this;
  }

  /** Another name for `getAsymmetricDocConcentration`. */
  getAsymmetricAlpha(): Vector {
    return this.getAsymmetricDocConcentration();
  }

  /** Another name for `getDocConcentration`. */
  getAlpha(): number {
    return this.getDocConcentration();
  }

  /** Another name for `setDocConcentration`. */
  setAlpha(alpha: number | Iterable<number>): this {
    return this.setDocConcentration(alpha);
  }

  /** Another name for `getTopicConcentration`. */
  getBeta(): number {
    return this.getTopicConcentration();
  }

  /** Another name for `setTopicConcentration`. */
  setBeta(beta: number): this {
    return this.setTopicConcentration(beta);
  }

  /** What training's random numbers are drawn from. */
  getSeed(): number | bigint {
    return this.seed;
  }

  /** The same seed and documents give the same model. */
  setSeed(seed: number | bigint): this {
    this.seed = required('seed', seed, typeof seed === 'bigint' || Number.isInteger(seed), 'a whole number');
    return this;
  }

  /** How many iterations lie between checkpoints. */
  getCheckpointInterval(): number {
    return this.checkpointInterval;
  }

  /** Iterations between checkpoints, once `setCheckpointDir` has been called. */
  setCheckpointInterval(interval: number): this {
    const isAllowed = interval === -1 || (Number.isInteger(interval) && interval > 0);
    this.checkpointInterval = required(
      'checkpointInterval',
      interval,
      isAllowed,
      'a whole number from 1, or -1',
    );
    return this;
  }

  /** The algorithm, as an object whose own settings can be changed. */
  getOptimizer(): LDAOptimizer {
    return this.optimizer;
  }

  /** An optimizer, or the name of one: `em`, `online` or `fast`. */
  setOptimizer(optimizer: LDAOptimizer | string): this {
    const named = Object.entries(OPTIMIZERS).find(([name]) => name === String(optimizer).toLowerCase());
    const chosen = named ? new named[1]() : (optimizer as LDAOptimizer);
    const isKnown = Object.values(OPTIMIZERS).some((Optimizer) => chosen instanceof Optimizer);
    this.optimizer = required('optimizer', chosen, isKnown, "an optimizer, 'em', 'online' or 'fast'");
    return this;
  }

  /** Has a function called after each iteration. */
  setOnProgress(callback: (progress: TrainingProgress) => unknown): this {
    this.onProgress = required('onProgress', callback, typeof callback === 'function', 'a function');
    return this;
  }

  /** Lets a signal stop training, which makes `run` reject with its reason. */
  setSignal(signal: AbortSignal): this {
    this.signal = required('signal', signal, signal instanceof AbortSignal, 'an AbortSignal');
    return this;
  }

  private settings(): GivenSettings {
    const { optimizer, k, seed, docConcentration, topicConcentration } = this;
    const isEm = optimizer instanceof EMLDAOptimizer;
    const online = optimizer instanceof OnlineLDAOptimizer ? optimizer : new OnlineLDAOptimizer();
    return {
      optimizer: isEm ? 'em' : optimizer === online ? 'online' : 'fast',
      k,
      maxIter: this.maxIterations,
      seed,
      docConcentration,
      topicConcentration,
      optimizeDocConcentration: !isEm && optimizer.getOptimizeDocConcentration(),
      learningOffset: online.getTau0(),
      learningDecay: online.getKappa(),
      subsamplingRate: online.getMiniBatchFraction(),
    };
  }
}
