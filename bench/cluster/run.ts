// Hibana on a Spark cluster of two executors: the Wikipedia example beside PySpark, the cost of a training round, and
// an estimate for all of English Wikipedia. Fails if the example disagrees with its twin or is not twice as fast.
//   npm run bench -- cluster [example] [rounds]
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { SparkSession } from 'hibana';
import { unpackCorpus } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { K, trainOnArticles, VOCAB_SIZE } from './articles.js';
import { startCountingProxy } from './counting-proxy.js';
import { estimate, WIKIPEDIA } from './estimate.js';
import { compareExample } from './example.js';
import { onNewCluster } from './new-cluster.js';
import { PARTITIONS, roundCost, type RoundCost } from './rounds.js';

const MODEL_SIZES = [
  [10, 10_000],
  [K, 10_000],
  [K, 30_000],
  [K, VOCAB_SIZE],
];
/** Its doubles take twice as long, which for the larger models the benchmark cannot spare. */
const MOST_ONLINE_CELLS = 1e6;

const parts = process.argv.length > 2 ? process.argv.slice(2) : ['example', 'rounds'];
for (const part of parts)
  if (!['example', 'rounds'].includes(part)) throw new Error(`${part} is not example or rounds.`);
const path = join(unpackCorpus('enwiki.tar.xz'), 'enwiki', '*', '*');

async function reportRounds(remote: string): Promise<void> {
  const proxy = await startCountingProxy(remote);
  const spark = SparkSession.builder()
    .remote(proxy.remote)
    .config('spark.hibana.connect.trainingPartitions', PARTITIONS)
    .create();
  spark.sparkContext.setLogLevel('ERROR');
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  const rows = [];
  const fastCosts: RoundCost[] = [];
  for (const optimizer of ['fast', 'online'] as const) {
    for (const [k, vocabSize] of MODEL_SIZES) {
      if (optimizer === 'online' && k * vocabSize > MOST_ONLINE_CELLS) continue;
      const cost = await roundCost(spark, proxy, optimizer, k, vocabSize);
      if (optimizer === 'fast') fastCosts.push(cost);
      rows.push({
        Optimizer: optimizer,
        k,
        V: vocabSize,
        'A round, s': cost.seconds.toFixed(2),
        'Sent, MB': megabytes(cost.sent),
        'Received, MB': megabytes(cost.received),
      });
    }
  }
  console.log(`${markdownTable(rows)}\n`);

  const run = await trainOnArticles(spark, path);
  await spark.stop();
  const estimated = estimate(run, fastCosts[0], fastCosts.at(-1)!);
  const total = {
    part: 'In all',
    working: '',
    seconds: estimated.reduce((sum, { seconds }) => sum + seconds, 0),
  };
  const { tokens, workers, coresEach } = WIKIPEDIA;
  const corpus = `${tokens / 1e9} billion tokens, k = ${K} and V = ${VOCAB_SIZE}`;
  const basis = `${(run.tokens / 1e6).toFixed(1)} million tokens here`;
  console.log(`An ESTIMATE for ${corpus} on ${workers} workers of ${coresEach} cores, from ${basis}:\n`);
  const table = [...estimated, total].map(({ part, working, seconds }) => ({
    Part: part,
    Working: working,
    Minutes: (seconds / 60).toFixed(1),
  }));
  console.log(`${markdownTable(table)}\n`);
}

/** What the estimate is to be weighed against. */
async function reportLocal(): Promise<void> {
  const spark = SparkSession.builder().master('local[*]').create();
  const { tokens, prepareSeconds, stepSeconds } = await trainOnArticles(spark, path);
  await spark.stop();
  const seconds = stepSeconds.reduce((sum, step) => sum + step, prepareSeconds);
  const coreMinutes = (seconds * availableParallelism() * WIKIPEDIA.tokens) / tokens / 60;
  const forAll = `an ESTIMATED ${coreMinutes.toFixed(0)} minutes of one core for all`;
  console.log(`The local engine takes ${seconds.toFixed(1)} s here: ${forAll}.\n`);
}

const failures = parts.includes('example') ? await compareExample(path) : [];
if (parts.includes('rounds')) {
  await onNewCluster(reportRounds);
  await reportLocal();
}

console.log([describeMachine(), ...failures].join('\n'));
if (failures.length > 0) process.exitCode = 1;
