import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SparkSession } from 'hibana';
import { afterAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../folders/temporary-folder.js';

const root = temporaryFolder('faults');
const children = [];
afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
});

/** Runs a scenario to its end, and sends it `signal` once it is at work. */
async function run(name, { signal = undefined, flags = [], prefix = [], script = './scenarios.js' } = {}) {
  const folder = mkdtempSync(join(root, 'run-'));
  mkdirSync(join(folder, 'spill'));
  const path = fileURLToPath(new URL(script, import.meta.url));
  const [file, ...args] = [...prefix, process.execPath, ...flags, path, name, folder];
  const child = spawn(file, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  children.push(child);
  let output = '';
  child.stdout.on('data', (text) => {
    output += text;
    if (String(text).includes('ready')) child.kill(signal);
  });
  const [code, ending] = await once(child, 'close');
  const left = readdirSync(folder, { recursive: true }).filter((entry) => entry !== 'spill');
  return { status: code ?? ending, lines: output.trim().split('\n'), left, folder };
}

// Windows has neither signals between processes nor a limit on the size of files.
describe.runIf(process.platform !== 'win32')('a process', () => {
  test.each([
    ['query', 'SIGINT'],
    ['queryThatNeverSpilled', 'SIGTERM'],
    ['udf', 'SIGTERM'],
    ['training', 'SIGINT'],
    ['write', 'SIGINT'],
    ['busyScript', 'SIGINT'],
    ['handlerThatRaises', 'SIGINT'],
  ])('in the scenario %s dies of %s, and leaves no files', async (name, signal) => {
    expect(await run(name, { signal })).toMatchObject({ status: signal, left: [] });
  });

  test('leaves a signal to its own handler', async () => {
    expect(await run('ownHandler', { signal: 'SIGINT' })).toMatchObject({
      status: 0,
      lines: ['ready', 'OPERATION_CANCELED', 'files kept'],
      left: [],
    });
    expect(await run('handlerThatExits', { signal: 'SIGINT' })).toMatchObject({ status: 7, left: [] });
  });

  test('that exits while statements are about to start keeps its status', async () => {
    expect(await run('exitWhileStatementsQueue')).toMatchObject({ status: 7, left: [] });
  });

  test('that exits while DuckDB waits for the driver ends, with its status if Node allows', async () => {
    expect(await run('exitWhileDuckDbWaits')).toMatchObject({
      status: 'execve' in process ? 7 : 'SIGKILL',
      lines: ['last listener'],
      left: [],
    });
  });

  test('that was killed has its files swept by a later session, which spares all others', async () => {
    const { left, folder } = await run('query', { signal: 'SIGKILL' });
    expect(left).not.toEqual([]);
    const spill = join(folder, 'spill');
    const [dead] = readdirSync(spill);
    const spared = [
      'hibana-notes',
      dead.replace(/-\d+-(?=\w+$)/, `-${process.pid}-`),
      dead.replace('-', '-0'),
    ];
    for (const name of spared) mkdirSync(join(spill, name));
    const spark = SparkSession.builder().config('spark.local.dir', spill).getOrCreate();
    await expect.poll(() => readdirSync(spill).toSorted()).toEqual(spared.toSorted());
    await spark.stop();
  });

  test('with a full disk says so, wherever it writes, and goes on', async () => {
    const prefix = ['sh', '-c', 'ulimit -f 200 && exec "$@"', 'sh'];
    const { status, lines, left } = await run('fullDisk', { prefix });
    const spillFailed = expect.stringMatching(/^\[SPILL_FAILED\].*too large.*spark\.local\.dir/i);
    expect(JSON.parse(lines[0])).toEqual({
      cache: spillFailed,
      shuffle: spillFailed,
      vocabulary: spillFailed,
      training: spillFailed,
      query: spillFailed,
      write: expect.stringMatching(/^\[TASK_WRITE_FAILED\].*too large/i),
      after: 3,
    });
    expect({ status, filesWhileRunning: lines[1], left }).toEqual({
      status: 0,
      filesWhileRunning: '0',
      left: [],
    });
  });
});

test('a worker that runs out of memory is tried again, and then named as the cause', async () => {
  const { lines } = await run('outOfMemory', { flags: ['--max-old-space-size=48'] });
  expect(JSON.parse(lines[0])).toEqual({
    udf: expect.stringMatching(/^\[WORKER_FAILED\] Workers crashed 2 times.*out of memory/),
    after: 3,
  });
});

test('1,000 actions in a row leak nothing', async () => {
  const { status, lines, left } = await run('1000', { script: './leaks.js', flags: ['--expose-gc'] });
  const [before, after] = lines.map((line) => JSON.parse(line));
  expect({ status, left }).toEqual({ status: 0, left: [] });
  expect(after.counts).toEqual(before.counts);
  expect(after.counts).toMatchObject({ tables: 0, busyConnections: 0, jobs: 0, reserved: 0, files: 0 });
  expect(after.connections).toBeLessThan(20);
  // Less than two kilobytes an action, most of which is compiled code.
  expect(after.heap - before.heap).toBeLessThan(2e6);
  expect(after.workerHeap - before.workerHeap).toBeLessThan(2e6);
}, 240_000);
