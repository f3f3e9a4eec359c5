// Runs the property that the first argument names 100 times.
import fc from 'fast-check';
import { functions as F, SparkSession, type DataFrame } from 'hibana';
import { Tokenizer } from 'hibana/ml';
import { arbitraries, assertDataFrameEqual, assertStageLaws } from 'hibana/testing';

const RUNS = { numRuns: 100, seed: 1 };
const spark = SparkSession.builder().getOrCreate();
const posts = arbitraries.frame(spark, 'id int not null, text string not null');
const size = F.udf((text) => [...text].length, 'int');

function agree(
  frames: fc.Arbitrary<DataFrame>,
  sides: (df: DataFrame) => [DataFrame, DataFrame],
): Promise<void> {
  return fc.assert(
    fc.asyncProperty(frames, (df) => assertDataFrameEqual(...sides(df))),
    RUNS,
  );
}

const properties: Record<string, () => Promise<void>> = {
  filter: () => agree(posts, (df) => [df.where('id > 0').union(df.where('id <= 0')), df]),
  aggregate: () => agree(posts, (df) => [df.groupBy('id').count(), df.repartition(3).groupBy('id').count()]),
  udf: () =>
    agree(posts, (df) => [df.select(size(F.col('text')).as('n')), df.select(F.length('text').as('n'))]),
  'any-schema': () => agree(arbitraries.frame(spark), (df) => [df.orderBy(F.rand(1)), df]),
  laws: () => assertStageLaws(new Tokenizer({ inputCol: 'text', outputCol: 'words' }), posts, RUNS),
};

await properties[process.argv[2]]();
await spark.stop();
