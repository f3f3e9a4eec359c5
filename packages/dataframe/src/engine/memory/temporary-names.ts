// A temporary folder is named after its process, so that a later one can tell when it has been left behind.
import { readlinkSync } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { murmurBytes } from '../../hash/murmur3.js';

const NAME = /^hibana-([0-9a-f]{8})-(\d+)-[0-9a-f]{16}$/;

let machine: string | undefined;

function processNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

function hex(word: number): string {
  return (word >>> 0).toString(16).padStart(8, '0');
}

/** A process id means something only on one machine and in one container, and folders may be shared. */
function machineTag(): string {
  if (machine !== undefined) return machine;
  const bytes = Buffer.from(hostname() + processNamespace());
  return (machine = hex(murmurBytes(bytes, 0, bytes.length, 0, false)));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** A path in `parent` that nothing else has, and that `sweepAbandoned` removes if this process is killed. */
export function temporaryName(parent: string): string {
  const unique = hex(Math.random() * 2 ** 32) + hex(Math.random() * 2 ** 32);
  return join(parent, `hibana-${machineTag()}-${process.pid}-${unique}`);
}

/** Removes this user's temporary folders whose processes have died. It never fails. */
export async function sweepAbandoned(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    const [, tag, pid] = NAME.exec(name) ?? [];
    if (tag === undefined || tag !== machineTag() || isRunning(Number(pid))) continue;
    const path = join(parent, name);
    const found = await lstat(path).catch(() => undefined);
    if (!found?.isDirectory() || found.uid !== (process.getuid?.() ?? found.uid)) continue;
    await rm(path, { recursive: true, force: true }).catch(() => undefined);
  }
}
