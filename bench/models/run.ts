// LSA, NMF and pLSA beside scikit-learn on `news`. Fails unless each is sooner at equal quality.
//   npm run bench -- models [lsa] [nmf] [plsa] [--runs 3]
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { peerCommand, runOnPeer, type Command } from '../../test/peers/peer.js';
import { compileScript } from '../harness/compile-script.js';
import { corpusPath } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { nodeCommand, timeProcess } from '../harness/time-process.js';

const K = '20';
/** The peers of each model, and by what share its quality may fall short: two of them end in local optima. */
const MODELS: Record<string, { peers: string[]; slack: number }> = {
  lsa: { peers: ['lsa', 'lsa-randomized'], slack: 1e-5 },
  nmf: { peers: ['nmf'], slack: 0.005 },
  plsa: { peers: ['plsa'], slack: 0.01 },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' } },
});
const folder = fileURLToPath(new URL('../../dist/bench/lda/news', import.meta.url));
const [corpus, output] = ['training.bin', 'factors.bin'].map((name) => join(folder, name));
if (!existsSync(corpus)) {
  await runOnPeer('python', new URL('../lda/prepare.py', import.meta.url), [
    'news',
    corpusPath('20news-train.jsonl.gz'),
    folder,
  ]);
}

function scikitLearn(action: string, name: string): Command {
  return peerCommand('python', new URL('./scikit_learn.py', import.meta.url), [
    action,
    name,
    corpus,
    K,
    output,
  ]);
}

async function measure(name: string, fit: Command): Promise<{ seconds: number; quality: number }> {
  const times: number[] = [];
  // A slow run is steady enough to be timed once.
  while (times.length < Number(values.runs) && !(times[0] > 10))
    times.push(JSON.parse((await timeProcess(fit)).stdout).seconds);
  const { quality } = JSON.parse((await timeProcess(scikitLearn('score', name))).stdout);
  return { seconds: times.sort((a, b) => a - b)[Math.floor(times.length / 2)], quality };
}

const rows = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(MODELS)) {
  if (!MODELS[name])
    throw new Error(`There is no model ${name}. Give some of ${Object.keys(MODELS).join(', ')}.`);
  const ours = await measure(
    name,
    nodeCommand(await compileScript('bench/models/hibana.ts'), [name, corpus, K, output]),
  );
  for (const peer of MODELS[name].peers) {
    const theirs = await measure(name, scikitLearn('fit', peer));
    const isAsGood = ours.quality >= theirs.quality * (1 - MODELS[name].slack);
    // A peer that stops short of the optimum is listed, but its time is not one at equal quality.
    const isRival = name !== 'lsa' || theirs.quality >= ours.quality * (1 - MODELS[name].slack);
    const isMet = isAsGood && (!isRival || ours.seconds < theirs.seconds);
    if (!isMet) process.exitCode = 1;
    rows.push({
      Model: peer,
      'Hibana s': ours.seconds.toFixed(2),
      'scikit-learn s': theirs.seconds.toFixed(2),
      'Times sooner': (theirs.seconds / ours.seconds).toFixed(1),
      'Hibana quality': ours.quality.toPrecision(5),
      'scikit-learn quality': theirs.quality.toPrecision(5),
      Target: isMet ? (isRival ? 'met' : 'not equal quality') : 'MISSED',
    });
  }
}
console.log(`${describeMachine()}\n\n${markdownTable(rows)}`);
