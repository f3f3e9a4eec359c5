import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Loose } from 'hibana';
import { expect, vi } from 'vitest';
import { main } from '../../packages/cli/dist/index.js';

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

export const BIN = fileURLToPath(new URL('../../packages/cli/bin/hibana.js', import.meta.url));

/** Runs the command in this process, which spares each run the loading of its libraries. */
export async function hibana(...args: string[]): Promise<Outcome> {
  const written = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text, done: unknown) => {
      written[name] += text;
      if (typeof done === 'function') done();
      return true;
    }),
  );
  try {
    return { code: await main(args), ...written };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** What a run that must succeed prints with `--json`. */
export async function json(...args: string[]): Promise<Loose> {
  const { code, stdout, stderr } = await hibana(...args, '--json');
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Runs a script in a process of its own. */
export function runScript(script: string, args: string[], options: object = {}): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(process.execPath, [script, ...args], { ...options, encoding: 'utf8' }, (error, stdout, stderr) =>
      resolve({ code: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
}

/** RFC 4180, written apart from the readers that the command uses. */
export function parseCsv(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text
    .slice(1)
    .matchAll(/(?:"((?:[^"]|"")*)"|([^,"\r\n]*))(,|\r\n)/gy)) {
    rows.at(-1)!.push(plain ?? quoted.replaceAll('""', '"'));
    if (end !== ',') rows.push([]);
  }
  return rows.slice(0, -1);
}
