// Topics of Wikipedia's first paragraphs, from the files that WikiExtractor writes.
//   npx tsx examples/wikipedia.ts 'dump/*/*'
import { SparkSession, functions as F } from 'hibana';
import { LDA } from 'hibana/lda';
import { CountVectorizer, IDF, Pipeline } from 'hibana/ml';
import { DocumentAssembler, Finisher, Normalizer, Stemmer, StopWordsCleaner, Tokenizer } from 'hibana/nlp';

const [path = 'dump/*/*'] = process.argv.slice(2);
const spark = SparkSession.builder().appName('wikipedia').master('local[*]').getOrCreate();

const files = await spark.sparkContext.wholeTextFiles(path).toDF();
const lines = F.split(F.col('article'), '\n');
const articles = files
  .select(F.explode(F.split(F.col('_2'), '</doc>\n')).alias('article'))
  .select(lines.getItem(1).alias('title'), lines.getItem(3).alias('paragraph'));
console.log(`Rows: ${await articles.count()}`);

const annotators = new Pipeline({
  stages: [
    new DocumentAssembler().setInputCol('paragraph').setOutputCol('document').setCleanupMode('shrink'),
    new Tokenizer().setInputCols(['document']).setOutputCol('token'),
    new Normalizer().setInputCols(['token']).setOutputCol('normalized').setLowercase(true),
    new StopWordsCleaner().setInputCols(['normalized']).setOutputCol('kept').setCaseSensitive(false),
    new Stemmer().setInputCols(['kept']).setOutputCol('stem'),
    new Finisher().setInputCols(['stem']).setOutputCols(['tokens']),
  ],
});
const tokens = (await annotators.fit(articles)).transform(articles);

const vectorizer = await new CountVectorizer({ inputCol: 'tokens', outputCol: 'counts' }).fit(tokens);
const vocabulary = vectorizer.vocabulary;
console.log(`Terms: ${vocabulary.length}`);
const counts = vectorizer.transform(tokens);
const weights = (await new IDF({ inputCol: 'counts', outputCol: 'features' }).fit(counts)).transform(counts);

const model = await new LDA({ k: 5, maxIter: 50, seed: 1 }).fit(weights);
console.log(`Log perplexity: ${await model.logPerplexity(weights)}`);
for (const { topic, termIndices } of await model.describeTopics(10).collect()) {
  console.log(`Topic ${topic}: ${termIndices.map((index: number) => vocabulary[index]).join(' ')}`);
}

const strongest = F.udf((mix) => mix.argmax(), 'int');
const labelled = model
  .transform(weights)
  .where(F.col('title').isNotNull())
  .withColumn('topic', strongest(F.col('topicDistribution')));
await labelled.groupBy('topic').count().orderBy('topic').show();
await labelled
  .where(F.col('topic').equalTo(0))
  .select('title', 'paragraph')
  .show({ n: 3, truncate: 80, vertical: true });

export { tokens, vocabulary }; // compared with PySpark's by bench/examples
