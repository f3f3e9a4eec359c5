import type { DataFrame, Loose } from '@hibana/dataframe';
import { Estimator, type Params, type PipelineStage, type Transformer } from '@hibana/ml';

const INPUT_PARAMS = ['inputCol', 'inputCols', 'featuresCol'];

function inputsOf(stage: Params): string[] {
  const defined = INPUT_PARAMS.filter((name) => stage.hasParam(name) && stage.isDefined(name));
  return defined.flatMap((name) => stage.getOrDefault(name));
}

/** Leaves out the columns that no stage reads. One that does not name its inputs may read any. */
function narrowed(df: DataFrame, readers: readonly PipelineStage[]): DataFrame {
  const inputs = readers.map(inputsOf);
  const read = new Set(inputs.flat().map((name) => name.split('.')[0].toLowerCase()));
  const narrow = df.drop(...df.columns.filter((name) => !read.has(name.toLowerCase())));
  try {
    readers.reduce((schema, stage) => stage.transformSchema(schema), narrow.schema);
  } catch {
    // A stage reads more than its params say.
    return df;
  }
  return inputs.some((names) => names.length === 0) ? df : narrow;
}

export interface Prepared {
  readonly fitted: Transformer<Loose>[];
  /** The input of the last stage. */
  readonly frame: DataFrame;
}

/**
 * Fits all stages but the last. What an estimator reads is kept for its model to transform, so that no stage runs
 * twice. `keep` caches a frame for as long as the caller needs it.
 */
export async function prepareOnce(
  stages: readonly PipelineStage[],
  df: DataFrame,
  { keep, allColumns }: { keep(frame: DataFrame): DataFrame; allColumns: boolean },
): Promise<Prepared> {
  const inputOf = (frame: DataFrame, index: number): DataFrame =>
    allColumns ? frame : narrowed(frame, stages.slice(index));
  const fitted = [];
  let frame = df;
  for (const [index, stage] of stages.slice(0, -1).entries()) {
    if (stage instanceof Estimator) frame = keep(inputOf(frame, index));
    const transformer = stage instanceof Estimator ? await stage.fit(frame) : stage;
    frame = transformer.transform(frame);
    fitted.push(transformer);
  }
  return { fitted, frame: inputOf(frame, stages.length - 1) };
}
