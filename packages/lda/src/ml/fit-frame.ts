import type { DataFrame, Loose } from '@hibana/dataframe';
import type { Params } from '@hibana/ml';
import { vectorSizeOf } from '@hibana/ml/internal';
import type { ModelNumbers } from '../model-numbers.js';
import type { FitContext } from '../topics/base-estimator.js';
import { featuresField } from '../topics/columns.js';
import type { GivenSettings } from '../train/settings.js';
import { trainOnFrame } from '../train/train-frame.js';
import type { Trained } from '../train/train.js';

export function valueIfSet(stage: Params, name: string): Loose {
  return stage.isSet(name) ? stage.getOrDefault(name) : undefined;
}

/** `stage` has the params of `LDA`. */
export function settingsOf(stage: Params): GivenSettings {
  return {
    optimizer: stage.getOrDefault('optimizer').toLowerCase(),
    k: stage.getOrDefault('k'),
    maxIter: valueIfSet(stage, 'maxIter'),
    seed: stage.getOrDefault('seed'),
    docConcentration: valueIfSet(stage, 'docConcentration'),
    topicConcentration: valueIfSet(stage, 'topicConcentration'),
    optimizeDocConcentration: stage.getOrDefault('optimizeDocConcentration'),
    learningOffset: stage.getOrDefault('learningOffset'),
    learningDecay: stage.getOrDefault('learningDecay'),
    subsamplingRate: stage.getOrDefault('subsamplingRate'),
    tol: valueIfSet(stage, 'tol'),
  };
}

export function fitFrame(
  stage: Params,
  df: DataFrame,
  settings: GivenSettings,
  context: FitContext,
  base?: ModelNumbers,
): Promise<Trained> {
  return trainOnFrame(df, settings, {
    featuresCol: stage.getOrDefault('featuresCol'),
    vocabSize: vectorSizeOf(featuresField(stage, df.schema)),
    checkpointInterval: stage.getOrDefault('checkpointInterval'),
    keepLastCheckpoint: stage.getOrDefault('keepLastCheckpoint'),
    onProgress: valueIfSet(stage, 'onProgress'),
    signal: valueIfSet(stage, 'signal'),
    base,
    ...context,
  });
}
