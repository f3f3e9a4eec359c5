import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a public corpus, in $HIBANA_DATA or else in `../shared/data` beside the checkout. */
export function corpusPath(name: string): string {
  const folder = process.env.HIBANA_DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url));
  const path = resolve(folder, name);
  if (!existsSync(path))
    throw new Error(`${path} does not exist. Set HIBANA_DATA to the folder that has ${name}.`);
  return path;
}

/** Unpacks a corpus's tar archive into a temporary folder, which is removed on exit. */
export function unpackCorpus(name: string): string {
  const archive = corpusPath(name);
  const folder = mkdtempSync(join(tmpdir(), 'hibana-corpus-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  execFileSync('tar', ['-xf', archive, '-C', folder]);
  return folder;
}
