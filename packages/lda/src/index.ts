export { LDA } from './ml/lda.js';
export { DistributedLDAModel, LDAModel, LocalLDAModel } from './ml/lda-model.js';
export type { TrainingProgress } from './train/progress.js';
export * as mllib from './mllib/index.js';
export { TopicModel, type DescribeOptions, type TopicRow, type WordedTopicRow } from './topics/base-model.js';
export type { NearCopy } from './topics/distinctness.js';
export type { TopicSharesOptions } from './topics/document-queries.js';
export type { SimilarityOptions, SimilarityQuery } from './topics/query-frame.js';
export type { KScore, TopicSummary } from './topics/training-facts.js';
export {
  coherence,
  type Coherence,
  type CoherenceMeasure,
  type CoherenceOptions,
} from './evaluate/coherence.js';
export { CoherenceEvaluator, PerplexityEvaluator, TopicDiversityEvaluator } from './evaluate/evaluators.js';
export type { PerplexityOptions } from './evaluate/perplexity.js';
export { chooseK, type ChooseKOptions, type KChoice } from './evaluate/choose-k.js';
export { LSA, LSAModel } from './factor/lsa.js';
export { NMF, NMFModel } from './factor/nmf.js';
export { PLSA, PLSAModel } from './factor/plsa.js';
export { RowMatrix, type SingularValueDecomposition } from './mllib/row-matrix.js';
