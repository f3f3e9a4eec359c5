import { SparkSession, type DataFrame, type StructType } from '@hibana/dataframe';

/** A frame with no rows, to try a stage or a column name on. */
export function emptyFrame(schema: StructType): DataFrame {
  const session = SparkSession.getActiveSession() ?? SparkSession.builder().getOrCreate();
  return session.createDataFrame([], schema);
}
