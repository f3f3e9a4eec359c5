// hibana.js OPTIMIZER CORPUS K ITERATIONS SEED OUTPUT CORES: as peers.py, for Hibana. 0 iterations is the default.
import { writeFileSync } from 'node:fs';
import { SparkSession, Vectors } from 'hibana';
import { LDA } from 'hibana/lda';
import { readCorpus } from './corpus-file.js';

const [optimizer, path, k, iterations, seed, output, cores] = process.argv.slice(2);
const spark = SparkSession.builder().master(`local[${cores}]`).getOrCreate();
const { vocabSize, documents } = readCorpus(path);
const rows = documents.map(({ words, counts }) => [Vectors.sparse(vocabSize, words, counts)]);
const frame = spark.createDataFrame(rows, ['features']).cache();
await frame.count();

const lda = new LDA({ optimizer, k: Number(k), maxIter: Number(iterations) || null, seed: Number(seed) });
const start = performance.now();
const model = await lda.fit(frame);
const seconds = (performance.now() - start) / 1000;

writeFileSync(output, model.topicsMatrix().values);
console.log(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
