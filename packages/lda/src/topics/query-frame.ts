import { DataFrame, Vectors, type Loose, type Row, type SparkSession, type Vector } from '@hibana/dataframe';
import { IllegalArgumentException, isVector, STRING, StructType, VECTOR } from '@hibana/dataframe/internal';
import { PipelineModel, Transformer } from '@hibana/ml';
import type { TopicModel } from './base-model.js';
import type { SimilarityMetric } from './mixtures.worker.js';
import { invalidValue } from './options.js';
import { countKnownTerms, noVocabulary } from './vocabulary.js';

/** New text, its terms, its vector of features, a row that has features or a mixture, or a frame of one such row. */
export type SimilarityQuery = string | readonly string[] | Vector | Row | DataFrame<Loose>;

/** How `similarDocuments` prepares a query, and compares it with the documents. */
export interface SimilarityOptions {
  /** The most documents to give: 10 by default. */
  readonly n?: number;
  /** `cosine` by default. `hellinger` is 1 minus that distance. */
  readonly metric?: SimilarityMetric;
  /** The fitted stages that made the model's features, to prepare new text in the same way. */
  readonly pipeline?: Transformer<Loose>;
  /** The column that `pipeline` reads, if that is not the `inputCol` of its first stage. */
  readonly textCol?: string;
}

function firstInput(stage: Transformer<Loose>): string {
  if (stage instanceof PipelineModel && stage.stages.length > 0) return firstInput(stage.stages[0]);
  if (stage.hasParam('inputCol') && stage.isDefined('inputCol')) return stage.getOrDefault('inputCol');
  throw new IllegalArgumentException(
    'PARAM_NOT_SET',
    `${stage.uid} has no inputCol that tells where new text goes. Name the column with the option textCol.`,
  );
}

/** A frame that has the query's features or its mixture, under the model's names for them. */
export function queryFrame(
  model: TopicModel<Loose>,
  session: SparkSession,
  query: SimilarityQuery,
  { pipeline, textCol }: SimilarityOptions,
): DataFrame {
  const oneRow = (name: string, value: string | Vector): DataFrame =>
    session.createDataFrame([[value]], new StructType().add(name, isVector(value) ? VECTOR : STRING));
  const featuresCol = model.getFeaturesCol();

  if (textCol !== undefined && !pipeline) throw invalidValue('With textCol, pipeline', 'given too', pipeline);
  if (pipeline !== undefined && !(pipeline instanceof Transformer)) {
    throw invalidValue('pipeline', 'a fitted PipelineModel', String(pipeline));
  }
  if (pipeline && Array.isArray(query)) throw invalidValue('With a pipeline, the query', 'text', query);

  if (query instanceof DataFrame) {
    return pipeline && !query.columns.includes(featuresCol) ? pipeline.transform(query) : query;
  }
  if (isVector(query)) return oneRow(featuresCol, query);
  if (typeof query === 'string' && pipeline) {
    return pipeline.transform(oneRow(textCol ?? firstInput(pipeline), query));
  }
  if (
    typeof query === 'string' ||
    (Array.isArray(query) && query.every((term) => typeof term === 'string'))
  ) {
    if (!model.vocabulary) throw noVocabulary(model.uid, 'to read text without the option `pipeline`');
    return oneRow(featuresCol, Vectors.dense(countKnownTerms(query, model.vocabulary)));
  }
  for (const name of [featuresCol, model.getTopicDistributionCol()]) {
    const value = (query as Row | null)?.[name];
    if (isVector(value)) return oneRow(name, value);
    if (Array.isArray(value)) return oneRow(name, Vectors.dense(value));
  }
  const text = pipeline && (query as Row | null)?.[textCol ?? firstInput(pipeline)];
  if (typeof text === 'string') return queryFrame(model, session, text, { pipeline, textCol });
  throw invalidValue('The query', `text, a list of terms, a vector, or a row with \`${featuresCol}\``, query);
}
