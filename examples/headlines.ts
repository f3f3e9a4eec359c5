// Topics of news headlines, from a CSV file with the columns publish_date and headline_text.
//   npx tsx examples/headlines.ts abcnews-date-text.csv
import { SparkSession } from 'hibana';
import { LDA } from 'hibana/lda';
import { CountVectorizer, Pipeline } from 'hibana/ml';
import { DocumentAssembler, Finisher, Normalizer, Stemmer, StopWordsCleaner, Tokenizer } from 'hibana/nlp';

const [path = 'abcnews-date-text.csv'] = process.argv.slice(2);
const spark = SparkSession.builder().appName('headlines').master('local[*]').getOrCreate();

const headlines = await spark.read
  .format('csv')
  .option('header', true)
  .option('sep', ',')
  .option('inferSchema', true)
  .load(path);
headlines.printSchema();
console.log(`Rows: ${await headlines.count()}`);

const annotators = new Pipeline({
  stages: [
    new DocumentAssembler({ inputCol: 'headline_text', outputCol: 'document', cleanupMode: 'shrink' }),
    new Tokenizer({ inputCols: ['document'], outputCol: 'token' }),
    new Normalizer({ inputCols: ['token'], outputCol: 'normalized' }),
    new StopWordsCleaner({ inputCols: ['normalized'], outputCol: 'kept', caseSensitive: false }),
    new Stemmer({ inputCols: ['kept'], outputCol: 'stem' }),
    new Finisher({ inputCols: ['stem'], outputCols: ['tokens'] }),
  ],
});
const annotated = (await annotators.fit(headlines)).transform(headlines);
const tokens = annotated.select('publish_date', 'tokens').limit(10000);

const counter = new CountVectorizer({ inputCol: 'tokens', outputCol: 'features', vocabSize: 500, minDF: 3 });
const vectorizer = await counter.fit(tokens);
const vocabulary = vectorizer.vocabulary;
console.log(`Terms: ${vocabulary.length}`);
const counts = vectorizer.transform(tokens);

const model = await new LDA({ k: 3, maxIter: 10, seed: 1 }).fit(counts);
console.log(`Log likelihood: ${await model.logLikelihood(counts)}`);
console.log(`Log perplexity: ${await model.logPerplexity(counts)}`);

const topics = await model
  .describeTopics()
  .rdd.map((row) => row.termIndices.map((index: number) => vocabulary[index]))
  .collect();
topics.forEach((words, topic) => console.log(`Topic ${topic}: ${words.join(' ')}`));

export { tokens, vocabulary }; // compared with PySpark's by bench/examples
