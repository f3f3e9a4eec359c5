// How long 100 runs of small properties take, each in a new process, from its start to its exit.
import { compileScript } from '../harness/compile-script.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { medianRun, nodeCommand } from '../harness/time-process.js';

const TARGET_SECONDS = 3;
const PROPERTIES = ['filter', 'aggregate', 'udf', 'any-schema', 'laws'];

const script = await compileScript('bench/testing/job.ts');
const rows = [];
for (const name of PROPERTIES) {
  const { seconds } = await medianRun(nodeCommand(script, [name]), 3);
  rows.push({ Property: name, '100 runs': `${seconds.toFixed(2)} s` });
  if (seconds < TARGET_SECONDS) continue;
  console.error(`Missed: 100 runs of ${name} should take under ${TARGET_SECONDS} s.`);
  process.exitCode = 1;
}
console.log(`${markdownTable(rows)}\n\n${describeMachine()}`);
