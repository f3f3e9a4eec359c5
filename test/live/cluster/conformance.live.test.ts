// The suite finds its session by getOrCreate(), so each of a few processes runs some topics of it, unchanged.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, expect, inject, test } from 'vitest';
import { isCase, keyOf, readScript, topics } from '../../conformance/case-file.js';

const { remote } = inject('cluster');
const PROCESSES = 3;
const CLOSED_GAP = 'It is marked as a gap, but agrees with Spark.';

/** The suite's gaps are the local engine's, and Spark closes them. These arise on the client, and so remain. */
const CLIENT_GAPS = {
  "F.shuffle('a', 1)": 'The order is drawn from rand(seed), as it is on the local engine.',
  'a > 1e30BD': 'The client converts both sides, so Spark does not take its shortcut.',
  'ORDER BY sum(pay) DESC': 'The client resolves names, and finds the column that Spark loses.',
};

const started: ChildProcess[] = [];
const idle: ChildProcess[] = [];
afterAll(() => Promise.all(started.map((child) => (child.disconnect(), once(child, 'exit')))));

function startProcess(): ChildProcess {
  const options = { env: { ...process.env, SPARK_REMOTE: remote }, execArgv: ['--import', 'tsx'] };
  started.push(fork(new URL('./conform-on-cluster.ts', import.meta.url), options));
  return started.at(-1)!;
}

let running = 0;
const waiting: (() => void)[] = [];

async function runTopic(topic: string) {
  if (++running > PROCESSES) await new Promise<void>((resolve) => waiting.push(resolve));
  const child = idle.pop() ?? startProcess();
  child.send(topic);
  const [result] = await once(child, 'message');
  idle.push(child);
  running--;
  waiting.shift()?.();
  return result;
}

test.concurrent.each(topics())("%s: gives Spark's recorded answers", async (topic) => {
  const result = await runTopic(topic);
  expect(result.remote).toBe(remote);
  expect(result.total).toBeGreaterThan(0);
  const closed = readScript(topic)
    .filter(isCase)
    .filter(
      ({ gap }) => gap !== undefined && !Object.keys(CLIENT_GAPS).some((code) => gap.code.includes(code)),
    );
  expect(result.failures).toEqual(closed.map((line) => `${keyOf(line)}\n${CLOSED_GAP}`));
});
