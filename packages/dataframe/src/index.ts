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
export { Column, type ColumnOrName } from './column/column.js';
export { DataFrame } from './frame/data-frame.js';
export { GroupedData } from './frame/grouped-data.js';
export type { WithColumns } from './frame/row-types.js';
export type { ShowOptions } from './frame/show.js';
export { functions } from './functions/namespace.js';
export { DataFrameReader, type ReaderOptions } from './io/data-frame-reader.js';
export { DataFrameWriter, type WriterOptions } from './io/data-frame-writer.js';
export { SparkSession } from './session/spark-session.js';
export { RDD } from './rdd/rdd.js';
export { SparkContext } from './rdd/spark-context.js';
export type { StatCounter } from './rdd/stat-counter.js';
export type { Accumulator, AccumulatorParam } from './user-function/accumulator.js';
export type { Broadcast } from './user-function/broadcast.js';
export type { UserDefinedFunction } from './user-function/udf.js';
export type { FunctionOptions, ModuleFunction } from './user-function/user-function.js';
export { Window, WindowSpec } from './column/window.js';
export { StorageLevel } from './frame/storage-level.js';
export type { Catalog, CatalogTable } from './sql/catalog.js';
