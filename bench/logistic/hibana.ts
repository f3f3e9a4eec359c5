// hibana.js PARQUET PARAMS: as spark.py, for Hibana.
import { SparkSession } from 'hibana';
import { LogisticRegression } from 'hibana/ml';

const [path, params] = process.argv.slice(2);
const spark = SparkSession.builder().master('local[2]').getOrCreate();
const posts = (await spark.read.parquet(path)).cache();
await posts.count();

const start = performance.now();
const model = await new LogisticRegression(JSON.parse(params)).fit(posts);
const seconds = (performance.now() - start) / 1000;
const { objectiveHistory: history } = model.summary;
console.log(
  JSON.stringify({ seconds, history, coefficients: model.coefficientMatrix.transpose().toArray() }),
);
