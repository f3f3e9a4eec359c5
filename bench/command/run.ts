// Raw text to the explorer, beside a plain scikit-learn script: `npm run bench -- command [--runs 3]`.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { peerCommand } from '../../test/peers/peer.js';
import { corpusPath } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { medianRun, nodeCommand, timeProcess } from '../harness/time-process.js';

const TARGET = 5;
const [POSTS, K] = [11_314, 20];
/** A reader can name the topics only if the groups' subjects turn up in them. */
const SUBJECTS = [
  'god',
  'space',
  'encryption',
  'gun',
  'israel',
  'armenian',
  'game',
  'car',
  'windows',
  'drive',
];

const { values: options } = parseArgs({ options: { runs: { type: 'string', default: '3' } } });
const folder = mkdtempSync(join(tmpdir(), 'hibana-command-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const posts = corpusPath('20news-train.jsonl.gz');
const hibana = fileURLToPath(new URL('../../packages/cli/bin/hibana.js', import.meta.url));
const flags = ['--k', String(K), '--out', folder, '--force', '--json'];
const ours = await medianRun(nodeCommand(hibana, ['topics', posts, ...flags]), Number(options.runs));
const theirs = await timeProcess(
  peerCommand('python', new URL('./plain_sklearn.py', import.meta.url), [posts]),
);

const result: { documents: number; topics: { terms: { term: string }[] }[] } = JSON.parse(ours.stdout);
const topics = result.topics.map(({ terms }) => terms.map(({ term }) => term));
const missing = SUBJECTS.filter((subject) => !topics.flat().includes(subject));
if (result.documents !== POSTS || topics.length !== K || theirs.stdout.trim().split('\n').length !== K) {
  throw new Error(`Both sides must give ${K} topics of ${POSTS} posts.`);
}

const times = theirs.seconds / ours.seconds;
const row = {
  'Hibana, s': ours.seconds.toFixed(1),
  'scikit-learn, s': theirs.seconds.toFixed(1),
  Times: times.toFixed(1),
  'Explorer, MB': (statSync(join(folder, 'index.html')).size / 1e6).toFixed(1),
};
console.log(topics.map((terms) => terms.join(' ')).join('\n'));
console.log(`\nOn ${describeMachine()}\n\n${markdownTable([row])}`);
if (times < TARGET) console.error(`Missed: Hibana must be at least ${TARGET} times sooner.`);
if (missing.length > 0) console.error(`Missed: no topic has ${missing.join(', ')}.`);
if (times < TARGET || missing.length > 0) process.exitCode = 1;
