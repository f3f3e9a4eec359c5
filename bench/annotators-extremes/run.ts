// Shows that annotators take linear time on extreme inputs, fused (six stages) and with sentences.
import { compileScript } from '../harness/compile-script.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { nodeCommand, timeProcess } from '../harness/time-process.js';
import { EXTREME_INPUTS } from './inputs.js';

const job = await compileScript('bench/annotators-extremes/job.ts');

async function cost(input: string, share: number, chain: string): Promise<string> {
  const { seconds, megabytes } = JSON.parse(
    (await timeProcess(nodeCommand(job, [input, `${share}`, chain]))).stdout,
  );
  return `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
}

const rows = [];
for (const input of Object.keys(EXTREME_INPUTS)) {
  rows.push({
    Input: input,
    'Six stages, half of it': await cost(input, 0.5, 'stems'),
    'Six stages': await cost(input, 1, 'stems'),
    'Sentences, half of it': await cost(input, 0.5, 'sentences'),
    Sentences: await cost(input, 1, 'sentences'),
  });
}
console.log(markdownTable(rows));
console.log(`\n${describeMachine()}`);
