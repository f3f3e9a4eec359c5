// Multinomial LogisticRegression on the newsgroup posts' TF-IDF beside PySpark. Fails unless it is 3 times sooner
// with the same result.
//   npm run bench -- logistic
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SparkSession } from 'hibana';
import * as ml from 'hibana/ml';
import { peerCommand, type Command } from '../../test/peers/peer.js';
import { compileScript } from '../harness/compile-script.js';
import { corpusPath } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { nodeCommand, timeProcess } from '../harness/time-process.js';

const LEAST_RATIO = 3;
/** As a share of the largest coefficient. Rounding errors grow over a long search. */
const LARGEST_GAP = 1e-3;
const FITS = { L2: { regParam: 0.01 }, 'L1 and L2': { regParam: 0.01, elasticNetParam: 0.5 } };

async function writeFeatures(path: string): Promise<void> {
  const spark = SparkSession.builder().getOrCreate();
  const posts = await spark.read.json(corpusPath('20news-train.jsonl.gz'));
  const stages = [
    new ml.RegexTokenizer({ inputCol: 'text', outputCol: 'words', pattern: '[^a-z]+', minTokenLength: 3 }),
    new ml.StopWordsRemover({ inputCol: 'words', outputCol: 'terms' }),
    new ml.CountVectorizer({ inputCol: 'terms', outputCol: 'counts', vocabSize: 20_000 }),
    new ml.IDF({ inputCol: 'counts', outputCol: 'features' }),
    new ml.StringIndexer({ inputCol: 'group', outputCol: 'label' }),
  ];
  const prepare = await new ml.Pipeline({ stages }).fit(posts);
  await prepare.transform(posts).select('label', 'features').write.parquet(path);
  await spark.stop();
}

async function fit(
  command: Command,
): Promise<{ seconds: number; history: number[]; coefficients: number[] }> {
  return JSON.parse((await timeProcess(command)).stdout);
}

const largest = (values: number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

const folder = mkdtempSync(join(tmpdir(), 'hibana-logistic-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const path = join(folder, 'posts');
await writeFeatures(path);

const rows = [];
for (const [name, params] of Object.entries(FITS)) {
  const args = [path, JSON.stringify(params)];
  const ours = await fit(nodeCommand(await compileScript('bench/logistic/hibana.ts'), args));
  const theirs = await fit(peerCommand('spark4', new URL('./spark.py', import.meta.url), args));
  const gaps = theirs.coefficients.map((coefficient, at) => coefficient - ours.coefficients[at]);
  const gap = largest(gaps) / largest(theirs.coefficients);
  const isMet = gap <= LARGEST_GAP && theirs.seconds >= LEAST_RATIO * ours.seconds;
  if (!isMet) process.exitCode = 1;
  rows.push({
    Penalty: name,
    'Hibana s': ours.seconds.toFixed(1),
    'PySpark s': theirs.seconds.toFixed(1),
    'Times sooner': (theirs.seconds / ours.seconds).toFixed(1),
    Iterations: `${ours.history.length - 1} and ${theirs.history.length - 1}`,
    'Largest gap': gap.toExponential(0),
    Target: isMet ? 'met' : 'MISSED',
  });
}
console.log(`${describeMachine()}\n\n${markdownTable(rows)}`);
