// Shows that the feature stages take linear time on extreme inputs: each runs at half and at full size.
import { parseArgs } from 'node:util';
import { compileScript } from '../harness/compile-script.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { nodeCommand, timeProcess } from '../harness/time-process.js';

const { values: options } = parseArgs({ options: { pattern: { type: 'string', default: '\\s+' } } });

const INPUTS = {
  document: 'A 50 MB document',
  token: 'A 1 MB token',
  surrogates: '2 million lone surrogates',
  distinct: '10 million distinct tokens',
};

const job = await compileScript('bench/features-extremes/job.ts');
const rows = [];
for (const [kind, description] of Object.entries(INPUTS)) {
  const row: Record<string, string> = { Input: description };
  for (const [size, share] of Object.entries({ 'Half size': '0.5', 'Full size': '1' })) {
    const { stdout } = await timeProcess(nodeCommand(job, [kind, share, options.pattern]));
    const { seconds, megabytes } = JSON.parse(stdout);
    row[size] = `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
  }
  rows.push(row);
}
console.log(`${markdownTable(rows)}\n\n${describeMachine()}`);
