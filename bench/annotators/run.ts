// The six-stage chain beside Spark NLP's on the newsgroup posts, one core each. Every post's stems are compared.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { peerCommand, type Command } from '../../test/peers/peer.js';
import { compileScript } from '../harness/compile-script.js';
import { newsgroupPosts } from '../harness/newsgroups.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { nodeCommand, timeProcess } from '../harness/time-process.js';

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, 'peer-rounds': { type: 'string', default: '1' } },
});

const folder = mkdtempSync(join(tmpdir(), 'hibana-annotators-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const [input, output] = [join(folder, 'texts.json'), join(folder, 'answer.json')];
const posts = newsgroupPosts();
const megabytes = Buffer.byteLength(posts.join('')) / 1e6;
writeFileSync(input, JSON.stringify(posts));

const TASKSET = '/usr/bin/taskset';

/** On Linux, the compiler's and the collector's threads are held to the one core too. */
async function run(command: Command): Promise<{ seconds: number[]; stems: string[][] }> {
  const pinned = { ...command, file: TASKSET, args: ['--cpu-list', '0', command.file, ...command.args] };
  await timeProcess(existsSync(TASKSET) ? pinned : command);
  return JSON.parse(readFileSync(output, 'utf8'));
}

const script = await compileScript('bench/annotators/hibana.ts');
const hibana = await run(nodeCommand(script, [input, output, options.rounds]));
const peerScript = new URL('./spark.py', import.meta.url);
const spark = await run(peerCommand('spark3', peerScript, [input, output, options['peer-rounds']]));

const median = (seconds: number[]): number => seconds.toSorted((a, b) => a - b)[seconds.length >> 1];
const rows = Object.entries({ Hibana: hibana, 'Spark NLP 5.5': spark }).map(
  ([system, { seconds, stems }]) => ({
    System: system,
    'First round, s': seconds[0].toFixed(2),
    'Median, s': median(seconds).toFixed(2),
    'MB/s': (megabytes / median(seconds)).toFixed(1),
    'Times Spark NLP': (median(spark.seconds) / median(seconds)).toFixed(0),
    Stems: stems.flat().length,
  }),
);
const equal = posts.filter((_, post) => isDeepStrictEqual(hibana.stems[post], spark.stems[post])).length;
console.log(
  `${markdownTable(rows)}\n\n${equal} of ${posts.length} posts have equal stems.\n${describeMachine()}`,
);
if (equal < posts.length || spark.stems.length !== posts.length) process.exitCode = 1;
