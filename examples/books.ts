// Topics of whole books with the RDD-based API and EM. books-load.ts reads the model that this saves.
//   npx tsx examples/books.ts gutenberg/docs gutenberg/stopWords.txt books-model [--lemmas]
import { readFileSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { SparkSession } from 'hibana';
import { mllib } from 'hibana/lda';
import { CountVectorizer, Pipeline, RegexTokenizer, StopWordsRemover, Vectors } from 'hibana/ml';

const { values: flags, positionals } = parseArgs({
  options: { lemmas: { type: 'boolean' } },
  allowPositionals: true,
});
const [books = 'gutenberg/docs', stopWordsFile = 'gutenberg/stopWords.txt', output = 'books-model'] =
  positionals;
const spark = SparkSession.builder().appName('books').master('local[*]').getOrCreate();
const sc = spark.sparkContext;

let contents = sc.wholeTextFiles(books).map(([, text]) => text);
if (flags.lemmas) {
  // Where a Spark script calls Stanford CoreNLP. Named by its module, the function runs on the workers.
  const lemmatize = { module: import.meta.resolve('hibana/nlp'), export: 'lemmatize' };
  contents = contents.map<string[]>(lemmatize).map((lemmas) => lemmas.join(' '));
}
const texts = await contents
  .mapPartitions((some) => some.map((text) => [text.replace(/[^A-Za-z]+/g, ' ')]))
  .toDF('text');

const extraStopWords = readFileSync(stopWordsFile, 'utf8').trim().split(',');
const stopWords = [...StopWordsRemover.loadDefaultStopWords('english'), ...extraStopWords];
const prepare = await new Pipeline({
  stages: [
    new RegexTokenizer({ inputCol: 'text', outputCol: 'words' }),
    new StopWordsRemover({ inputCol: 'words', outputCol: 'tokens', stopWords }),
    new CountVectorizer({ inputCol: 'tokens', outputCol: 'features', vocabSize: 2_900_000 }),
  ],
}).fit(texts);
const vocabulary = prepare.stages[2].vocabulary;
const tokens = prepare.transform(texts);

const corpus = tokens
  .select('features')
  .rdd.map((row) => Vectors.fromML(row.features), { captures: { Vectors } })
  .zipWithIndex()
  .map(([counts, id]) => [id, counts])
  .cache();
const bookCount = await corpus.count();
console.log(`Rows: ${bookCount}`);
console.log(`Terms: ${vocabulary.length}`);

const model: mllib.DistributedLDAModel = await new mllib.LDA()
  .setOptimizer(new mllib.EMLDAOptimizer())
  .setK(5)
  .setMaxIterations(100)
  .setDocConcentration(5)
  .setTopicConcentration(5)
  .setSeed(1)
  .run(corpus);
console.log(`Average log likelihood: ${model.logLikelihood() / bookCount}`);
model.describeTopics(10).forEach(([terms], topic) => {
  console.log(`Topic ${topic}: ${terms.map((term) => vocabulary[term]).join(' ')}`);
});

rmSync(`${output}/lda`, { recursive: true, force: true }); // as in Spark, an mllib model never overwrites
await model.save(sc, `${output}/lda`);
await prepare.write().overwrite().save(`${output}/pipeline`);

export { tokens, vocabulary }; // compared with PySpark's by bench/examples
