export { DenseMatrix, DenseVector, Matrices, SparseVector, Vectors, VectorUDT } from '@hibana/dataframe';
export type { Matrix, Vector } from '@hibana/dataframe';
export type { ParamAccessors, ParamOptions } from './params/declare-params.js';
export { Param, type ParamMap } from './params/param.js';
export { Params } from './params/params.js';
export { z } from './params/zod.js';
export { registerStage, type StageStorage } from './persistence/registry.js';
export type { MLReader, MLWriter } from './persistence/saved-stage.js';
export { Estimator, Model, PipelineStage, Transformer } from './pipeline/stage.js';
export type {
  EstimatorClass,
  Loadable,
  ModelClass,
  OutputColumn,
  TransformerClass,
} from './pipeline/stage.js';
