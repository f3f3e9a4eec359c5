// LDA on term counts that are vectors already: from a libsvm file, then from rows in memory.
//   npx tsx examples/libsvm.ts sample_lda_libsvm_data.txt
import { SparkSession, type DataFrame } from 'hibana';
import { LDA } from 'hibana/lda';
import { Vectors } from 'hibana/ml';

const [path = 'sample_lda_libsvm_data.txt'] = process.argv.slice(2);
const spark = SparkSession.builder().appName('libsvm').master('local[*]').getOrCreate();

const lda = new LDA()
  .setK(3)
  .setDocConcentration([3])
  .setTopicConcentration(3)
  .setCheckpointInterval(10)
  .setMaxIter(100)
  .setSeed(1);

async function describe(dataset: DataFrame): Promise<void> {
  const model = await lda.fit(dataset);
  console.log(`Rows: ${await dataset.count()}`);
  console.log(`Terms: ${model.vocabSize()}`);
  console.log(`Log likelihood: ${await model.logLikelihood(dataset)}`);
  console.log(`Log perplexity: ${await model.logPerplexity(dataset)}`);
  await model.describeTopics(2).show({ truncate: false });
  console.log(model.topicsMatrix().toString());
  await model.transform(dataset).select('label', 'topicDistribution').show({ truncate: false });
}

const fromFile = await spark.read.format('libsvm').load(path);
await describe(fromFile);

const rows = (await fromFile.collect()).map((row) => [row.label, Vectors.dense(row.features.toArray())]);
await describe(spark.createDataFrame(rows, fromFile.schema));
