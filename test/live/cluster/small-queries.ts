/** Spark at its quickest for a few rows: one partition, no plans made twice, and no Java compiled. */
export const SMALL_QUERIES = {
  'spark.sql.shuffle.partitions': 1,
  'spark.sql.leafNodeDefaultParallelism': 1,
  'spark.sql.adaptive.enabled': false,
  'spark.sql.codegen.wholeStage': false,
  'spark.sql.codegen.factoryMode': 'NO_CODEGEN',
};
