// The columns that every topic model reads and adds.
import { SparkSession } from '@hibana/dataframe';
import { IllegalArgumentException, StructType } from '@hibana/dataframe/internal';
import type { DataType, StructField } from '@hibana/dataframe/internal';
import { z, type Params } from '@hibana/ml';
import { vectorField } from '@hibana/ml/internal';
import type { ZodDefault, ZodObject, ZodType } from 'zod';

export type TopicParams = ZodObject<{
  /** The column of vectors of term counts or weights. */
  featuresCol: ZodDefault<ZodType<string, string>>;
  /** The output column, with each document's weight for each topic. */
  topicDistributionCol: ZodDefault<ZodType<string, string>>;
  /** The number of topics. */
  k: ZodDefault<ZodType<number, number>>;
}>;

/** The params that all topic models and their estimators have. A subclass may declare them anew. */
export function topicParams(): TopicParams {
  return z.object({
    featuresCol: z.string().default('features').describe('features column name.'),
    topicDistributionCol: z
      .string()
      .default('topicDistribution')
      .describe("output column with each document's weight for each topic; all zeros for an empty document."),
    k: z.int32().min(1).default(10).describe('the number of topics.'),
  });
}

export function activeSession(): SparkSession {
  return SparkSession.getActiveSession() ?? SparkSession.builder().getOrCreate();
}

function holdsWeights(type: DataType): boolean {
  return (
    type.kind === 'vector' || (type.kind === 'array' && ['float', 'double'].includes(type.elementType.kind))
  );
}

/** The column of vectors that a stage reads. Throws if it is missing or of another type. */
export function featuresField(
  stage: Params,
  schema: StructType,
  name: string = stage.getOrDefault<string>('featuresCol'),
): StructField {
  const [field] = activeSession().createDataFrame([], schema).select(name).schema.fields;
  if (holdsWeights(field.dataType)) return field;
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
