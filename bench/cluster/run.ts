// Hibana on a Spark cluster of two executors: the Wikipedia example beside PySpark, the cost of a training round, and
// an estimate for all of English Wikipedia. Fails if the example disagrees with its twin or is not twice as fast.
//   npm run bench -- cluster [example] [rounds]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { SparkSession } from 'hibana';
import { peerCommand } from '../../test/peers/peer.js';
import { exampleCommand } from '../examples/commands.js';
import { figures } from '../examples/compare.js';
import { unpackCorpus } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { timeProcess } from '../harness/time-process.js';
import { K, trainOnArticles, VOCAB_SIZE } from './articles.js';
import { startCountingProxy } from './counting-proxy.js';
import { estimate, WIKIPEDIA } from './estimate.js';
import { PARTITIONS, roundCost, type RoundCost } from './rounds.js';

const TARGET = 2;
const HEAP_MEGABYTES = '3072';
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
const failures: string[] = [];

async function onNewCluster<Result>(work: (remote: string) => Promise<Result>): Promise<Result> {
  const script = new URL('../../scripts/local-cluster.js', import.meta.url);
  const launcher = fork(script, ['--port', '0', '--memory', HEAP_MEGABYTES], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exit = once(launcher, 'exit');
  const [ready] = await Promise.race([once(launcher, 'message'), exit]);
  if (!ready?.remote) throw new Error('The cluster did not start.');
  try {
    return await work(ready.remote);
  } finally {
    launcher.kill();
    await exit;
  }
}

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

const hibana = await onNewCluster(async (remote) => {
  const command = {
    ...(await exampleCommand(['wikipedia', path])),
    env: { ...process.env, SPARK_REMOTE: remote },
  };
  // First, so that its cluster is as cold as PySpark's.
  const example = parts.includes('example') ? await timeProcess(command) : undefined;
  if (parts.includes('rounds')) await reportRounds(remote);
  return example;
});
if (parts.includes('rounds')) await reportLocal();

if (hibana) {
  const twin = await timeProcess(
    peerCommand('spark3', new URL('./twin.py', import.meta.url), [HEAP_MEGABYTES, path]),
  );
  if (!twin.stdout.includes('Master: local-cluster')) failures.push('PySpark did not run on a cluster.');
  const [seconds] = figures(twin.stdout, 'Seconds');
  const both = (label: string): number[] => [hibana, twin].map(({ stdout }) => figures(stdout, label)[0]);
  for (const label of ['Rows', 'Terms'])
    if (both(label)[0] !== both(label)[1]) failures.push(`${label} differ: ${both(label)}.`);
  const [ours, theirs] = both('Log perplexity');
  if (!(ours < theirs * 1.01)) failures.push(`The log perplexity is ${ours}, and PySpark's ${theirs}.`);
  const ratio = seconds / hibana.seconds;
  if (!(ratio >= TARGET))
    failures.push(`The example is ${ratio.toFixed(2)} times as fast, and the target is ${TARGET}.`);
  const row = {
    Example: 'wikipedia',
    'Hibana, s': hibana.seconds.toFixed(1),
    'PySpark, s': seconds.toFixed(1),
    'Times sooner': ratio.toFixed(1),
    Target: TARGET,
    'Log perplexity (PySpark)': `${ours.toFixed(3)} (${theirs.toFixed(3)})`,
  };
  console.log(`${markdownTable([row])}\n`);
}

console.log([describeMachine(), ...failures].join('\n'));
if (failures.length > 0) process.exitCode = 1;
