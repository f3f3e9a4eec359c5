import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exampleCommand } from '../../bench/examples/commands.js';
import { figures } from '../../bench/examples/compare.js';
import { timeProcess } from '../../bench/harness/time-process.js';
import { themes } from './small-inputs.js';

test('classify-posts tells three themes apart', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hibana-classify-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const posts = Array.from({ length: 600 }, (_, index) => {
    const words = [0, 1, 3].map((step) => themes[index % 3][(index + step) % 8]);
    return JSON.stringify({ group: `group ${index % 3}`, text: words.join(' ') });
  });
  writeFileSync(join(folder, 'posts.jsonl'), posts.join('\n'));
  const { stdout } = await timeProcess(
    await exampleCommand(['classify-posts', join(folder, 'posts.jsonl'), '6']),
  );
  expect(figures(stdout, 'Accuracy')[0]).toBeGreaterThan(0.95);
});
