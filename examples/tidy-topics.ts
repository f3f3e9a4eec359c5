// A model's topics as a tidy table: one row for each topic and word.
//   npx tsx examples/tidy-topics.ts [a text file with one document on each line]
import { readFileSync } from 'node:fs';
import { SparkSession, functions as F } from 'hibana';
import { LDA } from 'hibana/lda';
import { CountVectorizer } from 'hibana/ml';

const sample = [
  'simmer onion garlic butter',
  'onion soup needs butter salt',
  'roast garlic salt pepper',
  'pepper soup simmer onion',
  'butter roast garlic onion salt',
  'comet orbit crosses planet',
  'telescope finds planet moon',
  'moon orbit planet star',
  'star comet telescope orbit',
  'planet star moon telescope comet',
];
const [path] = process.argv.slice(2);
const strings = path ? readFileSync(path, 'utf8').trimEnd().split(/\r?\n/) : sample;
const spark = SparkSession.builder().appName('tidy-topics').master('local[*]').getOrCreate();

const texts = await spark.sparkContext.parallelize(strings).toDF('txt');
const tokens = texts.withColumn('tokens', F.split(F.col('txt'), ' '));
console.log(`Rows: ${await tokens.count()}`);

const vectorizer = await new CountVectorizer().setInputCol('tokens').setOutputCol('features').fit(tokens);
const vocabulary = vectorizer.vocabulary;
console.log(`Terms: ${vocabulary.length}`);
const counts = vectorizer.transform(tokens);

// So few documents fit in one batch, and can be learned in large steps.
const model = await new LDA().setK(2).setSubsamplingRate(1).setLearningOffset(1).setSeed(1).fit(counts);
console.log(`Log perplexity: ${await model.logPerplexity(counts)}`);

const words = spark.sparkContext.broadcast(vocabulary);
const toPairs = F.udf(
  (indices: number[], weights: number[]) => indices.map((index, i) => [words.value[index], weights[i]]),
  'array<struct<_1:string,_2:double>>',
  { captures: { words } },
);
await model
  .describeTopics(5)
  .withColumn('pair', F.explode(toPairs(F.col('termIndices'), F.col('termWeights'))))
  .select('topic', F.col('pair').getField('_1').as('word'), F.col('pair').getField('_2').as('weight'))
  .show();

export { tokens, vocabulary }; // compared with PySpark's by bench/examples
