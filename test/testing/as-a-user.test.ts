import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exampleCommand } from '../../bench/examples/commands.js';
import { nodeCommand, timeProcess } from '../../bench/harness/time-process.js';

test('the example finds its bug, shrinks it, and passes the mended stage', async () => {
  const { stdout } = await timeProcess(await exampleCommand(['find-a-bug']));
  expect(stdout).toMatch(/ExtraLength_\w+ breaks the law 'partitioning'/);
  const texts = [...stdout.matchAll(/^ {2}\{ text: '(.*)' \},$/gm)].map(([, text]) => text);
  expect(texts.toSorted()).toEqual(['', '', 'a']);
  expect(stdout).toMatch(/MendedExtraLength_\w+ keeps every law/);
});

test('without fast-check and vitest, the assertions work and the rest says what to install', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hibana-bare-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // A copy of this one package, from which neither can be found, beside links to its siblings.
  const packageAt = (name) => new URL(`../../packages/${name}/dist/`, import.meta.url);
  cpSync(packageAt('testing'), join(folder, 'testing', 'dist'), { recursive: true });
  for (const name of ['dataframe', 'ml']) {
    mkdirSync(join(folder, name));
    symlinkSync(packageAt(name), join(folder, name, 'dist'), 'junction');
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const script = `
    import { SparkSession } from './dataframe/dist/index.js';
    import * as testing from './testing/dist/index.js';
    const df = SparkSession.builder().getOrCreate().createDataFrame([[1]], 'id int');
    const calls = [
      () => testing.assertSchemaEqual(df.schema, df.schema),
      () => testing.assertDataFrameEqual(df, [{ id: 1 }]),
      () => testing.assertDataFrameEqual(df, [{ id: 2 }]),
      () => testing.arbitraries.messyText(),
      () => testing.assertStageLaws(),
    ];
    for (const call of calls)
      console.log(await Promise.resolve().then(call).then(() => 'passed', (error) => error.message.split('\\n')[0]));`;
  writeFileSync(join(folder, 'script.js'), script);

  const { stdout } = await timeProcess(nodeCommand(join(folder, 'script.js')));
  const advice = expect.stringContaining('npm install --save-dev fast-check');
  const difference = expect.stringContaining('DIFFERENT_ROWS');
  expect(stdout.trim().split('\n')).toEqual(['passed', 'passed', difference, advice, advice]);
});
