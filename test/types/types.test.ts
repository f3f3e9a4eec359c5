import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('every *.test-d.ts compiles against the built declarations', () => {
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  const command = ['node_modules/typescript/bin/tsc', '-p', 'test/tsconfig.json', '--pretty', 'false'];
  const { stdout, stderr, status } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  expect(stdout + stderr).toBe('');
  expect(status).toBe(0);
});
