import { StructType, type DataFrame, type PartitionStage } from '@hibana/dataframe';
import { vectorField } from '@hibana/ml/internal';
import type { ModelNumbers } from '../model-numbers.js';
import { topicsBound } from './bound.js';
import type { DocumentBounds, InferenceArgs } from './inference.worker.js';

/** A model up to this size is ready for inference sooner than a worker starts. */
export const LIGHT_MODEL_CELLS = 2 ** 20;

const stages = new WeakMap<ModelNumbers, Map<string, PartitionStage>>();
const topicsBounds = new WeakMap<ModelNumbers, number>();

/** A thread keeps what it prepared for a stage, so a model that is used again must give the same object. */
function inferenceStage(name: string, entry: string, args: InferenceArgs): PartitionStage<InferenceArgs> {
  const { model, seed, column } = args;
  const known = stages.get(model) ?? new Map();
  stages.set(model, known);
  const key = [entry, seed, column].join(' ');
  const module = new URL('./inference.worker.js', import.meta.url);
  const light = model.topics.length <= LIGHT_MODEL_CELLS;
  if (!known.has(key))
    known.set(key, { name, module, export: entry, args, light, rowNumbers: entry === 'documentBounds' });
  return known.get(key);
}

export function withTopicDistributions(df: DataFrame, args: InferenceArgs, outputColumn: string): DataFrame {
  const output = new StructType([vectorField(outputColumn, args.model.k)]);
  return df.withStage(inferenceStage('LDAModel', 'topicDistributions', args), [args.column], output);
}

/** The lower bound on the log likelihood of a frame's documents, and their number of tokens. */
export async function corpusBound(
  df: DataFrame,
  args: InferenceArgs,
): Promise<{ bound: number; tokens: number }> {
  const stage = inferenceStage('LDAModel.logLikelihood', 'documentBounds', args);
  let bound = 0;
  let tokens = 0;
  // Row by row, so that the bits do not depend on where the batches were cut.
  for await (const { bounds, lengths } of df.select(args.column).partialResults<DocumentBounds>(stage)) {
    for (let row = 0; row < bounds.length; row++) {
      bound += bounds[row];
      tokens += lengths[row];
    }
  }
  if (!topicsBounds.has(args.model)) topicsBounds.set(args.model, topicsBound(args.model));
  return { bound: bound + topicsBounds.get(args.model)!, tokens };
}
