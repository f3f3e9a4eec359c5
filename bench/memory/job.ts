// Takes a folder of Wikipedia articles through to topics and a written transform, and prints what that took.
import { SparkSession } from 'hibana';
import { LDA } from 'hibana/lda';
import { CountVectorizer } from 'hibana/ml';
import { sixStages } from '../annotators/six-stages.js';

export interface Report {
  /** For each phase: its seconds, and the process's peak memory by its end. */
  phases: Record<string, { seconds: number; peakBytes: number }>;
  articles: number;
  written: number;
  topics: string[];
}

const [input, output, budget, threads, k] = process.argv.slice(2);
const spark = SparkSession.builder()
  .master(`local[${threads}]`)
  .config('spark.driver.memory', budget)
  .getOrCreate();

const phases: Report['phases'] = {};
async function phase<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const result = await work();
  phases[name] = {
    seconds: (performance.now() - start) / 1000,
    peakBytes: process.resourceUsage().maxRSS * 1024,
  };
  return result;
}

const articles = await spark.read.format('wikipedia').option('recursiveFileLookup', true).load(input);
const terms = (await sixStages().fit(articles)).transform(articles).select('id', 'title', 'terms').cache();
const vectorizer = new CountVectorizer({
  inputCol: 'terms',
  outputCol: 'features',
  vocabSize: 50_000,
  maxDF: 0.5,
});
const vocabulary = await phase('Annotate and count', () => vectorizer.fit(terms));
const counts = vocabulary.transform(terms);

// A fixed number of passes, so that ten copies are ten times the work.
const lda = new LDA({ k: Number(k), optimizer: 'fast', maxIter: 10, tol: 0, seed: 1 });
const model = await phase('Train', () => lda.fit(counts));
const mixtures = model.transform(counts).select('id', 'title', 'topicDistribution');
await phase('Transform and write', () => mixtures.write.mode('overwrite').parquet(output));

const described = await model.describeTopics(6).collect();
const report: Report = {
  phases,
  articles: await terms.count(),
  written: await (await spark.read.parquet(output)).count(),
  topics: described.map(({ termIndices }) =>
    termIndices.map((index: number) => vocabulary.vocabulary[index]).join(' '),
  ),
};
console.log(JSON.stringify({ ...report, peakBytes: process.resourceUsage().maxRSS * 1024 }));
