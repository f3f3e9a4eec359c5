export type { Batch, ColumnData } from './batch/batch.js';
export { batchToRows } from './batch/read-values.js';
export { batchFromRows } from './batch/write-values.js';
export { AnalysisException, HibanaError, IllegalArgumentException, ParseException } from './errors.js';
export { DenseMatrix, Matrices, type Matrix } from './linalg/matrix.js';
export { DenseVector, SparseVector, Vectors, type Vector } from './linalg/vector.js';
export type { Loose, Row } from './loose.js';
export type {
  BatchPlace,
  PartitionStage,
  StageChain,
  StageFactory,
  StageSchemas,
} from './stage/partition-stage.js';
export * from './types/index.js';
export * as types from './types/index.js';
