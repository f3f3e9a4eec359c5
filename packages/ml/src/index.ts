export { DenseMatrix, DenseVector, Matrices, SparseVector, Vectors, VectorUDT } from '@hibana/dataframe';
export type { Matrix, Vector } from '@hibana/dataframe';
export type { ParamAccessors, ParamOptions } from './params/declare-params.js';
export { Param, type ParamMap } from './params/param.js';
export { Params } from './params/params.js';
export { z } from './params/zod.js';
export { registerStage, type StageStorage } from './persistence/registry.js';
export type { MLReader, MLWriter } from './persistence/saved-stage.js';
export { Estimator, Model, PipelineStage, Transformer } from './pipeline/stage.js';
export type { EstimatorClass, Loadable, ModelClass, TransformerClass } from './pipeline/stage.js';
export type { OutputColumn } from './pipeline/stage-types.js';
export { Pipeline, PipelineModel } from './pipeline/pipeline.js';
export { CountVectorizer, CountVectorizerModel } from './feature/count-vectorizer.js';
export { HashingTF } from './feature/hashing-tf.js';
export { IDF, IDFModel } from './feature/idf.js';
export { IndexToString } from './feature/index-to-string.js';
export { NGram } from './feature/n-gram.js';
export { Normalizer } from './feature/normalizer.js';
export { SQLTransformer } from './feature/sql-transformer.js';
export { StopWordsRemover } from './feature/stop-words-remover.js';
export { StringIndexer, StringIndexerModel } from './feature/string-indexer.js';
export { RegexTokenizer, Tokenizer } from './feature/tokenizers.js';
export { VectorAssembler } from './feature/vector-assembler.js';
export { array_to_vector, vector_to_array } from './feature/vector-functions.js';
export { Evaluator, type EvaluatorClass } from './evaluation/evaluator.js';
export { CrossValidator, CrossValidatorModel } from './tuning/cross-validator.js';
export { ParamGridBuilder } from './tuning/param-grid-builder.js';
export { TrainValidationSplit, TrainValidationSplitModel } from './tuning/train-validation-split.js';
export { LogisticRegression } from './classification/logistic-regression.js';
export { LogisticRegressionModel } from './classification/logistic-model.js';
export type {
  LogisticRegressionSummary,
  LogisticRegressionTrainingSummary,
} from './classification/logistic-summary.js';
export {
  BinaryClassificationEvaluator,
  MulticlassClassificationEvaluator,
} from './evaluation/classification-evaluators.js';
