// Loads the model that books.ts saved, or that Spark did, and prints its topics and each book's strongest.
//   npx tsx examples/books-load.ts books-model
import { SparkSession } from 'hibana';
import { mllib } from 'hibana/lda';
import { PipelineModel } from 'hibana/ml';

const [folder = 'books-model'] = process.argv.slice(2);
const sc = SparkSession.builder().appName('books-load').getOrCreate().sparkContext;

const model = await mllib.DistributedLDAModel.load(sc, `${folder}/lda`);
const { vocabulary } = (await PipelineModel.load(`${folder}/pipeline`)).stages[2];

console.log(`Log likelihood: ${model.logLikelihood()}`);
model.describeTopics(10).forEach(([terms], topic) => {
  console.log(`Topic ${topic}: ${terms.map((term) => vocabulary[term]).join(' ')}`);
});
for (const [id, [topic], [share]] of await model.topTopicsPerDocument(1).collect()) {
  console.log(`Book ${id}: topic ${topic} has ${Math.round(100 * share)}%`);
}
