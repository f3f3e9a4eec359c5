// RegexTokenizer, StopWordsRemover and CountVectorizer beside Spark ML's and scikit-learn's: fit, then transform.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { StopWordsRemover } from 'hibana/ml';
import { peerCommand } from '../../test/peers/peer.js';
import { compileScript } from '../harness/compile-script.js';
import { corpusPath } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { nodeCommand, timeProcess } from '../harness/time-process.js';

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '4' }, cores: { type: 'string', default: '2' } },
});

const folder = mkdtempSync(join(tmpdir(), 'hibana-features-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const lines = gunzipSync(readFileSync(corpusPath('20news-train.jsonl.gz')))
  .toString()
  .trim()
  .split('\n');
const path = join(folder, 'texts.json');
writeFileSync(path, JSON.stringify(lines.map((line) => JSON.parse(line).text)));

const args = [
  path,
  options.rounds,
  options.cores,
  JSON.stringify(StopWordsRemover.loadDefaultStopWords('english')),
];
const commands = {
  Hibana: nodeCommand(await compileScript('bench/features/hibana.ts'), args),
  'Spark ML 4.1': peerCommand('spark4', new URL('./spark.py', import.meta.url), args),
  'scikit-learn': peerCommand('python', new URL('./scikit_learn.py', import.meta.url), args),
};

const results = [];
for (const [system, command] of Object.entries(commands)) {
  const { stdout } = await timeProcess(command);
  const { seconds, terms, entries } = JSON.parse(stdout.trim().split('\n').at(-1)!);
  results.push({ system, first: seconds[0], best: Math.min(...seconds), terms, entries });
}

const [hibana] = results;
const withRatio = (seconds: number, own: number): string =>
  `${seconds.toFixed(2)} (${(seconds / own).toFixed(1)}×)`;
const rows = results.map(({ system, first, best, terms, entries }) => ({
  System: system,
  'First round, s': withRatio(first, hibana.first),
  [`Best of ${options.rounds}, s`]: withRatio(best, hibana.best),
  Terms: terms,
  'Counts above 0': entries,
}));
console.log(`${markdownTable(rows)}\n\n${describeMachine()}`);
if (results.some(({ terms, entries }) => terms !== hibana.terms || entries !== hibana.entries)) {
  throw new Error('The systems did not find the same counts.');
}
