// How long `import` of each entry point takes in a new process, without Node's own start.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describeMachine, markdownTable } from '../harness/report.js';
import { timeProcess } from '../harness/time-process.js';

const TARGET_MS = 150;
const RUNS = 11;

async function medianMilliseconds(specifier: string): Promise<number> {
  const script = `
    const start = performance.now();
    await import('${specifier}');
    process.stdout.write(String(performance.now() - start));`;
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const { stdout } = await timeProcess({
      file: process.execPath,
      args: ['--input-type=module', '-e', script],
    });
    times.push(Number(stdout));
  }
  return times.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
}

const { exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const rows = [];
for (const path of Object.keys(exports).filter((name) => !name.endsWith('.json'))) {
  const specifier = posix.join('hibana', path);
  const milliseconds = await medianMilliseconds(specifier);
  rows.push({ 'Entry point': `\`${specifier}\``, Import: `${milliseconds.toFixed(0)} ms` });
  if (specifier === 'hibana' && milliseconds >= TARGET_MS) {
    console.error(`Missed: importing hibana should take under ${TARGET_MS} ms.`);
    process.exitCode = 1;
  }
}
console.log(`${markdownTable(rows)}\n\n${describeMachine()}`);
