// A temporary folder is named after its process, so that a later one can tell when it has been left behind.
import { lstat, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { isRunning, processSpace } from './process-identity.js';

const NAME = /^hibana-([0-9a-f]+)-(\d+)-[0-9a-f]{16}$/;

function randomHex(): string {
  return Math.floor(Math.random() * 2 ** 32)
    .toString(16)
    .padStart(8, '0');
}

/** A path in `parent` that nothing else has, and that `sweepAbandoned` removes if this process is killed. */
export function temporaryName(parent: string): string {
  return join(parent, `hibana-${processSpace()}-${process.pid}-${randomHex()}${randomHex()}`);
}

/** Removes this user's temporary folders whose processes have died. It never fails. */
export async function sweepAbandoned(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    const [, tag, pid] = NAME.exec(name) ?? [];
    if (tag === undefined || tag !== processSpace() || isRunning(Number(pid))) continue;
    const path = join(parent, name);
    const found = await lstat(path).catch(() => undefined);
    if (!found?.isDirectory() || found.uid !== (process.getuid?.() ?? found.uid)) continue;
    await rm(path, { recursive: true, force: true }).catch(() => undefined);
  }
}
