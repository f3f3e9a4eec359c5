import { StructType, type DataFrame, type PartitionStage } from '@hibana/dataframe';
import { vectorField } from '@hibana/ml/internal';
import { LIGHT_MODEL_CELLS } from '../infer/infer-frame.js';
import type { TopicWeights } from '../topics/topic-weights.js';
import type { FoldingArgs } from './fold-in.worker.js';

/** A thread keeps what it prepared for a stage, so a model that is used again must give the same object. */
const stages = new WeakMap<TopicWeights, PartitionStage<FoldingArgs>>();

/** Adds each document's weights for the topics of a factorization. */
export function withFoldedIn(
  df: DataFrame,
  name: string,
  args: FoldingArgs,
  outputColumn: string,
): DataFrame {
  const { model, column } = args;
  if (stages.get(model)?.args?.column !== column) {
    const module = new URL('./fold-in.worker.js', import.meta.url);
    stages.set(model, {
      name,
      module,
      export: 'foldIn',
      args,
      light: model.topics.length <= LIGHT_MODEL_CELLS,
    });
  }
  return df.withStage(stages.get(model)!, [column], new StructType([vectorField(outputColumn, model.k)]));
}
