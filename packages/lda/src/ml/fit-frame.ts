import { SparkSession, type DataFrame } from '@hibana/dataframe';
import { IllegalArgumentException, type DataType, type Loose, StructType } from '@hibana/dataframe/internal';
import type { Params } from '@hibana/ml';
import { vectorField, vectorSizeOf } from '@hibana/ml/internal';
import type { TopicModel } from '../topic-model.js';
import type { GivenSettings } from '../train/settings.js';
import { trainOnFrame } from '../train/train-frame.js';
import type { Trained } from '../train/train.js';

export function activeSession(): SparkSession {
  return SparkSession.getActiveSession() ?? SparkSession.builder().getOrCreate();
}

function valueIfSet(stage: Params, name: string): Loose {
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

function holdsWeights(type: DataType): boolean {
  return (
    type.kind === 'vector' || (type.kind === 'array' && ['float', 'double'].includes(type.elementType.kind))
  );
}

/** Checks the features column, and returns the size of its vectors if the schema tells it. */
export function checkFeatures(stage: Params, schema: StructType): number | undefined {
  const name = stage.getOrDefault<string>('featuresCol');
  const [field] = activeSession().createDataFrame([], schema).select(name).schema.fields;
  if (holdsWeights(field.dataType)) return vectorSizeOf(field);
  throw new IllegalArgumentException(
    'DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE',
    `${stage.uid} needs the column \`${name}\` to be of the type vector, array<double> or array<float>, ` +
      `but it is ${field.dataType}. Put a CountVectorizer before it.`,
  );
}

export function withDistributionField(stage: Params, schema: StructType, k: number): StructType {
  const name = stage.getOrDefault<string>('topicDistributionCol');
  if (name === '') return schema;
  if (!schema.names.includes(name)) return new StructType([...schema.fields, vectorField(name, k)]);
  throw new IllegalArgumentException(
    'COLUMN_ALREADY_EXISTS',
    `The output column \`${name}\` of ${stage.uid} already exists. Set topicDistributionCol, or drop that column.`,
  );
}

export function fitFrame(
  stage: Params,
  df: DataFrame,
  settings: GivenSettings,
  base?: TopicModel,
): Promise<Trained> {
  return trainOnFrame(df, settings, {
    featuresCol: stage.getOrDefault('featuresCol'),
    vocabSize: checkFeatures(stage, df.schema),
    checkpointInterval: stage.getOrDefault('checkpointInterval'),
    keepLastCheckpoint: stage.getOrDefault('keepLastCheckpoint'),
    onProgress: valueIfSet(stage, 'onProgress'),
    signal: valueIfSet(stage, 'signal'),
    base,
  });
}
