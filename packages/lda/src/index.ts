export { LDA } from './ml/lda.js';
export { DistributedLDAModel, LDAModel, LocalLDAModel } from './ml/lda-model.js';
export type { TrainingProgress } from './train/progress.js';
export * as mllib from './mllib/index.js';
