// Hibana's optimizers beside other LDA libraries, under one scorer. Fails if a target is missed.
//   npm run bench -- lda [CORPUS...] [--systems fast,tomotopy] [--seeds 3] [--peer-seeds 1] [--add] [--chart FILE]
// The peers come from `scripts/install-peers.sh --bench`. With --add, results join those of the runs before.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runOnPeer } from '../../test/peers/peer.js';
import { corpusPath, unpackCorpus } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { timeProcess } from '../harness/time-process.js';
import { chart } from './chart.js';
import { readCorpus, readTopics } from './corpus-file.js';
import { score } from './score.js';
import { SYSTEMS } from './systems.js';
import { judge, type Result } from './targets.js';

const FAST = ['fast', 'fast-6', 'fast-40', 'tomotopy'];

const CORPORA: Record<string, { k: number; source: () => string; systems: string[] }> = {
  news: {
    k: 20,
    source: () => corpusPath('20news-train.jsonl.gz'),
    systems: [...FAST, 'online', 'em', 'mallet', 'gensim', 'scikit-learn', 'spark-online', 'spark-em'],
  },
  wiki: { k: 100, source: () => unpackCorpus('enwiki.tar.xz'), systems: [...FAST, 'fast-1-core', 'mallet'] },
  headlines: { k: 20, source: () => corpusPath('abcnews-date-text.csv'), systems: FAST },
  books: { k: 10, source: () => unpackCorpus('gutenberg.tar.xz'), systems: FAST },
};

const folder = fileURLToPath(new URL('../../dist/bench/lda', import.meta.url));

async function measure(corpus: string, system: string, seeds: number): Promise<Result> {
  const { k, source } = CORPORA[corpus];
  const [training, heldOut, output] = ['training', 'held-out', 'topics'].map((name) =>
    join(folder, corpus, `${name}.bin`),
  );
  if (!existsSync(training)) {
    await runOnPeer('python', new URL('./prepare.py', import.meta.url), [
      corpus,
      source(),
      join(folder, corpus),
    ]);
  }
  const runs = [];
  for (let seed = 1; seed <= seeds; seed++) {
    const { stdout } = await timeProcess(
      await SYSTEMS[system].command({ corpus: training, k, seed, output }),
    );
    const { seconds, megabytes } = JSON.parse(stdout.trim().split('\n').at(-1)!);
    const scores = score(readTopics(output), readCorpus(training), readCorpus(heldOut));
    console.error(`${corpus}, ${system}, seed ${seed}: ${JSON.stringify({ seconds, ...scores })}`);
    runs.push({ seconds, megabytes, ...scores });
  }
  return {
    corpus,
    system,
    seeds,
    seconds: runs.map((run) => run.seconds).sort((a, b) => a - b)[Math.floor(seeds / 2)],
    megabytes: Math.max(...runs.map((run) => run.megabytes)) || undefined,
    perplexity: runs.reduce((total, run) => total + run.perplexity, 0) / seeds,
    npmi: runs.reduce((total, run) => total + run.npmi, 0) / seeds,
  };
}

function checkedNames(names: string[], known: object): string[] {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown) throw new Error(`${unknown} is not one of ${Object.keys(known).join(', ')}.`);
  return names;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    systems: { type: 'string' },
    seeds: { type: 'string', default: '3' },
    'peer-seeds': { type: 'string', default: '1' },
    add: { type: 'boolean' },
    chart: { type: 'string', default: join(folder, 'chart.svg') },
  },
});

const resultsFile = join(folder, 'results.json');
const results: Result[] =
  values.add && existsSync(resultsFile) ? JSON.parse(readFileSync(resultsFile, 'utf8')) : [];
for (const corpus of checkedNames(positionals.length > 0 ? positionals : Object.keys(CORPORA), CORPORA)) {
  for (const system of checkedNames(values.systems?.split(',') ?? CORPORA[corpus].systems, SYSTEMS)) {
    const seeds = Number(SYSTEMS[system].isHibana ? values.seeds : values['peer-seeds']);
    const earlier = results.findIndex((result) => result.corpus === corpus && result.system === system);
    results[earlier < 0 ? results.length : earlier] = await measure(corpus, system, seeds);
    writeFileSync(resultsFile, JSON.stringify(results));
  }
}

const order = Object.keys(CORPORA);
results.sort((a, b) => order.indexOf(a.corpus) - order.indexOf(b.corpus) || a.seconds - b.seconds);
const rows = results.map((result) => ({
  Corpus: result.corpus,
  System: result.system,
  Seeds: result.seeds,
  Seconds: result.seconds.toFixed(2),
  Perplexity: result.perplexity.toFixed(0),
  NPMI: result.npmi.toFixed(3),
  'Peak MB': result.megabytes?.toFixed(0) ?? '',
}));
const verdicts = judge(results);
writeFileSync(values.chart, chart(results));
console.log(
  [markdownTable(rows), markdownTable(verdicts), describeMachine(), `Chart: ${values.chart}`].join('\n\n'),
);
if (verdicts.some((verdict) => verdict.Met === 'no')) process.exitCode = 1;
