// hibana.js MODEL CORPUS K OUTPUT: as `scikit_learn.py fit`, for Hibana.
import { writeFileSync } from 'node:fs';
import { SparkSession, Vectors, type DataFrame } from 'hibana';
import { LSA, NMF, PLSA } from 'hibana/lda';
import { IDF, Normalizer } from 'hibana/ml';
import { readCorpus } from '../lda/corpus-file.js';

const [name, path, k, output] = process.argv.slice(2);
const spark = SparkSession.builder().master('local[2]').getOrCreate();
const { vocabSize, documents } = readCorpus(path);
const rows = documents.map(({ words, counts }) => [Vectors.sparse(vocabSize, words, counts)]);
let frame: DataFrame = spark.createDataFrame(rows, [name === 'plsa' ? 'features' : 'counts']);
if (name !== 'plsa') {
  const idf = await new IDF({ inputCol: 'counts', outputCol: 'weights' }).fit(frame);
  frame = new Normalizer({ inputCol: 'weights', outputCol: 'features' }).transform(idf.transform(frame));
}
frame = frame.select('features').cache();
await frame.count();

const options = { k: Number(k), seed: 1 };
const estimator = { lsa: new LSA(options), nmf: new NMF(options), plsa: new PLSA(options) }[name]!;
const start = performance.now();
const model = await estimator.fit(frame);
const seconds = (performance.now() - start) / 1000;

writeFileSync(output, model.topicsMatrix().values);
console.log(JSON.stringify({ seconds, iterations: model.summary.curve.length }));
