import type { ModelNumbers } from '../model-numbers.js';
import type { SeedWord } from './seed-words.js';

export type OptimizerName = 'online' | 'em' | 'fast';

/** All that decides a model's numbers besides the corpus, with every default filled in. */
export interface Settings {
  readonly optimizer: OptimizerName;
  readonly k: number;
  readonly maxIter: number;
  readonly seed: number | bigint;
  /** One for all topics, or one for each. */
  readonly docConcentration: readonly number[];
  readonly topicConcentration: number;
  readonly optimizeDocConcentration: boolean;
  readonly learningOffset: number;
  readonly learningDecay: number;
  readonly subsamplingRate: number;
  /** Undefined leaves it to the optimizer to say when it has converged; 0 is never. */
  readonly tol: number | undefined;
  readonly seeds?: readonly SeedWord[];
}

export function alphaOf({ k, docConcentration }: Settings): Float64Array {
  return docConcentration.length === 1
    ? new Float64Array(k).fill(docConcentration[0])
    : Float64Array.from(docConcentration);
}

export interface IterationResult {
  /** How many iterations the call stood for, if more than one. */
  readonly iterations?: number;
  /** In seconds, if the work was not done during the call. */
  readonly took?: number;
  /** There is no need for more iterations. */
  readonly converged?: boolean;
  /** For each token, where the optimizer gets it for nothing. */
  readonly logLikelihood?: number;
}

export type Learned = Pick<ModelNumbers, 'topics' | 'docConcentration'>;

/** An optimizer at work in a workspace. */
export interface Trainer {
  /** The numbers outside the heap that last from one iteration to the next, for checkpoints to save and set. */
  readonly state: readonly Float64Array[];
  /** Gives the topics their first counts. It is not called when a run resumes, or goes on from a model. */
  randomize(): Promise<void>;
  /** Derives the rest of the state from the counts. It is not called when a run resumes. */
  start(): Promise<void>;
  iterate(iteration: number): Promise<IterationResult>;
  finish(): Promise<Learned>;
}
