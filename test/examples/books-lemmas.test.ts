import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exampleCommand } from '../../bench/examples/commands.js';
import { timeProcess } from '../../bench/harness/time-process.js';

test('with --lemmas, the books example finds topics of dictionary forms', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hibana-lemmas-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [books, stopWords] = [join(folder, '*.txt'), join(folder, 'stop-words')];
  writeFileSync(join(folder, 'mice.txt'), 'The mice ran. A mouse runs.');
  writeFileSync(join(folder, 'saws.txt'), 'They saw the saws in a chapter.');
  writeFileSync(stopWords, 'chapter');

  const command = await exampleCommand(['books', books, stopWords, join(folder, 'model'), '--lemmas']);
  const { stdout } = await timeProcess(command);
  const words = /^Topic 0: (.*)$/m.exec(stdout)[1].split(' ');
  expect(words.toSorted()).toEqual(['mouse', 'run', 'saw', 'see']);
});
