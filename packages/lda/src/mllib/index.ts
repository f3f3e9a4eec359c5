export { DenseMatrix, DenseVector, Matrices, SparseVector, Vectors } from '@hibana/dataframe';
export { LDA } from './lda.js';
export { DistributedLDAModel, LDAModel, LocalLDAModel } from './models.js';
export { EMLDAOptimizer, FastLDAOptimizer, OnlineLDAOptimizer, type LDAOptimizer } from './optimizers.js';
export { RowMatrix, type SingularValueDecomposition } from './row-matrix.js';
