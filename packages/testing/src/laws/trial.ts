import type { DataFrame, StructType } from '@hibana/dataframe';
import { Estimator, type PipelineStage, type Transformer } from '@hibana/ml';
import { readFrame, type DataFrameEqualOptions, type Table } from '../assert/frames-equal.js';
import type { SavedCopies } from './saved-copies.js';

/** What a stage made of a frame. A transformer is its own model. */
export interface Outcome {
  readonly model: Transformer;
  readonly output: Required<Table>;
}

/** One frame put through a stage, with what was noted beforehand. Every law judges the same trial. */
export interface Trial extends Outcome {
  readonly stage: PipelineStage;
  readonly input: DataFrame;
  readonly before: {
    readonly input: Required<Table>;
    readonly schema: StructType;
    readonly params: readonly string[];
  };
  readonly comparison: DataFrameEqualOptions;
  readonly overwrites: readonly string[];
  readonly savedCopies: SavedCopies;
}

export async function runStage(stage: PipelineStage, input: DataFrame): Promise<Outcome> {
  const model = stage instanceof Estimator ? await stage.fit(input) : stage;
  return { model, output: await readFrame(model.transform(input)) };
}
