// How long the compiler takes over a chain of 50 typed steps. `--tsc PATH` times another TypeScript's bin/tsc.
import { parseArgs } from 'node:util';
import { describeMachine, markdownTable } from '../harness/report.js';
import { medianRun, nodeCommand } from '../harness/time-process.js';

const TARGET_SECONDS = 2;
const { values } = parseArgs({
  options: { tsc: { type: 'string', default: 'node_modules/typescript/bin/tsc' } },
});

const { stdout: version } = await medianRun(nodeCommand(values.tsc, ['--version']), 1);
const { seconds, stdout } = await medianRun(
  nodeCommand(values.tsc, ['-p', 'bench/types/chain.json', '--extendedDiagnostics']),
  3,
);
const checking = Number(/Check time:\s+([\d.]+)s/.exec(stdout)![1]);

const row = {
  TypeScript: version.trim(),
  Checking: `${checking} s`,
  'Whole process': `${seconds.toFixed(2)} s`,
};
console.log(`${markdownTable([row])}\n\n${describeMachine()}`);
if (checking >= TARGET_SECONDS) {
  console.error(`Missed: the chain should check in under ${TARGET_SECONDS} s.`);
  process.exitCode = 1;
}
