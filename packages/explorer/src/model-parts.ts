import { mllib, TopicModel } from '@hibana/lda';
import { invalidValue, type TopicWeights } from '@hibana/lda/internal';
import { CountVectorizerModel, PipelineModel, type Transformer } from '@hibana/ml';
import type { ExplorableModel } from './options.js';

/** What the page needs of a model, whichever API it came from. */
export interface ModelParts {
  /** Their magnitudes, where weights can be negative. */
  readonly weights: TopicWeights;
  /** Undefined for the RDD-based API. */
  readonly topicModel: TopicModel | undefined;
  /** The stages of the pipeline that come before the topic model. */
  readonly preparation: readonly Transformer[];
  readonly vocabulary: readonly string[] | undefined;
}

function stagesOf(model: unknown): unknown[] {
  return model instanceof PipelineModel ? model.stages.flatMap(stagesOf) : [model];
}

function hasTopics(stage: unknown): stage is Exclude<ExplorableModel, PipelineModel> {
  return [TopicModel, mllib.LocalLDAModel, mllib.DistributedLDAModel].some((kind) => stage instanceof kind);
}

export function partsOf(model: ExplorableModel): ModelParts {
  const stages = stagesOf(model);
  const found = stages.findLast(hasTopics);
  if (!found)
    throw invalidValue('The model to explore', 'a fitted topic model, or a PipelineModel with one', model);
  const preparation = stages.slice(0, stages.indexOf(found)) as Transformer[];
  const matrix = found.topicsMatrix();
  const topics = Float64Array.from(matrix.toArray()).map(Math.abs);
  const topicModel = found instanceof TopicModel ? found : undefined;
  // A pipeline that Spark saved has its terms only in the vectorizer.
  const vectorizer = preparation
    .filter((stage) => stage instanceof CountVectorizerModel)
    .findLast(({ vocabulary }) => vocabulary.length === matrix.numRows);
  return {
    weights: { k: matrix.numCols, vocabSize: matrix.numRows, topics },
    topicModel,
    preparation,
    vocabulary: topicModel?.vocabulary ?? vectorizer?.vocabulary,
  };
}
