// Shows that a corpus larger than the memory budget takes linear time and bounded memory.
import { linkSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { compileScript } from '../harness/compile-script.js';
import { unpackCorpus } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { nodeCommand, timeProcess } from '../harness/time-process.js';
import type { Report } from './job.js';

const MOST_TIME_PER_COPY = 1.2;
const MOST_PEAK_BYTES = 2e9;

const { values: options } = parseArgs({
  options: {
    copies: { type: 'string', default: '10' },
    budget: { type: 'string', default: '1g' },
    threads: { type: 'string', default: String(Math.min(4, availableParallelism())) },
    k: { type: 'string', default: '100' },
  },
});

const folder = unpackCorpus('enwiki.tar.xz');
const files = (readdirSync(folder, { recursive: true }) as string[])
  .map((name) => join(folder, name))
  .filter((path) => /wiki_\d+$/.test(path))
  .toSorted();
const corpusBytes = files.reduce((sum, path) => sum + statSync(path).size, 0);
const job = await compileScript('bench/memory/job.ts');

async function run(copies: number): Promise<Report & { copies: number; seconds: number; peakBytes: number }> {
  const input = join(folder, `copies-${copies}`);
  for (let copy = 0; copy < copies; copy++) {
    mkdirSync(join(input, String(copy)), { recursive: true });
    for (const [index, path] of files.entries()) linkSync(path, join(input, String(copy), `wiki_${index}`));
  }
  const args = [input, join(folder, 'mixtures'), options.budget, options.threads, options.k];
  const { seconds, stdout } = await timeProcess(nodeCommand(job, args));
  return { ...JSON.parse(stdout), copies, seconds };
}

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
const one = await run(1);
const many = await run(Number(options.copies));
const rows = [one, many].map(({ copies, articles, phases, seconds, peakBytes }) => ({
  Input: megabytes(copies * corpusBytes),
  Articles: articles,
  ...Object.fromEntries(
    Object.entries(phases).map(([name, phase]) => [
      name,
      `${phase.seconds.toFixed(1)} s, ${megabytes(phase.peakBytes)}`,
    ]),
  ),
  'Whole process': `${seconds.toFixed(1)} s, ${megabytes(peakBytes)}`,
}));

const ratio = many.seconds / one.seconds;
const mostRatio = MOST_TIME_PER_COPY * many.copies;
const targets: [string, boolean][] = [
  [`${ratio.toFixed(1)} times the time of one copy; at most ${mostRatio.toFixed(1)}`, ratio <= mostRatio],
  [
    `a peak of ${megabytes(many.peakBytes)}; under ${megabytes(MOST_PEAK_BYTES)}`,
    many.peakBytes < MOST_PEAK_BYTES,
  ],
  [
    `${many.written} rows written; one for each article`,
    one.articles > 0 && many.written === many.copies * one.articles,
  ],
];
console.log(`${markdownTable(rows)}\n\nSome topics:\n${many.topics.slice(0, 5).join('\n')}\n`);
for (const [text, isMet] of targets) console.log(`${isMet ? 'Met' : 'MISSED'}: ${text}`);
console.log(`\nA budget of ${options.budget} and ${options.threads} threads, on ${describeMachine()}`);
if (targets.some(([, isMet]) => !isMet)) process.exitCode = 1;
